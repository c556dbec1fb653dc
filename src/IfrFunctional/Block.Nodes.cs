namespace IfrFunctional;

public sealed partial class Block
{
    /// <summary>
    /// A network whose nodes are the parts and whose links never fail: a block diagram as it is drawn.
    /// </summary>
    /// <param name="source">The node where paths start.</param>
    /// <param name="sink">The node where they end.</param>
    /// <param name="links">Which nodes are joined.</param>
    /// <param name="nodes">
    /// The part at each node. A node with none, as the source and the sink often are, always works.
    /// </param>
    public static Block NetworkOfNodes(
        string source,
        string sink,
        IEnumerable<Link> links,
        IReadOnlyDictionary<string, Block> nodes)
    {
        Link[] all = [.. NotNull(links).Select(link => NotNull(link))];
        var linked = all.SelectMany(link => new[] { link.From, link.To }).ToHashSet();
        if (NotNull(nodes).Keys.FirstOrDefault(name => !linked.Contains(name)) is { } stray)
        {
            throw new IfrException(
                new Problem($"no link reaches the node '{stray}'; check its name, or leave it out."));
        }

        // A path needs each node that it enters, and the one that it starts from.
        (Link, Block) Into(string from, string to) =>
            (new(from, to, OneWay: true), nodes.GetValueOrDefault(to) ?? Constant(works: true));
        var forwards = all.Select(link => Into(link.From, link.To));
        var backwards = all.Where(link => !link.OneWay).Select(link => Into(link.To, link.From));
        var network = Network(source, sink, forwards.Concat(backwards));
        return nodes.TryGetValue(source, out var first) ? Series(first, network) : network;
    }
}
