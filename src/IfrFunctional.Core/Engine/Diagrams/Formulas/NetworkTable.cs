using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.Formulas;

/// <summary>
/// Turns a network into a decision table over its links by the frontier method. Links are decided in breadth-first
/// order, and a state is who reaches whom among the nodes that still have links to come. No path is ever listed.
/// </summary>
internal static class NetworkTable
{
    private const int Source = 0;
    private const int Sink = 1;
    private const int Slots = 64;

    /// <summary>
    /// The table, whose last node is its root, and the index of the link behind each of its variables.
    /// </summary>
    public static (Node[] Table, int[] Links) Of(Network network, long mostNodes, CancellationToken cancellation)
    {
        var rank = Paths.Reached(network.Source, network.Links);
        var order = Enumerable
            .Range(0, network.Links.Length)
            .Where(i => rank.ContainsKey(network.Links[i].From))
            .OrderBy(i => Sorted(rank[network.Links[i].From], rank[network.Links[i].To]))
            .ToArray();
        var steps = Steps(network, order);
        var width = steps.Max(step => Math.Max(step.From, step.To)) + 1;

        // Numbered from the root down here, and turned round at the end. −1 is true, and −2 false.
        var decisions = new List<(int Variable, int High, int Low)>();
        List<ulong[]> layer = [new ulong[Math.Max(width, 2)]];
        for (var variable = 0; variable < steps.Count; variable++)
        {
            var (next, firstOfNext) = (
                new Dictionary<ulong[], int>(SequenceComparer<ulong>.Instance),
                decisions.Count + layer.Count);
            int Follow(ulong[] state, bool works)
            {
                var after = Advance(state, steps[variable], works);
                if ((after[Source] >> Sink & 1) == 1)
                    return -1;
                if (variable == steps.Count - 1 || (steps[variable].SourceDone && after[Source] == 0))
                    return -2;
                next.TryAdd(after, firstOfNext + next.Count);
                return next[after];
            }

            foreach (var state in layer)
            {
                decisions.Add((variable, Follow(state, true), Follow(state, false)));
                if (decisions.Count + ((long)next.Count * (width + 8) / 2) > mostNodes)
                    throw new OutOfNodesException();
                cancellation.ThrowIfCancellationRequested();
            }

            layer = [.. next.Keys];
        }

        Edge EdgeTo(int target) => target < 0 ? Edge.True.NegatedIf(target == -2) : Edge.To(decisions.Count - target);
        return (
            [
                default,
                .. Enumerable
                    .Reverse(decisions)
                    .Select(node => new Node(node.Variable, EdgeTo(node.High), EdgeTo(node.Low))),
            ],
            order);
    }

    private static (int, int) Sorted(int x, int y) => (Math.Min(x, y), Math.Max(x, y));

    /// <summary>Gives each node a slot for as long as it has links to come.</summary>
    private static List<Step> Steps(Network network, int[] order)
    {
        var remaining = order
            .SelectMany(i => new[] { network.Links[i].From, network.Links[i].To })
            .CountBy(node => node)
            .ToDictionary();
        var slots = new Dictionary<string, int> { [network.Source] = Source, [network.Sink] = Sink };
        var free = new SortedSet<int>(Enumerable.Range(2, Slots - 2));
        var steps = new List<Step>();
        foreach (var link in order.Select(i => network.Links[i]))
        {
            string[] ends = [link.From, link.To];
            foreach (var node in ends.Where(node => !slots.ContainsKey(node)))
                free.Remove(slots[node] = free.Count > 0 ? free.Min : throw new OutOfNodesException());
            int[] done =
            [
                .. ends.Where(node => --remaining[node] == 0).Select(node => slots[node]).Where(slot => slot > Sink),
            ];
            free.UnionWith(done);
            steps.Add(new(slots[link.From], slots[link.To], link.OneWay, done, remaining[network.Source] == 0));
        }

        return steps;
    }

    private static ulong[] Advance(ulong[] state, Step step, bool works)
    {
        ulong[] reach = [.. state];
        if (works)
            Connect(reach, step.From, step.To);
        if (works && !step.OneWay)
            Connect(reach, step.To, step.From);

        // Forget what can no longer matter, so that more states are equal.
        var done = step.Done.Aggregate(1UL << Source, (mask, slot) => mask | (1UL << slot));
        for (var slot = Sink; slot < reach.Length; slot++)
        {
            var idle = slot == Sink || ((reach[Source] | done) >> slot & 1) == 1;
            reach[slot] =
                idle ? 0
                : (reach[slot] >> Sink & 1) == 1 ? 1UL << Sink
                : reach[slot] & ~(reach[Source] | done | (1UL << slot));
        }

        reach[Source] &= ~done;
        return reach;
    }

    private static void Connect(ulong[] reach, int from, int to)
    {
        var gained = reach[to] | (1UL << to);
        for (var slot = 0; slot < reach.Length; slot++)
            reach[slot] |= slot == from || (reach[slot] >> from & 1) == 1 ? gained : 0;
    }

    private sealed record Step(int From, int To, bool OneWay, int[] Done, bool SourceDone);
}
