using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Tests;

/// <summary>Numbers whose cuts are given outright, as a search or a rounding might leave them.</summary>
public class EnclosureTests
{
    [Fact]
    public void Each_enclosure_is_cut_back_to_the_wider_levels_around_it()
    {
        Level[] levels = [Level.Alpha(0.75), Level.Beta(0.5), Level.Alpha(0.5), Level.Beta(1), Level.Alpha(0.1), Level.Beta(0.1)];
        (double, double)[] found = [(0, 9), (2, 7), (1, 6), (1, 8), (0, 9), (3, 9)];
        var cuts = Given(level => found[Array.IndexOf(levels, level)], level => level != Level.Beta(1)).Cuts(levels);
        Assert.Equal([(2, 6), (2, 7), (2, 6), (1, 8), (1, 8), (3, 7)], cuts.Select(cut => (cut.Lower, cut.Upper)));
    }

    [Fact]
    public void Grades_from_enclosures_err_on_the_safe_side_and_say_so()
    {
        var number = Given(level => level.IsAlpha ? (level.Value, 2 - level.Value) : (1 - level.Value, 1 + level.Value), level => level.IsAlpha);
        var grade = number.Grade(0.3);
        Assert.InRange(grade.Membership, Math.BitIncrement(0.3), 0.3 + 1e-9);
        Assert.False(grade.IsExact);
        var rising = Given(level => (level.IsAlpha ? level.Value : 1 - level.Value, 2), level => level is { IsAlpha: true, Value: > 0 and < 1 });
        Assert.False(rising.AtLeast(0.3).IsExact);
    }

