using System.Numerics;
using System.Runtime.CompilerServices;
using Doubles = System.Numerics.Vector<double>;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// In each lane, the shares of two weights in their sum, where the first has its least share and where it has its
/// greatest.
/// </summary>
internal readonly record struct Splits(Doubles Least, Doubles RestAtLeast, Doubles Greatest, Doubles RestAtGreatest)
{
    public Extents OfSecond => new(RestAtGreatest, RestAtLeast);

    /// <param name="odds">The first weight over the second.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Splits Of(Extents odds)
    {
        var (restAtLeast, restAtGreatest) = (Rest(odds.Low), Rest(odds.High));
        return new(Share(odds.Low, restAtLeast), restAtLeast, Share(odds.High, restAtGreatest), restAtGreatest);
    }

    /// <summary>
    /// The slope of a mean's logarithm in that of the weights' odds: x's share of the mean less its share of the weight.
    /// It rises with the ratio x/y, and is greatest in size where the odds are 1/√ratio.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents Pull(in Extents odds, in Extents ratio)
    {
        var (mayLower, mayRaise) = (Vector.LessThan(ratio.Low, Doubles.One), Vector.GreaterThan(ratio.High, Doubles.One));
        var oddsOfLeast = Vector.ConditionalSelect(mayLower, Strongest(odds, ratio.Low), Weakest(odds, ratio.Low));
        var oddsOfGreatest = Vector.ConditionalSelect(mayRaise, Strongest(odds, ratio.High), Weakest(odds, ratio.High));
        return new(PullAt(oddsOfLeast, ratio.Low), PullAt(oddsOfGreatest, ratio.High));
    }

    /// <summary>The weighted mean of x and y. It never leaves the range of the two, as a sum of products of bounds would.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extents Mean(Extents x, Extents y) =>
        new(
            Mix(Vector.LessThan(x.Low, y.Low), x.Low, y.Low),
            Mix(Vector.GreaterThan(x.High, y.High), x.High, y.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Doubles Mix(Vector<long> favoursX, Doubles x, Doubles y)
    {
        var xShare = Vector.ConditionalSelect(favoursX, Greatest, Least);
        var yShare = Vector.ConditionalSelect(favoursX, RestAtGreatest, RestAtLeast);
        return Vector.ConditionalSelect(Vector.Equals(x, y), x, Extents.Times(xShare, x) + Extents.Times(yShare, y));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Rest(Doubles odds) => Doubles.One / (Doubles.One + odds);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Share(Doubles odds, Doubles rest) =>
        Vector.ConditionalSelect(Vector.Equals(odds, Extents.Infinity), Doubles.One, odds * rest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Strongest(in Extents odds, Doubles ratio)
    {
        var peak = Doubles.One / Vector.SquareRoot(ratio);
        return Vector.MinNative(Vector.MaxNative(peak, odds.Low), odds.High);
    }

    // The pull falls alike on both sides of its peak, in logarithms, so it is weakest at the end that is farther.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Weakest(in Extents odds, Doubles ratio)
    {
        var isHighFarther = Vector.GreaterThan(odds.Low * odds.High * ratio, Doubles.One);
        return Vector.ConditionalSelect(isHighFarther | Vector.Equals(ratio, Extents.Infinity), odds.High, odds.Low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles PullAt(Doubles odds, Doubles ratio)
    {
        var rest = Rest(odds);
        var pull = Share(odds, rest) * (ratio - Doubles.One) / (Doubles.One + Extents.Times(ratio, odds));
        return Vector.ConditionalSelect(Vector.Equals(ratio, Extents.Infinity), rest, pull);
    }
}
