namespace IfrFunctional.Core.Engine.Numerics.Rounding;

/// <summary>
/// The four operations, rounded down. IEEE 754 rounds to the nearest double, and the error of that can be found
/// exactly, so a result is moved only when it came out too high. Rounding up is the same on negatives.
/// </summary>
internal static class Directed
{
    // Below this size the error of a product or a quotient may underflow, so it is not looked at.
    private const double Tiny = 1e-270;

    /// <summary>Knuth's two-sum gives the error.</summary>
    public static double SumDown(double x, double y)
    {
        var sum = x + y;
        if (double.IsInfinity(x) || double.IsInfinity(y))
            return double.IsNaN(sum) ? double.NegativeInfinity : sum;

        var partOfY = sum - x;
        var error = (x - (sum - partOfY)) + (y - partOfY);
        return error >= 0 ? sum : Math.BitDecrement(sum);
    }

    /// <summary>A fused multiply-add gives the error. 0 × ∞ is 0.</summary>
    public static double ProductDown(double x, double y)
    {
        if (x == 0 || y == 0)
            return 0;

        var product = x * y;
        if (double.IsInfinity(x) || double.IsInfinity(y))
            return product;
        if (Math.Abs(product) < Tiny)
            return Below(product, isPositive: x > 0 == y > 0);
        return Math.FusedMultiplyAdd(x, y, -product) >= 0 ? product : Math.BitDecrement(product);
    }

    /// <summary>For a divisor that is 0 or more. The remainder gives the sign of the error. 0 ÷ 0 is 0.</summary>
    public static double QuotientDown(double x, double y)
    {
        if (x == 0)
            return 0;

        var quotient = x / Math.Abs(y);
        if (double.IsInfinity(x) || double.IsInfinity(y) || y == 0)
            return double.IsNaN(quotient) ? Math.Min(0, x) : quotient;
        if (Math.Abs(quotient) < Tiny || Math.Abs(x) < Tiny)
            return Below(quotient, isPositive: x > 0);
        return Math.FusedMultiplyAdd(-quotient, y, x) >= 0 ? quotient : Math.BitDecrement(quotient);
    }

    public static double SumUp(double x, double y) => -SumDown(-x, -y);

    public static double ProductUp(double x, double y) => -ProductDown(-x, y);

    public static double QuotientUp(double x, double y) => -QuotientDown(-x, y);

    private static double Below(double value, bool isPositive) =>
        isPositive && value == 0 ? 0 : Math.BitDecrement(value);
}
