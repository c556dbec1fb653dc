namespace IfrFunctional.Formats;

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
        layers.Table.ReportUnmatched();
        LoneCauses.Refuse(
            openings.Components,
            structure.All.Union(structure.Tops).Select(top => top.Block).OfType<Block>(),
            findings);
        structure.Choices.ReportImpossible(
            isNothingLeft: openings.Parts.Take(openings.Asked).Any(part => part is { IsRoot: true, Exists: false }));
        layers.Settings.ReportUnused(
            spec.Parameters.Keys.Concat(openings.Choices.Select(choice => choice.Name)),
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
                    $"the component {entry.Name} {lack}, here or in a table with --data.{table.Hint(entry.Name.Text)}");
            }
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
