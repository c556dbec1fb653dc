using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Tables;

/// <summary>Matches a table's rows to a model's components, and reports the rows that match none.</summary>
internal sealed class TableOverlay(ComponentTable? data, IReadOnlyCollection<string> declared, Reading reading)
{
    private readonly ComponentTable? table = data?.NamedFor(declared);
    private readonly Findings findings = reading.Findings;
    private readonly RowReader reader = new(reading);
    private readonly HashSet<string> matched = [];
    private readonly List<string> withoutRow = [],
        parametersWithoutRow = [];
    private ILookup<string, string>? loose;
    private string[]? spare;

    public ComponentEntry Over(ComponentEntry own)
    {
        if (RowsFor(own.Name.Text) is { } rows)
            return reader.Over(own, rows);
        withoutRow.Add(own.Name.Text);
        return own;
    }

    /// <summary>A component that only the table describes.</summary>
    public ComponentEntry? Find(string name, ComponentKind? kind = null) =>
        RowsFor(name) is { } rows ? reader.Over(new(new(rows[0].Name.Place, name), kind, []), rows) : null;

    /// <summary>The value that a row gives a named parameter.</summary>
    public Node? Parameter(string name)
    {
        if (!Has(name))
        {
            parametersWithoutRow.Add(name);
            return null;
        }

        var rows = RowsFor(name)!;
        var values = new RowGroup(rows, reading).Values();
        if (values.DistinctBy(value => value.Quantity).Count(value => value.Quantity is not null) > 1)
        {
            findings.Error(
                rows[0].Name.Place,
                $"the row for the parameter '{name}' holds several quantities; give it one number.");
        }

        return values.Count == 0 ? null : new CellNumber(values, null, findings).Node();
    }

    public bool Has(string name) => table?.Rows.ContainsKey(name) == true;

    /// <summary>For a component with no value, the row that may have been meant for it.</summary>
    public string Hint(string name) =>
        table is not null
        && (findings.Nearest(name, spare ??= [.. table.Names.Except(matched)]) ?? spare.FirstOrDefault()) is { } stray
            ? $" Is the row {table.Rows[stray][0].Name}, at {table.Rows[stray][0].Name.Place}, which matches no component, meant for it?"
            : "";

    /// <summary>Refuses the rows and sheets that are not used, where they may have been meant for the model.</summary>
    public void ReportUnmatched()
    {
        if (table is null)
            return;

        foreach (var sheet in table.Skipped)
            sheet.Check(declared.Concat(matched), withoutRow, findings);
        var strays = new StrayRows(matched, withoutRow, parametersWithoutRow, findings);
        foreach (var name in table.Names.Except(matched).Except(declared))
            strays.Report(table.Rows[name]);
    }

    /// <summary>A name without its case and spacing.</summary>
    public static string Loose(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();

    // A name may differ in case or spacing where that leaves no doubt.
    private IReadOnlyList<TableRow>? RowsFor(string name)
    {
        if (table is null)
            return null;
        var isExact = table.Rows.ContainsKey(name);
        var key =
            isExact ? name
            : (loose ??= table.Rows.Keys.Except(declared).ToLookup(Loose))[Loose(name)].ToArray() is [var only] ? only
            : null;
        if (key is null)
            return null;
        if (!matched.Add(key))
        {
            findings.Error(
                table.Rows[key][0].Name.Place,
                $"the row '{key}' fits two names of the model, one of them '{name}'; spell each name the same everywhere.");
        }

        return table.Rows[key];
    }
}
