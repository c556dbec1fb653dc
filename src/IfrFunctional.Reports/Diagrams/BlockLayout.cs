using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>A reliability block diagram. Every piece has its two terminals at the middle of its left and right edges.</summary>
internal static class BlockLayout
{
    public const int MostBoxes = 24;

    public const string Small = $" font-size=\"11\" fill=\"{Grey}\"";

    private const double Gap = 18;

    public static Drawing Of(Outline outline)
    {
        var terminal = new Drawing(6, 6, Circle(3, 3, 3));
        return (outline is { Part: Network, IsClosed: false } ? Piece(outline) : Series([terminal, Piece(outline), terminal])).Padded(14);
    }

    public static Drawing Box(string label, string? note = null)
    {
        var (width, height) = (Math.Max(Width(Shortened(label)), Width(note ?? "", 11)) + 20, note is null ? 30 : 42);
        var frame = Rectangle(0, 0, width, height, note is null ? Pale : "#fff", style: note is null ? "" : " stroke-width=\"2\"");
        return new(width, height, frame + Name(width / 2, 15, label) + (note is null ? "" : Text(width / 2, 30, note, style: Small)));
    }

    public static Drawing More(int count)
    {
        var width = Width($"{count} more") + 20;
        return new(width, 30, Rectangle(0, 0, width, 30, "#fff", style: " stroke-dasharray=\"2 3\"") + Text(width / 2, 15, $"{count} more"));
    }

    private static Drawing Piece(Outline outline)
    {
        if (outline.Parts.Count == 0)
            return Box(outline.Label, outline.IsClosed ? outline.Contents("unit") : null);
        Drawing[] parts = [.. outline.Parts.Select(Piece), .. outline.Omitted > 0 ? [More(outline.Omitted)] : Array.Empty<Drawing>()];
        var piece = outline.Part switch
        {
            AtLeast all when all.K == all.Parts.Length => Series(parts),
            AtLeast some => Parallel(parts, some.K == 1 ? null : $"{some.K}/{some.Parts.Length}"),
            Network network => NetworkLayout.Of(network, parts, i => outline.Parts[i].Parts.Count == 0),
            var other => Parallel(parts, other.ToString()),
        };
        return outline.Name is { } name ? Framed(piece, name) : piece;
    }

    private static Drawing Series(Drawing[] parts)
    {
        var (height, x, body) = (parts.Max(part => part.Height), -Gap, "");
        foreach (var part in parts)
        {
            body += (x < 0 ? "" : Wire((x, height / 2), (x + Gap, height / 2))) + part.At(x + Gap, (height - part.Height) / 2);
            x += Gap + part.Width;
        }

        return new(x, height, body);
    }

    /// <summary>Branches between two rails. A rule other than "any one will do" is written in a circle where they meet.</summary>
    private static Drawing Parallel(Drawing[] parts, string? rule)
    {
        var (width, height) = (parts.Max(part => part.Width) + (2 * Gap), parts.Sum(part => part.Height + 12) - 12);
        var (y, body) = (0.0, "");
        foreach (var part in parts)
        {
            var (left, middle) = ((width - part.Width) / 2, y + (part.Height / 2));
            body += Wire((0, height / 2), (0, middle), (left, middle)) + part.At(left, y)
                + Wire((width - left, middle), (width, middle), (width, height / 2));
            y += part.Height + 12;
        }

        var (rails, radius) = (new Drawing(width, height, body), Math.Max(15, (Width(rule ?? "") / 2) + 4));
        return rule is null
            ? rails
            : Series([rails, new(2 * radius, 2 * radius, Circle(radius, radius, radius, "#fff") + Text(radius, radius, rule))]);
    }

    private static Drawing Framed(Drawing piece, string name)
    {
        var (width, height) = (Math.Max(piece.Width + 24, Width(Shortened(name), 11) + 14), piece.Height + 44);
        var left = (width - piece.Width) / 2;
        return new(width, height, Rectangle(0, 0, width, height - 10, "none", Grey, " stroke-dasharray=\"4 3\"") + Name(7, 10, name, "start", Small)
            + Wire((0, height / 2), (left, height / 2)) + piece.At(left, 22) + Wire((width - left, height / 2), (width, height / 2)));
    }
}
