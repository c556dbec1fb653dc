using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

/// <summary>Reads a <c>standby</c> block or gate.</summary>
internal static class StandbyReader
{
    public static readonly string[] Keys = ["k", "of", "dormancy", "switch", "crews"];

    public static Recipe Read(Node? node, ComponentSet components)
    {
        var reading = components.Reading;
        var findings = reading.Findings;
        var before = findings.ErrorCount;
        var fields = Fields.Of(node, "'standby'", Keys, findings);
        if (findings.Items(fields?.Required("of", "[main, spare]"), "'of'", "of: [main, spare]") is not { } members)
            return Recipe.Broken;

        var owner = $"standby({string.Join(", ", members.OfType<Word>().Take(4).Select(member => member.Text))})";
        var k = findings.Whole(reading.Resolved(fields!["k"], "k"), "k") ?? 1;
        var crews = findings.Whole(reading.Resolved(fields["crews"], "crews"), "crews");
        var dormancy = reading.Number(fields["dormancy"], Quantity.Probability("dormancy"), owner);
        var switchChance = reading.Number(fields["switch"], Quantity.Probability("switch"), owner);
        var isWhole =
            findings.ErrorCount == before
            && (dormancy is null) == (fields["dormancy"] is null)
            && (switchChance is null) == (fields["switch"] is null);

        Block Join(IReadOnlyList<Block> parts) =>
            Block.Standby(k, parts, dormancy, switchChance, crews, OwnDormancies(parts.Skip(k), components));
        return new(members, true, isWhole ? Join : null) { Limit = RefuseTooMany };
    }

    private static void RefuseTooMany(long members, Place place)
    {
        if (Standby.TooMany(members).Case is Problem problem)
            throw new IfrException(problem with { Place = place.ToString() });
    }

    private static Dictionary<string, FuzzyNumber> OwnDormancies(IEnumerable<Block> spares, ComponentSet components) =>
        spares
            .SelectMany(spare => Folds.Units(spare.Structure))
            .Select(unit => unit.Component.Name)
            .Distinct()
            .Select(name => (Name: name, components.Find(name)?.Dormancy))
            .Where(each => each.Dormancy is not null)
            .ToDictionary(each => each.Name, each => each.Dormancy!);
}
