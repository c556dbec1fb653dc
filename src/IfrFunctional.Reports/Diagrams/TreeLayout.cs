using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>
/// A fault tree from the top down. Every piece hangs from the middle of its upper edge.
/// Inputs that do not fit side by side go on in further rows, so a wide tree grows longer and its names keep their
/// size.
/// </summary>
internal static class TreeLayout
{
    public const int MostEvents = 24;

    private const double Gap = 14,
        Stem = 10,
        Trunk = 12;

    // Leaves are listed one under another when they are more than this, or wider together.
    private const int MostLeavesAbreast = 3,
        WidestLeaves = 200;

    public static Drawing Of(Outline outline, double room = Outline.PageWidth) =>
        WithRules(Piece(outline, room - (2 * Outline.Margin)), outline, room).Padded(Outline.Margin);

    /// <summary>A drawing with its rules in rows below it. They hang from nothing, since they are no events.</summary>
    public static Drawing WithRules(Drawing whole, Outline outline, double room)
    {
        if (outline.Rules.Count == 0)
            return whole;

        room -= 2 * Outline.Margin;
        Drawing[] more = outline.OmittedRules > 0 ? [BlockLayout.More(outline.OmittedRules)] : [];
        Drawing[] rules = [.. outline.Rules.Select(rule => Piece(rule, room)), .. more];
        Drawing[][] rows = [[whole], .. Wrapping.Rows(rules, 2 * Gap, room).Select(row => row.ToArray())];
        var width = rows.Max(row => Wrapping.Width(row, 2 * Gap));
        var (y, body) = (0.0, "");
        foreach (var row in rows)
        {
            var x = (width - Wrapping.Width(row, 2 * Gap)) / 2;
            foreach (var piece in row)
            {
                body += piece.At(x, y);
                x += piece.Width + (2 * Gap);
            }

            y += row.Max(piece => piece.Height) + (2 * Gap);
        }

        return new(width, y - (2 * Gap), body);
    }

    private static Drawing Piece(Outline outline, double room)
    {
        if (outline is { Part: Phased mission, IsClosed: false })
            return PhaseLayout.Of(mission, [.. outline.Parts.Select(part => Piece(part, room - PhaseLayout.Inset))]);
        if (outline.Parts.Count == 0)
            return Over(outline.Tagged(BlockLayout.Box(outline.Caption, remark: outline.Chances)), TreeSymbols.Leaf(outline));

        var gate = Over(TreeSymbols.Gate(outline.Part), Rows(Inputs(outline, room - Trunk), room));
        return outline.Name is { } name ? Over(outline.Tagged(BlockLayout.Box(outline.Marked(name), remark: outline.Chances)), gate) : gate;
    }

    private static Drawing[] Inputs(Outline gate, double room)
    {
        var leaves = gate.Parts.Where(part => part.Parts.Count == 0).ToList();
        Drawing[] more = gate.Omitted > 0 ? [BlockLayout.More(gate.Omitted)] : [];
        var areListed =
            leaves.Count + more.Length > MostLeavesAbreast
            || (leaves.Count > 1 && leaves.Sum(leaf => Width(leaf.Caption)) > WidestLeaves);

        // A list comes first, which must not change an order that matters.
        if (!areListed || (gate.Part is DynamicPart && leaves.Count < gate.Parts.Count))
            return [.. gate.Parts.Select(part => Piece(part, room)), .. more];

        var listed = leaves.Select(leaf => Beside(leaf.Tagged(BlockLayout.Box(leaf.Caption, remark: leaf.Chances)), TreeSymbols.Leaf(leaf)));
        return [List([.. listed, .. more]), .. gate.Parts.Except(leaves).Select(part => Piece(part, room))];
    }

    private static Drawing Over(Drawing top, Drawing bottom)
    {
        var middle = Math.Max(top.Width, bottom.Width) / 2;
        var body =
            Wire((middle, top.Height), (middle, top.Height + Stem))
            + top.At(middle - (top.Width / 2), 0)
            + bottom.At(middle - (bottom.Width / 2), top.Height + Stem);
        return new(2 * middle, top.Height + Stem + bottom.Height, body);
    }

    private static Drawing Beside(Drawing box, Drawing symbol)
    {
        var middle = box.Height / 2;
        var wire = Wire((box.Width, middle), (box.Width + 6 + (symbol.Width / 2), middle));
        return new(box.Width + 6 + symbol.Width, box.Height, box.Body + wire + symbol.At(box.Width + 6, middle - 10));
    }

    /// <summary>The inputs of one gate. Several rows of them hang from a trunk at the left.</summary>
    private static Drawing Rows(Drawing[] inputs, double room)
    {
        if (inputs.Length == 1 || Wrapping.Width(inputs, Gap) <= room)
            return Row(inputs, Wrapping.Width(inputs, Gap) / 2);

        Drawing[] rows = [.. Wrapping.Rows(inputs, Gap, room - Trunk).Select(row => Row(row, -Trunk))];
        var width = rows.Max(row => row.Width) + Trunk;
        var (y, body) = (0.0, Wire((width / 2, 0), (0, 0)));
        foreach (var row in rows)
        {
            body += Wire((0, 0), (0, y)) + row.At(Trunk, y);
            y += row.Height + Gap;
        }

        return new(width, y - Gap, body);
    }

    /// <summary>Inputs side by side, fed from one point of the upper edge.</summary>
    private static Drawing Row(Drawing[] inputs, double feed)
    {
        var (x, body) = (0.0, "");
        foreach (var input in inputs)
        {
            var middle = x + (input.Width / 2);
            body += Wire((feed, 0), (middle, 0), (middle, Stem)) + input.At(x, Stem);
            x += input.Width + Gap;
        }

        return new(x - Gap, inputs.Max(input => input.Height) + Stem, body);
    }

    private static Drawing List(Drawing[] items)
    {
        var width = items.Max(item => item.Width) + Trunk;
        var (y, body) = (Stem, Wire((width / 2, 0), (0, 0)));
        foreach (var item in items)
        {
            var middle = y + (item.Height / 2);
            body += Wire((0, 0), (0, middle), (Trunk, middle)) + item.At(Trunk, y);
            y += item.Height + Stem;
        }

        return new(width, y, body);
    }
}
