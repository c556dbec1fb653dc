using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>A bell, which is cut off where its quantity must end.</summary>
internal static class GaussianMapping
{
    private const string RulesNothingOut =
        "A gaussian number rules no value out, so a support says little, and an end near 1e300 stands for infinity; "
        + "read the cuts between, or cut the bell off with 'within'.";

    public static readonly string[] Keys = ["mean", "sd", "outer-sd", "within"];

    public static Func<FuzzyNumber>? Read(MappedNumber given)
    {
        var reader = given.Reader;
        if (Fields.Of(given.Fields["gaussian"]!, "'gaussian'", Keys, given.Findings) is not { } fields)
            return null;

        double? Real(Node? node, string name) => reader.For(reader.Quantity with { Name = name }).Real(node);
        var within = Within(fields["within"], reader);
        var sd = Real(fields.Required("sd", "0.02"), "sd");
        var outerSd = Real(fields["outer-sd"], "outer sd");
        if (Real(fields.Required("mean", "0.9"), "mean") is not { } mean || sd is null)
            return null;

        if (within is null)
            reader.Reading.Note(RulesNothingOut);
        return () => FuzzyNumber.Gaussian(mean, sd.Value, outerSd, within ?? RangeOf(reader.Quantity, mean));
    }

    /// <summary>A parameter does not know what it is used for, so a bell in it is cut off at each use.</summary>
    public static FuzzyNumber CutOff(FuzzyNumber formula, Quantity quantity)
    {
        var hasOpenBell = NamedParameters.In([formula.Number]).Any(parameter => parameter.Value is Shaped { Bell.IsOpen: true });
        if (quantity.Dimension == Dimension.Any || quantity.IsOfTime || !hasOpenBell)
            return formula;

        var range = formula.BetaCut(1);
        var value = range.Lower < 0 ? FuzzyNumber.Max(formula, 0) : formula;
        return quantity.IsProbability && range.Upper > 1 ? FuzzyNumber.Min(value, 1) : value;
    }

    private static Interval RangeOf(Quantity quantity, double mean) =>
        quantity.Dimension switch
        {
            Dimension.Probability => new(0, 1),
            Dimension.Any when mean <= 0 => new(double.NegativeInfinity, double.PositiveInfinity),
            _ => new(0, double.PositiveInfinity),
        };

    private static Interval? Within(Node? node, NumberReader reader) =>
        reader.For(reader.Quantity with { Name = "range of the bell" }).Notation(node) switch
        {
            null => null,
            { Form: NumberForm.Interval, MembershipCorners: { } ends } => new(ends.A, ends.D),
            var other => reader.Findings.Fail<Interval?>(
                node!.Place,
                $"'within' is {other}; give the two ends at which the bell is cut off, as in [0.5, 1]."),
        };
}
