using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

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

    // A path can be as long as there are variables, which no thread's stack would hold.
    private Split[] path = new Split[FirstLength];

    /// <summary>The work done so far.</summary>
    public long Steps { get; private set; }

    public long StepLimit { get; set; } = long.MaxValue;

    /// <summary>x and y: down the high branches until a result is at hand, then back up to the next low branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Edge And(Edge x, Edge y)
    {
        var depth = 0;
        while (true)
        {
            (x, y) = (Edge.At(Math.Min(x.Index, y.Index)), Edge.At(Math.Max(x.Index, y.Index)));
            Edge result;
            if (x.IsConstant || x.Node == y.Node)
            {
                result = x == Edge.True || x == y ? y : Edge.False;
            }
            else
            {
                // The nodes are asked for before the cache is looked at, so that the three waits for memory overlap.
                var (first, second) = (nodes[x.Node].Node, nodes[y.Node].Node);
                var hash = CacheHash(x, y);
                var cached = cache[hash & (cache.Length - 1)];
                if (cached.X != x || cached.Y != y)
                {
                    if (!TakeStep(depth))
                        return Edge.Missing;
                    ref var split = ref path[depth++];
                    split.Begin(x, first, y, second, hash);
                    (x, y) = (split.XHigh, split.YHigh);
                    continue;
                }

                result = cached.Result;
            }

            while (depth > 0 && !path[depth - 1].High.IsMissing)
            {
                result = Join(in path[--depth], result);
                if (result.IsMissing)
                    return result;
            }

            if (depth == 0)
                return result;
            ref var waiting = ref path[depth - 1];
            waiting.High = result;
            (x, y) = (waiting.XLow, waiting.YLow);
        }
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

    /// <summary>Counts a step and makes room for it. False once the steps have run out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TakeStep(int depth)
    {
        if (++Steps > StepLimit)
            return false;
        if ((Steps & (cache.Length - 1)) == 0)
            FitCache();
        if (depth == path.Length)
            Array.Resize(ref path, 2 * depth);
        return true;
    }

    /// <summary>The conjunction of a split's edges, once that of its low branches is known too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Edge Join(in Split split, Edge low)
    {
        var high = split.High;
        var result =
            high == split.XHigh && low == split.XLow ? split.X
            : high == split.YHigh && low == split.YLow ? split.Y
            : Make(split.Variable, high, low);
        if (!result.IsMissing)
            cache[split.Hash & (cache.Length - 1)] = new(split.X, split.Y, result);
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

    /// <summary>Two edges and their branches at their first variable.</summary>
    private struct Split
    {
        public Edge X, XHigh, XLow;
        public Edge Y, YHigh, YLow;
        public int Variable, Hash;

        /// <summary>The conjunction of the high branches; missing until it is known.</summary>
        public Edge High;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Begin(Edge x, Node first, Edge y, Node second, int hash)
        {
            var variable = Math.Min(first.Variable, second.Variable);
            (X, Y, Variable, Hash, High) = (x, y, variable, hash, Edge.Missing);
            (XHigh, XLow) = first.Variable == variable ? (first.High.NegatedLike(x), first.Low.NegatedLike(x)) : (x, x);
            (YHigh, YLow) = second.Variable == variable ? (second.High.NegatedLike(y), second.Low.NegatedLike(y)) : (y, y);
        }
    }
}
