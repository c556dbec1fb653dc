using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>
/// A reliability block diagram. Every piece has its two terminals at the middle of its left and right edges.
/// A series that does not fit goes on in the next row, as a line of text does.
/// </summary>
internal static class BlockLayout
{
    public const int MostBoxes = 24;

    public const string Small = $" font-size=\"12\" fill=\"{Grey}\"",
        Dashed = " stroke-dasharray=\"4 3\"",
        Bold = " stroke-width=\"2\"";


    private const double Gap = 16,
        BranchGap = 12,
        Frame = 12;

    public static Drawing Of(Outline outline, double room = Outline.PageWidth)
    {
        var terminal = new Drawing(6, 6, Circle(3, 3, 3));
        var piece = Piece(outline, room - (2 * (Outline.Margin + terminal.Width + Gap)));
        var whole = outline is { Part: Network or Phased, IsClosed: false } ? piece : Series([terminal, piece, terminal]);
        return TreeLayout.WithRules(whole, outline, room).Padded(Outline.Margin);
    }

    public static Drawing Box(string label, string? contents = null, string? remark = null)
    {
        var note = contents ?? remark;
        var lines = Wrapping.Lines(label);
        var width = Math.Max(lines.Max(line => Width(line)), Width(note ?? "", SmallSize)) + 16;
        var height = 14 + (LineHeight * (lines.Length + (note is null ? 0 : 1)));
        var frame = contents is null
            ? Rectangle(0, 0, width, height, Pale)
            : Rectangle(0, 0, width, height, "#fff", style: Bold);
        return new(
            width,
            height,
            frame + Lines(width / 2, 15, lines) + (note is null ? "" : Text(width / 2, height - 15, note, style: Small)));
    }

    public static Drawing More(int count)
    {
        var width = Width($"{count} more") + 20;
        return new(
            width,
            30,
            Rectangle(0, 0, width, 30, "#fff", style: " stroke-dasharray=\"2 3\"")
                + Text(width / 2, 15, $"{count} more"));
    }

    public static Drawing Series(Drawing[] parts)
    {
        var (height, x, body) = (parts.Max(part => part.Height), -Gap, "");
        foreach (var part in parts)
        {
            body +=
                (x < 0 ? "" : Wire((x, height / 2), (x + Gap, height / 2)))
                + part.At(x + Gap, (height - part.Height) / 2);
            x += Gap + part.Width;
        }

        return new(x, height, body);
    }

    /// <summary>
    /// Branches between two rails. A rule other than "any one will do" is written in a circle where they meet.
    /// </summary>
    public static Drawing Parallel(Drawing[] parts, string? rule)
    {
        var (width, height) = (
            parts.Max(part => part.Width) + (2 * Gap),
            parts.Sum(part => part.Height + BranchGap) - BranchGap);
        var (y, body) = (0.0, "");
        foreach (var part in parts)
        {
            var (left, middle) = ((width - part.Width) / 2, y + (part.Height / 2));
            body +=
                Wire((0, height / 2), (0, middle), (left, middle))
                + part.At(left, y)
                + Wire((width - left, middle), (width, middle), (width, height / 2));
            y += part.Height + BranchGap;
        }

        var rails = new Drawing(width, height, body);
        return rule is null ? rails : Series([rails, Rule(rule)]);
    }

    public static Drawing Rule(string rule)
    {
        var radius = Math.Max(15, (Width(rule) / 2) + 4);
        return new(2 * radius, 2 * radius, Circle(radius, radius, radius, "#fff") + Text(radius, radius, rule));
    }

    private static Drawing Piece(Outline outline, double room)
    {
        if (outline is { Part: Phased mission, IsClosed: false })
            return PhaseLayout.Of(mission, [.. outline.Parts.Select(part => Piece(part, room - PhaseLayout.Inset))]);
        if (outline.Parts.Count == 0)
            return outline.Tagged(Box(outline.Caption, outline.IsClosed ? outline.Contents("unit") : null));

        var frame =
            outline.Part is not StandbyGate ? outline.Name
            : outline.Name is null ? "standby"
            : $"{outline.Name}: standby";
        room -= frame is null ? 0 : 2 * Frame;
        var rule = outline.Part switch
        {
            AtLeast some => some.K == 1 || (some.K == some.Parts.Length && !some.IsInPlant) ? null : $"{some.K}/{some.Parts.Length}",
            StandbyGate group => $"{group.K}/{group.Parts.Length}",
            Priority gate => gate.IsAnd ? "PAND" : "POR",
            ChanceGate gate => gate is NoisyOr ? "OR?" : "TABLE",
            var other => other.ToString(),
        };
        var inside = room - (2 * Gap) - (rule is null ? 0 : Gap + Rule(rule).Width);
        Drawing[] parts =
        [
            .. outline.Parts.Select(part => Piece(part, inside)),
            .. outline.Omitted > 0 ? [More(outline.Omitted)] : Array.Empty<Drawing>(),
        ];
        var piece = outline.Part switch
        {
            AtLeast all when all.K == all.Parts.Length && rule is null => Wrapped(parts, room),
            Network network => NetworkLayout.Of(network, parts, i => outline.Parts[i].Parts.Count == 0),
            _ => Parallel(parts, rule),
        };
        return frame is null ? piece : outline.Tagged(Framed(piece, outline.Marked(frame)));
    }

    /// <summary>A series in rows. The wire runs back from the end of each row to the start of the next.</summary>
    private static Drawing Wrapped(Drawing[] parts, double room)
    {
        if (parts.Length == 1 || Wrapping.Width(parts, Gap) <= room)
            return Series(parts);

        const double Inset = Gap,
            Bend = Gap / 2,
            RowGap = 24;
        Drawing[] rows = [.. Wrapping.Rows(parts, Gap, room - (2 * Inset)).Select(Series)];
        var (width, height) = (rows.Max(row => row.Width) + (2 * Inset), rows.Sum(row => row.Height + RowGap) - RowGap);
        var (y, body) = (0.0, "");
        (double X, double Y)[] way = [(0, height / 2), (0, rows[0].Height / 2)];
        foreach (var (i, row) in rows.Index())
        {
            var (middle, end, below) = (y + (row.Height / 2), Inset + row.Width, y + row.Height + (RowGap / 2));
            body += Wire([.. way, (way[^1].X, middle), (Inset, middle)]) + row.At(Inset, y);
            way =
                i == rows.Length - 1
                    ? [(end, middle), (width, middle), (width, height / 2)]
                    : [(end, middle), (end + Bend, middle), (end + Bend, below), (Bend, below)];
            y += row.Height + RowGap;
        }

        return new(width, height, body + Wire(way));
    }

    private static Drawing Framed(Drawing piece, string name)
    {
        var (width, height) = (
            Math.Max(piece.Width + (2 * Frame), Width(Shortened(name), SmallSize) + 14),
            piece.Height + 44);
        var left = (width - piece.Width) / 2;
        var frame = Rectangle(0, 0, width, height - 10, "none", Grey, Dashed) + Name(7, 10, name, "start", Small);
        var leads = Wire((0, height / 2), (left, height / 2)) + Wire((width - left, height / 2), (width, height / 2));
        return new(width, height, frame + leads + piece.At(left, 22));
    }
}
