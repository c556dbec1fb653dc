using System.Globalization;
using System.Text;

namespace IfrFunctional.Formats.Writing;

/// <summary>Text in a font of one width.</summary>
internal static class Monospace
{
    /// <summary>Each line with a line feed after it.</summary>
    public static string Lines(IEnumerable<string> lines) =>
        lines.Aggregate(new StringBuilder(), (text, line) => text.Append(line).Append('\n')).ToString();

    /// <summary>Accents take no column, and East Asian letters and pictures take two.</summary>
    public static int Width(string text) =>
        Ascii.IsValid(text)
            ? text.Length
            : text.EnumerateRunes()
                .Sum(rune =>
                    Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0
                    : rune.Value is (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) or >= 0x1F300 ? 2
                    : 1);

    /// <summary>The cells, each filled with spaces to the width of its column.</summary>
    public static string[][] Aligned(IEnumerable<string[]> rows, int leastWidth = 0)
    {
        string[][] cells = [.. rows];
        int[] widths = [.. cells[0].Select((_, column) => Math.Max(leastWidth, cells.Max(row => Width(row[column]))))];
        string Filled(string cell, int column) => cell + new string(' ', widths[column] - Width(cell));
        return Array.ConvertAll(cells, row => row.Select(Filled).ToArray());
    }
}
