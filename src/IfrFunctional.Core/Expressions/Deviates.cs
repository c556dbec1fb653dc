using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Estimation;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static IfrFunctional.Core.Expressions.Argument;

namespace IfrFunctional.Core.Expressions;

/// <summary>The random deviates of the Open-PSA format (its §5.4): the mean of each, and its quantiles.</summary>
internal static class Deviates
{
    public static Operator? For(string name, int count) =>
        (name, count) switch
        {
            ("uniform-deviate", _) => Deviate(
                x => x[0] <= x[1] ? (x[0] + x[1]) / 2 : double.NaN,
                (x, p) => x[0] + (p * (x[1] - x[0])),
                Any("lower bound"),
                Any("upper bound")),
            ("normal-deviate", _) => Deviate(
                x => x[0],
                (x, p) => x[0] + (x[1] * Score(p)),
                Any("mean"),
                Argument.NotNegative("deviation")),
            ("lognormal-deviate", <= 2) => Deviate(
                x => Math.Exp(x[0] + (x[1] * x[1] / 2)),
                (x, p) => Math.Exp(x[0] + (x[1] * Score(p))),
                Any("μ"),
                Argument.NotNegative("σ")),
            ("lognormal-deviate", _) => Deviate(
                x => x[0],
                (x, p) => Lognormal(mean: x[0], errorFactor: x[1], level: x[2], p),
                Argument.NotNegative("mean"),
                new("error factor", "of 1 or more", x => x >= 1),
                Probability("confidence level")),
            ("gamma-deviate", _) => Deviate(
                x => x[0] * x[1],
                (x, p) => x[1] * Quantiles.HalfChiSquaredLower(p, x[0]),
                Argument.Positive("shape"),
                Argument.Positive("scale")),
            ("beta-deviate", _) => Deviate(
                x => x[0] / (x[0] + x[1]),
                (x, p) =>
                    Bisection.First(value => value >= 1 || SpecialFunctions.BetaRegularized(x[0], x[1], value) >= p),
                Argument.Positive("α"),
                Argument.Positive("β")),
            ("histogram", _) => new(3, Operator.Many, HistogramMean) { Quantile = HistogramQuantile },
            _ => null,
        };

    /// <summary>
    /// A histogram as SCRAM reads it: a value lies anywhere in its bin, and the bin's second number is its weight.
    /// </summary>
    public static Operator WeightedHistogram { get; } =
        new(3, Operator.Many, WeightedMean) { Name = "weighted histogram", Quantile = WeightedQuantile };

    private static (double Lower, double Upper, double Share)[] WeightedBins(double[] x)
    {
        var bins = x.Skip(1).Chunk(2).Select((bin, i) => (Lower: i == 0 ? x[0] : x[(2 * i) - 1], bin)).ToArray();
        var total = bins.Sum(each => each.bin[1]);
        return [.. bins.Select(each => (each.Lower, each.bin[0], each.bin[1] >= 0 ? each.bin[1] / total : double.NaN))];
    }

    private static double WeightedMean(double[] x) =>
        WeightedBins(x).Sum(bin => bin.Share * (bin.Lower + bin.Upper) / 2);

    private static double WeightedQuantile(double[] x, double probability)
    {
        var left = probability;
        foreach (var (lower, upper, share) in WeightedBins(x))
        {
            if (left <= share)
                return double.Lerp(lower, upper, left / share);
            left -= share;
        }

        return x[^2];
    }

    private static Operator Deviate(
        Func<double[], double> mean,
        Func<double[], double, double> quantile,
        params Argument[] arguments) =>
        new(arguments.Length, arguments.Length, mean) { Quantile = quantile, Arguments = arguments };

    private static double Score(double probability) => Normal.InvCDF(0, 1, probability);

    /// <summary>The error factor is the ratio of the quantile at the level to the median.</summary>
    private static double Lognormal(double mean, double errorFactor, double level, double probability)
    {
        if (level is <= 0.5 or >= 1)
            return double.NaN;
        var sigma = Math.Log(errorFactor) / Score(level);
        var median = mean * Math.Exp(-sigma * sigma / 2);
        return median * Math.Exp(sigma * Score(probability));
    }

    /// <summary>
    /// After a lower bound come each bin's upper bound and its value. A value is as likely as its bin is wide.
    /// </summary>
    private static (double Share, double Value)[] Bins(double[] x)
    {
        var whole = x[^2] - x[0];
        var bins = new (double Share, double Value)[x.Length / 2];
        var lower = x[0];
        for (var i = 0; i < bins.Length; i++)
        {
            var upper = x[(2 * i) + 1];
            bins[i] = (upper > lower ? (upper - lower) / whole : double.NaN, x[(2 * i) + 2]);
            lower = upper;
        }

        return bins;
    }

    private static double HistogramMean(double[] x) => Bins(x).Sum(bin => bin.Share * bin.Value);

    private static double HistogramQuantile(double[] x, double probability)
    {
        var rising = Bins(x).OrderBy(bin => bin.Value).ToArray();
        var reached = 0.0;
        foreach (var (share, value) in rising)
        {
            reached += share;
            if (reached >= probability)
                return value;
        }

        return rising[^1].Value;
    }
}
