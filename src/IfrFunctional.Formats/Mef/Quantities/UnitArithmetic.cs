using IfrFunctional.Core.Expressions;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>
/// Carries units through expressions, and converts each value once. A file that was written for a tool that converts
/// nothing holds such steps as rate-per-year / 8760. Such a step is taken as the conversion, and not as a second one.
/// </summary>
internal sealed class UnitArithmetic(ExpressionTable table, Remarks remarks)
{
    // A factor within this share of a conversion's, such as 8766 or 1.14e-4, is taken to be it.
    private const double Likeness = 0.002;

    private const double DaysInAYear = 365;
    private const double HoursInAYear = 8760;

    // Factors are tried in pairs, so only the latest are kept.
    private const int MostMultipliers = 16;

    /// <summary>A value whose unit an element states.</summary>
    public Operand Declared(Operand value, Element source)
    {
        if (table.Units.Of(source) is not { } unit)
            return source["unit"] is null ? value : value with { Power = 0, HasBareFactor = false };

        var (written, model) = (unit.Time, table.Units.Time);
        var isLonger = written.Convert(1, model) >= 1;
        var (longer, shorter) = isLonger ? (written, model) : (model, written);
        var converted =
            value.Power == 0
                ? Scaled(value.Value, isLonger == unit.Power > 0 ? "mul" : "div", longer.Convert(1, shorter), source)
            : Find(value.Multipliers, 1 / unit.ToHours) is not null ? Scaled(value.Value, "mul", unit.ToHours, source)
            : Settled(value, source).Value;
        return new([converted]) { Power = unit.Power, ToHours = unit.ToHours };
    }

    /// <summary>A product or a quotient.</summary>
    public Operand Product(Element operation, Operand[] arguments, Expression value)
    {
        (Operand Operand, int Exponent)[] factors =
        [
            .. arguments.Select((argument, i) => (argument, operation.Tag == "div" && i > 0 ? -1 : 1)),
        ];
        var power = factors.Sum(factor => factor.Operand.Power * factor.Exponent);
        var toHours = factors.Aggregate(1.0, (all, factor) => all * Math.Pow(factor.Operand.ToHours, factor.Exponent));
        var multipliers = factors
            .SelectMany(factor => MultipliersOf(factor.Operand).Select(each => each.ToThe(factor.Exponent)))
            .TakeLast(MostMultipliers)
            .ToArray();

        if (Find(multipliers, toHours) is { } byHand)
        {
            return new([Scaled(value, "div", toHours, operation)])
            {
                Power = power - byHand.Power,
                HasBareFactor = arguments.Length > 2 || arguments.Any(argument => argument.HasBareFactor),
            };
        }

        var isPlain = power == 0 && IsLike(toHours, 1);
        return new([value])
        {
            Power = power,
            ToHours = toHours,
            Multipliers = isPlain ? [] : multipliers,
            HasBareFactor = arguments.Any(argument => argument.Power == 0 || argument.HasBareFactor),
        };
    }

    /// <summary>The arguments of any other operation, each in the model's unit.</summary>
    public Operand[] Arguments(Element operation, Operand[] arguments)
    {
        if (Array.Find(arguments, argument => argument.Power != 0 && !IsLike(argument.ToHours, 1)) is not { } foreign)
            return Array.ConvertAll(arguments, argument => Settled(argument, operation));

        // As in exponential(rate per year, time / 8760), one argument may be brought into another's unit by hand.
        double IntoForeignUnit(Operand other) => Math.Pow(foreign.ToHours, -(double)other.Power / foreign.Power);
        bool IsByHand(Operand other) =>
            IsLike(other.ToHours, 1) && Find(other.Multipliers, IntoForeignUnit(other)) is not null;

        var hasBareNumber = arguments.Any(argument => argument is { Power: 0, Value.Constant: not 0 });
        if (hasBareNumber && (TakesLikeValues(operation.Tag) || arguments.Any(IsByHand)))
        {
            remarks.Refuse(
                operation,
                $"{operation} holds a bare number beside a value in another unit than hours, and may mean either unit; make the number a parameter with its unit.");
        }

        return Array.ConvertAll(arguments, argument =>
            IsByHand(argument)
                ? new([Scaled(argument.Value, "div", IntoForeignUnit(argument), operation)]) { Power = argument.Power }
                : Settled(argument, operation));
    }

    /// <summary>The result of such an operation, which has its arguments' unit or none.</summary>
    public static Operand Result(Element operation, Operand[] arguments, Expression[] parts)
    {
        var isPlain =
            IsComparison(operation.Tag)
            || operation.Tag is "exp" or "log" or "log10" or "exponential" or "Weibull" or "GLM" or "periodic-test";
        var like = isPlain ? null : Array.Find(arguments, argument => argument.Power != 0);
        return like is null ? new(parts) : like with { Parts = parts };
    }

    /// <summary>A value that is used as it is, and so must not be on its way from years to days.</summary>
    public Operand Settled(Operand value, Element source)
    {
        var inYears = IsLike(value.ToHours, HoursInAYear) ? 1 : IsLike(value.ToHours, 1 / HoursInAYear) ? -1 : 0;
        if (inYears != 0 && Find(value.Multipliers, Math.Pow(DaysInAYear, inYears)) is { Power: 0 })
        {
            remarks.Refuse(
                source,
                $"{source} holds a value that is taken from years to days by hand, but bare numbers are not in days; remove the factor 365, and give each time its unit.");
        }

        return value;
    }

    private static bool IsComparison(string tag) => tag is "eq" or "df" or "lt" or "gt" or "leq" or "geq";

    private static bool TakesLikeValues(string tag) =>
        IsComparison(tag) || tag is "add" or "sub" or "min" or "max" or "mean" or "mod" or "uniform-deviate";

    private static bool IsLike(double value, double other) => Math.Abs((value / other) - 1) < Likeness;

    private static Multiplier[] MultipliersOf(Operand factor) =>
        factor is { Multipliers: [], Value.Constant: { } constant } && IsLike(factor.ToHours, 1)
            ? [new(constant, factor.Power)]
            : factor.Multipliers;

    /// <summary>The constant, or the pair such as 365 and 24, that makes a conversion; null if there is none.</summary>
    private static Multiplier? Find(Multiplier[] multipliers, double conversion)
    {
        if (IsLike(conversion, 1))
            return null;

        var bare = Array.FindAll(multipliers, each => each.Power == 0);
        var pairs = bare.SelectMany((one, i) => bare[..i].Select(other => new Multiplier(one.Value * other.Value, 0)));
        return multipliers.Concat(pairs).Cast<Multiplier?>().FirstOrDefault(each => IsLike(each!.Value.Value, conversion));
    }

    private Expression Scaled(Expression value, string operation, double factor, Element source) =>
        factor == 1 ? value : table.Apply(operation, source, [value, Expression.Of(factor)]);
}
