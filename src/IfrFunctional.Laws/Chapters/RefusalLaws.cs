using IfrFunctional.Core.Approximate;
using IfrFunctional.Core.Expressions;
using static IfrFunctional.Laws.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws;

/// <summary>Input that has no meaning gets no result.</summary>
public static class RefusalLaws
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

    /// <summary>Even where only one foot of ν is outside.</summary>
    public static Law NumberOutsideItsRangeIsRefused { get; } =
        new Claim(
            "A number is taken where all of it is in range, and refused where any of it is negative or, "
            + "for a share, above 1.",
            "A[β = 1] ⊄ range ⇒ refusal")
        .ForAll(Gen.Elements(OfNumbers).ToArbitrary(), Between(0.3, 0.6), Between(1e-6, 2), (place, peak, beyond) =>
        {
            FuzzyNumber Reaching(double lower, double upper) => FuzzyNumber.Triangular(0.25, peak, 0.7, (lower, upper));
            place.Use(Reaching(0.2, place.IsShare ? 1 : 1 + beyond));
            IsRefused(place, Reaching(-beyond, 0.8));
            if (place.IsShare)
                IsRefused(place, Reaching(0.2, 1 + beyond));
        });

    /// <summary>Times, levels, confidences, costs and the like.</summary>
    public static Law RealOutsideItsRangeIsRefused { get; } =
        new Claim(
            "A plain value is taken in its range, and refused where it is negative, not finite or, for a share, "
            + "above 1.",
            "x ∉ range ⇒ refusal").ForAll(Gen.Elements(OfReals).ToArbitrary(), Between(0.1, 0.9), (place, value) =>
        {
            place.Use(value);
            foreach (var bad in new[] { -value, double.NaN, double.PositiveInfinity, place.IsShare ? 1 + value : -1 })
                IsRefused(place, bad);
        });

    /// <summary>Each beside a request that differs from it only in that.</summary>
    public static Law MeasureThatDoesNotApplyIsRefused { get; } =
        new Claim(
            "A measure is refused for a system that does not have it, a design for counts that it does not offer, "
            + "and a member for a second place.",
            "conditions fail ⇒ refusal")
        {
            Cost = 25,
        }.ForAll(Between(0.1, 2), Between(0.5, 3), (rate, time) =>
        {
            Block Unit(Behaviour behaviour) => Block.Component("unit", behaviour);
            var (life, worn) = (Unit(Failure.Exponential(rate)), Unit(Failure.Weibull(2, 1 / rate)));
            var (repaired, tested) = (Unit(Failure.Repairable(rate, 1)), Unit(Failure.Tested(rate, 1)));
            var growing = Unit(Failure.OfExpression(Expression.Of("mul", null, Expression.Of(0.1), Expression.Time)));
            var open = OpenBlock.Parallel(OpenBlock.Units(life, 1, from: 2, to: 3));
            Block Built(int count) =>
                open.Build(new Dictionary<string, int> { ["unit"] = count }, new Dictionary<string, string>());
            Block Group(Block member, Block beside) => Block.Series(Block.Standby(1, [member, Pump]), beside);

            Block ByMean(FuzzyNumber mean) => Unit(Failure.Lifetime(Distributions.ExponentialByMean, mean));
            Block Train() => Block.Series(Unit(Failure.Exponential(rate)), Block.Component("valve", 0.9));
            IReadOnlyList<Block> Caused() =>
                Block.Component("fan", Failure.Exponential(rate)).CopiesWithCommonCause(2, 0.1);
            static FuzzyNumber Sloping(double top) => FuzzyNumber.FromSides(new(0, 1, 1, 2), x => top * x, x => 2 - x);
            static object Drawn(FuzzyNumber number) =>
                MonteCarlo
                    .Of(number.Number, draws: 3, seed: 1)
                    .Match(draws => draws, problems => throw new IfrException(problems));

            (string Name, Func<object> Taken, Func<object> Refused)[] requests =
            [
                ("a hazard with repair", () => life.Hazard(time), () => repaired.Hazard(time)),
                ("a hazard under NOT", () => life.Hazard(time), () => FaultTree.Not(life).Hazard(time)),
                ("a life with no time", () => repaired.Availability(), () => life.Reliability()),
                ("a steady state with tests", () => repaired.Mtbf(), () => tested.Mtbf()),
                ("the MTTF of a fixed chance", () => life.Mttf(), () => Block.Component("unit", 0.9).Mttf()),
                ("the mean of any formula", () => growing.Unavailability(time), () => growing.Pfd(time)),
                ("a worn spare", () => Group(life, Block.Constant(true)), () => Group(worn, Block.Constant(true))),
                ("a member elsewhere", () => Group(life, Block.Constant(true)).Mttf(), () => Group(life, life).Mttf()),
                (
                    "a worn common cause",
                    () => life.CopiesWithCommonCause(2, 0.1),
                    () => worn.CopiesWithCommonCause(2, 0.1)),
                (
                    "a detected β",
                    () => tested.CopiesWithCommonCause(2, 0.1, 0.1),
                    () => life.CopiesWithCommonCause(2, 0.1, 0.1)),
                ("too few units", () => Built(2), () => Built(1)),
                ("too many units", () => Built(3), () => Built(4)),
                (
                    "a rate of 0 for lambda-tau",
                    () => repaired.LambdaTauApproximation(),
                    () => Unit(Failure.Repairable(FromZero, 1)).LambdaTauApproximation()),
                (
                    "a spare whose mean may be 0",
                    () => ByMean(FromZero).Reliability(time),
                    () => Group(ByMean(FromZero), Block.Constant(true))),
                (
                    "a stranger among a common cause's copies",
                    () => Block.Standby(1, Caused()),
                    () => Block.Standby(1, [.. Caused(), Block.Series(Pump, worn.Named("worn"))])),
                (
                    "an error factor below 1",
                    () => Estimate.FromErrorFactor(rate, 1),
                    () => Estimate.FromErrorFactor(rate, 0.9)),
                ("a grade above 1", () => Sloping(1), () => Sloping(1.5)),
                ("a train made twice", () => Block.Parallel(Train().Copies(2)), () => Block.Parallel(Train(), Train())),
                ("draws of no formula", () => Drawn(FromZero.Named("x")), () => Drawn(FromZero)),
                ("an empty gate", () => Block.Series(life), () => Block.Series()),
                ("a vote of too many", () => Block.AtLeast(2, life, Pump), () => Block.AtLeast(3, life, Pump)),
            ];
            foreach (var (name, taken, refused) in requests)
            {
                taken();
                Demand(Refusal(refused) is { IsLimit: false }, $"{name} is not refused");
            }
        });

    /// <summary>Each beside a thing that differs from it only in that.</summary>
    public static Law ThingWithNoMeaningIsRefused { get; } =
        new Claim(
            "A network with no way through, a function that is not monotone, "
            + "a power of 0 below 0 and the like are refused.",
            "conditions fail ⇒ refusal")
        {
            Cost = 25,
        }.ForAll(Between(0.1, 0.9), share =>
        {
            var valve = Block.Component("valve", share);
            var (fromHalf, across) = (FuzzyNumber.Interval(0.5, 1), FuzzyNumber.Interval(-share, 1));
            Block Network(string sink, string from, string to) =>
                Block.Network("s", sink, (new("s", "x"), Pump), (new(from, to), valve));
            static Block Worn(FuzzyNumber scale) => Block.Component("unit", Failure.Weibull(2, scale));
            Block Repaired(Block beside) => Block.Parallel(Block.Component("fan", Failure.Repairable(1, 1)), beside);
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
                ("wear beside repair", () => Repaired(Pump).Reliability(1), () => Repaired(Worn(1)).Reliability(1)),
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
        });

    /// <summary>A limit is told from bad input, as the command's exit code is.</summary>
    public static Law LimitIsMarkedAsOne { get; } =
        new Claim(
            "Too many tests, states or copies are refused as a limit, and not as bad input.",
            "size > limit ⇒ IsLimit")
        {
            Cost = 25,
        }.ForAll(Gen.Choose(13, 20).ToArbitrary(), count =>
        {
            var unlike = Enumerable
                .Range(1, count)
                .Select(i => Block.Component(NumberText.Exact(i), Failure.Repairable(i, 1)));
            Func<object>[] tooLarge =
            [
                () => Block.Standby(1, unlike),
                () => Block.Component("valve", Failure.Tested(1, 1)).Pfd(1e4 * count),
                () => Pump.Copies(1_000_000 * count),
            ];
            foreach (var (i, build) in tooLarge.Index())
                Demand(Refusal(build) is { IsLimit: true }, $"case {i} is not refused as a limit");
        });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        NumberOutsideItsRangeIsRefused,
        RealOutsideItsRangeIsRefused,
        MeasureThatDoesNotApplyIsRefused,
        ThingWithNoMeaningIsRefused,
        LimitIsMarkedAsOne,
    ];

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
        Demand(Refusal(() => place.Use(value)) is { IsLimit: false }, $"{place} of {Shown.Case(value)} is not refused");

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
