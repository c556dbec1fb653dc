namespace IfrFunctional.Core.Tests;

public class NonCoherentTests
{
    [Fact]
    public void An_event_under_not_goes_to_its_other_end() =>
        Spans(0.1 * 0.4, 0.2 * 0.7, FaultTree.And(Fails("a", "[0.1, 0.2]"), FaultTree.Not(Fails("b", "[0.3, 0.6]"))).Unreliability().AlphaCut(0));

    [Fact]
    public void One_parameter_behind_both_sides_of_an_xor_peaks_inside_its_range()
    {
        var pair = FaultTree.Xor(Fails("x", "[0.2, 0.8]").Copies(2));
        Spans(0.32, 0.5, pair.Unreliability().AlphaCut(0));
        Spans(
            0.32 * 0.1 * 0.5,
            0.5 * 0.2 * 0.9,
            FaultTree.And(pair, Fails("a", "[0.1, 0.2]"), FaultTree.Not(Fails("b", "[0.1, 0.5]"))).Unreliability().AlphaCut(0));
        Spans(2e-18, 4e-18, FaultTree.Xor(Fails("x", "[1e-18, 2e-18]").Copies(2)).Unreliability().AlphaCut(0));
        Spans(0, 0.5, FaultTree.Xor(Fails("x", "[0, 1]").Copies(2)).Unreliability().AlphaCut(0));
        Refused(pair.Unreliability().Expected, "search");
    }

    [Fact]
    public void Random_trees_agree_with_trying_every_corner_and_enclosures_contain_them()
    {
        var enclosures = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            double[][] ends = [.. Enumerable.Range(0, 7).Select(_ => new[] { random.NextDouble(), random.NextDouble() }.Order().ToArray())];
            var (tree, occurs) = RandomTrees.Over(
                random, [.. ends.Select((end, i) => FaultTree.Event($"{i}", FuzzyNumber.Triangular(end[0], end.Average(), end[1])))], withNot: true);
            var corners = AtCorners(ends, occurs);
            Spans(corners.Min(), corners.Max(), tree.Unreliability().AlphaCut(0), 1e-6);

            var loose = tree.Unreliability(options: new() { SearchEffort = 0 }).Cuts(Level.Alpha(0), Level.Alpha(0.5), Level.Beta(1));
            Assert.True(loose[0].Lower <= corners.Min() + 1e-12 && corners.Max() <= loose[0].Upper + 1e-12);
            Assert.True(loose[0].Contains(loose[1].Lower) && loose[0].Contains(loose[1].Upper) && loose[2].Contains(loose[0].Lower));
            enclosures += loose[0].IsExact ? 0 : 1;
        }

        Assert.InRange(enclosures, 20, 40);
    }

    [Fact]
    public void A_tie_at_a_certain_end_hides_no_branch()
    {
        // Q = 0.8(1 − s) + 0.2s, where s = P(a or b) runs from 0.6 to 1.
        var (a, b, c) = (Fails("a", "[0.5, 1]"), Fails("b", "[0.2, 1]"), Fails("c", "0.8"));
        Spans(0.2, 0.44, FaultTree.Xor(FaultTree.Xor(c, FaultTree.Or(b, a), b), b).Unreliability().AlphaCut(0));
    }

    [Fact]
    public void Random_trees_full_of_ties_and_certain_ends_agree_with_trying_every_corner()
    {
        double[][] kinds = [[0, 1], [0, 0.5], [0.5, 1], [0.25, 1], [0, 0.75], [0.75, 0.75]];
        for (var seed = 0; seed < 3000; seed++)
        {
            var random = new Random(seed);
            var ends = random.GetItems(kinds, 3 + (seed % 3));
            var (tree, occurs) = RandomTrees.Over(
                random, [.. ends.Select((end, i) => Fails($"{i}", FormattableString.Invariant($"[{end[0]}, {end[1]}]")))], withNot: true);
            var corners = AtCorners(ends, occurs);
            Spans(corners.Min(), corners.Max(), tree.Unreliability().AlphaCut(0));
        }
    }

    [Fact]
    public void An_enclosure_stays_marked_through_everything_made_from_it()
    {
        var none = new SolveOptions { SearchEffort = 0 };
        var loose = FaultTree.Xor(Fails("a", "(0.1, 0.5, 0.9)"), Fails("b", "(0.2, 0.4, 0.8)")).Unreliability(options: none);
        Assert.StartsWith("within [", loose.AlphaCut(0).ToString(), StringComparison.Ordinal);
        Assert.False((loose + 1).Cut(0.1, 0.2).IsExact);
        Assert.False(loose.Grade(0.55).IsExact);
        Assert.False(loose.AtLeast(0.55).IsExact);
        Assert.False(loose.TryExpected(out _));
        Assert.False(FaultTree.Event("outer", loose).ReliabilityBand([1, 2]).AlphaCut(0)[1].IsExact);
    }

    [Fact]
    public void A_measure_that_needs_a_life_names_the_gate_in_its_way()
    {
        var tree = FaultTree.Or(Ages("a", "1"), FaultTree.Not(Ages("b", "1")).Named("interlock"));
        Refused(() => tree.Hazard(1), "hazard needs a coherent system", "'b' stands under the gate 'not' in 'interlock'");
        Refused(() => FaultTree.Xor(Ages("a", "1"), Ages("b", "1")).Mttf(), "mttf", "the gate 'xor';");
        Refused(() => tree.Life(0.9), "life needs");
        Refused(() => tree.Between(1, 2), "between needs");
        Refused(() => tree.CutSets(1, 1), "cut sets needs");
        Near(1, FaultTree.Not(FaultTree.Not(Ages("a", "1"))).Mttf().Nominal(), 1e-9);
    }

    /// <summary>The chance of the top at each corner of the events' ranges, by listing the states.</summary>
    private static double[] AtCorners(double[][] ends, Func<int, bool> occurs)
    {
        int[] states = [.. Enumerable.Range(0, 1 << ends.Length).Where(occurs)];
        return [.. Enumerable.Range(0, 1 << ends.Length).Select(corner => states.Sum(state =>
            ends.Select((end, i) => (state >> i & 1) == 1 ? end[corner >> i & 1] : 1 - end[corner >> i & 1]).Aggregate((x, y) => x * y)))];
    }
}
