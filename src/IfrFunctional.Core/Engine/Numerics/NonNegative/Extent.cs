using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// An interval of bare doubles, for the inner loops of <see cref="LogSloped"/>.
/// Its ends may be infinite, and 0 × ∞ is 0.
/// </summary>
internal readonly record struct Extent(double Low, double High)
{
    public static Extent Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Magnitude => Greater(-Low, High);

    public Bounds Bounds => new(Low, High);

    public static implicit operator Extent(double value) => new(value, value);

    public static Extent operator +(Extent x, Extent y) => new(x.Low + y.Low, x.High + y.High);

    public static Extent operator -(Extent x) => new(-x.High, -x.Low);

    public static Extent operator -(Extent x, Extent y) => new(x.Low - y.High, x.High - y.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extent operator *(Extent x, Extent y)
    {
        var byLow = Hull(Times(x.Low, y.Low), Times(x.Low, y.High));
        var byHigh = Hull(Times(x.High, y.Low), Times(x.High, y.High));
        return new(Lesser(byLow.Low, byHigh.Low), Greater(byLow.High, byHigh.High));
    }

    public static Extent Of(Bounds bounds) => new((double)bounds.Low, (double)bounds.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extent Hull(double x, double y) => x <= y ? new(x, y) : new(y, x);

    /// <summary>x/y for numbers that are never negative. An end that is 0/0 or ∞/∞ could be anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extent Quotient(Extent x, Extent y) =>
        new(
            x.Low / y.High is >= 0 and var low ? low : 0,
            x.High / y.Low is >= 0 and var high ? high : double.PositiveInfinity);

    /// <summary>Two bounds on the same value, which can miss each other only by rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent Intersect(Extent other) => Hull(Greater(Low, other.Low), Lesser(High, other.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;

    private static double Lesser(double x, double y) => x < y ? x : y;

    private static double Greater(double x, double y) => x > y ? x : y;
}

/// <summary>
/// The shares of two weights in their sum, where the first has its least share and where it has its greatest.
/// </summary>
internal readonly record struct Split(double Least, double RestAtLeast, double Greatest, double RestAtGreatest)
{
    public Extent OfFirst => new(Least, Greatest);

    public Extent OfSecond => new(RestAtGreatest, RestAtLeast);

    /// <param name="odds">The first weight over the second.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Split Of(Extent odds) =>
        new(Share(odds.Low), 1 / (1 + odds.Low), Share(odds.High), 1 / (1 + odds.High));

    public static double Share(double odds) => double.IsInfinity(odds) ? 1 : odds / (1 + odds);

    /// <summary>
    /// The weighted mean of x and y. It never leaves the range of the two, as a sum of products of bounds would.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent Mean(Extent x, Extent y) =>
        new(
            x.Low > y.Low ? Mix(Least, x.Low, RestAtLeast, y.Low) : Mix(Greatest, x.Low, RestAtGreatest, y.Low),
            x.High > y.High ? Mix(Greatest, x.High, RestAtGreatest, y.High) : Mix(Least, x.High, RestAtLeast, y.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Mix(double xShare, double x, double yShare, double y) =>
        x == y ? x : Extent.Times(xShare, x) + Extent.Times(yShare, y);
}
