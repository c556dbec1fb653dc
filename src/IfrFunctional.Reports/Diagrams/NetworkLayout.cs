using IfrFunctional.Core.Structures;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>
/// A network in columns: nodes in the even ones and the links' blocks in the odd ones. A link that spans more has a
/// plain wire in each column between, so no wire runs behind a block. A bridge's cross link stands upright between its
/// two nodes.
/// </summary>
internal static class NetworkLayout
{
    private const double Gap = 26;

    public static Drawing Of(Network network, Drawing[] blocks, Func<int, bool> isBox)
    {
        var links = network.Links;
        var depth = Depths(network);
        int[] rungs = [.. Enumerable.Range(0, links.Length).Where(i => isBox(i) && IsRung(network, depth, links[i]))];
        string Partner(string node) =>
            rungs.Where(i => links[i].To == node).Select(i => links[i].From).FirstOrDefault(node);
        string[] order = [.. depth.Keys.Where(node => Partner(node) == node).OrderBy(node => depth[node])];
        (string Left, string Right) Ends(Link link) =>
            Array.IndexOf(order, Partner(link.From)) <= Array.IndexOf(order, Partner(link.To))
                ? (link.From, link.To)
                : (link.To, link.From);
        int[] spans = [.. Enumerable.Range(0, links.Length).Except(rungs)];

        var (ports, wires, items) = (
            new Dictionary<string, Port>(),
            new List<(Port Left, Port Right)>(),
            new List<Item>());
        foreach (var node in order)
        {
            var before = spans
                .Select(i => Ends(links[i]))
                .Where(ends => Partner(ends.Right) == node && ends.Left != ends.Right)
                .Select(ends => ports[ends.Left].Item);
            var column = (node == network.Sink ? items : before)
                .Select(item => item.Column + 2)
                .DefaultIfEmpty(node == network.Source ? 0 : 2)
                .Max();
            var rung = rungs.FirstOrDefault(i => links[i].From == node, -1);
            var item = new Item(rung < 0 ? Node(node) : Rung(links[rung], blocks[rung]), column);
            items.Add(item);
            ports[node] = new(item, rung < 0 ? item.Drawing.Height / 2 : 11, Node(node).Width);
            if (rung >= 0)
                ports[links[rung].To] = new(item, item.Drawing.Height - 11, Node(links[rung].To).Width);
        }

        foreach (var i in spans)
        {
            var (left, right) = Ends(links[i]);
            var last = ports[left];
            for (var column = last.Item.Column + 1; column < ports[right].Item.Column; column++)
            {
                var drawing =
                    last != ports[left] ? new(0, 8, "")
                    : links[i].OneWay ? Arrowed(blocks[i], left == links[i].From)
                    : blocks[i];
                items.Add(new(drawing, column));
                wires.Add((last, last = new(items[^1], drawing.Height / 2, drawing.Width)));
            }

            wires.Add((last, ports[right]));
        }

        return Arranged(items, wires, ports[network.Source], ports[network.Sink]);
    }

    // Each column is sorted by where its wires come from, which keeps crossings few.
    private static Drawing Arranged(List<Item> items, List<(Port Left, Port Right)> wires, Port source, Port sink)
    {
        var height = items
            .GroupBy(item => item.Column)
            .Max(column => column.Sum(item => item.Drawing.Height + 16) - 16);
        var x = 0.0;
        foreach (var column in items.GroupBy(item => item.Column).OrderBy(column => column.Key))
        {
            var width = column.Max(item => item.Drawing.Width);
            var spare =
                column.Count() == 1
                    ? 0
                    : Math.Min(62, (height - column.Sum(item => item.Drawing.Height)) / (column.Count() - 1));
            var y = (height + spare - column.Sum(item => item.Drawing.Height + spare)) / 2;
            foreach (
                var item in column.OrderBy(item =>
                    wires
                        .Where(wire => wire.Right.Item == item)
                        .Select(wire => wire.Left.Y)
                        .DefaultIfEmpty(height)
                        .Average()))
            {
                (item.Left, item.Right, item.Top, y) = (x, x + width, y, y + item.Drawing.Height + spare);
            }

            x += width + Gap;
        }

        var lines = wires.Select(wire =>
            Wire(
                (wire.Left.X + (wire.Left.Width / 2), wire.Left.Y),
                (wire.Left.Item.Right, wire.Left.Y),
                (wire.Right.Item.Left, wire.Right.Y),
                (wire.Right.X - (wire.Right.Width / 2), wire.Right.Y)));
        var leads = Wire((0, height / 2), (source.X, source.Y)) + Wire((sink.X, sink.Y), (x - Gap, height / 2));
        return new(
            x - Gap,
            height,
            leads
                + string.Concat(lines)
                + string.Concat(
                    items.Select(item => item.Drawing.At((item.Left + item.Right - item.Drawing.Width) / 2, item.Top))));
    }

