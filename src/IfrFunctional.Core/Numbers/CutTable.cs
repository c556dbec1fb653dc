using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>Many cuts, laid out for vector lanes as <see cref="Ends"/> says. Only its maker writes to it.</summary>
internal sealed class CutTable(int count)
{
    private Cut[]? attained;

    public int Count => Provenances.Length;

    public double[] Values { get; } = new double[Lanes.Padded(2 * count)];

    public double[] Complements { get; } = new double[Lanes.Padded(2 * count)];

    public Provenance[] Provenances { get; } = new Provenance[count];

    public bool HasEnclosure => Array.IndexOf(Provenances, Provenance.Enclosure) >= 0;

    public Cut this[int cut]
    {
        get
        {
            var found = new Cut(At(cut, Core.Engine.Numerics.End.Lower), At(cut, Core.Engine.Numerics.End.Upper), Provenances[cut]);
            return attained is null ? found : found.Attaining(attained[cut]);
        }
    }

    public static CutTable Of(int count, Func<int, Cut> cutAt)
    {
        var table = new CutTable(count);
        for (var i = 0; i < count; i++)
        {
            var cut = cutAt(i);
            Write(cut, i, table.Values, table.Complements);
            table.Provenances[i] = cut.Provenance;
            if (!cut.IsExact)
                table.SetAttained(i, cut.Attained);
        }

        return table;
    }

    public static CutTable Join(IEnumerable<CutTable> tables)
    {
        CutTable[] parts = [.. tables];
        var whole = new CutTable(parts.Sum(part => part.Count));
        var start = 0;
        foreach (var part in parts)
        {
            var firstLane = Ends.Lane(start, Core.Engine.Numerics.End.Lower);
            Array.Copy(part.Values, 0, whole.Values, firstLane, 2 * part.Count);
            Array.Copy(part.Complements, 0, whole.Complements, firstLane, 2 * part.Count);
            part.Provenances.CopyTo(whole.Provenances, start);
            part.attained?.CopyTo(whole.attained ??= new Cut[whole.Count], start);
            start += part.Count;
        }

        return whole;
    }

    /// <summary>Writes a cut into lanes that are laid out as a table's.</summary>
    public static void Write(Cut cut, int place, Span<double> values, Span<double> complements)
    {
        var lower = Ends.Lane(place, Core.Engine.Numerics.End.Lower);
        var upper = Ends.Lane(place, Core.Engine.Numerics.End.Upper);
        (values[lower], complements[lower]) = cut.Low;
        (values[upper], complements[upper]) = cut.High;
    }

    public WithComplement End(int lane) => new(Values[lane], Complements[lane]);

    public WithComplement At(int cut, End end) => End(Ends.Lane(cut, end));

    /// <summary>Notes the range that was reached at real points within an enclosure.</summary>
    public void SetAttained(int cut, WithComplement low, WithComplement high) => SetAttained(cut, new Cut(low, high));

    public void SetAttained(int cut, Cut reached)
    {
        attained ??= new Cut[Count];
        attained[cut] = reached;
    }
}
