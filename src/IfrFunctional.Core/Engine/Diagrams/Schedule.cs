namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// A module's nodes over rows that are used again once their last reader is done. In real trees one node in fifty
/// is needed at a time, so an evaluation stays in the processor's cache.
/// </summary>
/// <param name="Nodes">The nodes, with edges that lead to rows.</param>
/// <param name="Targets">The row that each node writes.</param>
/// <param name="Rows">How many rows there are, with that of the end.</param>
/// <param name="Root">The edge to the result.</param>
internal sealed record Schedule(Node[] Nodes, int[] Targets, int Rows, int Root)
{
    public static Schedule Of(Node[] nodes, int root)
    {
        var (steps, targets, lastReader) = (new Node[nodes.Length], new int[nodes.Length], new int[nodes.Length]);
        for (var i = 1; i < nodes.Length; i++)
            lastReader[nodes[i].High >> 1] = lastReader[nodes[i].Low >> 1] = i;
        lastReader[0] = lastReader[root >> 1] = 0;

        int Edge(int edge) => (2 * targets[edge >> 1]) | (edge & 1);
        var (free, rows) = (new Stack<int>(), 1);
        for (var i = 1; i < nodes.Length; i++)
        {
            var (variable, high, low) = nodes[i];
            (steps[i], targets[i]) = (new(variable, Edge(high), Edge(low)), free.TryPop(out var row) ? row : rows++);
            if (lastReader[high >> 1] == i)
                free.Push(targets[high >> 1]);
            if (lastReader[low >> 1] == i && low >> 1 != high >> 1)
                free.Push(targets[low >> 1]);
        }

        return new(steps, targets, rows, Edge(root));
    }
}
