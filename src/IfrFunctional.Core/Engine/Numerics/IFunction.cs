using IfrFunctional.Core.Engine.Numerics.Rounding;

namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>
/// A function that is not built from the operations of <see cref="IReal{T}"/>, and so must bound itself.
/// </summary>
internal interface IFunction
{
    Real At(ReadOnlySpan<Real> point);

    /// <summary>Bounds on its value, which shrink to a point as the box does.</summary>
    Bounds Over(ReadOnlySpan<Bounds> box);

    /// <summary>
    /// Bounds on its slope in one argument. <see cref="Bounds.Entire"/> is always right, and makes a search slow.
    /// </summary>
    Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument);

    /// <summary>
    /// Closer bounds on all slopes, those of its logarithm as a tape holds them, given its own range; null for none.
    /// </summary>
    Bounds[]? SlopesOfLogOver(ReadOnlySpan<Gradient> arguments, Bounds value) => null;

    /// <summary>Bounds on its value that hold through rounding, where there is an argument for some.</summary>
    Outward? Enclose(ReadOnlySpan<Outward> box) => null;
}

/// <summary>A monotone function of one argument, whose slope is monotone too.</summary>
internal sealed class Curve(
    Func<double, double> value,
    Func<double, double> slope,
    Func<Outward, Outward>? enclosure = null) : IFunction
{
    public Real At(ReadOnlySpan<Real> point) => value((double)point[0]);

    public Bounds Over(ReadOnlySpan<Bounds> box) => box[0].Map(x => value((double)x));

    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => box[0].Map(x => slope((double)x));

    public Outward? Enclose(ReadOnlySpan<Outward> box) => enclosure?.Invoke(box[0]);
}

/// <summary>The greater of two values.</summary>
internal sealed class Greater : IFunction
{
    public static Greater OfTwo { get; } = new();

    public Real At(ReadOnlySpan<Real> point) => Real.Max(point[0], point[1]);

    public Bounds Over(ReadOnlySpan<Bounds> box) =>
        new(Real.Max(box[0].Low, box[1].Low), Real.Max(box[0].High, box[1].High));

    public Outward? Enclose(ReadOnlySpan<Outward> box) =>
        new(Math.Max(box[0].Low, box[1].Low), Math.Max(box[0].High, box[1].High));

    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument)
    {
        var own = box[argument];
        var other = box[1 - argument];
        if (own.Low > other.High)
            return 1;
        return own.High < other.Low ? 0 : new Bounds(0, 1);
    }
}

/// <summary>The lesser of two values.</summary>
internal sealed class Lesser : IFunction
{
    public static Lesser OfTwo { get; } = new();

    public Real At(ReadOnlySpan<Real> point) => Real.Min(point[0], point[1]);

    public Bounds Over(ReadOnlySpan<Bounds> box) => -Greater.OfTwo.Over([-box[0], -box[1]]);

    public Outward? Enclose(ReadOnlySpan<Outward> box) =>
        new(Math.Min(box[0].Low, box[1].Low), Math.Min(box[0].High, box[1].High));

    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => Greater.OfTwo.SlopeOver([-box[0], -box[1]], argument);
}

/// <summary>
/// A function that is monotone in each argument while the others are held fixed, so that its extremes lie at corners.
/// </summary>
internal sealed class MonotoneFunction(Func<double[], double> value, Func<int, Effect> effectOf) : IFunction
{
    public Real At(ReadOnlySpan<Real> point) => value(Array.ConvertAll(point.ToArray(), x => (double)x));

    public Bounds Over(ReadOnlySpan<Bounds> box)
    {
        var sides = box.ToArray();
        return new(Extreme(sides, End.Lower), Extreme(sides, End.Upper));
    }

    public Bounds SlopeOver(ReadOnlySpan<Bounds> box, int argument) => effectOf(argument).Slopes();

    private double Extreme(Bounds[] box, End end)
    {
        var corners = BoxCorners.Toward(end, box.Length, effectOf, side => box[side].IsPoint);
        var values = corners.Select(corner => value([.. corner.Select((at, side) => (double)box[side].At(at))]));
        return end == End.Lower ? values.Min() : values.Max();
    }
}
