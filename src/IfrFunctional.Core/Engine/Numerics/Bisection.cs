namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// Inverts monotone functions to the last bit by halving the set of doubles, so no bracket has to be guessed.
/// </summary>
internal static class Bisection
{
    /// <summary>
    /// The least x ≥ 0 at which a condition holds, given that it then holds for all greater x; infinite if there is
    /// none.
    /// </summary>
    public static double First(Func<double, bool> holds)
    {
        var infinity = BitConverter.DoubleToInt64Bits(double.PositiveInfinity);
        var failing = -1L;
        for (var step = 1L << 62; step > 0; step >>= 1)
        {
            var tried = failing + Math.Min(step, infinity - 1 - failing);
            failing = holds(BitConverter.Int64BitsToDouble(tried)) ? failing : tried;
        }

        return BitConverter.Int64BitsToDouble(failing + 1);
    }

    /// <summary>The double that halves the set of those from one number to a greater one, both at or above 0.</summary>
    public static double Middle(double low, double high)
    {
        var (lowBits, highBits) = (BitConverter.DoubleToInt64Bits(low), BitConverter.DoubleToInt64Bits(high));
        return BitConverter.Int64BitsToDouble(lowBits + ((highBits - lowBits) / 2));
    }
}
