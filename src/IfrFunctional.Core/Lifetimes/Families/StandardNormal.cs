using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.Rounding;

namespace IfrFunctional.Core.Lifetimes.Families;

/// <summary>
/// The hazard of the standard normal distribution.
/// All is found by its logarithm, which neither underflows nor bends sharply.
/// </summary>
internal static class StandardNormal
{
    // Below this score Φ(z) is so small that H = −ln(1 − Φ) equals it to the last digit.
    private const double FarBelow = -9;

    private static readonly Curve LogCumulativeHazardCurve = new(LogCumulativeHazard, LogCumulativeHazardSlope, z =>
        Outward.Log(z.Rising(OutwardSeries.NormalCumulativeHazard)));

    private static readonly Curve LogHazardCurve = new(Precise.NormalLogHazard, Precise.NormalHazardExcess);

    /// <summary>H(z) = −ln(1 − Φ(z)).</summary>
    public static T CumulativeHazard<T>(T score)
        where T : IReal<T> => T.Exp(T.Apply(LogCumulativeHazardCurve, score));

    /// <summary>h(z) = φ(z)/(1 − Φ(z)).</summary>
    public static T Hazard<T>(T score)
        where T : IReal<T> => T.Exp(T.Apply(LogHazardCurve, score));

    /// <summary>H(start + length) − H(start).</summary>
    public static T HazardGain<T>(T start, T length)
        where T : IReal<T> => T.Exp(T.Apply(LogGain.Function, start, length));

    private static double LogCumulativeHazard(double z) =>
        z < FarBelow ? -Precise.NormalCumulativeHazard(-z) : Math.Log(Precise.NormalCumulativeHazard(z));

    // h/H, which far below is the hazard of the mirrored score.
    private static double LogCumulativeHazardSlope(double z) =>
        z switch
        {
            < FarBelow => Math.Exp(Precise.NormalLogHazard(-z)),
            double.PositiveInfinity => 0,
            _ => Math.Exp(Precise.NormalLogHazard(z) - LogCumulativeHazard(z)),
        };

    /// <summary>
    /// ln(H(start + length) − H(start)). It rises with the start and with the length,
    /// and both slopes fall with each, since the normal hazard is log-concave.
    /// </summary>
    private sealed class LogGain : IFunction
    {
        // Where ln H grows by less than this, the two cumulative hazards cancel, and the hazard is integrated instead.
        private const double ShortWindow = 0.01;

        public static LogGain Function { get; } = new();

        public Real At(ReadOnlySpan<Real> point) => Value((double)point[0], (double)point[1]);

        public Bounds Over(ReadOnlySpan<Bounds> box) =>
            Bounds.Hull(At([box[0].Low, box[1].Low]), At([box[0].High, box[1].High]));

        public Outward? Enclose(ReadOnlySpan<Outward> box)
        {
            var atEnd = (box[0] + box[1]).Rising(OutwardSeries.NormalCumulativeHazard);
            return Outward.Log(atEnd - box[0].Rising(OutwardSeries.NormalCumulativeHazard));
        }

        public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument)
        {
            var least = Slope((double)box[0].High, (double)box[1].High, argument);
            var greatest = Slope((double)box[0].Low, (double)box[1].Low, argument);
            return double.IsNaN(least + greatest) ? Bounds.NotNegative : Bounds.Hull(least, greatest);
        }

        private static double Value(double start, double length)
        {
            if (double.IsInfinity(start))
                return start;

            var end = start + length;
            var growth = LogCumulativeHazard(end) - LogCumulativeHazard(start);
            if (growth > ShortWindow)
                return LogCumulativeHazard(end) + Math.Log(Precise.OneMinusExp(growth));

            var atEnd = Precise.NormalLogHazard(end);
            var relative = Quadrature
                .Nodes(0, length)
                .Sum(node => node.Weight * Math.Exp(Precise.NormalLogHazard(start + node.Point) - atEnd));
            return atEnd + Math.Log(relative);
        }

        private static double Slope(double start, double length, int argument)
        {
            var atEnd = Precise.NormalLogHazard(start + length);
            var inLength = Math.Exp(atEnd - Value(start, length));
            return argument == 1 ? inLength : inLength * Precise.OneMinusExp(atEnd - Precise.NormalLogHazard(start));
        }
    }
}
