using IfrFunctional.Core.Approximate;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Laws;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Core.Tests.Examples;

/// <summary>Cases that a random system seldom reaches.</summary>
public class SpecialCaseTests
{
    [Theory]
    [InlineData(0.3, 0.8)]
    public void A_probability_that_only_reaches_0_or_1_is_no_switch(double end, double other)
    {
        foreach (var (lower, upper) in new[] { (0, end), (end, 1), (0.0, 0.0), (1, 1) })
        {
            var system = Block.Series(
                Block.Component("unit", FuzzyNumber.Interval(lower, upper)),
                Block.Component("other", other));
            Tolerance.Chance.Equal(
                "the reliability",
                system.Reliability().AlphaCut(0),
                lower * other,
                upper * other);
        }
    }

    [Theory]
    [InlineData(0.01, 5)]
    [InlineData(2, 0.1)]
    public void A_repair_time_that_may_be_0_is_the_mean_down_time(double rate, double longest)
    {
        var unit = Block.Component(
            "unit",
            Failure.Repairable(rate, FuzzyNumber.Triangular(0, longest / 2, longest)));
        Tolerance.Search.Equal(
            "the MDT",
            unit.Mdt(new() { SearchEffort = 0.01 }).AlphaCut(0.5),
            longest / 4,
            3 * longest / 4);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.9)]
    public void A_core_starts_where_a_side_first_reaches_1(double reach)
    {
        var number = FuzzyNumber.FromSides(
            new(0, 1, 1, 2),
            x => Math.Min(1, x / reach),
            x => 1 - ((x - 1) * (x - 1)));
        new Tolerance(1e-12).Equal("the core", number.AlphaCut(1), reach, 1);
    }

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(2, 0.3)]
    [InlineData(5, 0.5)]
    public void The_middle_of_some_draws_leaves_out_as_many_below_as_above(int outside, double low)
    {
        var system = Block.Parallel(
            Block.Component("unit", FuzzyNumber.Triangular(low, 0.6, 0.9).Named("r")).Copies(2));
        var run = system.Simulate(block => block.Reliability(), draws: 11);
        double[] sorted = [.. run.Values.Order()];
        None.Equal("the middle", run.Middle(1 - (outside / 5.0)), sorted[outside], sorted[^(outside + 1)]);

        var trace = ((2 * system.Reliability()) + 1).Trace(Level.Alpha(0));
        Tolerance.Tail.Equal("the traced lower end", trace.Cut.Lower, 3 - (2 * (1 - low) * (1 - low)));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(0.1)]
    public void An_approximation_that_doubles_a_tiny_risk_adds_values(double risk)
    {
        var (exact, wider) = (FuzzyNumber.Interval(risk, 2 * risk), FuzzyNumber.Interval(risk, 3 * risk));
        foreach (var (one, other) in new[] { (exact, wider), (exact.Complement(), wider.Complement()) })
        {
            var (adds, misses, _) = Discrepancy.Between(one.AlphaCut(0), other.AlphaCut(0));
            Demand(adds && !misses, $"{other.AlphaCut(0)} is not told from {one.AlphaCut(0)}");
        }
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    public void Two_systems_share_a_value_that_is_computed_alike(double low)
    {
        var duty = FuzzyNumber.Interval(low, 1 - low).Named("duty");
        FuzzyNumber Root(double top) => FuzzyNumber.Interval(low * low, top * top).Sqrt();
        static Cut Difference(FuzzyNumber one, FuzzyNumber other) =>
            SystemComparison
                .Of(Block.Component("unit", one), Block.Component("unit", other), Goal.Reliability())
                .Difference.AlphaCut(0);

        var near = Tolerance.Search with { Absolute = 1e-12 };
        near.Equal("the difference of twins", Difference(Root(0.8), Root(0.8)), 0, 0);
        near.Equal("that of other values", Difference(Root(0.8), Root(0.9)), low - 0.9, 0.8 - low);
        near.Equal("that of opposites", Difference(1 * duty, 1 - duty), (2 * low) - 1, 1 - (2 * low));
    }

    [Fact]
    public void A_standby_group_takes_a_common_cause_with_an_uncertain_rate()
    {
        // A cold pair at a = (1 − β)·λ with μ = 1 has the roots of s² + (2a + 1)·s + a² = 0. The cause is in series.
        static double Reliability(double rate)
        {
            var own = 0.75 * rate;
            var (slow, fast) = ((-(2 * own) - 1 + Math.Sqrt((4 * own) + 1)) / 2, (-(2 * own) - 1 - Math.Sqrt((4 * own) + 1)) / 2);
            return Math.Exp(-0.25 * rate) * ((slow * Math.Exp(fast)) - (fast * Math.Exp(slow))) / (slow - fast);
        }

        var pumps = Block.Component("pump", Failure.Repairable(N("[1, 2]"), 1)).CopiesWithCommonCause(2, beta: 0.25);
        Spans(Reliability(2), Reliability(1), Block.Standby(1, pumps).Reliability(1).AlphaCut(0), 1e-9);
    }

    [Fact]
    public void The_importance_of_a_unit_that_helps_and_harms_is_its_exact_range()
    {
        var range = new Interval(0.2, 0.7);
        var (pivot, other) = (FaultTree.Event("pivot", 0.3), FaultTree.Event("other", FuzzyNumber.Interval(range.Lower, range.Upper)));
        Cut Birnbaum(Block whenFailed, Block whenWorking) =>
            FaultTree.Or(FaultTree.And(pivot, whenFailed), FaultTree.And(FaultTree.Not(pivot), whenWorking)).Birnbaum("pivot").AlphaCut(0);

        var tied = Birnbaum(other, FaultTree.Event("third", 0.5));
        Assert.True(tied.IsExact);
        Spans(range.Lower - 0.5, range.Upper - 0.5, tied, 1e-9);
    }

    [Fact]
    public void A_unit_that_never_fails_still_has_its_time_down() =>
        Near(0.25, Block.Series(Block.Component("never", Failure.Repairable(0, 0.25)), Ages("sound", "0")).Mdt().Nominal());

    [Fact]
    public void The_remaining_life_before_a_location_counts_the_rest_of_it() =>
        Near(3 - 0.5 + 2, One(Failure.Weibull(1, 2, location: 3)).AtAge(0.5).Mttf().Nominal(), 1e-9);

    [Fact]
    public void A_small_budget_does_not_make_a_system_certain_to_have_failed()
    {
        var duty = N("[0.1, 0.9]").Named("duty");
        var system = Block.Series(FaultTree.Event("link", 2 * duty * (1 - duty)).CopiesWithCommonCause(2, N("[0.1, 0.9]"))[0], Ages("pump", "1"));
        Assert.True(Refused(() => system.AtAge(1).Reliability(1, new() { SearchEffort = 0 }), "enclosure").IsLimit);
        Spans(Math.Exp(-1), Math.Exp(-1), system.AtAge(1).Reliability(1).AlphaCut(0), 1e-6);
    }

    [Fact]
    public void Subsystems_missions_and_lasting_failures_follow_from_the_units()
    {
        Block[] pair = [Block.Component("valve", Failure.Tested(0.1, 2)), Block.Component("seal", Failure.Tested(0.1, 3, testCoverage: 0.9))];
        Block[] parts =
        [
            Block.Parallel(pair),
            Block.Component("shaft", Failure.Weibull(2, 5)),
            Block.Component("pump", Failure.Repairable(0.1, 1)),
            Works("link", "0.9"),
            Block.Series(pair).Named("train"),
        ];
        var system = Block.Series(Block.Series(parts[..^1]), parts[^1]).Named("whole").Structure;

        Assert.Equal(parts.Select(part => part.Structure), Upkeep.Subsystems(system));
        Assert.Equal(3, Upkeep.LongestTestInterval(system));
        Assert.Equal(["seal", "shaft"], Upkeep.FailingForGood(system).Order());
    }
}
