using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Chains;

/// <summary>
/// A number whose exponent cannot run out, for a part that has all but surely failed and still has a hazard.
/// </summary>
internal readonly record struct Wide(Real Value) : INonNegative<Wide>
{
    public bool IsZero => Value.IsZero;

    public double Low => (double)Value;

    public double High => (double)Value;

    public static implicit operator Wide(double value) => new(value);

    public static Wide operator +(Wide x, Wide y) => new(x.Value + y.Value);

    public static Wide operator *(Wide x, Wide y) => new(x.Value * y.Value);

    public static Wide operator /(Wide x, Wide y) => new(x.Value / y.Value);

    public static Wide OneMinus(Wide x) => new(1 - x.Value);

    public static Wide Pow(Wide x, int power) => new(Real.Pow(x.Value, power));

    public static Wide Mean(Wide xWeight, Wide x, Wide yWeight, Wide y) =>
        new(Real.Mean(xWeight.Value, x.Value, yWeight.Value, y.Value));

    public static WithComplement<Wide> Of(IMeasure formula, ReadOnlySpan<WithComplement<Wide>> inputs)
    {
        var point = Array.ConvertAll(inputs.ToArray(), input => new WithComplement<Real>(
            input.Value.Value,
            input.Complement.Value));
        var (value, complement) = formula.At<Real>(point);
        return new(new(value), new(complement));
    }
}
