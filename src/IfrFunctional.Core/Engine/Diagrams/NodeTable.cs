using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// The shared nodes of diagrams under construction, in flat arrays, with a cache of conjunctions. The time goes to waiting
/// for memory, so a node is filed with its younger child, which is usually at hand; only that child's later parents are hashed.
/// </summary>
internal sealed class NodeTable
{
    /// <summary>What an operation returns when it meets <see cref="StepLimit"/> or <see cref="NodeLimit"/>. It can be tried again.</summary>
    public const int Stopped = -1;

    /// <summary>A node, its places in the hash table and the cache, and the garbage left while they grow.</summary>
    public const int BytesPerNode = 72;

    private const int QuickCache = 1 << 17, LargestCache = 1 << 22;

    private Slot[] nodes;
    private Bucket[] buckets = new Bucket[16];
    private CacheEntry[] cache = new CacheEntry[16];
    private int hashed, countAtLastFit;

    public NodeTable(ReadOnlySpan<Node> start = default)
    {
        (nodes, Count) = (new Slot[16], 1);
        nodes[0].Node = new(int.MaxValue, 0, 0);
        for (var i = 1; i < start.Length; i++)
            Make(start[i].Variable, start[i].High, start[i].Low);
    }

    public int Count { get; private set; }

    /// <summary>The work done so far.</summary>
    public long Steps { get; private set; }

    public long StepLimit { get; set; } = long.MaxValue;

    public int NodeLimit { get; set; } = int.MaxValue;

    public Node[] ToArray()
    {
        var plain = GC.AllocateUninitializedArray<Node>(Count);
        for (var i = 0; i < plain.Length; i++)
            plain[i] = nodes[i].Node;
        return plain;
    }

    /// <summary>The one edge for "if the variable then high else low".</summary>
    public int Make(int variable, int high, int low)
    {
        if (high == low)
            return high;
        var negated = high & 1;
        var node = new Node(variable, high ^ negated, low ^ negated);
        ref var first = ref nodes[Math.Max(high, low) >> 1].FirstParent;
        var index = first == 0 ? Add(node, ref first) : Same(nodes[first].Node, node) ? first : FindOrAdd(node);
        return index < 0 ? Stopped : (2 * index) | negated;
    }

    public int And(int x, int y)
    {
        if (x > y)
            (x, y) = (y, x);
        if (x <= Formula.False)
            return x == Formula.True ? y : Formula.False;
        if (x >> 1 == y >> 1)
            return x == y ? x : Formula.False;
        var hash = CacheHash(x, y);
        var cached = cache[hash & (cache.Length - 1)];
        if (cached.X == x && cached.Y == y)
            return cached.Result;
        if (++Steps > StepLimit)
            return Stopped;
        if ((Steps & (cache.Length - 1)) == 0)
            FitCache();

        var (first, second) = (nodes[x >> 1].Node, nodes[y >> 1].Node);
        var variable = Math.Min(first.Variable, second.Variable);
        var (xHigh, xLow) = first.Variable == variable ? (first.High ^ (x & 1), first.Low ^ (x & 1)) : (x, x);
        var (yHigh, yLow) = second.Variable == variable ? (second.High ^ (y & 1), second.Low ^ (y & 1)) : (y, y);
        var high = And(xHigh, yHigh);
        var low = high < 0 ? Stopped : And(xLow, yLow);
        if (low < 0)
            return Stopped;
        var result = high == xHigh && low == xLow ? x : high == yHigh && low == yLow ? y : Make(variable, high, low);
        if (result >= 0)
            cache[hash & (cache.Length - 1)] = new(x, y, result);
        return result;
    }

    /// <summary>"If the condition then high else low". Where low implies high, say so with <paramref name="rising"/>: it saves work.</summary>
    public int Choose(int condition, int high, int low, bool rising)
    {
        var top = nodes[condition >> 1].Node;
        if (top is { High: Formula.True, Low: Formula.False }
            && top.Variable < Math.Min(nodes[high >> 1].Node.Variable, nodes[low >> 1].Node.Variable))
        {
            return condition % 2 == 0 ? Make(top.Variable, high, low) : Make(top.Variable, low, high);
        }

        var taken = And(condition, high);
        var other = taken < 0 ? Stopped : rising ? low : And(condition ^ 1, low);
        var neither = other < 0 ? Stopped : And(taken ^ 1, other ^ 1);
        return neither < 0 ? Stopped : neither ^ 1;
    }

