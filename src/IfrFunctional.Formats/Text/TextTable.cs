using System.Globalization;
using System.Text;

namespace IfrFunctional.Formats;

/// <summary>
/// A table of plain text. Each way of writing it escapes the cells, so that they stay text. Lines end in a line feed.
/// </summary>
internal sealed class TextTable
{
    // A tabular cannot break across pages, so a long one is written as several.
    private const int LatexRows = 40;

    private readonly string[] header;
    private readonly string[][] rows;

    /// <summary>A table. A row that is shorter than the header ends in empty cells.</summary>
    public TextTable(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        this.header = [.. header];
        this.rows =
        [
            .. rows.Select(row => row.ToArray())
                .Select(row =>
                    row.Length > this.header.Length
                        ? throw new ArgumentException("A row has more cells than the header.", nameof(rows))
                        : (string[])[.. row, .. Enumerable.Repeat("", this.header.Length - row.Length)]),
        ];
    }

    /// <summary>The table in any format but JSON, which has no one way to hold a table.</summary>
    public string ToString(OutputFormat format) =>
        format switch
        {
            OutputFormat.Table => ToString(),
            OutputFormat.Csv => ToCsv(),
            OutputFormat.Markdown => ToMarkdown(),
            OutputFormat.Latex => ToLatex(),
            _ => throw new ArgumentOutOfRangeException(
                nameof(format),
                format,
                "A table is written as text, CSV, Markdown or LaTeX."),
        };

    /// <summary>Columns aligned with spaces, under the header.</summary>
    public override string ToString() =>
        Lines(Aligned(Escape.Plain, 0).Select(row => string.Join("  ", row).TrimEnd()));

    private static string Lines(IEnumerable<string> lines) =>
        lines.Aggregate(new StringBuilder(), (text, line) => text.Append(line).Append('\n')).ToString();

    // Accents take no column, and East Asian letters and pictures take two.
    private static int Width(string text) =>
        Ascii.IsValid(text)
            ? text.Length
            : text.EnumerateRunes()
                .Sum(rune =>
                    Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0
                    : rune.Value is (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) or >= 0x1F300 ? 2
                    : 1);

    private string ToCsv() => Lines(rows.Prepend(header).Select(row => string.Join(',', row.Select(Escape.Csv))));

    private string ToMarkdown()
    {
        var aligned = Aligned(Escape.Markdown, 3);
        string[] rule = [.. aligned[0].Select(cell => new string('-', Width(cell)))];
        return Lines(aligned.Skip(1).Prepend(rule).Prepend(aligned[0]).Select(row => $"| {string.Join(" | ", row)} |"));
    }

    private string ToLatex()
    {
        static string Row(string[] cells) => string.Join(" & ", cells.Select(Escape.Latex)) + @" \\";
        return string.Join(
            '\n',
            rows.Chunk(LatexRows)
                .DefaultIfEmpty([])
                .Select(page =>
                    Lines([
                        $@"\begin{{tabular}}{{{new string('l', header.Length)}}}",
                        @"\hline",
                        Row(header),
                        @"\hline",
                        .. page.Select(Row),
                        @"\hline",
                        @"\end{tabular}",
                    ])));
    }

    private string[][] Aligned(Func<string, string> escape, int leastWidth)
    {
        string[][] cells = [.. rows.Prepend(header).Select(row => row.Select(escape).ToArray())];
        int[] widths = [.. header.Select((_, column) => Math.Max(leastWidth, cells.Max(row => Width(row[column]))))];
        return
        [
            .. cells.Select(row =>
                row.Select((cell, column) => cell + new string(' ', widths[column] - Width(cell))).ToArray()),
        ];
    }
}
