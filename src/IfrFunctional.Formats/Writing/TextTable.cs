using System.Globalization;

namespace IfrFunctional.Formats.Writing;

/// <summary>A table of plain text, in no format yet.</summary>
internal sealed class TextTable
{
    /// <summary>A row that is shorter than the header ends in empty cells.</summary>
    public TextTable(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
        : this([.. header], rows.Select(row => row.Select(text => new TextCell(text)).ToArray())) { }

    public TextTable(string[] header, IEnumerable<TextCell[]> rows)
    {
        TextCell[] Filled(TextCell[] row) =>
            row.Length > header.Length
                ? throw new ArgumentException("A row has more cells than the header.", nameof(rows))
                : [.. row, .. Enumerable.Repeat(new TextCell(""), header.Length - row.Length)];

        (Header, Rows) = (header, [.. rows.Select(Filled)]);
    }

    public IReadOnlyList<string> Header { get; }

    public IReadOnlyList<TextCell[]> Rows { get; }

    /// <summary>A row for each item, in those of the columns that are shown.</summary>
    public static TextTable Of<T>(
        IEnumerable<T> items,
        params IEnumerable<(string Header, bool IsShown, Func<T, TextCell> Cell)> columns)
    {
        var shown = columns.Where(column => column.IsShown).ToArray();
        var rows = items.Select(item => Array.ConvertAll(shown, column => column.Cell(item)));
        return new(Array.ConvertAll(shown, column => column.Header), rows);
    }

    /// <summary>The same table, where the named columns hold numbers that were written in full precision.</summary>
    public TextTable WithNumbers(IReadOnlySet<string> columns)
    {
        TextCell Typed(TextCell cell, int column) =>
            columns.Contains(Header[column]) && double.TryParse(cell.Text, CultureInfo.InvariantCulture, out var number)
                ? TextCell.Of(number)
                : cell;
        return new([.. Header], Rows.Select(row => row.Select(Typed).ToArray()));
    }

    /// <summary>The header and then the rows, with the text of each cell escaped.</summary>
    public IEnumerable<string[]> Escaped(Func<string, string> escape) =>
        Rows.Select(row => Array.ConvertAll(row, cell => escape(cell.Text))).Prepend([.. Header.Select(escape)]);
}
