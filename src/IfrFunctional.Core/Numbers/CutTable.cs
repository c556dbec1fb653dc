using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>Many cuts laid out for vector lanes: cut i has its lower end at 2i and its upper end at 2i + 1. Only its maker writes to it.</summary>
internal sealed class CutTable(int count)
{
    public int Count => Provenances.Length;

    public double[] Values { get; } = new double[Lanes.Padded(2 * count)];

    public double[] Complements { get; } = new double[Lanes.Padded(2 * count)];

    public Provenance[] Provenances { get; } = new Provenance[count];

    public Cut this[int i] => new(End(2 * i), End((2 * i) + 1), Provenances[i]);

    public static CutTable Of(int count, Func<int, Cut> cutAt)
    {
        var table = new CutTable(count);
        for (var i = 0; i < count; i++)
        {
            var cut = cutAt(i);
            (table.Values[2 * i], table.Complements[2 * i]) = cut.Low;
            (table.Values[(2 * i) + 1], table.Complements[(2 * i) + 1]) = cut.High;
            table.Provenances[i] = cut.Provenance;
        }

        return table;
    }

    public static CutTable Join(IEnumerable<CutTable> tables)
    {
        var cuts = tables.SelectMany(table => Enumerable.Range(0, table.Count).Select(i => table[i])).ToList();
        return Of(cuts.Count, i => cuts[i]);
    }

    public Paired End(int lane) => new(Values[lane], Complements[lane]);
}
