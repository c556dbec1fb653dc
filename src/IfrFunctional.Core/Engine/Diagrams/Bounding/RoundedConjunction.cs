using System.Runtime.InteropServices;

namespace IfrFunctional.Core.Engine.Diagrams.Bounding;

internal enum Rounding
{
    Down,
    Up,
}

/// <summary>
/// The conjunction of two diagrams, rounded as a number is: to a simpler function below it or above it.
/// It works level by level from the top, so it knows the chance of reaching each pair of edges, and goes no further
/// where little is at stake. The chances only guide it: the result is a bound whatever they are.
/// </summary>
internal sealed class RoundedConjunction(ChanceTable table, long mostSteps)
{
    private readonly List<Pair> pairs = [];
    private readonly List<int> opened = [];
    private readonly Dictionary<(Edge X, Edge Y), int> waiting = [];
    private readonly List<int>?[] waitingAt = new List<int>?[table.Failing.Length];
    private readonly PriorityQueue<int, int> levels = new();

    /// <summary>How many pairs have been opened. Past the most that are allowed, all pairs are rounded.</summary>
    public long Steps { get; private set; }

    /// <summary>x and y. Each rounding may cost the given chance.</summary>
    public (Edge Result, bool IsExact) Of(Edge x, Edge y, Rounding rounding, double tolerance)
    {
        pairs.Clear();
        opened.Clear();
        var root = Meet(x, y, reach: 1);
        var isExact = true;
        while (levels.TryDequeue(out var level, out _))
        {
            foreach (var index in waitingAt[level]!)
            {
                var pair = pairs[index];
                waiting.Remove((pair.X, pair.Y));
                var (rounded, loss) = Rounded(pair.X, pair.Y, rounding);
                var isOpened = pair.Reach * loss >= tolerance && Steps <= mostSteps;
                pair = isOpened ? Opened(pair, index, level) : pair with { Result = rounded };
                pairs[index] = pair;
                isExact &= isOpened;
            }

            waitingAt[level]!.Clear();
        }

        var all = CollectionsMarshal.AsSpan(pairs);
        for (var i = opened.Count - 1; i >= 0; i--)
        {
            ref var pair = ref all[opened[i]];
            pair.Result = table.Nodes.Make(pair.Level, all[pair.High].Result, all[pair.Low].Result);
        }

        return (all[root].Result, isExact);
    }

    /// <summary>
    /// false ≤ (x and y) ≤ the rarer of the two. The loss is the most that the chance can change by that.
    /// </summary>
    private (Edge Result, double Loss) Rounded(Edge x, Edge y, Rounding rounding)
    {
        var (rarer, other) = table.ChanceOf(x.Negated) > table.ChanceOf(y.Negated) ? (x, y) : (y, x);
        return rounding == Rounding.Down
            ? (Edge.False, table.ChanceOf(rarer))
            : (rarer, Math.Min(table.ChanceOf(rarer), table.ChanceOf(other.Negated)));
    }

    private Pair Opened(Pair pair, int index, int level)
    {
        Steps++;
        opened.Add(index);
        var (xHigh, xLow) = table.Nodes.Branches(pair.X, level);
        var (yHigh, yLow) = table.Nodes.Branches(pair.Y, level);
        var q = table.Failing[level];
        return pair with
        {
            Level = level,
            High = Meet(xHigh, yHigh, pair.Reach * (1 - q)),
            Low = Meet(xLow, yLow, pair.Reach * q),
        };
    }

    /// <summary>The index of a pair, which one more path reaches.</summary>
    private int Meet(Edge x, Edge y, double reach)
    {
        if (x.Index > y.Index)
            (x, y) = (y, x);
        if (x.IsConstant || x.Node == y.Node)
        {
            pairs.Add(new() { Result = x == Edge.True || x == y ? y : Edge.False });
            return pairs.Count - 1;
        }

        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(waiting, (x, y), out var exists);
        if (!exists)
        {
            index = pairs.Count;
            pairs.Add(new() { X = x, Y = y });
            var level = Math.Min(table.Nodes[x.Node].Variable, table.Nodes[y.Node].Variable);
            var peers = waitingAt[level] ??= [];
            if (peers.Count == 0)
                levels.Enqueue(level, level);
            peers.Add(index);
        }

        CollectionsMarshal.AsSpan(pairs)[index].Reach += reach;
        return index;
    }

    /// <summary>
    /// Two edges, the chance of reaching them together, the pairs of their branches, and their conjunction.
    /// </summary>
    private record struct Pair(Edge X, Edge Y, double Reach, int Level, int High, int Low, Edge Result);
}
