using IfrFunctional.Core.Expressions;
using IfrFunctional.Laws.Oracles;

namespace IfrFunctional.Laws.Cases.Mixed;

/// <summary>A kind of unit, once as the library takes it and once with its states listed.</summary>
/// <param name="Name">What it is called in a failure.</param>
/// <param name="Inputs">How to draw its values.</param>
/// <param name="Behaviour">The library's unit with those values.</param>
/// <param name="Chain">The listed one.</param>
internal sealed record Kind(
    string Name,
    Func<Quantities, Gen<Quantity>[]> Inputs,
    Func<FuzzyNumber[], Behaviour> Behaviour,
    Func<double[], ListedChain> Chain)
{
    private const double Never = double.PositiveInfinity;

    // No drawn time meets these tests, at whose instant Open-PSA's forms differ.
    private const double OffBeat = 0.2071;

    public static Kind Exponential { get; } =
        new(
            "exponential", draw => [draw.Rate], x => Failure.Exponential(x[0]), x => ListedChain.Repairable(x[0], Never));

    public static Kind Repairable { get; } =
        new(
            "repairable",
            draw => [draw.Rate, draw.Duration],
            x => Failure.Repairable(x[0], x[1]),
            x => ListedChain.Repairable(x[0], x[1]));

    public static Kind Fixed { get; } =
        new("unreliability", draw => [draw.Share], x => Failure.Unreliability(x[0]), x => ListedChain.Fixed(x[0]));

    public static Kind[] Tested { get; } =
    [
        new(
            "tested every 1",
            draw => [draw.Rate],
            x => Failure.Tested(x[0], interval: 1),
            x => ListedChain.Tested(x[0], interval: 1, first: 1, diagnosed: 0, coverage: 1, repairTime: null)),
        new(
            "tested every 0.5 from 0.3, with diagnostics and repair",
            draw => [draw.Rate, draw.Share, draw.Duration],
            x => Failure.Tested(x[0], interval: 0.5, firstTest: 0.3, diagnosticCoverage: x[1], repairTime: x[2]),
            x => ListedChain.Tested(x[0], interval: 0.5, first: 0.3, diagnosed: x[1], coverage: 1, repairTime: x[2])),
        new(
            "tested in part, every 1 from 0.5",
            draw => [draw.Rate, draw.Share],
            x => Failure.Tested(x[0], interval: 1, firstTest: 0.5, testCoverage: x[1]),
            x => ListedChain.Tested(x[0], interval: 1, first: 0.5, diagnosed: 0, coverage: x[1], repairTime: null)),
        new(
            "tested every 1, with a partial test every 0.5",
            draw => [draw.Rate, draw.Share],
            x => Failure.Tested(x[0], interval: 1, partialTest: (0.5, x[1])),
            x => new([true, false, false], [(0, 1, x[0] * x[1]), (0, 2, x[0] * (1 - x[1]))], [(1, 1, [0, 0, 0]), (0.5, 0.5, [0, 0, 2])])),
    ];

    /// <summary>Those whose first value a common cause can share out.</summary>
    public static Kind[] WithCauses { get; } = [Fixed, Exponential, Repairable, Repairable, .. Tested];

    public static Kind[] All { get; } =
    [
        Fixed,
        Exponential,
        Repairable,
        .. Tested,
        new("reliability", draw => [draw.Share], x => Failure.Reliability(x[0]), x => ListedChain.Fixed(1 - x[0])),
        new(
            "exponential by mean",
            draw => [draw.Duration],
            x => Failure.Lifetime(Distributions.ExponentialByMean, x[0]),
            x => ListedChain.Repairable(1 / x[0], Never)),
        new(
            "Weibull of shape 2",
            draw => [draw.Duration],
            x => Failure.Weibull(2, x[0]),
            x => ListedChain.Wearing(slope: 2 / (x[0] * x[0]))),
        new(
            "life by the formula exp(−t²/scale²)",
            draw => [draw.Duration],
            x => Failure.FromReliability(t => (-(t / x[0]).Pow(2)).Exp()),
            x => ListedChain.Wearing(slope: 2 / (x[0] * x[0]))),
        new(
            "chain good ⇄ worn → down → good",
            draw => [draw.Rate, draw.Rate, draw.Rate],
            x => Failure.Markov(
                "good",
                ["good", "worn"],
                [("good", "worn", x[0]), ("worn", "good", 0.5), ("worn", "down", x[1]), ("down", "good", x[2])]),
            x => new([true, true, false], [(0, 1, x[0]), (1, 0, 0.5), (1, 2, x[1]), (2, 0, x[2])], [])),
        new(
            "chain run in ← new → down",
            draw => [draw.Rate, draw.Rate],
            x => Failure.Markov("new", ["new", "run in"], ("new", "run in", x[0]), ("new", "down", x[1])),
            x => new([true, true, false], [(0, 1, x[0]), (0, 2, x[1])], [])),
        new(
            "Open-PSA's exponential",
            draw => [draw.Rate],
            x => Event("exponential", x[0]),
            x => ListedChain.Repairable(x[0], Never)),
        new(
            "Open-PSA's GLM",
            draw => [draw.Share, draw.Rate, draw.Rate],
            x => Event("GLM", x[0], x[1], x[2]),
            x => ListedChain.Repairable(x[1], 1 / x[2]) with { Start = [1 - x[0], x[0]] }),
        new(
            "Open-PSA's periodic-test",
            draw => [draw.Rate, draw.Rate],
            x => Event("periodic-test", x[0], x[1], 1, OffBeat),
            x => ListedChain.Tested(x[0], interval: 1, OffBeat, diagnosed: 0, coverage: 1, repairTime: 1 / x[1])),
    ];

    private static Behaviour Event(string model, params FuzzyNumber[] arguments) =>
        Failure.OfExpression(
            Expression.Of(
                model, null, [.. arguments.Select(argument => Expression.Of(argument.Number)), Expression.Time]));
}
