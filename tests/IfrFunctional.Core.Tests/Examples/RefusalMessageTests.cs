using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using static IfrFunctional.Laws.Tolerance;
using static IfrFunctional.Core.Tests.Examples.Expect;

namespace IfrFunctional.Core.Tests.Examples;

/// <summary>A refusal says what is wrong.</summary>
public class RefusalMessageTests
{
    [Fact]
    public void A_clash_of_names_says_whether_the_components_differ_or_cannot_be_compared()
    {
        var chance = 0.7;
        FuzzyNumber Both(Behaviour one, Behaviour other) =>
            Block.Series(Block.Component("pump", one), Block.Parallel(Block.Component("pump", other), Block.Component("valve", 0.5))).Reliability();
        Behaviour ByFunction() => Failure.Reliability(FuzzyNumber.FromSides(new(0, chance, chance, 1), at => at / chance, at => (1 - at) / (1 - chance)));
        IsRefused("two different components", () => Both(Failure.Reliability(chance), Failure.Reliability(0.95)));
        IsRefused("built twice", () => Both(ByFunction(), ByFunction()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Disorder_is_refused_at_each_place(int pair)
    {
        double[] x = [1, 2, 3, 4];
        (x[pair], x[pair + 1]) = (x[pair + 1], x[pair]);
        IsRefused("out of order", () => FuzzyNumber.Trapezoidal(x[0], x[1], x[2], x[3]));

        Is("the form of a table", FuzzyNumber.FromCuts([(0, new(1, 3)), (1, new(2, 2))]).Form, NumberForm.Computed);
        var over = 1e-6;
        IsRefused("sticks out", () => FuzzyNumber.FromCuts([(0, new(1, 3)), (1, new(2, 3 + over))]));
        IsRefused("sticks out", () => FuzzyNumber.FromCuts([(0, new(1, 3)), (1, new(1 - over, 2))]));

        var dip = 0.4;
        IsRefused("side falls", () => FuzzyNumber.FromSides(new(0, 1, 1, 2), at => Math.Abs(at - dip) < 0.1 ? at / 4 : at, at => 2 - at));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void A_refusal_names_the_end_that_is_out_of_range_and_what_would_serve(int tenths)
    {
        IsRefused($"at or below 0.{10 - tenths}.", () => FuzzyNumber.Triangular(1, 2, 3).Cut(tenths / 10.0, 1));

        var x = FuzzyNumber.Interval(0.25, 0.75).Named("x");
        IsRefused("reaches -0.25", () => Failure.Reliability(x - 0.5));
        IsRefused("reaches 1.25", () => Failure.Reliability(x + 0.5));

        var endless = FuzzyNumber.Triangular(1, 2, 800).Exp();
        IsRefused("infinite foot", () => endless.ToTriangularApproximation());
        IsRefused("infinite foot", () => (-endless).ToTriangularApproximation());
        IsRefused("frequency", () => EventTree.Outcomes(new EventTree("leak", endless, Branch.Ask(Block.Component("pump", 0.9), "safe", "harm"))));
        IsRefused("error factor", () => Estimate.FromErrorFactor(1e200, 1e200));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.9)]
    public void Rows_and_heights_are_checked_together(double pinched)
    {
        IsRefused("sticks out", () => FuzzyNumber.FromCuts(
            [(0, new(0, 4)), (1, new(2, 2))], [(0, new(2, 2)), (0.5, new(2 - pinched, 2 + pinched)), (1, new(0, 4))]));
        IsRefused("the height μ is", () => FuzzyNumber.Intuitionistic(new(1, 2, 2, 3), new(0, 2, 2, 4), 1 + pinched, 0, 1));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1)]
    [InlineData(1e20)]
    public void A_function_is_refused_where_it_turns_by_more_than_rounding(double size)
    {
        var unit = FuzzyNumber.Interval(0, 1);
        IsRefused("rises and falls", () => FuzzyNumber.Map([unit, unit], x => size * x[1] * Math.Pow(x[0] - 0.5, 2)));
        IsRefused("rises and falls", () => unit.Map(x => -size * Math.Pow(x - 0.97, 2)));
        Tail.Equal("a function that turns only by rounding", unit.Map(x => size * (1 + (1e-14 * Math.Sin(40 * x)))).AlphaCut(0), size, size);
        Same("what lines do", [Monotony.Along([1, 2, 2]), Monotony.Along([2, 1, 1])], [Effect.Raises, Effect.Lowers]);

        IsRefused("negative power", () => unit.Pow(FuzzyNumber.Interval(-1, 0.5)));
        var endless = FuzzyNumber.Interval(1, 800).Exp();
        None.Equal("a quotient of two endless numbers", (endless / endless).AlphaCut(0), 0, double.PositiveInfinity);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void A_problem_of_design_that_has_no_design_is_refused(int most)
    {
        var (unit, goal) = (Ages("unit 0", "(0.2, 0.3, 0.4)"), Goal.Reliability(1));
        var (stock, other) = (OpenBlock.Units(unit, 1, 1, most), OpenBlock.Parallel(OpenBlock.Units(Ages("unit 1", "0.5"), 1, 1, 2)));
        var low = Block.Component("low", FuzzyNumber.Triangular(0.7, 0.8, 0.9).WithHeights(0.4, 0.5));
        OpenBlock Or(Block odd) => OpenBlock.Series(other, OpenBlock.Choose("kind", ("plain", unit), ("odd", odd)));

        IsRefused("no design can exist", () => OpenBlock.AtLeast(most + 1, stock).Front(goal));
        IsRefused("needs a list", () => stock.Front(goal));
        IsRefused("needs a list", () => OpenBlock.Not(stock));
        IsRefused("defined twice", () =>
            OpenBlock.Series(OpenBlock.Parallel(stock), OpenBlock.Parallel(OpenBlock.Units(unit, 2, 5, 6))).Front(goal));
        IsRefused("defined twice", () => OpenBlock.Series(Or(low), OpenBlock.Choose("kind", ("only", Ages("unit 2", "0.6")))).Front(goal));
        IsRefused("twice", () => OpenBlock.Choose("kind", ("a", unit), ("a", low)));
        IsRefused("no options", () => OpenBlock.Choose("kind"));
        IsRefused("back to", () => OpenBlock.Units(unit, 1, most, 1));
        IsRefused("is not fixed", () => other.Build(new Dictionary<string, int> { ["unit 1"] = 3 }, new Dictionary<string, string>()));
        IsRefused("is not made", () => Or(low).Build(new Dictionary<string, int> { ["unit 1"] = 1 }, new Dictionary<string, string>()));
        IsRefused("is empty", () => Or(low).Front(goal.AtCut(0.5, 0.5)));
        IsRefused("coherent", () => Or(FaultTree.Not(unit)).Front(Goal.Mttf()));
        IsRefused("budget", () => other.Best(goal, -1));
        Is("a design's text", $"{Or(low).Front(goal).Designs[0]}"[..10], "1 × unit 1");
    }

    [Theory]
    [InlineData(0.9, 1)]
    [InlineData(0.3, 4)]
    public void Two_trains_of_the_same_copies_are_refused_and_copies_of_a_train_are_independent(double chance, int count)
    {
        var pump = Block.Component("pump", chance);
        Block Train() => Block.Series(pump.Copies(count));
        static bool IsRefused(params Block[] parts) => Structures.Blocks.Parallel(parts.Select(part => part.Structure)).IsFail;

        Demand(
            IsRefused(Train(), Train()) && IsRefused(Train().Named("a"), Train().Named("b")),
            $"the same train is taken twice");
        Demand(!IsRefused(Block.Series(pump), Block.Series(pump)), $"a unit that is plainly used twice is refused");
        Chance.Equal(
            "two trains",
            Block.Parallel(Train().Copies(2)).Unreliability().Nominal(),
            Math.Pow(1 - Math.Pow(chance, count), 2));
    }

    [Fact]
    public void Rigorous_bounds_name_the_component_that_has_none()
    {
        Behaviour[] unbounded =
        [
            Failure.Exponential(Estimate.RateFromFailures(3, 1000, 0.9).ConvertRate(RateUnit.Fit, RateUnit.PerMillionHours).Named("rate")),
            Failure.Unreliability(Estimate.FromDemands(3, 100, 0.9).WithHeights(0.8, 0.1)),
            Failure.Reliability(Estimate.FromSample(new(8, 0.5, 0.01), 0.9).WithoutHesitation().Complement()),
            Failure.Reliability(FuzzyNumber.Interval(0.1, 0.2).Map(Math.Sin)),
            Failure.Reliability(FuzzyNumber.Crisp(0.1).Map(Math.Sin).ToNominal()),
        ];
        var (plain, outwards) = (Ages("plain", "0.1"), new SolveOptions { Rigorous = true });
        foreach (var unit in unbounded)
            IsRefused("'odd'", () => Block.Series(plain, Block.Component("odd", unit)).Reliability(1, outwards));
        IsRefused("integral", () => plain.Mttf(outwards));
    }

    [Fact]
    public void The_lambda_tau_formulas_take_a_vote_of_ten_and_a_series_of_any_length()
    {
        var pumps = Block.Component("pump", Failure.Repairable(1e-3, 1)).Copies(11);
        IsRefused("at most 10 inputs", () => Block.AtLeast(2, pumps).LambdaTauApproximation());
        Near(1 - 0.011, Block.Series(pumps).LambdaTauApproximation().Nominal(), 1e-3);
    }

    [Fact]
    public void A_measure_with_no_value_at_its_time_says_why()
    {
        var tested = Block.Component("valve", Failure.Tested(0.5, interval: 1));
        var pump = Block.Component("pump", Failure.Repairable(0.5, 0.25));
        var young = Block.Component("young", Failure.Weibull(0.5, 1));
        IsRefused("tests", () => tested.AvailabilityBand([1, 1e7]));
        IsRefused("time 0", () => young.Frequency(0));
        IsRefused("time 0", () => young.Pfh(0));
        IsRefused("give one", () => pump.Reliability());
        IsRefused("give a time", () => tested.Frequency());
        Near(1, Block.Series(pump, tested).Frequency(0).Nominal());
    }

    [Fact]
    public void Only_a_search_needs_the_bounds_of_a_distribution()
    {
        var own = One(Failure.Lifetime(new Unbounded(), N("[0.5, 1]")));
        IsRefused("no bounds", () => own.Pfh(1));
        IsRefused("no bounds", () => own.Hazard(1));
        IsRefused("no bounds", () => own.Between(1, 2));
        IsRefused("no bounds", () => own.AtAge(1).Reliability(1));
        Spans(1 - Math.Exp(-0.5), 1 - Math.Exp(-1), own.Between(0, 1).AlphaCut(0));
        Spans((2 * Math.Exp(-0.5)) - 1, Math.Exp(-1), own.Pfd(1).AlphaCut(0), 1e-9);
        Near(0.5, One(Failure.Lifetime(new Unbounded(), 0.5)).Hazard(1).Nominal());
    }

    private sealed class Unbounded : ILifetimeDistribution
    {
        public string Name => "own";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } = [new("rate", ParameterEffect.Shortens)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) => parameters[0] * time;

        public double Hazard(double time, ReadOnlySpan<double> parameters) => parameters[0];
    }
}
