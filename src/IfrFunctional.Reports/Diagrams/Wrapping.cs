using System.Globalization;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>Breaks what is too wide into rows.</summary>
internal static class Wrapping
{
    private const int LineLength = 22,
        MostLines = 4;

    public static double Width(IEnumerable<Drawing> row, double gap) => row.Sum(piece => piece.Width + gap) - gap;

    /// <summary>The pieces in their order, with as many in each row as there is room for, and at least one.</summary>
    public static IEnumerable<Drawing[]> Rows(IEnumerable<Drawing> pieces, double gap, double room)
    {
        var row = new List<Drawing>();
        foreach (var piece in pieces)
        {
            if (row.Count > 0 && Width([.. row, piece], gap) > room)
            {
                yield return [.. row];
                row.Clear();
            }

            row.Add(piece);
        }

        yield return [.. row];
    }

    /// <summary>
    /// A name in short lines, broken after a space or a mark where it has one. Only a very long one loses its middle.
    /// </summary>
    public static string[] Lines(string name, int length = LineLength)
    {
        var lines = new List<string>();
        var rest = new StringInfo(Svg.Shortened(name, MostLines * LineLength));
        while (rest.LengthInTextElements > length)
        {
            var line = rest.SubstringByTextElements(0, length);
            var afterMark = line.LastIndexOfAny([' ', '-', '_', '.', '/']) + 1;
            lines.Add(afterMark > length / 3 ? line[..afterMark] : line);
            rest = new(rest.String[lines[^1].Length..]);
        }

        return [.. lines, rest.String];
    }
}
