using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Models.Plants;

/// <summary>Reads the section <c>crews</c>.</summary>
internal static class CrewReader
{
    public static readonly string[] Keys = ["count", "serves"];

    public static PlantCrews Read(ModelSpec spec, ComponentSet components, Settings settings)
    {
        if (spec.Crews.Count == 0)
            return new([], []);

        var crews = spec.Crews.Values.Select(crew => Read(crew.Name, crew.Value, components, settings)).OfType<WrittenCrew>().ToArray();

        // A component that no block names is still work for its crew.
        var structures = spec.Definitions.Values.Concat(spec.EventTrees.Values).Select(part => part.Value).Append(spec.Whole);
        var inBlocks = structures.SelectMany(node => node?.Words() ?? []).Select(word => ComponentIn(word.Text, components)).ToHashSet();
        var apart = crews.SelectMany(crew => crew.Serves).Select(name => ComponentIn(name.Text, components)).Except(inBlocks);
        return new(crews, [.. apart.SelectMany(name => components.Find(name)?.Units ?? [])]);
    }

    private static WrittenCrew? Read(Word name, Node node, ComponentSet components, Settings settings)
    {
        var (reading, findings) = (components.Reading, components.Reading.Findings);
        var before = findings.ErrorCount;
        var fields = Fields.Of(node, $"the crew {name}", Keys, findings);
        var written = settings.Take($"{name.Text}.count") ?? fields?["count"];
        var count = findings.Whole(reading.Resolved(written, "count"), "the count") ?? 1;
        var listed = fields?.Required("serves", "[pump, fan]");
        var serves = listed is Word { IsBlank: false } ? [listed] : findings.Items(listed, "'serves'", "serves: [pump, fan]");
        if (components.Has(name.Text))
            findings.Error(name.Place, $"{name} is already the name of a component; give each its own name.");
        if (count < 1)
            findings.Error(written!.Place, $"the count of the crew {name} is {count}; give 1 or more.");
        if (serves is [])
            findings.Error(listed!.Place, $"the crew {name} serves nothing; list at least one component.");

        foreach (var served in serves?.Where(served => findings.Text(served, "a served component") is not null).Cast<Word>() ?? [])
            Check(name, served, components);
        return serves is null || findings.ErrorCount > before ? null : new(name, count, [.. serves.Cast<Word>()]);
    }

    private static void Check(Word crew, Word served, ComponentSet components)
    {
        var findings = components.Reading.Findings;
        if (components.Find(ComponentIn(served.Text, components)) is not { } component)
        {
            var near = findings.Nearest(served.Text, [.. components.Names]);
            var remedy = near is null ? "list repairable components, or single units such as pump#2." : $"did you mean '{near}'?";
            findings.Error(served.Place, $"the crew {crew} serves {served}, which is no component; {remedy}");
        }
        else if (component.One is { } one)
        {
            findings.Try(served.Place, () => one.WithCrew(crew.Text, count: 1, one));
        }
    }

    private static string ComponentIn(string name, ComponentSet components) =>
        !components.Has(name) && name.IndexOf('#', StringComparison.Ordinal) is > 0 and var at ? name[..at] : name;
}
