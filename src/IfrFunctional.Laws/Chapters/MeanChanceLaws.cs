using System.Runtime.CompilerServices;
using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using MathNet.Numerics;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>
/// Kumar, Kumar and Kumari's sixteen propositions, in pairs: one by α and one by β.
/// Each is checked against its own integral.
/// </summary>
internal static class MeanChanceLaws
{
    private static readonly Arbitrary<FuzzyNumber[][]> Rates = Generators
        .Numbers(new(0.2, 2))
        .MapFilter(number => number.WithHeights(1, 0, 1), _ => true)
        .Many(1, 3)
        .Many(1, 2);

    private static readonly Layout Series = new(
        "series",
        "Πᵢ rᵢ",
        groups => Block.Series(groups.SelectMany(group => group)),
        r => Every(r.Select(Every)));

    private static readonly Layout Parallel = new(
        "parallel",
        "1 − Πᵢ(1 − rᵢ)",
        groups => Block.Parallel(groups.SelectMany(group => group)),
        r => Any(r.Select(Any)));

    private static readonly Layout ParallelSeries = new(
        "parallel-series",
        "1 − Πᵢ(1 − Πⱼ rᵢⱼ)",
        groups => Block.Parallel(groups.Select(Block.Series)),
        r => Any(r.Select(Every)));

    private static readonly Layout SeriesParallel = new(
        "series-parallel",
        "Πᵢ(1 − Πⱼ(1 − rᵢⱼ))",
        groups => Block.Series(groups.Select(Block.Parallel)),
        r => Every(r.Select(Any)));

    /// <summary>Propositions 1 and 2.</summary>
    public static Law SeriesReliability { get; } = Reliability(Series, "1 and 2");

    /// <summary>Propositions 3 and 4.</summary>
    public static Law SeriesMttf { get; } = Mttf(Series, "3 and 4");

    /// <summary>Propositions 5 and 6.</summary>
    public static Law ParallelReliability { get; } = Reliability(Parallel, "5 and 6");

    /// <summary>Propositions 7 and 8.</summary>
    public static Law ParallelMttf { get; } = Mttf(Parallel, "7 and 8");

    /// <summary>Propositions 9 and 10.</summary>
    public static Law ParallelSeriesReliability { get; } = Reliability(ParallelSeries, "9 and 10");

    /// <summary>Propositions 11 and 12.</summary>
    public static Law ParallelSeriesMttf { get; } = Mttf(ParallelSeries, "11 and 12");

    /// <summary>Propositions 13 and 14.</summary>
    public static Law SeriesParallelReliability { get; } = Reliability(SeriesParallel, "13 and 14");

    /// <summary>Propositions 15 and 16.</summary>
    public static Law SeriesParallelMttf { get; } = Mttf(SeriesParallel, "15 and 16");

    internal static Law[] All =>
        [
            SeriesReliability,
            SeriesMttf,
            ParallelReliability,
            ParallelMttf,
            ParallelSeriesReliability,
            ParallelSeriesMttf,
            SeriesParallelReliability,
            SeriesParallelMttf,
        ];

    private static Law Reliability(Layout layout, string propositions, [CallerMemberName] string name = "") =>
        new Claim(
            $"The mean-chance reliability of a {layout.Name} system of exponential lives, by α and by β, is the mean over the levels of its two ends.",
            $"R(t) = ½∫₀¹ (φᴸ + φᵁ) dα, φ = {layout.Formula}, r = exp(−λt)",
            $"{KumarKumarKumari}, Propositions {propositions}")
        {
            Cost = 10,
        }.ForAll(
            Rates,
            Between(0.01, 3),
            (rates, time) => Agrees(layout.Of(rates).Reliability(time), rates, ends => layout.At(ends, time)),
            name);

    private static Law Mttf(Layout layout, string propositions, [CallerMemberName] string name = "") =>
        new Claim(
            $"The mean-chance MTTF of a {layout.Name} system of exponential lives, by α and by β, is the integral of its mean-chance reliability.",
            $"MTTF = ½∫₀^∞∫₀¹ (φᴸ + φᵁ) dα dt, φ = {layout.Formula}, r = exp(−λt)",
            $"{KumarKumarKumari}, Propositions {propositions}")
        {
            Cost = 100,
        }.ForAll(
            Rates,
            rates =>
                Agrees(layout.Of(rates).Mttf(), rates, ends =>
                    Textbook.OverAllTime(time => layout.At(ends, time), step: 0.25)),
            name: name);

    private static Relation Agrees(FuzzyNumber result, FuzzyNumber[][] rates, Func<double[][], double> formula)
    {
        double End(Level level, Func<Interval, double> end) =>
            formula(Array.ConvertAll(rates, group => Array.ConvertAll(group, rate => end(Textbook.Cut(rate, level)))));
        double Mean(Func<double, Level> level) =>
            Integrate.GaussLegendre(s => End(level(s), cut => cut.Lower) + End(level(s), cut => cut.Upper), 0, 1, 20)
            / 2;
        var expected = result.Expected();
        return Law.Equal(expected.Alpha, Mean(Level.Alpha), Integral) & Law.Equal(expected.Beta, Mean(Level.Beta), Integral);
    }

    private static double Every(IEnumerable<double> chances) => chances.Aggregate((x, y) => x * y);

    // 1 − (1 − x)(1 − y), without its cancellation.
    private static double Any(IEnumerable<double> chances) => chances.Aggregate((x, y) => x + ((1 - x) * y));

    private sealed record Layout(
        string Name,
        string Formula,
        Func<Block[][], Block> Join,
        Func<IEnumerable<IEnumerable<double>>, double> Phi)
    {
        public Block Of(FuzzyNumber[][] rates) =>
            Join([
                .. rates.Select(
                    Block[] (group, i) =>
                        [
                            .. group.Select(
                                (rate, j) =>
                                    Block.Component($"{(char)('A' + i)}{(char)('1' + j)}", Failure.Exponential(rate))),
                        ]),
            ]);

        public double At(double[][] rates, double time) =>
            Phi(rates.Select(group => group.Select(rate => Math.Exp(-rate * time))));
    }
}
