using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Numbers;

/// <summary>A number given by its cuts at some levels, such as a pentagonal or a hexagonal one.</summary>
internal static class CutMapping
{
    private const string Example = "{0: [1, 9], 0.5: [3, 8], 1: [5, 5]}";

    public static Func<FuzzyNumber>? Read(MappedNumber given)
    {
        var alphaCuts = Cuts(given, "alpha-cuts");
        var betaCuts = Cuts(given, "beta-cuts");
        return alphaCuts is null ? null : () => FuzzyNumber.FromCuts(alphaCuts, betaCuts);
    }

    private static List<(double Level, Interval Cut)>? Cuts(MappedNumber given, string key)
    {
        var (fields, reader, _) = given;
        if (fields[key] is not (null or MapNode))
        {
            given.Findings.Error(
                fields[key]!.Place,
                $"'{key}' is {fields[key]}; give each level its cut, as in {Example}.");
        }

        if (fields[key] is not MapNode table)
            return null;

        var cuts = new List<(double, Interval)>();
        foreach (var (name, node) in table.Entries)
        {
            var level = given.Findings.Real(name, "the level");
            var cut = reader.Notation(node);
            if (cut is { Form: not (NumberForm.Crisp or NumberForm.Interval) })
            {
                given.Findings.Error(
                    node.Place,
                    $"the cut at {name} is {cut}; give its two ends, as in [3, 8], or one value.");
            }
            else if (level is not null && cut is not null)
            {
                cuts.Add((level.Value, new(cut.BetaCut(1).Lower, cut.BetaCut(1).Upper)));
            }
        }

        return cuts;
    }
}
