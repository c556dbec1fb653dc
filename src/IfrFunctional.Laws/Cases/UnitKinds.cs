using IfrFunctional.Core.Expressions;

namespace IfrFunctional.Laws.Cases;

/// <summary>One way to make a unit from a rate, a size and a share, with the measures that it has.</summary>
internal sealed record UnitKind(
    string Name,
    string[] Measures,
    Func<FuzzyNumber, FuzzyNumber, FuzzyNumber, Block> Build)
{
    public bool IsRepaired { get; init; }

    /// <summary>True where it has so many parts or states that it stands alone.</summary>
    public bool IsLarge { get; init; }

    public override string ToString() => Name;
}

/// <summary>Every kind of unit that the library has.</summary>
internal static class UnitKinds
{
    private static readonly string[] OfLife =
    [
        "reliability",
        "hazard",
        "between",
        "short window",
        "mttf",
        "life",
        "aged reliability",
        "aged between",
        "aged mttf",
        "outcome",
        "birnbaum",
    ];

    private static readonly string[] OfSpares = ["reliability", "hazard", "between", "mttf", "frequency", "failures"];

    private static readonly string[] OfTests =
    [
        "unavailability",
        "frequency",
        "failures",
        "pfd",
        "pfh",
        "reliability",
        "mttf",
    ];

    private static readonly string[] OfRepair = [.. OfTests, "steady unavailability", "mtbf", "mdt", "outcome"];
    private static readonly string[] OfEvents = ["unavailability", "outcome", "birnbaum"];

    public static UnitKind[] Lives { get; } =
    [
        Life("exponential", (rate, size, _) => Failure.Exponential(rate * size)),
        Life("exponential by mean", (_, size, _) => Failure.Lifetime(Distributions.ExponentialByMean, size)),
        Life("Weibull", (rate, size, _) => Failure.Weibull(size, 1 / rate)),
        Life("Weibull with a location", (rate, size, share) => Failure.Weibull(1 + size, 2 / rate, share)),
        Life("Rayleigh", (_, size, _) => Failure.Rayleigh(size)),
        Life("lognormal", (rate, size, _) => Failure.Lognormal(size, rate)),
        Life("normal", (rate, size, _) => Failure.Normal(size, 1 + rate)),
        Life("gamma", (rate, size, _) => Failure.Gamma(size, 1 / rate)),
        Life("exponential by a formula", (rate, size, share) =>
            Failure.Exponential((share * rate) + ((1 - share) * size))),
        new("cold spares", OfSpares, (rate, size, share) =>
            Block.Standby(1, [Unit(Failure.Exponential(rate)), Named("spare", Failure.Exponential(size))], 0, share)),
        new("like spares", OfSpares, (rate, _, share) =>
            Block.Standby(2, Unit(Failure.Exponential(rate)).Copies(4), share, 0.9)),
        new("lives with a common cause", OfLife, (rate, _, share) =>
            Block.Parallel(Unit(Failure.Exponential(rate)).CopiesWithCommonCause(2, share))),
    ];

