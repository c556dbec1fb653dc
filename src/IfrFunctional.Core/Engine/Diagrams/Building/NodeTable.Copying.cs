namespace IfrFunctional.Core.Engine.Diagrams.Building;

// Keeping only the nodes that are still wanted.
internal sealed partial class NodeTable
{
    // Until the nodes are filed again, a slot's parent holds this mark, and then the node's new place.
    private const int Wanted = -1;

    /// <summary>
    /// Drops every node that the given edges do not reach, and renumbers the edges. The order of the nodes is kept.
    /// </summary>
    public void Collect(Span<Edge> edges)
    {
        Mark(edges);
        var kept = 1;
        Edge Moved(Edge edge) => edge.IsConstant ? edge : Edge.To(nodes[edge.Node].FirstParent).NegatedLike(edge);
        for (var i = 1; i < Count; i++)
        {
            if (nodes[i].FirstParent != Wanted)
                continue;
            var (variable, high, low) = nodes[i].Node;
            nodes[kept].Node = new(variable, Moved(high), Moved(low));
            nodes[i].FirstParent = kept++;
        }

        foreach (ref var edge in edges)
            edge = Moved(edge);
        Refile(kept);
    }

    /// <summary>
    /// A copy of the nodes that one edge reaches, at a cost in step with their number. No node can be made afterwards.
    /// </summary>
    public (Node[] Nodes, Edge Root) CutOut(Edge root)
    {
        // A slot's parent is no longer needed, so it holds the node's new place, negated.
        List<int> members = [0];
        bool IsPlaced(Edge edge) => edge.IsConstant || nodes[edge.Node].FirstParent < 0;
        Edge Moved(Edge edge) => edge.IsConstant ? edge : Edge.To(-nodes[edge.Node].FirstParent).NegatedLike(edge);

        var path = new Stack<int>(root.IsConstant ? [] : [root.Node]);
        while (path.TryPeek(out var index))
        {
            var node = nodes[index].Node;
            if (!IsPlaced(node.High))
            {
                path.Push(node.High.Node);
            }
            else if (!IsPlaced(node.Low))
            {
                path.Push(node.Low.Node);
            }
            else
            {
                nodes[path.Pop()].FirstParent = -members.Count;
                members.Add(index);
            }
        }

        var copy = new Node[members.Count];
        for (var i = 0; i < copy.Length; i++)
        {
            var (variable, high, low) = nodes[members[i]].Node;
            copy[i] = new(variable, Moved(high), Moved(low));
        }

        var moved = Moved(root);
        foreach (var index in members)
            nodes[index].FirstParent = 0;
        return (copy, moved);
    }

    private void Mark(ReadOnlySpan<Edge> edges)
    {
        foreach (var edge in edges)
            nodes[edge.Node].FirstParent = Wanted;
        for (var i = Count - 1; i > 0; i--)
        {
            if (nodes[i].FirstParent != Wanted)
                continue;
            nodes[nodes[i].Node.High.Node].FirstParent = Wanted;
            nodes[nodes[i].Node.Low.Node].FirstParent = Wanted;
        }
    }

    /// <summary>Empties the table and makes its first nodes again, each in the place where it is.</summary>
    private void Refile(int count)
    {
        Array.Clear(cache);
        Array.Clear(buckets);
        nodes[Edge.True.Node].FirstParent = 0;
        hashed = 0;
        Count = 1;

        var limit = NodeLimit;
        NodeLimit = count;
        for (var i = 1; i < count; i++)
            Make(nodes[i].Node.Variable, nodes[i].Node.High, nodes[i].Node.Low);
        NodeLimit = limit;
    }
}
