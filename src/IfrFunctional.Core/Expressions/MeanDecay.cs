using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// (1 − e^−x)/x, the mean of e^−s from 0 to x. With it a formula in two rates holds where they are equal, or both 0.
/// </summary>
internal static class MeanDecay
{
    // Below this size the slope's own formula cancels, and three terms of its series are exact in doubles.
    private const double Small = 1e-5;

    private static readonly Curve Function = new(Value, Slope);

    public static T Of<T>(T x)
        where T : IReal<T> => T.Apply(Function, x);

    private static double Value(double x) => x == 0 ? 1 : Precise.OneMinusExp(x) / x;

    private static double Slope(double x) =>
        Math.Abs(x) < Small ? -0.5 + (x / 3) - (x * x / 8) : (Math.Exp(-x) - Value(x)) / x;
}
