using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// Finds modules: sets of nodes that nothing outside acts on, and of which the outside sees one node only.
/// Such a set is independent of the rest, so any unit with the same life can stand in its place.
/// </summary>
internal sealed class Modules(Wiring wiring)
{
    /// <summary>The smallest module round each dynamic node, but for those that hold a smaller one.</summary>
    public List<Governed> Innermost()
    {
        var candidates = wiring.All.Where(node => wiring.Nodes[node] is DynamicPart and not Phased).Select(Around);

        // A mission looks at its parts at several times, so it is no gate that a module could end in.
        candidates = candidates.Where(module => wiring.Nodes[module.Root] is not Phased);

        List<Governed> modules = [];
        HashSet<int> taken = [];
        foreach (var (root, nodes) in candidates.OrderBy(module => module.Nodes.Count).Where(module => !taken.Overlaps(module.Nodes)))
        {
            taken.UnionWith(nodes);
            var rules = nodes.Where(node => node != root && wiring.Parents[node].Count == 0).Order();
            modules.Add(new(wiring.Nodes[root], rules.Select(rule => wiring.Nodes[rule])));
        }

        return modules;
    }

    /// <summary>Grows a set from one node. While the outside sees several of its nodes, the lowest takes in its parents.</summary>
    private (int Root, HashSet<int> Nodes) Around(int start)
    {
        HashSet<int> nodes = [];
        List<int> seen = [];
        var pending = new Stack<int>([start]);
        bool HasParentOutside(int node) => wiring.Parents[node].Exists(parent => !nodes.Contains(parent));

        while (true)
        {
            while (pending.TryPop(out var node))
            {
                if (!nodes.Add(node))
                    continue;

                seen.Add(node);
                foreach (var next in wiring.Children[node].Concat(wiring.SteerersOf(node)))
                    pending.Push(next);
            }

            seen.RemoveAll(node => node != wiring.Top && !HasParentOutside(node));
            if (seen is [var root])
                return (root, nodes);

            // What only a rule sees comes first, so that the set does not grow up the tree without need.
            var lowest = seen.Where(HasParentOutside).MinBy(node => (node <= wiring.Top, node));
            wiring.Parents[lowest].ForEach(pending.Push);
        }
    }
}
