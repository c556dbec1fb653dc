using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Diagrams;

/// <summary>
/// The shared nodes of diagrams under construction, in flat arrays, with a cache of conjunctions. The time goes to waiting
/// for memory, so a node is filed with its younger child, which is usually at hand; only that child's later parents are hashed.
/// An operation that meets <see cref="StepLimit"/> or <see cref="NodeLimit"/> returns <see cref="Edge.Missing"/>, and can be tried again.
/// </summary>
internal sealed class NodeTable
{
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
        nodes[0].Node = new(int.MaxValue, Edge.True, Edge.True);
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
    public Edge Make(int variable, Edge high, Edge low)
    {
        if (high == low)
            return high;
        var node = new Node(variable, high.NegatedLike(high), low.NegatedLike(high));
        ref var first = ref nodes[Math.Max(high.Node, low.Node)].FirstParent;
        var index = first == 0 ? Add(node, ref first) : Same(nodes[first].Node, node) ? first : FindOrAdd(node);
        return index < 0 ? Edge.Missing : Edge.To(index).NegatedLike(high);
    }

    public Edge And(Edge x, Edge y)
    {
        if (x.Index > y.Index)
            (x, y) = (y, x);
        if (x.IsConstant)
            return x == Edge.True ? y : Edge.False;
        if (x.Node == y.Node)
            return x == y ? x : Edge.False;
        var hash = CacheHash(x, y);
        var cached = cache[hash & (cache.Length - 1)];
        if (cached.X == x && cached.Y == y)
            return cached.Result;
        if (++Steps > StepLimit)
            return Edge.Missing;
        if ((Steps & (cache.Length - 1)) == 0)
            FitCache();

        var (first, second) = (nodes[x.Node].Node, nodes[y.Node].Node);
        var variable = Math.Min(first.Variable, second.Variable);
        var (xHigh, xLow) = first.Variable == variable ? (first.High.NegatedLike(x), first.Low.NegatedLike(x)) : (x, x);
        var (yHigh, yLow) = second.Variable == variable ? (second.High.NegatedLike(y), second.Low.NegatedLike(y)) : (y, y);
        var high = And(xHigh, yHigh);
        var low = high.IsMissing ? Edge.Missing : And(xLow, yLow);
        if (low.IsMissing)
            return Edge.Missing;
        var result = high == xHigh && low == xLow ? x : high == yHigh && low == yLow ? y : Make(variable, high, low);
        if (!result.IsMissing)
            cache[hash & (cache.Length - 1)] = new(x, y, result);
        return result;
    }

    /// <summary>"If the condition then high else low". Where low implies high, say so with <paramref name="rising"/>: it saves work.</summary>
    public Edge Choose(Edge condition, Edge high, Edge low, bool rising)
    {
        var top = nodes[condition.Node].Node;
        if (top.High == Edge.True && top.Low == Edge.False
            && top.Variable < Math.Min(nodes[high.Node].Node.Variable, nodes[low.Node].Node.Variable))
        {
            return !condition.IsNegated ? Make(top.Variable, high, low) : Make(top.Variable, low, high);
        }

        var taken = And(condition, high);
        var other = taken.IsMissing ? Edge.Missing : rising ? low : And(condition.Negated, low);
        var neither = other.IsMissing ? Edge.Missing : And(taken.Negated, other.Negated);
        return neither.IsMissing ? Edge.Missing : neither.Negated;
    }

    /// <summary>Drops every node that the given edges do not reach, and renumbers the edges. The order of the nodes is kept.</summary>
    public void Collect(Span<Edge> edges)
    {
        // Until the nodes are filed again, a slot's parent holds a mark and then its new place.
        var slots = nodes.AsSpan(0, Count);
        foreach (var edge in edges)
            slots[edge.Node].FirstParent = -1;
        for (var i = Count - 1; i > 0; i--)
        {
            if (slots[i].FirstParent < 0)
                slots[slots[i].Node.High.Node].FirstParent = slots[slots[i].Node.Low.Node].FirstParent = -1;
        }

        (slots[0].FirstParent, Count) = (0, 1);
        for (var i = 1; i < slots.Length; i++)
        {
            if (slots[i] is { FirstParent: < 0, Node: var (variable, high, low) })
            {
                slots[slots[i].FirstParent = Count++].Node = new(
                    variable, Edge.To(slots[high.Node].FirstParent), Edge.To(slots[low.Node].FirstParent).NegatedLike(low));
            }
        }

        foreach (ref var edge in edges)
            edge = Edge.To(slots[edge.Node].FirstParent).NegatedLike(edge);
        Array.Clear(cache);
        Array.Clear(buckets);
        var (kept, limit) = (Count, NodeLimit);
        (Count, hashed, NodeLimit) = (1, 0, kept);
        for (var i = 1; i < kept; i++)
            Make(slots[i].Node.Variable, slots[i].Node.High, slots[i].Node.Low);
        NodeLimit = limit;
    }

    /// <summary>A copy of the nodes that one edge reaches, at a cost in step with their number. No node can be made afterwards.</summary>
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Same(Node x, Node y) =>
        ((x.Variable ^ y.Variable) | (x.High.Index ^ y.High.Index) | (x.Low.Index ^ y.Low.Index)) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int x, int y) => (int)(((((ulong)(uint)x << 32) | (uint)y) * 0x9E3779B97F4A7C15) >> 33);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(Node node) => Hash(node.High.Index, node.Low.Index + (node.Variable * 0x2545F491));

    // Neighbouring nodes are met together, so they get neighbouring entries.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CacheHash(Edge x, Edge y) => Hash(x.Node >> 2, y.Node >> 2) + (x.Node & 3) + (4 * (y.Node & 3));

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
            return -1;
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

    private readonly record struct CacheEntry(Edge X, Edge Y, Edge Result);
}
