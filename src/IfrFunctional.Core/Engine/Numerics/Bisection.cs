namespace IfrFunctional.Core.Numerics;

/// <summary>
/// Inverts monotone functions to the last bit by halving the set of doubles, so no bracket has to be guessed.
/// </summary>
internal static class Bisection
{
    /// <summary>
    /// The least x ≥ 0 at which a condition holds, given that it then holds for all greater x; infinite if there is
    /// none.
    /// </summary>
    public static double First(Func<double, bool> holds) => First(1, points => [holds(points[0])])[0];

    /// <summary>The same for many conditions, which are tried together, each at its own point.</summary>
    public static double[] First(int count, Func<double[], bool[]> hold)
    {
        var infinity = BitConverter.DoubleToInt64Bits(double.PositiveInfinity);
        var failing = Enumerable.Repeat(-1L, count).ToArray();
        for (var step = 1L << 62; step > 0; step >>= 1)
        {
            var tried = Array.ConvertAll(failing, bits => bits + Math.Min(step, infinity - 1 - bits));
            var held = hold(Array.ConvertAll(tried, BitConverter.Int64BitsToDouble));
            for (var i = 0; i < count; i++)
                failing[i] = held[i] ? failing[i] : tried[i];
        }

        return Array.ConvertAll(failing, bits => BitConverter.Int64BitsToDouble(bits + 1));
    }
}