    [Fact]
    public void What_the_outer_support_rules_out_no_wider_enclosure_of_another_cut_brings_back()
    {
        var grade = Given(level => level.IsAlpha ? (-1, 3) : (1, 2), level => level.IsAlpha).Grade(0);
        Assert.Equal((0, 1, true), (grade.Membership, grade.NonMembership, grade.IsExact));
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e6)]
    public void A_computed_end_may_miss_a_value_by_a_rounding_but_no_more(double size)
    {
        var (typed, computed) = (FuzzyNumber.Interval(size, 2 * size), Given(_ => (size, 2 * size)));
        var (near, far) = (1 + 4e-15, 1 + 1e-12);
        Assert.Equal([1, 0], new[] { near, far }.Select(miss => computed.Grade(2 * size * miss).Membership));
        Assert.Equal([1, 0], new[] { near, far }.Select(miss => computed.AtLeast(2 * size * miss).Possibility));
        Assert.Equal([1, 0], new[] { near, far }.Select(miss => computed.AtLeast(size * miss).Necessity));
        Assert.Equal((0, 0), (typed.AtLeast(2 * size * near).Possibility, typed.AtLeast(size * near).Necessity));
        Assert.Equal([false, true], new[] { near, far }.Select(
            miss => typed.AlphaCut(0).Intersect(FuzzyNumber.Crisp(2 * size * miss).AlphaCut(0)).IsEmpty));
    }

    [Fact]
    public void A_side_that_is_vertical_up_to_a_level_has_that_grade()
    {
        static FuzzyNumber VerticalUpTo(double knee) => Given(level => (1 + Math.Max(0, (level.IsAlpha ? level.Value : 1 - level.Value) - knee), 5));
        Assert.All(new[] { 0.25, 0.75 }, knee => Near(knee, VerticalUpTo(knee).Grade(1).Membership, 1e-9));
        Assert.All(new[] { 0.25, 0.75 }, knee => Near(1 - knee, VerticalUpTo(knee).Grade(1).NonMembership, 1e-9));
    }

    [Fact]
    public void A_grade_takes_few_evaluations()
    {
        var looks = 0;
        var number = new FuzzyNumber(new Computed(Heights.Full, false, [], cuts =>
        {
            looks++;
            return CutTable.Of(cuts.Count, i => Cut.Between(Math.Exp(cuts.Levels[i].IsAlpha ? cuts.Levels[i].Value : 1 - cuts.Levels[i].Value), 5));
        }));
        Near(Math.Log(1.3), number.Grade(1.3).Membership);
        Assert.InRange(looks, 1, 16);
    }

    [Fact]
    public void A_mean_is_refused_for_a_search_at_any_level_and_for_rough_ends()
    {
        Refused(() => Given(level => (Math.Sqrt(level.Value), 2), level => level.Value == 0.5).Expected(), "come from a search");
        Refused(() => Given(level => (1, level.Value == 0.5 ? double.PositiveInfinity : 2)).Expected(), "infinite end");
        Refused(() => Given(level => (Math.Sin(1e9 * level.Value), 2)).Expected(), "too rough");
    }

    [Fact]
    public void The_tables_of_inputs_are_dropped_after_their_last_reader()
    {
        var inner = N("(1, 2, 3)") + 1;
        var outer = inner * inner;
        var cuts = InputCuts.Prepare([outer.Number], [Level.Alpha(0)]);
        Spans(4, 16, cuts[outer.Number][0]);
        Assert.Equal(1, cuts.Held);
        Spans(2, 4, InputCuts.Prepare([outer.Number, inner.Number], [Level.Alpha(0)])[inner.Number][0]);
    }

    [Theory]
    [InlineData(2, 100, new[] { 2, 2 })]
    [InlineData(64, 2, new[] { 64 })]
    [InlineData(100, 2, new[] { 100, 100 })]
    [InlineData(200, 1, new[] { 128, 72 })]
    public void A_band_shares_each_pass_among_as_many_times_as_fit(int levels, int times, int[] passes)
    {
        var seen = new List<int>();
        var rate = new FuzzyNumber(new Computed(Heights.Full, false, [], cuts =>
        {
            seen.Add(cuts.Count);
            return CutTable.Of(cuts.Count, _ => Cut.Between(1, 2));
        }));
        var band = One(Failure.Exponential(rate)).ReliabilityBand(Enumerable.Range(1, times).Select(time => (double)time));
        seen.Clear();
        Spans(Math.Exp(-2), Math.Exp(-1), band.Cuts(Enumerable.Repeat(Level.Alpha(0), levels))[0][^1]);
        Assert.Equal(passes, seen);
    }

    [Fact]
    public void Birnbaums_measure_of_a_unit_that_is_critical_both_ways_is_exact()
    {
        // Under XOR it is 1 − 2b, and here the two ways are b and 1 − b.
        var cut = FaultTree.Xor(Fails("a", "0.5"), Fails("b", "[0.1, 0.3]")).Birnbaum("a").AlphaCut(0);
        Assert.Equal((0.4, 0.8, true), (Math.Round(cut.Lower, 12), Math.Round(cut.Upper, 12), cut.IsExact));

        // With one way crisp, the difference is exact.
        Block Either(string harm, string gain)
        {
            var (a, gate) = (Fails("a", "0.5"), Fails("gate", "0.5"));
            return FaultTree.Or(
                FaultTree.And(gate, a, Fails("gain", gain)), FaultTree.And(FaultTree.Not(gate), FaultTree.Not(a), Fails("harm", harm)));
        }

        Spans(0.1, 0.2, Either("0.2", "[0.4, 0.6]").Birnbaum("a").AlphaCut(0));
        Spans(0.1, 0.2, Either("[0.2, 0.4]", "0.6").Birnbaum("a").AlphaCut(0));
    }

    [Fact]
    public void A_share_of_an_enclosure_is_marked_even_where_pinching_closes_the_search()
    {
        var tree = FaultTree.Xor(Fails("a", "[0.2, 0.8]").Copies(2));
        Assert.False(Assert.Single(tree.WidthShares(Level.Alpha(0), options: new() { SearchEffort = 0 })).IsExact);
    }

    private static FuzzyNumber Given(Func<Level, (double Lower, double Upper)> ends, Func<Level, bool>? isEnclosure = null) =>
        new(new Computed(Heights.Full, false, [], cuts =>
        CutTable.Of(cuts.Count, i => Cut.Between(
            ends(cuts.Levels[i]).Lower,
            ends(cuts.Levels[i]).Upper,
            isEnclosure?.Invoke(cuts.Levels[i]) == true ? Provenance.Enclosure : Provenance.Direct))));
}
