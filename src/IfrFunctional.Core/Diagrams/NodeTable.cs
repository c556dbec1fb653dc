using System.Numerics;

namespace IfrFunctional.Core.Diagrams;

/// <summary>The shared nodes of diagrams under construction, in flat arrays, with a cache of conjunctions.</summary>
internal sealed class NodeTable
{
    /// <summary>What an operation returns when it meets <see cref="StepLimit"/> or <see cref="NodeLimit"/>. It can be tried again.</summary>
    public const int Stopped = -1;

    /// <summary>A node, its places in the hash table and the cache, and the copies made while the table grows.</summary>
    public const int BytesPerNode = 40;

    private const int LargestCache = 1 << 20;

    private Node[] nodes;
    private int[] buckets = [];
    private CacheEntry[] cache = [];

    public NodeTable(ReadOnlySpan<Node> start = default)
    {
        nodes = new Node[Math.Max(16, BitOperations.RoundUpToPowerOf2((uint)start.Length + 1))];
        start.CopyTo(nodes);
        (nodes[0], Count) = (new(int.MaxValue, 0, 0), Math.Max(1, start.Length));
        Rehash();
    }

    public int Count { get; private set; }

    /// <summary>The work done so far.</summary>
    public long Steps { get; private set; }

    public long StepLimit { get; set; } = long.MaxValue;

    public int NodeLimit { get; set; } = int.MaxValue;

    public Node[] ToArray() => nodes[..Count];

    public int VariableOf(int edge) => nodes[edge >> 1].Variable;

    /// <summary>The one edge for "if the variable then high else low".</summary>
    public int Make(int variable, int high, int low)
    {
        if (high == low)
            return high;
        var negated = high & 1;
        var node = new Node(variable, high ^ negated, low ^ negated);
        var (table, mask) = (buckets, buckets.Length - 1);
        var bucket = Hash(node) & mask;
        for (; table[bucket] != 0; bucket = (bucket + 1) & mask)
        {
            if (nodes[table[bucket]] == node)
                return (2 * table[bucket]) | negated;
        }

        if (Count >= NodeLimit)
            return Stopped;
        var index = table[bucket] = Count++;
        nodes[index] = node;
        if (Count == nodes.Length)
        {
            Array.Resize(ref nodes, 2 * Count);
            Rehash();
        }

        return (2 * index) | negated;
    }

    public int And(int x, int y)
    {
        if (x > y)
            (x, y) = (y, x);
        if (x <= Formula.False)
            return x == Formula.True ? y : Formula.False;
        if (x >> 1 == y >> 1)
            return x == y ? x : Formula.False;

        var hash = Hash(x, y);
        var cached = cache[hash & (cache.Length - 1)];
        if (cached.X == x && cached.Y == y)
            return cached.Result;
        if (++Steps > StepLimit)
            return Stopped;

        var (first, second) = (nodes[x >> 1], nodes[y >> 1]);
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
        var top = nodes[condition >> 1];
        if (top is { High: Formula.True, Low: Formula.False } && top.Variable < Math.Min(VariableOf(high), VariableOf(low)))
            return condition % 2 == 0 ? Make(top.Variable, high, low) : Make(top.Variable, low, high);

        var taken = And(condition, high);
        var other = taken < 0 ? Stopped : rising ? low : And(condition ^ 1, low);
        var neither = other < 0 ? Stopped : And(taken ^ 1, other ^ 1);
        return neither < 0 ? Stopped : neither ^ 1;
    }

    /// <summary>Drops every node that the given edges do not reach, and renumbers the edges. The order of the nodes is kept.</summary>
    public void Collect(Span<int> edges, bool final)
    {
        var places = buckets.AsSpan(0, Count);
        places.Clear();
        foreach (var edge in edges)
            places[edge >> 1] = 1;
        for (var i = Count - 1; i > 0; i--)
        {
            if (places[i] != 0)
                places[nodes[i].High >> 1] = places[nodes[i].Low >> 1] = 1;
        }

        (places[0], Count) = (0, 1);
        for (var i = 1; i < places.Length; i++)
        {
            if (places[i] == 0)
                continue;
            var (variable, high, low) = nodes[i];
            nodes[places[i] = Count++] = new(variable, 2 * places[high >> 1], (2 * places[low >> 1]) | (low & 1));
        }

        foreach (ref var edge in edges)
            edge = (2 * places[edge >> 1]) | (edge & 1);
        if (final)
            return;
        Array.Clear(cache);
        Rehash();
    }

    private static int Hash(int x, int y) => (int)(((((ulong)(uint)x << 32) | (uint)y) * 0x9E3779B97F4A7C15) >> 33);

    private static int Hash(Node node) => Hash(node.High, node.Low + (node.Variable * 0x2545F491));

    private void Rehash()
    {
        if (buckets.Length == 2 * nodes.Length)
            Array.Clear(buckets);
        else
            buckets = new int[2 * nodes.Length];
        var mask = buckets.Length - 1;
        for (var index = 1; index < Count; index++)
        {
            var bucket = Hash(nodes[index]) & mask;
            while (buckets[bucket] != 0)
                bucket = (bucket + 1) & mask;
            buckets[bucket] = index;
        }

        if (cache.Length >= Math.Min(nodes.Length, LargestCache))
            return;
        var old = cache;
        cache = new CacheEntry[Math.Min(nodes.Length, LargestCache)];
        foreach (var entry in old)
            cache[Hash(entry.X, entry.Y) & (cache.Length - 1)] = entry;
    }

    private readonly record struct CacheEntry(int X, int Y, int Result);
}
