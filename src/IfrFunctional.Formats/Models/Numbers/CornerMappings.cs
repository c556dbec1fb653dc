using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>The mappings that give a number's corners, or a value and how far they lie from it.</summary>
internal static class CornerMappings
{
    public static Func<FuzzyNumber>? Sides(MappedNumber given)
    {
        var inner = Side(given, "membership");
        var outer = Side(given, "non-membership");
        var text = outer is null ? $"({inner})" : $"({inner}; {outer})";
        return inner is null ? null : () => given.Reader.Parse(text, given.Fields.Place);
    }

    public static Func<FuzzyNumber>? Spread(MappedNumber given)
    {
        var (fields, reader, _) = given;
        var value = reader.Notation(fields["value"]);
        var spreadNode = fields["outer-spread"] is null ? fields["spread"] : fields.Required("spread", "0.15");
        var spread = given.Findings.Real(spreadNode, "the spread");
        var outer = given.Findings.Real(fields["outer-spread"], "the outer spread");
        if (value is null)
            return null;
        return () =>
            spread is null ? value : Estimate.FromSpread(value, spread.Value, outer, reader.Quantity.IsProbability);
    }

    /// <summary>Lower, mean and upper, as OREDA prints them.</summary>
    public static Func<FuzzyNumber>? Bounds(MappedNumber given)
    {
        var (fields, reader, _) = given;
        var middle = fields.OneOf(["mean", "mode"], required: false);
        Node?[] corners = middle is null
            ? [fields["lower"], fields.Required("upper", "70")]
            : [fields["lower"], fields[middle], fields.Required("upper", "70")];
        var texts = Array.ConvertAll(corners, corner => reader.Real(corner) is null ? null : ((Word)corner!).Text);
        return texts.Contains(null) ? null : () => reader.Parse($"[{string.Join(", ", texts)}]", fields.Place);
    }

    public static Func<FuzzyNumber>? ErrorFactor(MappedNumber given)
    {
        var (fields, reader, _) = given;
        var median = reader.Real(fields["median"]);
        var factor = given.Findings.Real(fields.Required("error-factor", "3"), "the error factor");
        if (median is null || factor is null)
            return null;
        return () => Estimate.FromErrorFactor(median.Value, factor.Value, reader.Quantity.IsProbability);
    }

    private static string? Side(MappedNumber given, string key)
    {
        if (given.Reader.TextOf(given.Fields[key]) is not { } text)
            return null;

        var (value, unit) = given.Reader.Reading.Clock.Split(text, given.Reader.Quantity.Dimension);
        var corners = value.Trim('[', ']', '(', ')').Split(',');
        if (corners.Length is 3 or 4 && !value.Contains(';', StringComparison.Ordinal))
            return string.Join(",", unit is null ? corners : corners.Select(corner => $"{corner} {unit.Suffix}"));
        return given.Findings.Fail<string>(
            given.Fields[key]!.Place,
            $"the {key} is {Spelling.Short(text)}; give three or four corners, as in [0.8, 0.85, 0.9].");
    }
}
