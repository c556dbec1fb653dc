using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// The way to a node of a decision diagram, which may negate the node's answer.
/// Node 0 is the end of every path: the plain edge to it is true, and the negated one false.
/// </summary>
internal readonly record struct Edge
{
    private Edge(int index) => Index = index;

    public static Edge True => new(0);

    public static Edge False => new(1);

    /// <summary>Stands where an operation had to stop before it found its edge. It leads nowhere.</summary>
    public static Edge Missing => new(-1);

    /// <summary>
    /// Its place in an array that has one entry for each edge: two for each node, the plain edge first.
    /// </summary>
    public int Index { get; }

    public int Node => Index >> 1;

    public bool IsNegated => (Index & 1) != 0;

    public bool IsConstant => Node == 0;

    public bool IsMissing => Index < 0;

    public Edge Negated => new(Index ^ 1);

    /// <summary>The plain edge to a node.</summary>
    public static Edge To(int node) => new(2 * node);

    /// <summary>The edge that has an <see cref="Index"/>.</summary>
    public static Edge At(int index) => new(index);

    public Edge NegatedIf(bool condition) => new(Index ^ (condition ? 1 : 0));

    /// <summary>Negated if the other edge negates: this edge as it is seen at the end of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge NegatedLike(Edge other) => new(Index ^ (other.Index & 1));

    public bool Equals(Edge other) => Index == other.Index;

    public override int GetHashCode() => Index;

    // The text of a record would print its negation too, without end.
    public override string ToString() => FormattableString.Invariant($"{(IsNegated ? "not " : "")}node {Node}");
}
