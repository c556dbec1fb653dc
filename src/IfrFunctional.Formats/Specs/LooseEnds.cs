using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Designs;
using IfrFunctional.Formats.Tables;

namespace IfrFunctional.Formats.Specs;

/// <summary>What a binding lacks, and what it has left unused. These checks change nothing, and go in any order.</summary>
internal static class LooseEnds
{
    public static void Report(ModelSpec spec, Layers layers, BoundStructure structure, Reading reading)
    {
        var (findings, openings) = (reading.Findings, structure.Openings);
        if (spec.LacksTop && structure.Tops.Count == 0)
            findings.Error(spec.Root.Place, $"the model needs {Spelling.OneOf(ModelSpec.Wholes)}; add one.");

        RefuseMissingValues(structure.Needed, layers.Table, findings);
        ReportUnused(structure.Unused, layers.Settings, findings);
        if (structure.All.Count > 0)
            ReportUnusedCopies(openings, findings);
        layers.Table.ReportUnmatched();
        LoneCauses.Refuse(
            openings.Components,
            structure.All.Union(structure.Tops).Select(top => top.Block).OfType<Block>(),
            findings);
        structure.Choices.ReportImpossible(
            isNothingLeft: openings.Parts.Take(openings.Asked).Any(part => part is { IsRoot: true, Exists: false }));
        layers.Settings.ReportUnused(
            [.. spec.Parameters.Keys, .. openings.Choices.Select(choice => choice.Name), .. GateSettings.NamesIn(spec, reading)],
            openings.Components.Select(component => component.Entry));
        ReportUnused(reading.Parameters.Unused.Select(name => ("parameter", name)), layers.Settings, findings);
    }

    private static void RefuseMissingValues(IEnumerable<ReadComponent> needed, TableOverlay table, Findings findings)
    {
        foreach (var entry in needed.Select(component => component.Entry).Where(entry => !entry.IsBroken))
        {
            if (entry.Lack() is { } lack)
            {
                findings.Error(
                    entry.Name.Place,
                    $"the component {entry.Name} {lack}, here or in a table with {Remedy.Data}.{table.Hint(entry.Name.Text)}");
            }
        }
    }

    // Where the units are named one by one, as in [pump#1, pump#2], a greater count adds nothing to the system.
    private static void ReportUnusedCopies(Openings openings, Findings findings)
    {
        var named = openings.Parts.SelectMany(part => part.Recipe.Parts).OfType<Word>().Select(name => name.Text).ToHashSet();
        var counted = openings.Components.Where(component => component is { Count: > 1, Purchase.LeastCount: null });
        foreach (var (entry, _, count) in counted.Where(component => !named.Contains(component.Entry.Name.Text)))
        {
            var units = Enumerable.Range(1, count).Select(number => Refusal.Text($"{entry.Name.Text}#{number}"));
            if (!units.Any(named.Contains) || units.FirstOrDefault(unit => !named.Contains(unit)) is not { } idle)
                continue;

            var place = entry.Count!.Place;
            var isSetting = place.Line == 0;
            if (isSetting)
                findings.Error(place, $"the count of {entry.Name} is set to {count}, but the model names its units one by one, and not '{idle}'; name that too, or list {entry.Name} for all its units.");
            else
                findings.Warn(place, $"the unit '{idle}' is never used, so it has no part in any result.");
        }
    }

    private static void ReportUnused(IEnumerable<(string Kind, Word Name)> unused, Settings settings, Findings findings)
    {
        foreach (var (kind, name) in unused)
        {
            settings.RefuseFor(name, kind);
            findings.Warn(name.Place, $"the {kind} {name} is never used, so it has no part in any result.");
        }
    }
}
