using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>A table that is a model by itself: which files are one, and which of its rows are parts.</summary>
internal static partial class PartsList
{
    private const int StartBytes = 1 << 16;

    private static readonly string[] Extensions = [".csv", ".tsv", ".tab"];

    /// <summary>Whether a file is a table and no model. One that has no telling name must start with a header.</summary>
    public static bool Is((string Name, byte[] Content) file)
    {
        if (Workbook.Holds(file.Content))
            return true;

        var start = InputFile.Text(file.Content[..Math.Min(file.Content.Length, StartBytes)]).TrimStart();
        if (start is ['<' or '{', ..] || SectionOfModel().IsMatch(start))
            return false;
        return Extensions.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase) || StartsWithHeader(start);
    }

    /// <summary>The rows of each part, in their order. Sums, headings and footnotes are no parts.</summary>
    /// <param name="list">The table.</param>
    /// <param name="findings">Where the rows go that may or may not be one part.</param>
    public static IReadOnlyList<TableRow>[] Lines(ComponentTable list, Findings findings)
    {
        var all = ByDistinctNames(list);
        var hasCounts = all.Any(HasCount);
        var parts = Array.FindAll(all, rows => !IsSum(rows[0].Name.Text) && !IsHeading(rows, hasCounts));
        foreach (var rows in parts)
        {
            var name = rows[0].Name;
            if (MentionsSum().IsMatch(name.Text) && (rows == parts[^1] || (hasCounts && !HasCount(rows))))
                findings.Error(name.Place, $"the row {name} may be a part, or the sum of others; call a sum 'Total', and a part otherwise.");
            else if (SeveralDesignators().IsMatch(name.Text) && !HasCount(rows))
                findings.Error(name.Place, $"the row {name} names several parts, but not how many; give its quantity in a column 'count'.");
        }

        return parts;
    }

    public static bool HasCount(IReadOnlyList<TableRow> rows) => CountOf(rows) is not null;

    /// <summary>The text of a part's quantity. Beside lives, a count is that of the lives.</summary>
    public static string? CountOf(IEnumerable<TableRow> rows) =>
        rows.Where(row => !LifeRows.Ages.Any(row.Has))
            .SelectMany(row => row.Cells)
            .FirstOrDefault(cell => cell.Column.Field == "count")
            .Cell.Text;

    // A list may repeat "Resistor" as a name, and tell its lines apart by their designators.
    private static IReadOnlyList<TableRow>[] ByDistinctNames(ComponentTable list)
    {
        var rows = list.Rows.Values.SelectMany(same => same).ToArray();
        if (rows.Length == list.Rows.Count || rows.Any(row => RowGroup.IsLong(row) || row.Has("quantity")))
            return [.. list.Rows.Values];

        var parts = Array.FindAll(rows, row => row.Cells.Count > 0 && !IsSum(row.Name.Text));
        var columns = parts.Select(row => row.OtherNames?.Length ?? 0).DefaultIfEmpty().Min();
        bool TellsApart(int column) =>
            parts.Select(row => row.OtherNames![column]).Where(name => name.Length > 0).Distinct().Count() == parts.Length;
        var distinct = Enumerable.Range(0, columns).FirstOrDefault(TellsApart, -1);
        if (distinct < 0 || parts.DistinctBy(row => row.Name.Text).Count() == parts.Length)
            return [.. list.Rows.Values];

        TableRow Renamed(TableRow row) =>
            row.OtherNames?.ElementAtOrDefault(distinct) is [_, ..] name && !IsSum(row.Name.Text)
                ? row with { Name = new(row.Name.Place, name), Remarks = [row.Name.Text, .. row.Remarks] }
                : row;
        return [.. rows.Select(Renamed).GroupBy(row => row.Name.Text, IReadOnlyList<TableRow> (_, same) => [.. same])];
    }

    public static bool IsSum(string name) => Sum().IsMatch(name);

    // Where the parts have quantities, a bare name heads a group. Elsewhere it may be a part whose rate is missing.
    private static bool IsHeading(IReadOnlyList<TableRow> rows, bool hasCounts) =>
        rows.All(IsBare) && (hasCounts || Footnote().IsMatch(rows[0].Name.Text));

    private static bool IsBare(TableRow row) =>
        row is { Cells: [], Remarks: [] }
        && (row.OtherNames ?? []).All(name => name.Length == 0)
        && !Designator().IsMatch(row.Name.Text);

    private static bool StartsWithHeader(string text)
    {
        var map = new ColumnMap(new(), new());
        var line = text.Split(['\n', '\r'], 2)[0];
        Cell[] Cells(char delimiter) => Array.ConvertAll(line.Split(delimiter), cell => new Cell(cell.Trim().Trim('"')));
        return line is not ['#' or '/', ..] && !line.Contains(':', StringComparison.Ordinal)
            && ",;\t".Any(delimiter => Header.Likeness(Cells(delimiter), map) > 1);
    }

    [GeneratedRegex("""^["']?(components|fault-tree|event-trees)["']?:|^toplevel\s""", RegexOptions.Multiline)]
    private static partial Regex SectionOfModel();

    [GeneratedRegex(@"^\W*((grand )?(totals?|sum|summe|gesamt)( (fit|rate|failure rate|λ))?\W*$|sub.?total\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Sum();

    [GeneratedRegex(@"\b((sub)?totals?|sum|summe|gesamt)\b", RegexOptions.IgnoreCase)]
    private static partial Regex MentionsSum();

    [GeneratedRegex(@"^([A-Z]{1,3})[0-9]+ *([,; ]|\.\.|[-–]) *\1[0-9]+")]
    private static partial Regex SeveralDesignators();

    [GeneratedRegex("^[A-Z]{1,4}-?[0-9]")]
    private static partial Regex Designator();

    [GeneratedRegex(@":( |$)|\.$|^\*")]
    private static partial Regex Footnote();
}
