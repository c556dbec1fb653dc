namespace IfrFunctional.Core.Engine.Numerics.Rounding;

/// <summary>Outward bounds on a value over a box, and on its slope along each side, by the chain rule.</summary>
/// <param name="Value">Bounds on the value.</param>
/// <param name="Slopes">Bounds on the slopes; none for a constant.</param>
internal readonly record struct Sloped(Outward Value, Outward[] Slopes) : IReal<Sloped>
{
    public static implicit operator Sloped(double value) => Constant(value);

    public static Sloped operator -(Sloped x) => Chain(-x.Value, x, -1);

    public static Sloped operator +(Sloped x, Sloped y) => Chain(x.Value + y.Value, x, 1, y, 1);

    public static Sloped operator -(Sloped x, Sloped y) => Chain(x.Value - y.Value, x, 1, y, -1);

    public static Sloped operator *(Sloped x, Sloped y) => Chain(x.Value * y.Value, x, y.Value, y, x.Value);

    public static Sloped operator /(Sloped x, Sloped y)
    {
        var quotient = x.Value / y.Value;
        return Chain(quotient, x, 1 / y.Value, y, -quotient / y.Value);
    }

    public static Sloped Constant(Outward value) => new(value, []);

    /// <summary>A value that changes along one side only.</summary>
    public static Sloped Along(int side, int sides, Outward value, Outward slope)
    {
        var slopes = new Outward[sides];
        slopes[side] = slope;
        return new(value, slopes);
    }

    public static Sloped Of(Real value) => Constant(Outward.Of(value));

    public static Bounds RangeOf(Sloped x) => Outward.RangeOf(x.Value);

    public static Sloped Exp(Sloped x)
    {
        var power = Outward.Exp(x.Value);
        return Chain(power, x, power);
    }

    public static Sloped OneMinusExp(Sloped x) => Chain(Outward.OneMinusExp(x.Value), x, Outward.Exp(-x.Value));

    public static Sloped Log(Sloped x) => Chain(Outward.Log(x.Value), x, 1 / x.Value);

    public static Sloped Pow(Sloped x, Sloped exponent)
    {
        var power = Outward.Pow(x.Value, exponent.Value);
        var inBase = exponent.Value * Outward.Pow(x.Value, exponent.Value - 1);
        return Chain(power, x, inBase, exponent, power * Outward.Log(x.Value));
    }

    /// <summary>Nothing is claimed of the function's slopes.</summary>
    public static Sloped Apply(IFunction function, params ReadOnlySpan<Sloped> arguments)
    {
        var result = Constant(
            Outward.Apply(function, Array.ConvertAll(arguments.ToArray(), argument => argument.Value)));
        foreach (var argument in arguments)
            result = Chain(result.Value, result, 1, argument, Outward.Entire);
        return result;
    }

    public static Sloped Mean(Sloped xWeight, Sloped x, Sloped yWeight, Sloped y)
    {
        var plain = xWeight.Value.IsZero ? y : ((xWeight * x) + (yWeight * y)) / (xWeight + yWeight);
        return plain with { Value = Outward.Mean(xWeight.Value, x.Value, yWeight.Value, y.Value) };
    }

    /// <summary>With q = 1 − p, the slope in p is the difference of the branches, whose sign may be known.</summary>
    public static Sloped Step(Chances<Sloped> unit, Sloped ifWorks, Sloped ifFailed, Effect effect)
    {
        var value = Mixture.Of(unit.Works.Value, unit.Fails.Value, ifWorks.Value, ifFailed.Value);
        var branches = Chain(
            value.Clamped(ifWorks.Value.Hull(ifFailed.Value)),
            ifWorks,
            unit.Works.Value,
            ifFailed,
            unit.Fails.Value);
        var difference = Outward.Within(ifWorks.Value - ifFailed.Value, effect.Slopes());
        return Chain(branches.Value, branches, 1, unit.Works, difference);
    }

    public static Sloped Within(Sloped value, Bounds known) =>
        value with
        {
            Value = Outward.Within(value.Value, known),
        };

    public Outward Slope(int side) => Slopes.Length == 0 ? default : Slopes[side];

    private static Sloped Chain(Outward value, Sloped x, Outward inX) =>
        new(value, Array.ConvertAll(x.Slopes, slope => inX * slope));

    private static Sloped Chain(Outward value, Sloped x, Outward inX, Sloped y, Outward inY)
    {
        var slopes = new Outward[Math.Max(x.Slopes.Length, y.Slopes.Length)];
        for (var side = 0; side < slopes.Length; side++)
            slopes[side] = (inX * x.Slope(side)) + (inY * y.Slope(side));
        return new(value, slopes);
    }
}
