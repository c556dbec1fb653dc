namespace IfrFunctional.Core.Numerics;

/// <summary>Interval arithmetic, rounded to nearest. Ends may be infinite, and 0 × ∞ is 0.</summary>
internal readonly record struct Bounds(double Low, double High)
{
    public static Bounds Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsPoint => Low == High;

    public static implicit operator Bounds(double value) => new(value, value);

    public static Bounds Hull(double x, double y) => x <= y ? new(x, y) : new(y, x);

    public static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;

    public static Bounds operator -(Bounds x) => new(-x.High, -x.Low);

    public static Bounds operator +(Bounds x, Bounds y) => Safe(x.Low + y.Low, x.High + y.High);

    public static Bounds operator -(Bounds x, Bounds y) => x + -y;

    public static Bounds operator *(Bounds x, Bounds y)
    {
        var (one, other) = (Hull(Times(x.Low, y.Low), Times(x.Low, y.High)), Hull(Times(x.High, y.Low), Times(x.High, y.High)));
        return new(one.Low < other.Low ? one.Low : other.Low, one.High > other.High ? one.High : other.High);
    }

    /// <summary>An end that came out as ∞ − ∞ is unknown.</summary>
    public static Bounds Safe(double low, double high) =>
        new(double.IsNaN(low) ? double.NegativeInfinity : low, double.IsNaN(high) ? double.PositiveInfinity : high);

    /// <summary>Two bounds on the same value, which can miss each other only by rounding.</summary>
    public Bounds Intersect(Bounds other) => Hull(Math.Max(Low, other.Low), Math.Min(High, other.High));

    /// <summary>The range of a monotone function.</summary>
    public Bounds Map(Func<double, double> monotone) => IsPoint ? monotone(Low) : Hull(monotone(Low), monotone(High));
}
