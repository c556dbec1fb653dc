namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>One of the two ends of a range.</summary>
internal enum End
{
    Lower,
    Upper,
}

/// <summary>
/// Many ranges lie side by side in vector lanes: range i has its lower end in lane 2i and its upper end in lane 2i + 1.
/// </summary>
internal static class Ends
{
    public static End Opposite(this End end) => end == End.Lower ? End.Upper : End.Lower;

    /// <summary>−1 for the lower end and 1 for the upper one.</summary>
    public static int Direction(this End end) => end == End.Lower ? -1 : 1;

    public static int Lane(int range, End end) => (2 * range) + (int)end;

    public static (int Range, End End) InLane(int lane) => (lane / 2, (End)(lane % 2));
}
