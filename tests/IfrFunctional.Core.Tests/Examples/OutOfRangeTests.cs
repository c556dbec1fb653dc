using IfrFunctional.Core.Expressions;
using IfrFunctional.Core.Numbers;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Core.Tests.Examples;

/// <summary>Input that has no meaning gets no result.</summary>
public class OutOfRangeTests
{
    private static readonly Block Pump = Block.Component("pump", Failure.Exponential(1));

    private static readonly FuzzyNumber FromZero = FuzzyNumber.Interval(0, 1);

    private static readonly Place<FuzzyNumber>[] OfNumbers =
    [
        new("a reliability", IsShare: true, x => Failure.Reliability(x)),
        new("an unreliability", IsShare: true, x => Failure.Unreliability(x)),
        new("a diagnostic coverage", IsShare: true, x => Failure.Tested(1, 1, null, x, null, 1)),
        new("a test coverage", IsShare: true, x => Failure.Tested(1, 1, null, null, x)),
        new("β", IsShare: true, x => Pump.CopiesWithCommonCause(2, x)),
        new("a switch", IsShare: true, x => Block.Standby(1, Pump.Copies(2), null, x)),
        new("a dormancy", IsShare: true, x => Block.Standby(1, Pump.Copies(2), x)),
        new("an opinion", IsShare: true, x => new Consensus([new(x)]).Score),
        new("a chance on demand", IsShare: true, x =>
            Event("GLM", Expression.Of(x.Number), Expression.Of(1), Expression.Of(1))),
        new("a rate", IsShare: false, x => Failure.Exponential(x)),
        new("a shape", IsShare: false, x => Failure.Weibull(x, 1)),
        new("a scale", IsShare: false, x => Failure.Gamma(1, x)),
        new("a location", IsShare: false, x => Failure.Weibull(1, 1, x)),
        new("a repaired unit's rate", IsShare: false, x => Failure.Repairable(x, 1)),
        new("a repair time", IsShare: false, x => Failure.Repairable(1, x)),
        new("a tested unit's rate", IsShare: false, x => Failure.Tested(x, 1)),
        new("a transition's rate", IsShare: false, x => Failure.Markov("up", ["up"], ("up", "down", x))),
        new("a frequency", IsShare: false, x =>
            EventTree.Outcomes(new EventTree("leak", x, Branch.Ask(Pump, "safe", "harm")))),
        new("a fit's shape", IsShare: false, x => Failure.WeibullFromLives([new(1, true), new(2, true)], 0.9, x)),
        new("a failure model's rate", IsShare: false, x => Event("exponential", Expression.Of(x.Number))),
        new("the argument of a root", IsShare: false, x => x.Sqrt()),
        new("the argument of a logarithm", IsShare: false, x => x.Ln()),
        new("a base", IsShare: false, x => x.Pow(0.7)),
        new("the argument of Open-PSA's root", IsShare: false, x => Applied("sqrt", x)),
        new("the argument of Open-PSA's logarithm", IsShare: false, x => Applied("log", x)),
        new("Open-PSA's divisor", IsShare: false, x => Applied("div", 1, x)),
        new("the base of a fraction's power", IsShare: false, x => Applied("pow", x, 0.5)),
        new("the base of an uncertain power", IsShare: false, x => Applied("pow", x, FuzzyNumber.Interval(2, 3))),
        new("the base of a negative power", IsShare: false, x => Applied("pow", x, -2)),
        new("a divisor", IsShare: false, x => 1 / x),
    ];

    private static readonly Place<double>[] OfReals =
    [
        new("a time", IsShare: false, x => Pump.Reliability(x)),
        new("the start of a window", IsShare: false, x => Pump.Between(x, 9)),
        new("the end of a window", IsShare: false, x => Pump.Between(0, x)),
        new("a mission", IsShare: false, x => Pump.Pfd(x)),
        new("an age", IsShare: false, x => Pump.AtAge(x).Reliability(1)),
        new("a test interval", IsShare: false, x => Failure.Tested(1, x)),
        new("a first test", IsShare: false, x => Failure.Tested(1, 1, x)),
        new("an exposure", IsShare: false, x => Estimate.RateFromFailures(1, x, 0.9)),
        new("an observed life", IsShare: false, x => Estimate.RateFromLives([new(x, true), new(1, true)], 0.9)),
        new("a spread", IsShare: false, x => Estimate.FromSpread(1, x)),
        new("a weight", IsShare: false, x => new Consensus([new(0.5, x), new(0.4)]).Score),
        new("a cost", IsShare: false, x => OpenBlock.Units(Pump, x)),
        new("a search effort", IsShare: false, x => Pump.Hazard(1, new() { SearchEffort = x })),
        new("δ", IsShare: false, x => FuzzyNumber.Interval(1, 2).WithHeights(delta: x)),
        new("a confidence", IsShare: true, x => Estimate.FromDemands(1, 9, x)),
        new("a level", IsShare: true, x => FuzzyNumber.Interval(1, 2).AlphaCut(x)),
        new("a height", IsShare: true, x => FuzzyNumber.Interval(1, 2).WithHeights(mu: x)),
        new("the reliability that ends a life", IsShare: true, x => Pump.Life(x)),
    ];

