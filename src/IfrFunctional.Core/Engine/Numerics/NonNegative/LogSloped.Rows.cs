using System.Numerics;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

// Nearly all of a chain's work is done on rows of chances, and each lane of a vector takes one row.
internal readonly partial record struct LogSloped
{
    public static LogSloped[][]? MeansInLanes(LogSloped[][] chances, LogSloped[][] rows)
    {
        if (SlopedBox.Joined(BoxOf(chances), BoxOf(rows)) is not { } box)
            return null;

        var means = new SlopedMeans(rows, box);
        var results = new LogSloped[chances.Length][];
        for (var first = 0; first < chances.Length; first += Vector<double>.Count)
            means.Under(InLanes(Lanes(chances, first), box), Lanes(results, first));
        return results;
    }

    public static LogSloped[][][]? TicksInLanes(LogSloped[][] chances, (int From, int To, LogSloped Chance)[] moves, double[] meanTicks)
    {
        if (moves.Aggregate(BoxOf(chances), (joined, move) => SlopedBox.Joined(joined, move.Chance.Box)) is not { } box)
            return null;

        var ticks = new SlopedTicks(moves, box);
        var results = Array.ConvertAll(meanTicks, _ => new LogSloped[chances.Length][]);
        for (var first = 0; first < chances.Length; first += Vector<double>.Count)
        {
            var sums = ticks.After(InLanes(Lanes(chances, first), box), meanTicks);
            for (var mean = 0; mean < sums.Length; mean++)
                OutOfLanes(sums[mean], Lanes(results[mean], first));
        }

        return results;
    }

    private static SlopedBox? BoxOf(LogSloped[][] rows)
    {
        SlopedBox? box = null;
        foreach (var row in rows)
        {
            foreach (ref readonly var entry in row.AsSpan())
                box = SlopedBox.Joined(box, entry.Box);
        }

        return box;
    }

    private static Span<LogSloped[]> Lanes(LogSloped[][] rows, int first) =>
        rows.AsSpan(first, Math.Min(Vector<double>.Count, rows.Length - first));

    private static SlopedLanes[] InLanes(Span<LogSloped[]> rows, SlopedBox box)
    {
        var states = new SlopedLanes[rows[0].Length];
        for (var state = 0; state < states.Length; state++)
        {
            states[state] = new(box);
            for (var lane = 0; lane < rows.Length; lane++)
                states[state].Set(lane, rows[lane][state]);
        }

        return states;
    }

    private static void OutOfLanes(SlopedLanes[] states, Span<LogSloped[]> rows)
    {
        for (var lane = 0; lane < rows.Length; lane++)
        {
            rows[lane] = new LogSloped[states.Length];
            for (var state = 0; state < states.Length; state++)
                rows[lane][state] = states[state].In(lane);
        }
    }
}
