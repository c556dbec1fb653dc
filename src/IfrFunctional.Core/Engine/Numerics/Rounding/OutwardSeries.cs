namespace IfrFunctional.Core.Engine.Numerics.Rounding;

/// <summary>
/// Bounds on exp, log and the normal tail at a double. Each is a series or a continued fraction, summed in outward
/// intervals, with an interval for all that is left out. None calls the platform's own function.
/// </summary>
internal static class OutwardSeries
{
    private const int ExpTerms = 16;
    private const int LogTerms = 13;
    private const int NormalTerms = 32;
    private const int NormalFractions = 120;

    // Up to here a series is used as it is; a greater argument is first reduced.
    private const double Small = 0.35;

    // Beyond this size, e^x is outside the doubles.
    private const double ExpRange = 750;

    // From this score on, the continued fraction converges within its depth.
    private const double FarScore = 2;

    // ln 2 in two parts. The first has 32 bits, so its multiples are exact.
    private const double Ln2Head = 0.6931471803691238;
    private static readonly Outward Ln2Rest = new(1.908214929270587e-10, 1.908214929270589e-10);

    private static readonly Outward LogRootTwoPi = new(0.9189385332046726, 0.9189385332046729);

    /// <summary>e^x = 2^k·e^r, with r = x − k·ln 2.</summary>
    public static Outward Exp(double x)
    {
        if (Math.Abs(x) > ExpRange)
        {
            var limit = x > 0 ? double.PositiveInfinity : 0;
            return double.IsInfinity(x) ? Outward.Exactly(limit)
                : x > 0 ? new(double.MaxValue, limit)
                : new(0, double.Epsilon);
        }

        var k = (int)Math.Round(x / Ln2Head);
        var rest = Outward.Exactly(x) - Outward.Exactly(k * Ln2Head) - (k * Ln2Rest);
        return (1 + SmallExpMinusOne(rest)) * PowerOfTwo(k / 2) * PowerOfTwo(k - (k / 2));
    }

    public static Outward ExpMinusOne(double x) =>
        Math.Abs(x) <= Small ? SmallExpMinusOne(Outward.Exactly(x)) : Exp(x) - 1;

    /// <summary>ln x = k·ln 2 + ln m, with m from 3/4 to 3/2. It is −∞ from 0 down.</summary>
    public static Outward Log(double x)
    {
        if (x <= 0 || double.IsInfinity(x))
            return Outward.Exactly(x > 0 ? x : double.NegativeInfinity);

        var k = Math.ILogB(x);
        if (Math.ScaleB(x, -k) > 1.5)
            k++;
        return Outward.Exactly(k * Ln2Head)
            + ((k * Ln2Rest) + SmallLogOnePlus(Outward.Exactly(Math.ScaleB(x, -k)) - 1));
    }

    public static Outward LogOnePlus(double x) =>
        Math.Abs(x) <= Small ? SmallLogOnePlus(Outward.Exactly(x)) : Outward.Log(1 + Outward.Exactly(x));

    /// <summary>−ln(1 − Φ(z)), for the standard normal distribution.</summary>
    public static Outward NormalCumulativeHazard(double z)
    {
        if (double.IsInfinity(z))
            return Outward.Exactly(Math.Max(0, z));
        return z >= 0 ? -LogNormalTail(z) : -(-Outward.Exp(LogNormalTail(-z))).Rising(LogOnePlus);
    }

    // e^r − 1 = r·(1 + r/2·(1 + r/3·(…))). For |r| below ½ each bracket lies between ½ and 2.
    private static Outward SmallExpMinusOne(Outward r)
    {
        var bracket = new Outward(0.5, 2);
        for (var n = ExpTerms; n >= 2; n--)
            bracket = 1 + (r / n * bracket);
        return r * bracket;
    }

    // ln(1 + x) = 2·(s + s³/3 + s⁵/5 + …), with s = x/(2 + x). For s² below ½ each bracket lies between 0 and 1.
    private static Outward SmallLogOnePlus(Outward x)
    {
        var s = x / (2 + x);
        var square = s * s;
        var bracket = new Outward(0, 1);
        for (var n = LogTerms; n >= 0; n--)
            bracket = (Outward.Exactly(1) / ((2 * n) + 1)) + (square * bracket);
        return 2 * s * bracket;
    }

    // ln(1 − Φ(z)) for z from 0 up.
    private static Outward LogNormalTail(double score)
    {
        var z = Outward.Exactly(score);
        var logDensity = -(z * z / 2) - LogRootTwoPi;
        if (score >= FarScore)
        {
            // Laplace: (1 − Φ)/φ = 1/(z + 1/(z + 2/(z + …))), in which each denominator is at least z.
            var denominator = new Outward(score, double.PositiveInfinity);
            for (var n = NormalFractions; n >= 1; n--)
                denominator = z + (n / denominator);
            return logDensity - Outward.Log(denominator);
        }

        // Φ − ½ = φ·z·(1 + z²/3·(1 + z²/5·(…))). The last bracket's ratios are below ½, so it lies between 1 and 2.
        var bracket = new Outward(1, 2);
        for (var n = NormalTerms; n >= 1; n--)
            bracket = 1 + (z * z / ((2 * n) + 1) * bracket);
        return Outward.Log(0.5 - (Outward.Exp(logDensity) * z * bracket));
    }

    private static Outward PowerOfTwo(int exponent) => Outward.Exactly(Math.ScaleB(1, exponent));
}
