using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>A fault tree from the top down. Every piece hangs from the middle of its upper edge.</summary>
internal static class TreeLayout
{
    public const int MostEvents = 20;

    private const string AndGate = "M-19,34V17a19,17 0 0 1 38,0V34Z", OrGate = "M-20,35Q-20,9 0,0Q20,9 20,35Q0,25 -20,35Z";

    public static Drawing Of(Outline outline) => Piece(outline).Padded(14);

    private static Drawing Piece(Outline outline)
    {
        if (outline.Parts.Count == 0)
            return Over(BlockLayout.Box(outline.Label), Symbol(outline));
        var leaves = outline.Parts.Where(part => part.Parts.Count == 0).ToList();
        Drawing[] more = outline.Omitted > 0 ? [BlockLayout.More(outline.Omitted)] : [];

        // Many or long names side by side would make the tree wider than a page.
        Drawing[] inputs = leaves.Count + more.Length > 3 || (leaves.Count > 1 && leaves.Sum(leaf => Width(leaf.Label)) > 200)
            ? [Stack([.. leaves.Select(leaf => Beside(BlockLayout.Box(leaf.Label), Symbol(leaf))), .. more]), .. outline.Parts.Except(leaves)
                .Select(Piece)]
            : [.. outline.Parts.Select(Piece), .. more];
        var gate = Over(Gate(outline.Part), Fan(inputs));
        return outline.Name is { } name ? Over(BlockLayout.Box(name), gate) : gate;
    }

    /// <summary>The gate of the part's failure, which is the dual of its block.</summary>
    private static Drawing Gate(Structure part)
    {
        var (shape, word) = part switch
        {
            AtLeast { K: 1 } => (AndGate, "AND"),
            AtLeast all when all.K == all.Parts.Length => (OrGate, "OR"),
            AtLeast some => (OrGate, $"{some.Parts.Length - some.K + 1}/{some.Parts.Length}"),
            Xor => (OrGate, "XOR"),
            Not => ("M-19,34L-9,0H9L19,34Z", "NOT"),
            _ => ("M-26,0H26V34H-26Z", "no path"),
        };
        var body = Wire((0, 20), (0, 35)) + Svg.Path(shape, "#fff", style: " stroke-width=\"1.4\"") + Text(0, 20, word, style: " font-size=\"11\"");
        return new(52, 35, new Drawing(0, 0, body).At(26, 0));
    }

    /// <summary>A circle for a basic event, a house for a constant, and a transfer triangle for a gate that is not opened here.</summary>
    private static Drawing Symbol(Outline leaf)
    {
        if (!leaf.IsClosed)
            return new(18, 18, leaf.Part is Constant ? Svg.Path("M1,18V8L9,0L17,8V18Z", "#fff") : Circle(9, 9, 9, "#fff"));
        var note = leaf.Contents("event");
        var middle = (Width(note, 11) / 2) + 2;
        return new(2 * middle, 32, Svg.Path($"M{N(middle)},0l10,17h-20Z", "#fff") + Text(middle, 25, note, style: BlockLayout.Small));
    }

    private static Drawing Over(Drawing top, Drawing bottom)
    {
        var middle = Math.Max(top.Width, bottom.Width) / 2;
        return new(2 * middle, top.Height + 9 + bottom.Height,
            Wire((middle, top.Height), (middle, top.Height + 9)) + top.At(middle - (top.Width / 2), 0)
                + bottom.At(middle - (bottom.Width / 2), top.Height + 9));
    }

    private static Drawing Beside(Drawing box, Drawing symbol) => new(
        box.Width + 6 + symbol.Width,
        box.Height,
        box.Body + Wire((box.Width, 15), (box.Width + (symbol.Width / 2) + 1, 15)) + symbol.At(box.Width + 6, symbol.Height > 18 ? 2 : 6));

    private static Drawing Fan(Drawing[] inputs)
    {
        var (width, x, body) = (inputs.Sum(input => input.Width + 14) - 14, 0.0, "");
        foreach (var input in inputs)
        {
            body += Wire((width / 2, 0), (x + (input.Width / 2), 0), (x + (input.Width / 2), 11)) + input.At(x, 11);
            x += input.Width + 14;
        }

        return new(width, inputs.Max(input => input.Height) + 11, body);
    }

    private static Drawing Stack(Drawing[] rows)
    {
        var width = rows.Max(row => row.Width) + 12;
        return new(width, (38 * rows.Length) + 4, Wire((width / 2, 0), (0, 0), (0, (38 * rows.Length) - 13))
            + string.Concat(rows.Select((row, i) => Wire((0, (38 * i) + 25), (12, (38 * i) + 25)) + row.At(12, (38 * i) + 10))));
    }
}
