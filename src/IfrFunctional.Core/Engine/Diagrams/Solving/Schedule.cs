namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// A module's nodes over rows that are used again once their last reader is done. In real trees one node in fifty
/// is needed at a time, so an evaluation stays in the processor's cache.
/// </summary>
/// <param name="Nodes">The nodes, with edges that lead to rows.</param>
/// <param name="Targets">The row that each node writes.</param>
/// <param name="Rows">How many rows there are, with that of the end.</param>
/// <param name="Root">The edge to the result.</param>
internal sealed record Schedule(Node[] Nodes, int[] Targets, int Rows, Edge Root)
{
    public static Schedule Of(Node[] nodes, Edge root)
    {
        var (steps, targets, lastReader) = (new Node[nodes.Length], new int[nodes.Length], new int[nodes.Length]);
        for (var i = 1; i < nodes.Length; i++)
            lastReader[nodes[i].High.Node] = lastReader[nodes[i].Low.Node] = i;
        lastReader[0] = lastReader[root.Node] = 0;

        Edge ToRow(Edge edge) => Edge.To(targets[edge.Node]).NegatedLike(edge);
        var (free, rows) = (new Stack<int>(), 1);
        for (var i = 1; i < nodes.Length; i++)
        {
            var (variable, high, low) = nodes[i];
            (steps[i], targets[i]) = (new(variable, ToRow(high), ToRow(low)), free.TryPop(out var row) ? row : rows++);
            if (lastReader[high.Node] == i)
                free.Push(targets[high.Node]);
            if (lastReader[low.Node] == i && low.Node != high.Node)
                free.Push(targets[low.Node]);
        }

        return new(steps, targets, rows, ToRow(root));
    }
}
