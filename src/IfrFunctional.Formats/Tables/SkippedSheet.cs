using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>A sheet that is hidden or has no header. That is harmless unless it has values for a component.</summary>
/// <param name="sheet">The sheet.</param>
/// <param name="choice">The option that chooses the sheets that were read.</param>
internal sealed class SkippedSheet(Sheet sheet, string choice)
{
    public Problem Warning =>
        new($"the sheet {Reason}, and is skipped; to do so in silence, add {choice}.") { Place = sheet.Name };

    private string Reason => sheet.IsHidden ? "is hidden" : "has no header such as name and reliability";

    /// <summary>Refuses a row that has numbers for a component. A hidden one gives way to a row that shows.</summary>
    public void Check(IEnumerable<string> components, IEnumerable<string> withoutRow, Findings findings)
    {
        var names = (sheet.IsHidden ? withoutRow : components).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (line, cells) in sheet.Rows.Where(row => row.Cells.Any(cell => cell.LooksNumeric)))
        {
            if (cells.Select(cell => cell.Text).FirstOrDefault(names.Contains) is not { } name)
                continue;
            var remedy = sheet.IsHidden ? "show it" : $"say what its headers mean with {Remedy.Columns}";
            findings.Error(
                new(sheet.Name, line),
                $"the sheet has values for '{name}', but {Reason}; {remedy}, or leave it out with {choice}.");
            return;
        }
    }
}
