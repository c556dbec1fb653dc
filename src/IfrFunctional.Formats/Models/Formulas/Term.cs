using IfrFunctional.Core.Lifetimes.Written;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Formulas;

/// <summary>The value of a formula or of a part of one, with what its units say that it measures.</summary>
/// <param name="Value">In the model's unit of time.</param>
/// <param name="Power">
/// 1 for a time and −1 for a rate. Null where no unit was written, and NaN where the units do not tell.
/// </param>
/// <param name="IsSure">
/// False if a number with no unit has a part in it, since that may be a time or a rate too.
/// </param>
internal sealed record Term(FuzzyNumber Value, double? Power = null, bool IsSure = false)
{
    /// <summary>How many numbers and signs it has, with every parameter written out.</summary>
    public int Size { get; init; } = 1;

    /// <summary>The t of a life's formula.</summary>
    public static Term Time => Of(new(Transcript.Time), Dimension.Time);

    public Dimension? Measures =>
        !IsSure ? null
        : Power == 1 ? Dimension.Time
        : Power == -1 ? Dimension.Rate
        : null;

    /// <summary>Zero is the same in every unit.</summary>
    public bool IsZero => Crisp == 0;

    private double? Crisp => Value is { Form: NumberForm.Crisp, MembershipCorners: not null } ? Value.Nominal() : null;

    public static Term Of(FuzzyNumber value, Dimension? dimension) =>
        dimension switch
        {
            Dimension.Time => new(value, 1, IsSure: true),
            Dimension.Rate => new(value, -1, IsSure: true),
            _ => new(value),
        };

    /// <exception cref="IfrException">The result has no value somewhere, or a time is added to a rate.</exception>
    public static Term Join(Term left, string sign, Term right)
    {
        var isSure = left.IsSure && right.IsSure;
        if (sign is "+" or "-" or "min" or "max" && isSure && left.Power != right.Power)
        {
            throw Refusal.Bad(
                $"the two sides of {sign} have units of different kinds; add times to times, and rates to rates.");
        }

        var value = sign switch
        {
            "+" => left.Value + right.Value,
            "-" => left.Crisp == 1 && right.Crisp is >= 0 and <= 1
                ? right.Value.Complement()
                : left.Value - right.Value,
            "*" => left.Value * right.Value,
            "/" => left.Value / right.Value,
            "min" => FuzzyNumber.Min(left.Value, right.Value),
            "max" => FuzzyNumber.Max(left.Value, right.Value),
            _ => left.Value.Pow(right.Value),
        };
        double? power = (left.Power ?? right.Power) is null
            ? null
            : sign switch
            {
                "+" or "-" or "min" or "max" => PowerOfSum(left, right),
                "*" => (left.Power ?? 0) + (right.Power ?? 0),
                "/" => (left.Power ?? 0) - (right.Power ?? 0),
                _ => PowerOfPower(left, right),
            };
        return new(Folded(value, left, right), power, isSure && sign != "^") { Size = left.Size + right.Size + 1 };
    }

    /// <summary>The negative, or one of <see cref="Token.Functions"/>.</summary>
    /// <exception cref="IfrException">The result has no value somewhere.</exception>
    public Term Under(string function)
    {
        var (value, power) = function.ToLowerInvariant() switch
        {
            "-" => (-Value, Power),
            "min" or "max" => (Value, Power),
            "sqrt" => (Value.Sqrt(), Power / 2),
            "exp" => (Value.Exp(), AsPureNumber(Power)),
            _ => (Value.Ln(), AsPureNumber(Power)),
        };
        return new(Folded(value, this), power, IsSure) { Size = Size + 1 };
    }

    private static double? PowerOfSum(Term left, Term right) =>
        left.IsZero ? right.Power
        : right.IsZero ? left.Power
        : (left.Power ?? 0) == (right.Power ?? 0) ? left.Power ?? 0
        : double.NaN;

    private static double PowerOfPower(Term number, Term exponent) =>
        exponent.Power is not (null or 0) ? double.NaN
        : number.Power is null or 0 ? 0
        : number.Power.Value * (exponent.Crisp ?? double.NaN);

    // The units under exp and ln must cancel. If they do not, a bare number there is a time or a rate.
    private static double? AsPureNumber(double? power) => power is null or 0 ? power : double.NaN;

    // Crisp values give a crisp value, which --spread can widen and which may stand where only such a value may.
    private static FuzzyNumber Folded(FuzzyNumber value, params Term[] operands)
    {
        if (!double.IsFinite(value.Nominal()) && !Transcript.HasTime(value.Number))
            throw Refusal.Bad($"its value is beyond any number; use smaller values.");
        var areCrisp = Array.TrueForAll(operands, operand =>
            operand.Crisp is not null && operand.Value.Heights is { Mu: 1, Nu: 0, Delta: 1 });
        return areCrisp && value.MembershipCorners is null ? value.ToNominal() : value;
    }
}
