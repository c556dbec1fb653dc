using MathNet.Numerics;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// The functions of <see cref="IncompleteGamma"/> over boxes of the shape k and of y = ln x, with bounds on their
/// slopes.
/// </summary>
internal static class StandardGamma
{
    // The integrals are log-convex in k, so a difference over this share of k bounds their slope from its side.
    private const double Step = 1e-6;

    // A formula with k − 1 as its divisor is taken no nearer to 1 than this.
    private const double NearOne = 1e-3;

    // So far beyond the mean, the time that is left is exponential.
    private const double FarTail = 1e6;

    public static IFunction LogCumulativeHazard { get; } =
        new Bounded(IncompleteGamma.LogCumulativeHazard, CumulativeHazardSlope);

    public static IFunction LogMillsRatio { get; } = new Bounded(IncompleteGamma.LogMillsRatio, MillsRatioSlope);

    private static Bounds CumulativeHazardSlope(Bounds k, Bounds y, int argument)
    {
        var logH = LogCumulativeHazard.Over([k, y]);
        if (argument == 1)
            return (y - LogMillsRatio.Over([k, y]) - logH).Map(Real.Exp);

        // The slope of ln R in k is the mean ln(life) of the survivors, less that of all; and likewise for the failed.
        var ofAll = k.Map(shape => SpecialFunctions.DiGamma((double)shape));
        var h = logH.Map(Real.Exp);
        var slope =
            logH.High < 0
                ? (ofAll - y - SlopeInShape(IncompleteGamma.LogSeries, k, y)) * h.Map(Growth)
                : (y + SlopeInShape(IncompleteGamma.LogMillsRatio, k, y) - ofAll) / h;
        return -slope.Intersect(Bounds.NotNegative);
    }

    private static Bounds MillsRatioSlope(Bounds k, Bounds y, int argument)
    {
        if (argument == 0)
            return SlopeInShape(IncompleteGamma.LogMillsRatio, k, y);

        var (least, greatest) = ((double)k.Low, (double)k.High);
        var low = ShareLeft(Math.Abs(least - 1) < NearOne ? 1 - NearOne : least, (double)y.High);
        var high = ShareLeft(Math.Abs(greatest - 1) < NearOne ? 1 + NearOne : greatest, (double)y.Low);
        return (1 - k) * Bounds.Safe(low, high).Intersect(Bounds.ZeroToOne);
    }

    /// <summary>(e^H − 1)/H.</summary>
    private static Real Growth(Real h) => h.IsZero ? 1 : -Real.OneMinusExp(-h) / h;

    /// <summary>The mean of 1 − x/life among the survivors. It rises with k and falls with x.</summary>
    private static double ShareLeft(double k, double y)
    {
        var x = Math.Exp(y);
        return x > FarTail * (k + 1) ? 1 / x : 1 + ((Math.Exp(y - IncompleteGamma.LogMillsRatio(k, y)) - x) / (k - 1));
    }

    /// <summary>The slope is a mean of ln(life/x), which rises with k and falls with x.</summary>
    private static Bounds SlopeInShape(Func<double, double, double> logIntegral, Bounds k, Bounds y)
    {
        double Difference(double shape, double at, double step) =>
            (logIntegral(shape * (1 + step), at) - logIntegral(shape, at)) / (shape * step);
        return Bounds.Safe(
            Difference((double)k.Low, (double)y.High, -Step),
            Difference((double)k.High, (double)y.Low, Step));
    }

    /// <summary>A function that is monotone in each argument while the other is held fixed.</summary>
    private sealed class Bounded(Func<double, double, double> value, Func<Bounds, Bounds, int, Bounds> slope)
        : IFunction
    {
        public Real At(ReadOnlySpan<Real> point) => value((double)point[0], (double)point[1]);

        public Bounds Over(ReadOnlySpan<Bounds> box)
        {
            var y = box[1];
            var atLeast = box[0].Map(k => At([k, y.Low]));
            var atGreatest = y.IsPoint ? atLeast : box[0].Map(k => At([k, y.High]));
            return atLeast.With(atGreatest.Low).With(atGreatest.High);
        }

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) =>
            box[1].Low.IsFinite && box[1].High.IsFinite ? slope(box[0], box[1], argument) : Bounds.Entire;
    }
}
