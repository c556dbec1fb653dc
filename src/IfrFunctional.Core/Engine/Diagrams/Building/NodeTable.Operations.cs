using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Diagrams;

// Bryant's conjunction, with a cache of its results. With edges that negate, it gives every other operation.
internal sealed partial class NodeTable
{
    // The entries that fit in the processor's cache, and the most that are worth having.
    private const int QuickCache = 1 << 17;
    private const int LargestCache = 1 << 22;

    // Work that makes a new node less often than once in so many steps is being repeated.
    private const long FruitfulSteps = 4;

    // Neighbouring nodes are met together, so each square of so many by so many gets neighbouring entries.
    private const uint Tile = 4;

    private CacheEntry[] cache = new CacheEntry[FirstLength];
    private int countAtLastFit;

    /// <summary>The work done so far.</summary>
    public long Steps { get; private set; }

    public long StepLimit { get; set; } = long.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge And(Edge x, Edge y)
    {
        var earlier = Edge.At(Math.Min(x.Index, y.Index));
        var later = Edge.At(Math.Max(x.Index, y.Index));
        if (earlier == Edge.True || earlier == later)
            return later;
        return earlier == Edge.False || earlier == later.Negated ? Edge.False : Conjoin(earlier, later);
    }

    /// <summary>
    /// "If the condition then high else low".
    /// Where low implies high, say so with <paramref name="rising"/>: it saves work.
    /// </summary>
    public Edge Choose(Edge condition, Edge high, Edge low, bool rising)
    {
        var top = this[condition.Node];
        var isVariable = top.High == Edge.True && top.Low == Edge.False;
        if (isVariable && top.Variable < Math.Min(this[high.Node].Variable, this[low.Node].Variable))
            return condition.IsNegated ? Make(top.Variable, low, high) : Make(top.Variable, high, low);

        var taken = And(condition, high);
        if (taken.IsMissing)
            return Edge.Missing;
        var other = rising ? low : And(condition.Negated, low);
        var neither = other.IsMissing ? Edge.Missing : And(taken.Negated, other.Negated);
        return neither.IsMissing ? Edge.Missing : neither.Negated;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CacheHash(Edge x, Edge y)
    {
        var (row, column) = ((uint)x.Node, (uint)y.Node);

        // An exclusive or meets the same two nodes under each negation, and those must not push each other out.
        var tileRow = Edge.To((int)(row / Tile)).NegatedLike(x);
        var tileColumn = Edge.To((int)(column / Tile)).NegatedLike(y);
        var tile = Hash(tileRow.Index, tileColumn.Index);
        return tile + (int)((row % Tile) + (Tile * (column % Tile)));
    }

    /// <summary>The conjunction of two edges to different decisions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Edge Conjoin(Edge x, Edge y)
    {
        // The nodes are asked for before the cache is looked at, so that the three waits for memory overlap.
        var first = nodes[x.Node].Node;
        var second = nodes[y.Node].Node;
        var hash = CacheHash(x, y);
        var cached = cache[hash & (cache.Length - 1)];
        if (cached.X == x && cached.Y == y)
            return cached.Result;
        if (++Steps > StepLimit)
            return Edge.Missing;
        if ((Steps & (cache.Length - 1)) == 0)
            FitCache();

        var variable = Math.Min(first.Variable, second.Variable);
        var (xHigh, xLow) = first.Variable == variable ? (first.High.NegatedLike(x), first.Low.NegatedLike(x)) : (x, x);
        var (yHigh, yLow) =
            second.Variable == variable ? (second.High.NegatedLike(y), second.Low.NegatedLike(y)) : (y, y);
        var high = And(xHigh, yHigh);
        var low = high.IsMissing ? Edge.Missing : And(xLow, yLow);
        if (low.IsMissing)
            return Edge.Missing;

        Edge result;
        if (high == xHigh && low == xLow)
            result = x;
        else
            result = high == yHigh && low == yLow ? y : Make(variable, high, low);
        if (!result.IsMissing)
            cache[hash & (cache.Length - 1)] = new(x, y, result);
        return result;
    }

    // A cache that outgrows the processor's is slow, but one that is too small makes the work exponential.
    private void FitCache()
    {
        var isFruitful = FruitfulSteps * (Count - countAtLastFit) > cache.Length;
        countAtLastFit = Count;
        if (2 * cache.Length > Math.Min(isFruitful ? QuickCache : LargestCache, NodeLimit))
            return;

        var old = cache;
        cache = new CacheEntry[2 * old.Length];
        foreach (var entry in old)
            cache[CacheHash(entry.X, entry.Y) & (cache.Length - 1)] = entry;
    }

    private readonly record struct CacheEntry(Edge X, Edge Y, Edge Result);
}
