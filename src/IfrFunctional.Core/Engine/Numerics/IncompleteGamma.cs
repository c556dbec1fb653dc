using MathNet.Numerics;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// The gamma distribution of the shape k and the scale 1, at x = eʸ.
/// All is found by its logarithm, so that neither tail underflows (DLMF 8.7.1 below the mean, and 8.9.2 above it).
/// </summary>
internal static class IncompleteGamma
{
    private const int MostTerms = 1_000_000;
    private const double LastDigit = 1e-16;

    // Below e^−40, H equals the chance of having failed to the last digit.
    private const double TinyLog = -40;

    /// <summary>ln H, where H = −ln R.</summary>
    public static double LogCumulativeHazard(double k, double y)
    {
        var x = Math.Exp(y);
        if (double.IsInfinity(x) || double.IsInfinity(y))
            return y;
        if (x >= k + 1)
            return Math.Log(-LogDensity(k, y) - LogMillsRatio(k, y));

        var logFailed = LogDensity(k, y) + y + LogSeries(k, y);
        return logFailed < TinyLog ? logFailed : Math.Log(-Precise.LogOnePlus(-Math.Exp(logFailed)));
    }

    /// <summary>ln(R/f): the hazard's reciprocal, which is ∫₀^∞ (1 + u/x)^(k − 1)·e^−u du.</summary>
    public static double LogMillsRatio(double k, double y)
    {
        var x = Math.Exp(y);
        if (k == 1 || double.IsInfinity(x))
            return 0;
        if (x < k + 1)
            return -Math.Exp(LogCumulativeHazard(k, y)) - LogDensity(k, y);

        // Lentz's way through Legendre's continued fraction.
        var denominator = x + 1 - k;
        var (fraction, upper, lower) = (denominator, denominator, 0.0);
        for (var term = 1; term < MostTerms; term++)
        {
            var numerator = term * (k - term);
            denominator += 2;
            upper = denominator + (numerator / upper);
            lower = 1 / (denominator + (numerator * lower));
            fraction *= upper * lower;
            if (Math.Abs((upper * lower) - 1) <= 4 * LastDigit)
                break;
        }

        return Math.Log(x / fraction);
    }

    /// <summary>ln Σ xⁿ/(k·(k + 1)⋯(k + n)), which is ln ∫₀¹ v^(k − 1)·e^(x(1 − v)) dv.</summary>
    public static double LogSeries(double k, double y)
    {
        var x = Math.Exp(y);
        var (term, sum) = (1.0, 1.0);
        for (var n = 1; n < MostTerms && term > LastDigit * sum; n++)
        {
            term *= x / (k + n);
            sum += term;
        }

        return Math.Log(sum / k);
    }

    private static double LogDensity(double k, double y) => ((k - 1) * y) - Math.Exp(y) - SpecialFunctions.GammaLn(k);
}
