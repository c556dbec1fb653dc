using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// What a longer life of each node does to the life of its module, run by run. A later failure delays the gates above
/// it, the units that it triggers or releases, and the call for a spare. It can also change an order, or who gets a
/// shared spare, and then nothing is known.
/// </summary>
internal static class Directions
{
    public static Effect[] Of(Wiring wiring)
    {
        var effects = Array.ConvertAll([.. wiring.All], node => node == wiring.Top ? Effect.Raises : Effect.None);
        var links = wiring.All.Reverse().SelectMany(node => LinksOf(wiring, node)).ToArray();

        // Dependencies may form a ring, so go round until nothing changes.
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            foreach (var (from, to, effect) in links)
            {
                var joined = effects[from].Plus(effect == Effect.Unknown ? effect : effect.Then(effects[to]));
                hasChanged |= joined != effects[from];
                effects[from] = joined;
            }
        }

        return effects;
    }

    /// <summary>The nodes whose failure can reach a priority gate, a shared spare or a restriction.</summary>
    public static HashSet<int> Ordered(Wiring wiring)
    {
        var causes = wiring.All.SelectMany(node => LinksOf(wiring, node)).ToLookup(link => link.To, link => link.From);
        bool MindsOrder(int node) =>
            wiring.Nodes[node] is Priority or Restriction || (wiring.Nodes[node] is StandbyGate && !KeepsToItself(wiring, node));
        var gates = wiring.All.Where(MindsOrder);

        HashSet<int> ordered = [];
        for (var pending = new Stack<int>(gates); pending.TryPop(out var node);)
        {
            foreach (var cause in ordered.Add(node) ? causes[node].Concat(wiring.Children[node]) : [])
                pending.Push(cause);
        }

        return ordered;
    }

    private static IEnumerable<(int From, int To, Effect Effect)> LinksOf(Wiring wiring, int node)
    {
        var children = wiring.Children[node];
        IEnumerable<(int, int, Effect)> Each(IEnumerable<int> nodes, Effect effect) => nodes.Select(child => (child, node, effect));

        return wiring.Nodes[node] switch
        {
            Priority gate => [(children[0], node, Effect.Raises), .. Each(children[1..], gate.IsAnd ? Effect.Unknown : Effect.Lowers)],
            Dependency => children[1..].Select(unit => (children[0], unit, Effect.Raises)),
            Restriction { IsSequence: true } when children[1..].All(wiring.IsUnit) =>
                children.Zip(children[1..], (earlier, later) => (earlier, later, Effect.Raises)),
            Restriction => Each(children, Effect.Unknown),
            StandbyGate when !KeepsToItself(wiring, node) => Each(children, Effect.Unknown),
            StandbyGate => [.. Each(children, Effect.Raises), .. Calls(wiring, node)],
            _ => Each(children, Effect.Raises),
        };
    }

    /// <summary>Each member that lasts longer lets the later spares wait longer.</summary>
    private static IEnumerable<(int, int, Effect)> Calls(Wiring wiring, int group)
    {
        var spares = wiring.SparesOf(group);
        var running = wiring.Children[group][..^spares.Length];
        var ofRunning = running.SelectMany(member => spares.Take(1).Select(first => (Member: member, Next: first)));
        var calls = ofRunning.Concat(spares.Zip(spares.Skip(1), (member, next) => (Member: member, Next: next)));
        return calls.SelectMany(call => wiring.Under([call.Next]).Select(node => (call.Member, node, Effect.Raises)));
    }

    // A spare that fails while it waits is never called, and that spares any of its units that something else sees.
    private static bool KeepsToItself(Wiring wiring, int group) =>
        !wiring.HasRivals(group)
        && wiring.SparesOf(group).All(spare =>
        {
            var inside = wiring.Under([spare]);
            bool IsUnseen(int node) =>
                wiring.Parents[node].TrueForAll(parent => inside.Contains(parent) || IsFailedBy(wiring, node, parent));
            return inside.All(node => node == spare || IsUnseen(node));
        });

    private static bool IsFailedBy(Wiring wiring, int node, int parent) =>
        wiring.Nodes[parent] is Dependency && wiring.Children[parent][0] != node;
}
