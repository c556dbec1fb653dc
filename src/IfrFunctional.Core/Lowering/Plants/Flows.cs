using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>A link between two numbered nodes, with what it can carry.</summary>
internal sealed record Pipe(int From, int To, bool OneWay, Supply Supply)
{
    public const int Source = 0, Sink = 1;

    public bool Leads(int from, int to) => (From, To) == (from, to) || (!OneWay && (To, From) == (from, to));

    public int OtherEnd(int node) => node == From ? To : From;
}

/// <summary>
/// The greatest flow through a network. By Ford and Fulkerson's theorem it is the least, over the cuts between the
/// source and the sink, of the sum over a cut's links: a series of parallel blocks.
/// </summary>
internal static class Flows
{
    public const int MostCuts = 10_000;

    /// <summary>Null if it has too many cuts or levels.</summary>
    public static Supply? Of(Network network, ImmutableArray<Supply> ofLinks, Outputs outputs)
    {
        var unlimited = new AllOrNothing(Supply.Always, outputs.Demand);
        if (Reduced(PipesOf(network, ofLinks, unlimited), outputs) is not { } pipes || CutsOf(pipes) is not { } cuts)
            return null;

        var sums = cuts.ConvertAll(cut => Total.Of([.. cut.Select(pipe => pipe.Supply)], outputs));
        return sums.Contains(null) ? null : Least.Of([.. sums.OfType<Supply>().DefaultIfEmpty(unlimited)]);
    }

    /// <summary>One-way links that enter a node through one part share its capacity, so that part gets a link of its own.</summary>
    private static List<Pipe> PipesOf(Network network, ImmutableArray<Supply> ofLinks, Supply unlimited)
    {
        var numbers = new Dictionary<object, int> { [network.Source] = Pipe.Source, [network.Sink] = Pipe.Sink };
        int NumberOf(object node) => numbers.TryAdd(node, numbers.Count) ? numbers.Count - 1 : numbers[node];

        var written = network.Links.Zip(ofLinks, (link, supply) => new Pipe(NumberOf(link.From), NumberOf(link.To), link.OneWay, supply));
        List<Pipe> pipes = [];
        foreach (var entering in written.GroupBy(pipe => (pipe.To, pipe.OneWay, pipe.Supply)).ToArray())
        {
            if (!entering.Key.OneWay || entering.Count() == 1)
            {
                pipes.AddRange(entering);
                continue;
            }

            var inlet = NumberOf(entering);
            pipes.AddRange(entering.Select(pipe => pipe with { To = inlet, Supply = unlimited }));
            pipes.Add(entering.First() with { From = inlet });
        }

        return pipes;
    }

    /// <summary>Joins links that run side by side or one after the other, which leaves far fewer cuts.</summary>
    private static List<Pipe>? Reduced(List<Pipe> pipes, Outputs outputs)
    {
        for (var before = int.MaxValue; pipes.Count < before;)
        {
            before = pipes.Count;
            List<Pipe> merged = [];
            foreach (var alongside in pipes.GroupBy(pipe => (Ends(pipe), pipe.OneWay)))
            {
                if (Total.Of([.. alongside.Select(pipe => pipe.Supply)], outputs) is not { } sum)
                    return null;
                merged.Add(alongside.First() with { Supply = sum });
            }

            pipes = WithoutPassages(merged);
        }

        return pipes;
    }

    private static (int, int) Ends(Pipe pipe) => pipe.OneWay || pipe.From < pipe.To ? (pipe.From, pipe.To) : (pipe.To, pipe.From);

    /// <summary>A node with two links is a passage, and one with a single link a dead end.</summary>
    private static List<Pipe> WithoutPassages(List<Pipe> pipes)
    {
        var atNodes = pipes.SelectMany(pipe => new[] { (Node: pipe.From, Pipe: pipe), (Node: pipe.To, Pipe: pipe) });
        HashSet<Pipe> gone = [];
        List<Pipe> joined = [];
        foreach (var node in atNodes.GroupBy(end => end.Node, end => end.Pipe).Where(node => node.Key > Pipe.Sink))
        {
            if (node.Count() > 2 || gone.Overlaps(node))
                continue;

            gone.UnionWith(node);
            var (first, second) = (node.First(), node.Last());
            var (one, other) = (first.OtherEnd(node.Key), second.OtherEnd(node.Key));
            var forwards = first.Leads(one, node.Key) && second.Leads(node.Key, other);
            var backwards = second.Leads(other, node.Key) && first.Leads(node.Key, one);
            var (from, to) = forwards ? (one, other) : (other, one);
            if (one != other && (forwards || backwards))
                joined.Add(new(from, to, OneWay: forwards != backwards, Least.Of([first.Supply, second.Supply])));
        }

        return [.. pipes.Where(pipe => !gone.Contains(pipe)), .. joined];
    }

    /// <summary>The source's side grows by one neighbour at a time. Each side that leaves the sink out gives a cut.</summary>
    private static List<Pipe[]>? CutsOf(List<Pipe> pipes)
    {
        Pipe[] arcs = [.. pipes, .. pipes.Where(pipe => !pipe.OneWay).Select(pipe => pipe with { From = pipe.To, To = pipe.From })];
        var sureTargets = arcs.Where(arc => arc.Supply.Written is Constant { Works: true }).ToLookup(arc => arc.From, arc => arc.To);
        var sources = arcs.ToLookup(arc => arc.To, arc => arc.From);
        int[] nodes = [.. arcs.SelectMany(arc => new[] { arc.From, arc.To }).Append(Pipe.Source).Distinct().Order()];

        List<Pipe[]> cuts = [];
        var seen = new HashSet<int[]>(SequenceComparer<int>.Instance);
        for (var pending = new Queue<int[]>([[Pipe.Source]]); pending.TryDequeue(out var grown);)
        {
            // No least cut runs through a link without a limit, or through one that leads nowhere.
            var held = Reached(grown, node => sureTargets[node]);
            var beyond = Reached([Pipe.Sink], node => sources[node].Where(source => !held.Contains(source)));
            int[] side = [.. nodes.Where(node => !beyond.Contains(node))];
            if (held.Contains(Pipe.Sink) || !seen.Add(side))
                continue;

            cuts.Add(Array.FindAll(arcs, arc => !beyond.Contains(arc.From) && beyond.Contains(arc.To)));
            if (cuts.Count > MostCuts)
                return null;

            foreach (var neighbour in cuts[^1].Select(arc => arc.To).Distinct())
                pending.Enqueue([.. side, neighbour]);
        }

        return cuts;
    }

    private static HashSet<int> Reached(int[] starts, Func<int, IEnumerable<int>> next)
    {
        HashSet<int> reached = [.. starts];
        for (var pending = new Stack<int>(starts); pending.TryPop(out var node);)
        {
            foreach (var neighbour in next(node).Where(reached.Add))
                pending.Push(neighbour);
        }

        return reached;
    }
}
