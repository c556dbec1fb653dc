namespace IfrFunctional.Core.Numerics;

/// <summary>Bounds on a function over a box, and on its slope along each side of the box. A constant has no slopes.</summary>
internal readonly record struct Jet(Bounds Value, Bounds[]? Slopes = null)
{
    public static implicit operator Jet(double value) => new(value);

    public static Jet operator -(Jet x) => x.Chain(-x.Value, -1);

    public static Jet operator +(Jet x, Jet y) =>
        new(x.Value + y.Value, x.Slopes is null ? y.Slopes : y.Slopes is null ? x.Slopes : Blend(x, 1, y, 1));

    public static Jet operator -(Jet x, Jet y) => new(x.Value - y.Value, Blend(x, 1, y, -1));

    public static Jet operator *(Jet x, Jet y) => new(x.Value * y.Value, Blend(x, y.Value, y, x.Value));

    public Bounds SlopeAt(int side) => Slopes is null ? 0 : Slopes[side];

    /// <summary>What two jets of the same function show together.</summary>
    public Jet Intersect(Jet other) =>
        new(Value.Intersect(other.Value), Slopes?.Select((slope, side) => slope.Intersect(other.SlopeAt(side))).ToArray());

    /// <summary>The chain rule, given the range of a function of this jet and of its derivative.</summary>
    public Jet Chain(Bounds value, Bounds derivative) => new(value, Blend(this, derivative, 0, 0));

    /// <summary>A function that is monotone, and whose derivative is too.</summary>
    public Jet Map(Func<double, double> function, Func<double, double> derivative) =>
        Slopes is null ? new(Value.Map(function)) : Chain(Value.Map(function), Value.Map(derivative));

    public Jet Exp() => Map(Math.Exp, Math.Exp);

    public Jet Log() => Map(x => Math.Log(Math.Max(x, 0)), x => 1 / Math.Max(x, 0));

    private static Bounds[]? Blend(Jet x, Bounds xFactor, Jet y, Bounds yFactor)
    {
        if ((x.Slopes ?? y.Slopes) is not { Length: var sides })
            return null;
        var slopes = new Bounds[sides];
        for (var side = 0; side < sides; side++)
            slopes[side] = (x.SlopeAt(side) * xFactor) + (y.SlopeAt(side) * yFactor);
        return slopes;
    }
}