    /// <summary>Drops every node that the given edges do not reach, and renumbers the edges. The order of the nodes is kept.</summary>
    public void Collect(Span<int> edges, bool final)
    {
        // Until the nodes are filed again, a slot's parent holds a mark and then its new place.
        var slots = nodes.AsSpan(0, Count);
        foreach (var edge in edges)
            slots[edge >> 1].FirstParent = -1;
        for (var i = Count - 1; i > 0; i--)
        {
            if (slots[i].FirstParent < 0)
                slots[slots[i].Node.High >> 1].FirstParent = slots[slots[i].Node.Low >> 1].FirstParent = -1;
        }

        (slots[0].FirstParent, Count) = (0, 1);
        for (var i = 1; i < slots.Length; i++)
        {
            if (slots[i] is { FirstParent: < 0, Node: var (variable, high, low) })
            {
                slots[slots[i].FirstParent = Count++].Node = new(
                    variable, 2 * slots[high >> 1].FirstParent, (2 * slots[low >> 1].FirstParent) | (low & 1));
            }
        }

        foreach (ref var edge in edges)
            edge = (2 * slots[edge >> 1].FirstParent) | (edge & 1);
        if (final)
            return;
        Array.Clear(cache);
        Array.Clear(buckets);
        var (kept, limit) = (Count, NodeLimit);
        (Count, hashed, NodeLimit) = (1, 0, kept);
        for (var i = 1; i < kept; i++)
            Make(slots[i].Node.Variable, slots[i].Node.High, slots[i].Node.Low);
        NodeLimit = limit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Same(Node x, Node y) => ((x.Variable ^ y.Variable) | (x.High ^ y.High) | (x.Low ^ y.Low)) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int x, int y) => (int)(((((ulong)(uint)x << 32) | (uint)y) * 0x9E3779B97F4A7C15) >> 33);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(Node node) => Hash(node.High, node.Low + (node.Variable * 0x2545F491));

    // Neighbouring nodes are met together, so they get neighbouring entries.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CacheHash(int x, int y) => Hash(x >> 3, y >> 3) + ((x >> 1) & 3) + (4 * ((y >> 1) & 3));

    private int FindOrAdd(Node node)
    {
        if (2 * hashed > buckets.Length)
            GrowBuckets();
        var (hash, mask) = (Hash(node), buckets.Length - 1);
        for (var at = hash & mask; ; at = (at + 1) & mask)
        {
            ref var bucket = ref buckets[at];
            if (bucket.Index == 0)
            {
                (bucket.Hash, hashed) = (hash, hashed + 1);
                return Add(node, ref bucket.Index);
            }

            if (bucket.Hash == hash && Same(nodes[bucket.Index].Node, node))
                return bucket.Index;
        }
    }

    private int Add(Node node, ref int file)
    {
        if (Count >= NodeLimit)
            return Stopped;
        var index = file = Count++;
        nodes[index] = new() { Node = node };
        if (Count == nodes.Length)
        {
            // Pages that are never written take no memory, so long strides cost little.
            var old = nodes;
            nodes = GC.AllocateUninitializedArray<Slot>((Count < 1 << 22 ? 4 : 2) * Count);
            old.CopyTo(nodes, 0);
        }

        return index;
    }

    private void GrowBuckets()
    {
        var (old, mask) = (buckets, (2 * buckets.Length) - 1);
        buckets = new Bucket[mask + 1];
        foreach (var bucket in old)
        {
            var at = bucket.Hash & mask;
            while (bucket.Index != 0 && buckets[at].Index != 0)
                at = (at + 1) & mask;
            if (bucket.Index != 0)
                buckets[at] = bucket;
        }
    }

    // A cache that outgrows the processor's is slow, but one that is too small makes the work exponential.
    // The sign of that is many steps that make no new node.
    private void FitCache()
    {
        var (old, isFruitful) = (cache, 4L * (Count - countAtLastFit) > cache.Length);
        countAtLastFit = Count;
        if (2 * old.Length > Math.Min(isFruitful ? QuickCache : LargestCache, NodeLimit))
            return;
        cache = new CacheEntry[2 * old.Length];
        foreach (var entry in old)
            cache[CacheHash(entry.X, entry.Y) & (cache.Length - 1)] = entry;
    }

    private struct Bucket
    {
        public int Hash;
        public int Index;
    }

    private struct Slot
    {
        public Node Node;
        public int FirstParent;
    }

    private readonly record struct CacheEntry(int X, int Y, int Result);
}
