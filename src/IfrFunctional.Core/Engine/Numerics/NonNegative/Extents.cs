using System.Numerics;
using System.Runtime.CompilerServices;
using Doubles = System.Numerics.Vector<double>;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>An <see cref="Extent"/> in each lane of a vector. Lanes cannot branch, so each choice is a selection.</summary>
internal readonly record struct Extents(Doubles Low, Doubles High)
{
    public static Doubles Infinity => new(double.PositiveInfinity);

    public Doubles Magnitude => Vector.MaxNative(-Low, High);

    /// <summary>The lanes in which a quantity that is never negative is 0 throughout.</summary>
    public Vector<long> AreZero => Vector.Equals(High, Doubles.Zero);

    public Extent this[int lane] => new(Low[lane], High[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Extents(Extent x) => new(new(x.Low), new(x.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents operator +(Extents x, Extents y) => new(x.Low + y.Low, x.High + y.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents operator -(Extents x, Extents y) => new(x.Low - y.High, x.High - y.Low);

    /// <summary>The product, where x is finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents operator *(Extents x, Extents y)
    {
        var byLow = Hull(Times(x.Low, y.Low), Times(x.Low, y.High));
        var byHigh = Hull(Times(x.High, y.Low), Times(x.High, y.High));
        return new(Vector.MinNative(byLow.Low, byHigh.Low), Vector.MaxNative(byLow.High, byHigh.High));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents Hull(Doubles x, Doubles y) => new(Vector.MinNative(x, y), Vector.MaxNative(x, y));

    /// <summary>x × y, and 0 where x is, even if y is infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Doubles Times(Doubles x, Doubles y) => Vector.ConditionalSelect(Vector.Equals(x, Doubles.Zero), Doubles.Zero, x * y);

    /// <summary>x/y for finite numbers that are never negative. It is infinite where y is 0 throughout.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents Quotient(Extents x, Extents y)
    {
        var high = Vector.ConditionalSelect(x.AreZero, Doubles.Zero, x.High / Vector.Abs(y.Low));
        return Select(y.AreZero, new(Infinity, Infinity), new(x.Low / y.High, high));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extents Select(Vector<long> condition, Extents ifTrue, Extents ifFalse) =>
        new(Vector.ConditionalSelect(condition, ifTrue.Low, ifFalse.Low), Vector.ConditionalSelect(condition, ifTrue.High, ifFalse.High));

    /// <summary>Two bounds on the same value, which can miss each other only by rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extents Intersect(Extents other) => Hull(Vector.MaxNative(Low, other.Low), Vector.MinNative(High, other.High));
}
