using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>Interval arithmetic, rounded to nearest. Ends may be infinite.</summary>
internal readonly record struct Bounds(Real Low, Real High)
{
    public static Bounds Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Bounds NotNegative => new(0, double.PositiveInfinity);

    public static Bounds ZeroToOne => new(0, 1);

    public bool IsPoint => Low == High;

    public bool IsZero => Low.IsZero && High.IsZero;

    public static implicit operator Bounds(Real value) => new(value, value);

    public static implicit operator Bounds(double value) => (Real)value;

    public static Bounds operator -(Bounds x) => new(-x.High, -x.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds operator +(Bounds x, Bounds y) => Safe(x.Low + y.Low, x.High + y.High);

    public static Bounds operator -(Bounds x, Bounds y) => x + -y;

    public static Bounds operator *(Bounds x, Bounds y)
    {
        if (y.Low >= default(Real))
        {
            return new(
                x.Low * (x.Low >= default(Real) ? y.Low : y.High),
                x.High * (x.High >= default(Real) ? y.High : y.Low));
        }

        if (y.High <= default(Real))
            return -(x * -y);
        return new(Real.Min(x.Low * y.High, x.High * y.Low), Real.Max(x.Low * y.Low, x.High * y.High));
    }

    public static Bounds operator /(Bounds x, Bounds y)
    {
        if (y.High <= 0 && y.Low < 0)
            return -(x / -y);
        if (y.Low < 0)
            return x.IsZero ? x : Entire;
        return Safe(x.Low / (x.Low >= 0 ? y.High : y.Low), x.High / (x.High >= 0 ? y.Low : y.High));
    }

    public static Bounds Hull(Real x, Real y) => x <= y ? new(x, y) : new(y, x);

    /// <summary>An end that came out as ∞ − ∞ or ∞/∞ is unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bounds Safe(Real low, Real high) =>
        low.IsNaN || high.IsNaN
            ? new(low.IsNaN ? double.NegativeInfinity : low, high.IsNaN ? double.PositiveInfinity : high)
            : new(low, high);

    /// <summary>
    /// x^y. Unless y is one whole number, the part of x below 0 is only an overestimate, and is left out.
    /// </summary>
    public static Bounds Pow(Bounds x, Bounds y)
    {
        var isWhole = y.IsPoint && double.IsInteger((double)y.Low);
        if (x.Low < 0 && isWhole)
        {
            var below = Hull(Real.Pow(x.Low, y.Low), Real.Pow(Real.Min(x.High, 0), y.Low));
            if (x.High < 0)
                return below;
            return y.Low < 0 ? Entire : below.With(Real.Pow(x.High, y.Low));
        }

        var positive = new Bounds(Real.Max(x.Low, 0), Real.Max(x.High, 0));
        var atLow = positive.Map(value => Real.Pow(value, y.Low));
        if (y.IsPoint)
            return atLow;

        var atHigh = positive.Map(value => Real.Pow(value, y.High));
        return atLow.With(atHigh.Low).With(atHigh.High);
    }

    public Real At(End end) => end == End.Lower ? Low : High;

    /// <summary>The nearest value within the bounds.</summary>
    public Real Clamp(Real value) => Real.Min(Real.Max(value, Low), High);

    public Bounds With(Real value) => new(Real.Min(Low, value), Real.Max(High, value));

    /// <summary>Two bounds on the same value, which can miss each other only by rounding.</summary>
    public Bounds Intersect(Bounds other) => Hull(Real.Max(Low, other.Low), Real.Min(High, other.High));

    /// <summary>The range of a monotone function.</summary>
    public Bounds Map(Func<Real, Real> monotone) => IsPoint ? monotone(Low) : Hull(monotone(Low), monotone(High));
}