    /// <summary>
    /// Each node's distance from the source.
    /// Nodes that it does not reach come after the others, and the sink comes last.
    /// </summary>
    private static Dictionary<string, int> Depths(Network network)
    {
        var depth = new Dictionary<string, int> { [network.Source] = 0, [network.Sink] = int.MaxValue };
        var both = network
            .Links.SelectMany(link => new[] { (link.From, link.To), (From: link.To, To: link.From) })
            .ToList();
        for (var step = 0; step < network.Links.Length; step++)
        {
            foreach (var (_, to) in both.Where(link => depth.GetValueOrDefault(link.From, -1) == step))
                depth.TryAdd(to, step + 1);
        }

        foreach (var (node, _) in both)
            depth.TryAdd(node, int.MaxValue - 1);
        return depth;
    }

    private static bool IsRung(Network network, Dictionary<string, int> depth, Link link) =>
        depth[link.From] is var level
        && depth.Values.Count(other => other == level) == 2
        && depth[link.To] == level
        && network.Links.Count(other => depth[other.From] == level && depth[other.To] == level) == 1;

    public static Drawing Node(string name)
    {
        var width = Math.Max(22, Width(Shortened(name), SmallSize) + 14);
        return new(
            width,
            22,
            $"<rect width=\"{N(width)}\" height=\"22\" rx=\"11\" fill=\"#fff\" stroke=\"{Grey}\"/>"
                + Name(width / 2, 10, name, style: $" font-size=\"{N(SmallSize)}\""));
    }

    private static Drawing Rung(Link link, Drawing block)
    {
        var (top, bottom) = (Node(link.From), Node(link.To));
        var (middle, height) = (Math.Max(block.Width, Math.Max(top.Width, bottom.Width)) / 2, block.Height + 84);
        var arrow = link.OneWay ? Svg.Path($"M{N(middle - 4)},{N(height - 36)}h8l-4,9Z", Ink) : "";
        return new(
            2 * middle,
            height,
            Wire((middle, 11), (middle, height - 11))
                + arrow
                + top.At(middle - (top.Width / 2), 0)
                + block.At(middle - (block.Width / 2), 42)
                + bottom.At(middle - (bottom.Width / 2), height - 22));
    }

    public static Drawing Arrowed(Drawing block, bool forwards)
    {
        var (middle, end) = (block.Height / 2, block.Width + 18);
        var arrow = forwards ? $"M{N(end - 12)},{N(middle - 4)}v8l9,-4Z" : $"M{N(end - 3)},{N(middle - 4)}v8l-9,-4Z";
        return new(end, block.Height, block.Body + Wire((block.Width, middle), (end, middle)) + Svg.Path(arrow, Ink));
    }

    /// <summary>Where wires meet an item: so far below its top, on a shape of this width.</summary>
    private sealed record Port(Item Item, double Offset, double Width)
    {
        public double X => (Item.Left + Item.Right) / 2;

        public double Y => Item.Top + Offset;
    }

    private sealed class Item(Drawing drawing, int column)
    {
        public Drawing Drawing => drawing;

        public int Column => column;

        public double Left { get; set; }

        public double Right { get; set; }

        public double Top { get; set; }
    }
}
