namespace IfrFunctional.Core.Engine.Diagrams;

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
    // Rows of about this many doubles in all stay in the processor's cache.
    private const int CacheDoubles = 1 << 17;

    // Where the rows are too many for that, each should still fill a few cache lines, which are fetched together.
    private const int FewestDoubles = 16;

    public static Schedule Of(Node[] nodes, Edge root)
    {
        var targets = new int[nodes.Length];
        var isLastToRead = new (bool High, bool Low)[nodes.Length];
        var isRead = new bool[nodes.Length];
        isRead[Edge.True.Node] = isRead[root.Node] = true;
        for (var i = nodes.Length - 1; i > 0; i--)
        {
            isLastToRead[i].High = !isRead[nodes[i].High.Node];
            isRead[nodes[i].High.Node] = true;
            isLastToRead[i].Low = !isRead[nodes[i].Low.Node];
            isRead[nodes[i].Low.Node] = true;
        }

        Edge ToRow(Edge edge) => Edge.To(targets[edge.Node]).NegatedLike(edge);
        var steps = new Node[nodes.Length];
        var free = new Stack<int>();
        var rows = 1;
        for (var i = 1; i < nodes.Length; i++)
        {
            var step = new Node(nodes[i].Variable, ToRow(nodes[i].High), ToRow(nodes[i].Low));
            steps[i] = step;
            targets[i] = free.TryPop(out var row) ? row : rows++;
            if (isLastToRead[i].High)
                free.Push(step.High.Node);
            if (isLastToRead[i].Low)
                free.Push(step.Low.Node);
        }

        return new(steps, targets, rows, ToRow(root));
    }

    /// <summary>How many columns of values to take through the nodes in one pass.</summary>
    public int ColumnsAtOnce(int columns, int doublesInColumn)
    {
        var doubles = Math.Max(FewestDoubles, CacheDoubles / (2 * Rows));
        return Math.Clamp(doubles / doublesInColumn, 1, columns);
    }
}
