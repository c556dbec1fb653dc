namespace IfrFunctional.Core.Tests;

public class ImportanceTests
{
    private static readonly Block A = Fails("a", "(0.05, 0.1, 0.2)"), B = Fails("b", "(0.1, 0.2, 0.25)"), C = Fails("c", "0.3");

    /// <summary>Q = 0.1 × (1 − 0.8 × 0.7) = 0.044.</summary>
    private static readonly Block Tree = FaultTree.And(A, FaultTree.Or(B, C));

    [Fact]
    public void The_measures_follow_their_definitions()
    {
        var rows = Tree.Importance();
        Assert.Equal(["a", "c", "b"], rows.Select(row => row.Unit));
        Assert.Equal(double.PositiveInfinity, rows[0].RiskReductionWorth);
        var (_, q, birnbaum, criticality, diagnostic, achievement, reduction) = rows[2];
        Assert.Equal(
            [0.2, 0.07, 0.014 / 0.044, 0.02 / 0.044, 0.1 / 0.044, 0.044 / 0.03],
            [q, birnbaum, criticality, diagnostic, achievement, reduction],
            (x, y) => Math.Abs(x - y) < 1e-13);
    }

    [Fact]
    public void One_pass_agrees_with_conditioning_on_each_unit()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var tree = RandomTree(seed, withNot: seed % 2 == 0).Tree;
            var top = tree.Unreliability().Nominal();
            Assert.All(top > 0 ? tree.Importance() : [], row =>
            {
                var (failed, working) = (
                    tree.Given(row.Unit, works: false).Unreliability().Nominal(), tree.Given(row.Unit, works: true).Unreliability().Nominal());
                Assert.Equal(failed - working, row.Birnbaum, 1e-13);
                Assert.Equal(failed - working, tree.Birnbaum(row.Unit).Nominal(), 1e-13);
                Near(failed / top, row.RiskAchievementWorth);
                Near(top / working, row.RiskReductionWorth);
            });
        }
    }

    [Fact]
    public void A_unit_that_cannot_fail_still_has_an_achievement_worth()
    {
        Near(10, FaultTree.Or(A, Fails("perfect", "0")).Importance()[1].RiskAchievementWorth);
        Refused(() => Ages("a", "1").Importance(0), "cannot fail");
        Refused(() => Ages("a", "1").Importance(), "no time is given");
        Near(0.5, One(Failure.Repairable(1, 1)).Importance()[0].Unreliability);
    }

    [Fact]
    public void Each_of_many_switches_has_its_own_worth()
    {
        // Forty barriers that cannot fail, each before an event of chance i/100. Losing barrier i gives Q₁ = 1 − 0.9(1 − i/100).
        var guarded = Enumerable.Range(1, 40).Select(i => FaultTree.And(Fails($"barrier {i}", "0"), Fails($"event {i}", $"{i}e-2")));
        var rows = FaultTree.Or([A, .. guarded]).Importance().ToDictionary(row => row.Unit);
        foreach (var i in Enumerable.Range(1, 40))
            Near((1 - (0.9 * (1 - (i / 100.0)))) / 0.1, rows[$"barrier {i}"].RiskAchievementWorth);
    }

    [Fact]
    public void Birnbaums_range_is_searched_where_it_is_not_monotone()
    {
        Spans(0.37, 0.475, Tree.Birnbaum("a").AlphaCut(0));
        Spans(0.1 * 0.7 + 0.9 * 0.3, 0.25 * 0.7 + 0.75 * 0.3, FaultTree.AtLeast(2, A, B, C).Birnbaum("a").AlphaCut(0));
        Spans(-0.25, -0.1, FaultTree.And(FaultTree.Not(A), B).Birnbaum("a").AlphaCut(0));
        Spans(1 - (2 * 0.25), 1 - (2 * 0.1), FaultTree.Xor(A, B).Birnbaum("a").AlphaCut(0));
        Refused(() => Tree.Birnbaum("z"), "no unit 'z'");
    }

    [Fact]
    public void Width_shares_say_what_knowing_a_component_would_gain()
    {
        // The cut is [0.0185, 0.095]; with a known it is [0.037, 0.0475], and with b known [0.022, 0.088].
        var shares = Tree.WidthShares(Level.Alpha(0));
        Assert.Equal(
            [("a", 0.066, true), ("b", 0.0105, true), ("c", 0, true)],
            shares.Select(share => (share.Component, Math.Round(share.Reduction, 12), share.IsExact)));
        Near(0.066 / 0.0765, shares[0].Share);
        Assert.All(Tree.WidthShares(Level.Alpha(1)), share => Assert.Equal(0, share.Share));
        Refused(() => Works("a", "<0.5; 0.5, 0>").WidthShares(Level.Alpha(0.6)), "α = 0.6 is empty");
        Refused(() => Tree.WidthShares(Level.Beta(2)), "β is 2");
    }

    [Fact]
    public void The_likeliest_cut_sets_are_those_found_by_listing_all_states()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var (tree, occurs, chances) = RandomTree(seed, withNot: false);
            var listed = Enumerable.Range(0, 256)
                .Where(state => occurs(state) && Enumerable.Range(0, 8).All(i => (state >> i & 1) == 0 || !occurs(state ^ (1 << i))))
                .Select(state => Enumerable.Range(0, 8).Where(i => (state >> i & 1) == 1).ToArray())
                .OrderByDescending(set => set.Sum(i => Math.Log(chances[i]))).Take(6);
            Assert.Equal(listed.Select(set => string.Concat(set)), tree.CutSets(6).Select(set => string.Concat(set.Units.Order())));
        }
    }

    [Fact]
    public void Cut_sets_are_found_among_more_than_could_be_listed()
    {
        var sets = FaultTree.AtLeast(30, Fails("x", "0.1").Copies(100)).CutSets(50);
        Assert.Equal(50, sets.Select(set => string.Concat(set.Units)).Distinct().Count());
        Assert.All(sets, set => Near(1e-30, set.Probability));
        Assert.Empty(Fails("x", "0").CutSets(1));
        Assert.Empty(Assert.Single(Fails("x", "1").CutSets(3)).Units);
        Refused(() => Tree.CutSets(0), "count of cut sets is 0");
    }

    private static (Block Tree, Func<int, bool> Occurs, double[] Chances) RandomTree(int seed, bool withNot)
    {
        var random = new Random(seed);
        double[] chances = [.. Enumerable.Range(0, 8).Select(_ => random.NextDouble())];
        var (tree, occurs) = RandomTrees.Over(random, [.. chances.Select((q, i) => FaultTree.Event($"{i}", q))], withNot);
        return (tree, occurs, chances);
    }
}
