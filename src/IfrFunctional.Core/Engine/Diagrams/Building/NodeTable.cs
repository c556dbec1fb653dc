using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Diagrams.Building;

/// <summary>
/// The shared nodes of diagrams under construction, in flat arrays. The time goes to waiting for memory, so a node is
/// filed with its younger child, which is usually at hand; only that child's later parents are hashed.
/// An operation that meets <see cref="StepLimit"/> or <see cref="NodeLimit"/> returns <see cref="Edge.Missing"/>, and
/// can be tried again.
/// </summary>
internal sealed partial class NodeTable
{
    /// <summary>A node, its places in the hash table and the cache, and the garbage left while they grow.</summary>
    public const int BytesPerNode = 72;

    private const int FirstLength = 16;

    // Pages that are never written take no memory, so up to this length the nodes' array grows in long strides.
    private const int LongStridesBelow = 1 << 22;

    private const int NoRoom = -1;

    private Slot[] nodes = new Slot[FirstLength];
    private Bucket[] buckets = new Bucket[FirstLength];
    private int hashed;

    /// <summary>A table that starts with the nodes of a finished diagram, in their places.</summary>
    public NodeTable(ReadOnlySpan<Node> start = default)
    {
        nodes[Edge.True.Node].Node = Node.End;
        for (var i = 1; i < start.Length; i++)
            Make(start[i].Variable, start[i].High, start[i].Low);
    }

    public int Count { get; private set; } = 1;

    public int NodeLimit { get; set; } = int.MaxValue;

    public Node this[int index] => nodes[index].Node;

    public Node[] ToArray()
    {
        var plain = GC.AllocateUninitializedArray<Node>(Count);
        for (var i = 0; i < plain.Length; i++)
            plain[i] = nodes[i].Node;
        return plain;
    }

    /// <summary>
    /// Where an edge leads if a variable is true, and if it is false. No variable of the edge is above that one.
    /// </summary>
    public (Edge High, Edge Low) Branches(Edge edge, int variable)
    {
        var node = nodes[edge.Node].Node;
        return node.Variable == variable ? (node.High.NegatedLike(edge), node.Low.NegatedLike(edge)) : (edge, edge);
    }

    /// <summary>The one edge for "if the variable then high else low".</summary>
    public Edge Make(int variable, Edge high, Edge low)
    {
        if (high == low)
            return high;

        var node = new Node(variable, high.NegatedLike(high), low.NegatedLike(high));
        ref var first = ref nodes[Math.Max(high.Node, low.Node)].FirstParent;
        int index;
        if (first == 0)
            index = Add(node, ref first);
        else
            index = Same(nodes[first].Node, node) ? first : FindOrAdd(node);
        return index == NoRoom ? Edge.Missing : Edge.To(index).NegatedLike(high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Same(Node x, Node y) => x.Variable == y.Variable && x.High == y.High && x.Low == y.Low;

    /// <summary>
    /// Knuth's multiplicative hash of two numbers side by side: the top 31 bits of their product with 2⁶⁴/φ.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(int x, int y)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        var both = ((ulong)(uint)x << 32) | (uint)y;
        return (int)((both * GoldenRatio) >> 33);
    }

    private int FindOrAdd(Node node)
    {
        if (2 * hashed > buckets.Length)
            GrowBuckets();

        // Any large odd number keeps neighbouring variables from cancelling neighbouring edges.
        const int Spread = 0x2545F491;
        var hash = Hash(node.High.Index, node.Low.Index + (node.Variable * Spread));
        var mask = buckets.Length - 1;
        for (var at = hash & mask; ; at = (at + 1) & mask)
        {
            ref var bucket = ref buckets[at];
            if (bucket.Index == 0)
            {
                bucket.Hash = hash;
                hashed++;
                return Add(node, ref bucket.Index);
            }

            if (bucket.Hash == hash && Same(nodes[bucket.Index].Node, node))
                return bucket.Index;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(Node node, ref int file)
    {
        if (Count >= NodeLimit)
            return NoRoom;
        var index = file = Count++;
        nodes[index] = new() { Node = node };
        if (Count == nodes.Length)
            GrowNodes();
        return index;
    }

    private void GrowNodes()
    {
        var old = nodes;
        nodes = GC.AllocateUninitializedArray<Slot>((Count < LongStridesBelow ? 4 : 2) * Count);
        old.CopyTo(nodes, 0);
    }

    private void GrowBuckets()
    {
        var old = buckets;
        buckets = new Bucket[2 * old.Length];
        var mask = buckets.Length - 1;
        foreach (var bucket in old)
        {
            if (bucket.Index == 0)
                continue;
            var at = bucket.Hash & mask;
            while (buckets[at].Index != 0)
                at = (at + 1) & mask;
            buckets[at] = bucket;
        }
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
}
