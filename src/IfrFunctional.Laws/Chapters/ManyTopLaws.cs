using IfrFunctional.Core.Structures;
using IfrFunctional.Laws.Cases;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Tops that are compiled together, and outcomes that are sums of tops.</summary>
internal static class ManyTopLaws
{
    /// <summary>The tops are the gates of one tangled tree.</summary>
    public static Law CompilingTogetherChangesNothing { get; } =
        new Claim("Tops that share one diagram have the results that each has alone.", "R(top | together) = R(top)")
        {
            Cost = 4,
        }.ForAll(LargeSystems.Tangled(isCoherent: false, isFuzzy: false), drawn =>
            AreAsAlone([.. Folds.Parts(drawn.System.Structure).OfType<Named>()], new()));

    /// <summary>The garbage of one top is collected while others are kept.</summary>
    public static Law ShortMemoryKeepsEveryTop { get; } =
        new Claim(
            "The same holds where the memory is only just enough for the tops together.",
            "R(top | together, memory m) = R(top)")
        {
            Cost = 100,
        }.ForAll(LargeSystems.Dense, Gen.Choose(2, 8).ToArbitrary(), (drawn, megabytes) =>
        {
            Block[] votes = [.. drawn.System.Structure.Parts.Select(part => new Block(part))];
            var tops = Enumerable.Range(0, 4).Select(i => Block.Series(votes.Skip(9 * i).Take(30)).Structure);
            AreAsAlone([.. tops], new() { MemoryMegabytes = megabytes });
        });

    /// <summary>With copies, whose one chance the sum need not follow in a straight line.</summary>
    public static Law OutcomeOfCopiesPeaksInside { get; } =
        new Claim(
            "The frequency of exactly one of two copies failing, and of each other outcome, is the range of its polynomial.",
            "F = f·2q(1 − q) + g·q²; B = f·(1 − 2q) + g·q")
        {
            Cost = 5,
        }.ForAll(
            Between(0.05, 0.45),
            Between(0.55, 0.95),
            Between(0.01, 0.3),
            Gen.Elements(1.0, 2.0).ToArbitrary(),
            (low, high, surges, most) =>
            {
                var pumps = FaultTree.Event("pump", FuzzyNumber.Interval(low, high)).Copies(2);
                var leak = Branch.Ask(
                    pumps[0],
                    Branch.Ask(pumps[1], "safe", "harm"),
                    Branch.Ask(pumps[1], "harm", "safe"));
                var surge = Branch.Ask(Block.Parallel(pumps), "safe", "harm");
                var trees = new[]
                {
                    new EventTree("leak", FuzzyNumber.Interval(1, most), leak),
                    new EventTree("surge", surges, surge),
                };
                var harm = EventTree.Outcomes(trees).Single(outcome => outcome.Name == "harm");

                double Frequency(double leaks, double q) => (leaks * 2 * q * (1 - q)) + (surges * q * q);
                double Birnbaum(double leaks, double q) => (leaks * (1 - (2 * q))) + (surges * q);
                double Greatest(double leaks) =>
                    Frequency(leaks, Math.Clamp(leaks / ((2 * leaks) - surges), low, high));
                double Least(double leaks) => Math.Min(Frequency(leaks, low), Frequency(leaks, high));

                var (width, middle, usual) = (Greatest(most) - Least(1), (low + high) / 2, (1 + most) / 2);
                var shares = harm.WidthShares(Level.Alpha(0))
                    .ToDictionary(share => share.Component, share => share.Reduction);
                var near = new Tolerance(0, 1e-5);

                return Law.Equal(harm.Frequency().AlphaCut(0), (Least(1), Greatest(most)), Search)
                    & Law.Equal(harm.Birnbaum("pump#1").AlphaCut(0), (Birnbaum(most, high), Birnbaum(most, low)), Search)
                    & Law.Equal(shares["pump"], width - (Frequency(most, middle) - Frequency(1, middle)), near)
                    & Law.Equal(shares.GetValueOrDefault("leak"), width - (Greatest(usual) - Least(usual)), near);
            });

    /// <summary>The laws of this chapter.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [CompilingTogetherChangesNothing, ShortMemoryKeepsEveryTop, OutcomeOfCopiesPeaksInside];

    private static void AreAsAlone(Structure[] tops, SolveOptions options)
    {
        Block[] together = [.. tops.Select(top => new Block(top))];
        Block.CompileAll(together, options);
        foreach (var (top, block) in tops.Zip(together))
        {
            var (found, alone) = (
                block.Reliability(null, options).AlphaCut(0),
                new Block(top).Reliability().AlphaCut(0));
            Tolerance.Chance.Inside($"the cut of {top} alone", alone, found);
            if (found.IsExact)
                Tolerance.Chance.Equal($"the cut of {top}", found, alone);
        }
    }
}
