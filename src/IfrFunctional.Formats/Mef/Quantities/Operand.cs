using IfrFunctional.Core.Expressions;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>A constant that a value has been multiplied by, and the power of time in that constant's own unit.</summary>
internal readonly record struct Multiplier(double Value, int Power)
{
    public Multiplier ToThe(int exponent) => new(Math.Pow(Value, exponent), Power * exponent);
}

/// <summary>
/// What an element stands for: one expression, or the two of a case or a bin. Its values are in the model's unit.
/// </summary>
internal sealed record Operand(Expression[] Parts)
{
    public Expression Value => Parts[0];

    /// <summary>1 for a time and −1 for a rate, as far as the units in it show; 0 for a bare number.</summary>
    public int Power { get; init; }

    /// <summary>What takes it to hours from the units that it was written in.</summary>
    public double ToHours { get; init; } = 1;

    /// <summary>The constants that it has been multiplied by since a unit was last stated for it.</summary>
    public Multiplier[] Multipliers { get; init; } = [];

    /// <summary>True where a bare number is a factor of it. That might be a time, so its power is in doubt.</summary>
    public bool HasBareFactor { get; init; }
}
