using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Engine.Diagrams;

/// <summary>
/// For each of some parts, a row of its chances of working and then a row of their complements, in borrowed lanes.
/// </summary>
internal readonly struct ChanceRows
{
    private readonly ArraySegment<double> lanes;

    private ChanceRows(ArraySegment<double> lanes, int length)
    {
        this.lanes = lanes;
        Length = length;
    }

    /// <summary>The lanes in a row.</summary>
    public int Length { get; }

    public Span<double> All => lanes;

    public WithComplement this[int part, int lane] => new(Works(part)[lane], Fails(part)[lane]);

    public static ChanceRows Rent(int parts, int length) => new(PooledLanes.Rent(2 * parts * length), length);

    public void Return() => PooledLanes.Return(lanes);

    public Span<double> Both(int part) => All.Slice(2 * part * Length, 2 * Length);

    public Span<double> Works(int part) => Both(part)[..Length];

    public Span<double> Fails(int part) => Both(part)[Length..];

    public void Set(int part, int lane, WithComplement chance) => (Works(part)[lane], Fails(part)[lane]) = chance;

    public ChanceRows Copy()
    {
        var copy = new ChanceRows(PooledLanes.Rent(lanes.Count), Length);
        All.CopyTo(copy.All);
        return copy;
    }

    /// <summary>Puts each of a part's lower ends where its upper end was, and the reverse.</summary>
    public void SwapEnds(int part)
    {
        var rows = Both(part);
        for (var lane = 0; lane < rows.Length; lane += 2)
            (rows[lane], rows[lane + 1]) = (rows[lane + 1], rows[lane]);
    }
}