    public static TheoryData<string> PlacesOfNumbers => [.. OfNumbers.Select(place => place.Name)];

    public static TheoryData<string> PlacesOfReals => [.. OfReals.Select(place => place.Name)];

    [Theory]
    [MemberData(nameof(PlacesOfNumbers))]
    public void A_number_is_refused_where_only_a_foot_of_its_outer_support_is_out_of_range(string name)
    {
        const double Beyond = 1e-6;
        var place = OfNumbers.Single(each => each.Name == name);
        static FuzzyNumber Reaching(double lower, double upper) => FuzzyNumber.Triangular(0.25, 0.5, 0.7, (lower, upper));

        place.Use(Reaching(0.2, place.IsShare ? 1 : 3));
        IsRefused(place, Reaching(-Beyond, 0.8));
        if (place.IsShare)
            IsRefused(place, Reaching(0.2, 1 + Beyond));
    }

    [Theory]
    [MemberData(nameof(PlacesOfReals))]
    public void A_plain_value_is_refused_out_of_its_range(string name)
    {
        var place = OfReals.Single(each => each.Name == name);
        place.Use(0.4);
        foreach (var bad in new[] { -0.4, double.NaN, double.PositiveInfinity, place.IsShare ? 1.1 : -1 })
            IsRefused(place, bad);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.9)]
    public void A_thing_with_no_meaning_is_refused_and_its_neighbour_is_taken(double share)
    {
        var valve = Block.Component("valve", share);
        var (fromHalf, across) = (FuzzyNumber.Interval(0.5, 1), FuzzyNumber.Interval(-share, 1));
        Block Network(string sink, string from, string to) =>
            Block.Network("s", sink, (new("s", "x"), Pump), (new(from, to), valve));
        static Block Worn(FuzzyNumber scale) => Block.Component("unit", Failure.Weibull(2, scale));
        static Block Life(FuzzyNumber rate) => Block.Component("unit", Failure.Exponential(rate));
        Expression Scaled(double factor) =>
            Expression.Of(
                "mul",
                null,
                Expression.Of(factor),
                Expression.Of("exponential", null, Expression.Of(share), Expression.Time));
        FuzzyNumber Mean(double factor) => Block.Component("event", Failure.OfExpression(Scaled(factor))).Pfd(0.1);

        (string Name, Func<object> Taken, Func<object> Refused)[] requests =
        [
            ("a sink out of reach", () => Network("t", "x", "t"), () => Network("t", "y", "t")),
            ("a source that is the sink", () => Network("x", "x", "t"), () => Network("s", "x", "t")),
            ("a link to itself", () => Network("x", "s", "x"), () => Network("x", "x", "x")),
            (
                "gates of a network",
                () => Block.Series(Pump, valve).GateByGateApproximation(1),
                () => Network("t", "x", "t").GateByGateApproximation(1)),
            ("a group that needs none",
                () => Block.Standby(1, Pump.Copies(2)),
                () => Block.Standby(0, Pump.Copies(2))),
            ("a group that needs more",
                () => Block.Standby(2, Pump.Copies(2)),
                () => Block.Standby(3, Pump.Copies(2))),
            ("0 to a power below 0", () => FromZero.Pow(fromHalf), () => FromZero.Pow(across)),
            ("a hump", () => FromZero.Map(x => x * x), () => FromZero.Map(x => (x - share) * (x - share))),
            ("a function with a gap", () => FromZero.Map(Math.Sqrt), () => across.Map(Math.Sqrt)),
            ("a fuzzy sine", () => Applied("sin", share), () => Applied("sin", FromZero)),
            ("a fuzzy condition", () => Applied("ite", 1, FromZero, 0), () => Applied("ite", FromZero, 1, 0)),
            ("a level below 0", () => FromZero.Cut(0, share), () => FromZero.Cut(-share, share)),
            (
                "a triangle with an infinite foot",
                () => Life(fromHalf).Mttf().ToTriangularApproximation(),
                () => Life(FromZero).Mttf().ToTriangularApproximation()),
            ("a shape of 0", () => Worn(FromZero), () => Failure.Weibull(FromZero, 1)),
            ("an sd of 0", () => Failure.Normal(FromZero, 1), () => Failure.Normal(1, FromZero)),
            ("the mean of more than a share", () => Mean(share), () => Mean(1 + share)),
            ("a name with no letters", () => FromZero.Named("x"), () => FromZero.Named(" ")),
            ("a probability of 2", () => Estimate.AsProbability(share), () => Estimate.AsProbability(2)),
        ];
        foreach (var (name, taken, refused) in requests)
        {
            taken();
            Demand(Refusal(refused) is { IsLimit: false }, $"{name} is not refused");
        }

        var heights = FromZero.Heights;
        Demand(heights.Admits(0, 0), $"the level 0 is not admitted");
        Demand(!heights.Admits(-share, 0) && !heights.Admits(0, -share), $"a level below 0 is admitted");
    }

    [Fact]
    public void A_request_that_does_not_fit_its_model_is_refused_and_its_neighbour_is_taken()
    {
        var open = OpenBlock.Parallel(OpenBlock.Units(Pump, 1, from: 2, to: 3));
        Block Built(int count) => open.Build(new Dictionary<string, int> { ["pump"] = count }, new Dictionary<string, string>());
        static FuzzyNumber Sloping(double top) => FuzzyNumber.FromSides(new(0, 1, 1, 2), x => top * x, x => 2 - x);
        static Block Train() => Block.Series(Pump, Block.Component("valve", 0.9)).Copies(1)[0];

        (string Name, Func<object> Taken, Func<object> Refused)[] requests =
        [
            ("a detected β", () => One(Failure.Tested(1, 1)).CopiesWithCommonCause(2, 0.1, 0.1), () => Pump.CopiesWithCommonCause(2, 0.1, 0.1)),
            ("too few units", () => Built(2), () => Built(1)),
            ("too many units", () => Built(3), () => Built(4)),
            ("an error factor below 1", () => Estimate.FromErrorFactor(2, 1), () => Estimate.FromErrorFactor(2, 0.9)),
            ("a grade above 1", () => Sloping(1), () => Sloping(1.5)),
            ("a train made twice", () => Block.Parallel(Train().Copies(2)), () => Block.Parallel(Train(), Train())),
            ("an empty gate", () => Block.Series(Pump), () => Block.Series()),
            ("a vote of too many", () => Block.AtLeast(2, Pump.Copies(2)), () => Block.AtLeast(3, Pump.Copies(2))),
        ];
        foreach (var (name, taken, refused) in requests)
        {
            taken();
            Assert.True(Refusal(refused) is { IsLimit: false }, $"{name} is not refused");
        }
    }

    [Theory]
    [InlineData(13)]
    [InlineData(20)]
    public void Too_many_tests_states_or_copies_are_a_limit_and_no_bad_input(int count)
    {
        var unlike = Enumerable
            .Range(1, count)
            .Select(i => Block.Component(NumberText.Exact(i), Failure.Repairable(i, 1)));
        Func<object>[] tooLarge =
        [
            () => Block.Standby(1, unlike).Availability(),
            () => Block.Component("valve", Failure.Tested(1, 1)).Pfd(1e4 * count),
            () => Pump.Copies(1_000_000 * count),
        ];
        foreach (var (i, build) in tooLarge.Index())
            Demand(Refusal(build) is { IsLimit: true }, $"case {i} is not refused as a limit");
    }

    private static FuzzyNumber Event(string name, params Expression[] arguments)
    {
        var unit = Failure.OfExpression(Expression.Of(name, null, [.. arguments, Expression.Time]));
        return Block.Component("event", unit).Unreliability(1);
    }

    private static Expression Applied(string name, params FuzzyNumber[] arguments)
    {
        var result = Expression.Of(name, null, arguments.Select(argument => Expression.Of(argument.Number)));
        return result.Fault is { } fault ? throw new IfrException(fault) : result;
    }

    private static void IsRefused<T>(Place<T> place, T value) =>
        Demand(Refusal(() => place.Use(value)) is { IsLimit: false }, $"{place} of {value} is not refused");

    private static IfrException? Refusal(Func<object> use)
    {
        try
        {
            use();
            return null;
        }
        catch (IfrException refusal)
        {
            return refusal;
        }
    }

    /// <summary>Somewhere that a value goes.</summary>
    private sealed record Place<T>(string Name, bool IsShare, Func<T, object> Use)
    {
        public override string ToString() => Name;
    }
}
