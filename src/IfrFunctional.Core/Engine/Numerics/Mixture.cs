using System.Numerics;
using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>Shannon's step, written once. Every arithmetic runs it, and so do the proofs.</summary>
internal static class Mixture
{
    /// <summary>p·x + q·y, where p + q = 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(T p, T q, T x, T y)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> => (p * x) + (q * y);

    /// <summary>
    /// One end of its range as p runs from its least to its greatest: the upper end gives the greater value the most
    /// weight.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Extreme<T>(End end, WithComplement<T> least, WithComplement<T> greatest, T x, T y)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IComparisonOperators<T, T, bool>
    {
        if (x == y)
            return x;
        var (p, q) = x > y == (end == End.Upper) ? greatest : least;
        return Of(p, q, x, y);
    }
}
