namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// A set of failed units and −ln of its probability. Sets of modules nest, so that a long chain copies nothing.
/// </summary>
internal sealed record FailedSet(double Cost, int? Unit, ImmutableArray<FailedSet> Parts);

/// <summary>
/// The most probable minimal cut sets of a coherent diagram. Each is the failed variables of one path to false,
/// so paths are drawn in order of probability, and those that are not minimal are passed over.
/// </summary>
internal static class LikeliestCuts
{
    /// <summary>Null when more than <paramref name="mostPaths"/> paths of one module had to be passed over.</summary>
    public static List<FailedSet>? Of(
        Diagram diagram,
        Func<int, double> cost,
        int count,
        double mostPaths,
        CancellationToken cancellation) =>
        Shannon.Fold<List<FailedSet>?>(
            diagram,
            unit => double.IsFinite(cost(unit)) ? [new(cost(unit), unit, [])] : [],
            (index, inputs) =>
                inputs.Contains(null) ? null : Within(diagram.Modules[index], inputs!, count, mostPaths, cancellation))[^1];

    private static List<FailedSet>? Within(
        Module module,
        List<FailedSet>[] inputs,
        int count,
        double mostPaths,
        CancellationToken cancellation)
    {
        var (nodes, cheapest) = (module.Nodes, new double[module.Nodes.Length]);
        double From(Edge edge) => edge == Edge.True ? double.PositiveInfinity : cheapest[edge.Node];

        // A node's options are to fail with one of its input's sets, by rank, or to work, which is rank −1.
        double Cost(Node node, int rank) =>
            rank < 0 ? From(node.High)
            : rank < inputs[node.Variable].Count ? inputs[node.Variable][rank].Cost + From(node.Low)
            : double.PositiveInfinity;
        for (var i = 1; i < nodes.Length; i++)
            cheapest[i] = Math.Min(Cost(nodes[i], -1), Cost(nodes[i], 0));

        if (module.Root.IsConstant)
            return module.Root == Edge.True ? [] : [new(0, null, [])];

        // Paths are ranked by their regret over the best one, which is exactly 0 for a tie, so ties go depth first.
        var open =
            new PriorityQueue<
                (ImmutableStack<(int Variable, FailedSet Set)> Failed, Edge Edge, int Rank, double Before),
                (double Regret, int Age)
            >();
        var age = 0;
        void Offer(ImmutableStack<(int, FailedSet)> failed, Edge edge, int rank, double before)
        {
            if (Cost(nodes[edge.Node], rank) is var cost && double.IsFinite(cost))
                open.Enqueue((failed, edge, rank, before), (before + (cost - cheapest[edge.Node]), --age));
        }

        Offer([], module.Root, -1, 0);
        Offer([], module.Root, 0, 0);
        var (found, passed) = (new List<FailedSet>(), 0);
        while (found.Count < count && open.TryDequeue(out var path, out var priority))
        {
            cancellation.ThrowIfCancellationRequested();
            var (node, failed) = (nodes[path.Edge.Node], path.Failed);
            if (path.Rank >= 0)
            {
                Offer(failed, path.Edge, path.Rank + 1, path.Before);
                failed = failed.Push((node.Variable, inputs[node.Variable][path.Rank]));
            }

            if ((path.Rank < 0 ? node.High : node.Low) is var next && next != Edge.False)
            {
                Offer(failed, next, 0, priority.Regret);
                Offer(failed, next, -1, priority.Regret);
            }
            else if (IsMinimal(module, [.. failed.Select(step => step.Variable)]))
            {
                found.Add(new(failed.Sum(step => step.Set.Cost), null, [.. failed.Select(step => step.Set)]));
            }
            else if (++passed > mostPaths)
            {
                return null;
            }
        }

        return [.. found.OrderBy(set => set.Cost)];
    }

    private static bool IsMinimal(Module module, HashSet<int> failed) =>
        failed.All(repaired =>
        {
            var edge = module.Root;
            while (!edge.IsConstant && module.Nodes[edge.Node] is var node)
                edge = node.Variable != repaired && failed.Contains(node.Variable) ? node.Low : node.High;
            return edge == Edge.True;
        });
}