    public static UnitKind[] InService { get; } =
    [
        Repaired("repairable", OfRepair, (rate, size, _) => Unit(Failure.Repairable(rate, size))),
        Repaired("lead and lag", OfRepair, (rate, size, share) =>
            Block.Series(
                Block.AtLeast(2, Unit(Failure.Repairable(0.1 * share * rate, 1)).Copies(3)),
                Block.Parallel(Named("lag", Failure.Repairable(0.02 * (1 - share), size)).Copies(2)))) with
        {
            IsLarge = true,
        },
        Repaired("tested", OfTests, (rate, _, share) => Unit(Failure.Tested(rate, 0.8, 0.3, null, share))),
        Repaired("diagnosed", OfTests, (rate, size, share) => Unit(Failure.Tested(rate, 0.8, null, share, 1, size))),
        Repaired("tested with a common cause", OfTests, (rate, size, share) =>
            Block.Parallel(Unit(Failure.Tested(rate, 1, null, 0.5, 0.8, size)).CopiesWithCommonCause(2, share, 0.1))) with
        {
            IsLarge = true,
        },
        Repaired("like members", OfRepair, (rate, size, share) =>
            Block.Standby(2, Unit(Failure.Repairable(rate, size)).Copies(3), 0.3, share, crews: 1)),
        Repaired("unlike members", OfRepair, (rate, size, share) =>
            Block.Standby(1, [Unit(Failure.Repairable(rate, size)), Spare(1)], share, 0.9, crews: 1)),
        Repaired("many unlike members", ["unavailability", "steady unavailability", "frequency"], (rate, size, share) =>
            Block.Standby(
                4,
                [Unit(Failure.Repairable(rate, size)), .. Enumerable.Range(1, 5).Select(Spare)],
                0.2,
                share,
                2)) with
        {
            IsLarge = true,
        },
        Repaired("a chain with a cycle", OfRepair, (rate, size, share) =>
            Unit(
                Failure.Markov(
                    "good",
                    ["good", "worn"],
                    ("good", "worn", rate),
                    ("worn", "down", 2 * rate),
                    ("worn", "good", share),
                    ("down", "good", 1 / size)))),
        Repaired("a chain in a row", OfRepair, (rate, size, share) =>
            Unit(
                Failure.Markov(
                    "good",
                    ["good", "worn"],
                    ("good", "worn", rate),
                    ("worn", "good", share),
                    ("worn", "down", 0.8),
                    ("down", "worn", 1 / size)))),
        Repaired("a chain that skips a state", OfRepair, (rate, size, share) =>
            Unit(
                Failure.Markov(
                    "good",
                    ["good", "mended"],
                    ("good", "down", size),
                    ("good", "mended", rate),
                    ("down", "mended", 1),
                    ("mended", "down", share),
                    ("mended", "good", 0.1)))),
        Repaired("a chain with two ends", ["unavailability", "steady unavailability"], (rate, size, share) =>
            Unit(Failure.Markov("new", ["new", "run in"], ("new", "run in", rate), ("new", "down", share * size)))),
    ];

    public static UnitKind[] Events { get; } =
    [
        new("fixed", OfEvents, (_, _, share) => Unit(Failure.Unreliability(share))),
        new("fixed by a formula", OfEvents, (rate, size, share) =>
            Unit(Failure.Reliability(share * (-rate * size).Exp()))),
        Event("GLM", (rate, size, share, time) => Of("GLM", share, rate, size, time)),
        Event("late Weibull", (rate, size, share, time) =>
            Of("Weibull", size, Of("add", rate, Of(1)), share, Of("mul", Of(2), time))),
        Event("rare GLM", (rate, size, share, time) =>
            Of("GLM", share, Of("mul", rate, Of(1e-6)), Of("mul", size, Of(1e-6)), time)),
        Event("periodic test", (rate, _, _, time) => Of("periodic-test", rate, Of(0.8), Of(0.3), time)),
        Event("periodic test with repair", (rate, size, _, time) =>
            Of("periodic-test", rate, size, Of(0.8), Of(0.3), time)),
        Event("imperfect periodic test", (rate, size, share, time) =>
            Of("periodic-test", rate, Of(0.4), size, Of(0.8), Of(0.3), Of(0.1), Of(0.15), Of(0), share, Of(0.05), time)),
        Event("a quotient", (rate, size, share, time) =>
            Of("div", Of("max", Of("exponential", rate, time), share), Of("add", size, Of(1)))),
        Event("a share of a failure model", (rate, size, share, time) =>
            Of("mul", share, Of("sub", Of(1), Of("min", Of("exponential", rate, time), Of("exponential", size, time))))),
    ];

    private static UnitKind Life(string name, Func<FuzzyNumber, FuzzyNumber, FuzzyNumber, Behaviour> life) =>
        new(name, OfLife, (rate, size, share) => Unit(life(rate, size, share)));

    private static UnitKind Repaired(
        string name,
        string[] measures,
        Func<FuzzyNumber, FuzzyNumber, FuzzyNumber, Block> build) => new(name, measures, build) { IsRepaired = true };

    private static UnitKind Event(
        string name,
        Func<Expression, Expression, Expression, Expression, Expression> probability) =>
        new(name, [.. OfEvents, "pfd", "pfd"], (rate, size, share) =>
            Unit(
                Failure.OfExpression(
                    probability(
                        Expression.Of(rate.Number),
                        Expression.Of(size.Number),
                        Expression.Of(share.Number),
                        Expression.Time))));

    private static Expression Of(string name, params Expression[] arguments) => Expression.Of(name, null, arguments);

    private static Expression Of(double value) => Expression.Of(value);

    private static Block Unit(Behaviour behaviour) => Named("unit", behaviour);

    private static Block Named(string name, Behaviour behaviour) => Block.Component(name, behaviour);

    private static Block Spare(int number) =>
        Named(FormattableString.Invariant($"spare {number}"), Failure.Repairable(0.2 + (0.1 * number), 0.5));
}
