using IfrFunctional.Core.Engine.Numerics;
using MathNet.Numerics;

namespace IfrFunctional.Core.Estimation;

/// <summary>
/// Quantiles by inverting Math.NET's tail functions.
/// Its own inverses lose digits in far tails, and throw at one degree of freedom.
/// </summary>
internal static class Quantiles
{
    // No quantile is this large, and the gamma function fails beyond it.
    private const double BeyondAnyQuantile = 1e100;

    /// <summary>The t that Student's distribution exceeds with the given probability, which is at most ½.</summary>
    public static double StudentUpper(double tail, double freedom) =>
        tail == 0.5
            ? 0
            : Bisection.First(t =>
                t * t < Math.Min(1, freedom)
                    ? SpecialFunctions.BetaRegularized(0.5, freedom / 2, t * t / (freedom + (t * t))) >= 1 - (2 * tail)
                    : SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + (t * t))) <= 2 * tail);

    /// <summary>Half the χ² on 2·events degrees of freedom that leaves the given probability below it.</summary>
    public static double HalfChiSquaredLower(double tail, double events) =>
        events == 0
            ? 0
            : Bisection.First(x => x > BeyondAnyQuantile || SpecialFunctions.GammaLowerRegularized(events, x) >= tail);

    /// <summary>Half the χ² on 2·events degrees of freedom that leaves the given probability above it.</summary>
    public static double HalfChiSquaredUpper(double tail, double events) =>
        Bisection.First(x => x > BeyondAnyQuantile || SpecialFunctions.GammaUpperRegularized(events, x) <= tail);

    /// <summary>The chance of failing at which so many failures or more have the given probability.</summary>
    public static double BinomialLower(double tail, double failures, double demands) =>
        failures == 0 ? 0 : Bisection.First(p => p >= 1 || BinomialTails.AtLeast(failures, demands, p) >= tail);

    /// <summary>The chance of failing at which so many failures or fewer have the given probability.</summary>
    public static double BinomialUpper(double tail, double failures, double demands) =>
        failures == demands ? 1 : Bisection.First(p => p >= 1 || BinomialTails.AtMost(failures, demands, p) <= tail);
}
