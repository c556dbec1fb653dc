using MathNet.Numerics;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// Functions that keep their relative accuracy near 0, where <c>double.ExpM1</c> and <c>double.LogP1</c> return 0.
/// </summary>
internal static class Precise
{
    /// <summary>1 − e^−x.</summary>
    public static double OneMinusExp(double x)
    {
        if (Math.Abs(x) > 0.5)
            return 1 - Math.Exp(-x);
        var half = Math.Tanh(x / 2);
        return 2 * half / (1 + half);
    }

    /// <summary>ln(1 + x).</summary>
    public static double LogOnePlus(double x) => Math.Abs(x) < 0.5 ? 2 * Math.Atanh(x / (2 + x)) : Math.Log(1 + x);

    /// <summary>The standard normal's cumulative hazard, −ln(1 − Φ(z)).</summary>
    public static double NormalCumulativeHazard(double z) =>
        z switch
        {
            < 0 => -LogOnePlus(-NormalTail(-z)),
            < FarTail => -Math.Log(NormalTail(z)),
            double.PositiveInfinity => z,
            _ => (z * z / 2) + Constants.LogSqrt2Pi + Math.Log(z + NormalHazardExcess(z)),
        };

    /// <summary>The logarithm of the standard normal's hazard, φ(z)/(1 − Φ(z)).</summary>
    public static double NormalLogHazard(double z) =>
        z < FarTail
            ? NormalCumulativeHazard(z) - (z * z / 2) - Constants.LogSqrt2Pi
            : Math.Log(z + NormalHazardExcess(z));

    /// <summary>
    /// The standard normal's hazard minus z, which is also the slope of <see cref="NormalLogHazard"/>.
    /// </summary>
    public static double NormalHazardExcess(double z)
    {
        if (z < FarTail)
            return Math.Exp(NormalLogHazard(z)) - z;

        // Laplace's continued fraction, which never underflows.
        var tail = 0.0;
        for (var term = 30; term > 0; term--)
            tail = term / (z + tail);
        return tail;
    }

    private const double FarTail = 6;

    private static double NormalTail(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;
}
