using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>The cells of a worksheet, as its reader sees them on the screen.</summary>
internal static partial class WorkbookCells
{
    public static IEnumerable<(int Line, Cell[] Cells)> Rows(IExcelDataReader reader)
    {
        var merges = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow);
        var open = new List<(CellRange Range, Cell Cell)>();
        for (var row = 0; reader.Read(); row++)
        {
            open.RemoveAll(merge => merge.Range.ToRow < row);
            var length = reader.FieldCount;
            while (length > 0 && reader.IsDBNull(length - 1) && reader.GetCellError(length - 1) is null)
                length--;

            var cells = new Cell[open.Aggregate(length, (most, merge) => Math.Max(most, merge.Range.FromColumn + 1))];
            for (var column = 0; column < cells.Length; column++)
                cells[column] = CellAt(reader, row, column);

            // A cell that is merged downwards holds its value for each of its rows.
            foreach (var (range, cell) in open)
                cells[range.FromColumn] = cell with { IsMerged = true };
            open.AddRange(
                merges[row].Where(range => range.FromColumn < length).Select(range => (range, cells[range.FromColumn])));
            yield return (row + 1, cells);
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int row, int column)
    {
        Cell Faulty(string text, string remedy) =>
            new(text) { Fault = Refusal.Text($"the cell {Letters(column)}{row + 1} {remedy}") };
        return reader.GetValue(column) switch
        {
            null when reader.GetCellError(column) is { } error => Faulty(
                Shown(error),
                $"holds the error {Shown(error)}; mend it, or clear it."),
            null => new(""),
            WorkbookRepair.NoValue => Faulty(
                "=",
                "holds a formula with no stored value; open the workbook in a spreadsheet program, recalculate it and save it."),
            string text => new(Spelling.PlainSpaces(text).Trim()),
            double number => Number(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? ""),
            int number => Number(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? ""),
            bool truth => new(truth ? "TRUE" : "FALSE"),
            _ => Faulty("a date", "is formatted as a date or a time; format it as a number."),
        };
    }

    // A format's own % multiplies what is shown by 100.
    // One in quotes, like a unit in quotes, is only shown after the number.
    private static Cell Number(double number, string format)
    {
        var text = NumberText.Exact(number);
        var section = format.Split(';')[0];
        if (Literal().Replace(section, "").Contains('%', StringComparison.Ordinal))
            return new(text, IsNumber: true, IsPercent: true);

        var shown = string.Concat(Literal().Matches(section).Select(literal => literal.Groups["text"].Value)).Trim();
        if (shown == "%")
            return new(text + "%", IsNumber: true, IsPercent: true);
        return new(
            shown.Length > 0 && WrittenUnit.Parse(shown) is { } unit ? $"{text} {unit.Suffix}" : text,
            IsNumber: true);
    }

    private static string Shown(CellError error) =>
        error switch
        {
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        };

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    [GeneratedRegex("\"(?<text>[^\"]*)\"|\\\\(?<text>.)|[_*].")]
    private static partial Regex Literal();
}
