using System.Numerics;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

// Nearly all of a chain's work is done on rows of chances, and each lane of a vector takes one row.
internal readonly partial record struct LogSloped
{
    public static LogSloped[][]? MeansInLanes(LogSloped[][] chances, LogSloped[]?[] rows) =>
        SlopedBox.Joined(BoxOf(chances), BoxOf(rows)) is { } box
            ? InLanes(chances, box, (lanes, count) => SlopedMeans.Of(lanes, count, rows, box))
            : null;

    public static LogSloped[][]? TicksInLanes(LogSloped[][] chances, (int From, int To, LogSloped Chance)[] moves, double meanTicks) =>
        moves.Aggregate(BoxOf(chances), (box, move) => SlopedBox.Joined(box, move.Chance.Box)) is { } box
            ? InLanes(chances, box, (lanes, count) => SlopedTicks.After(lanes, count, moves, meanTicks, box))
            : null;

    private static SlopedBox? BoxOf(LogSloped[]?[] rows)
    {
        SlopedBox? box = null;
        foreach (var row in rows)
        {
            foreach (ref readonly var entry in row.AsSpan())
                box = SlopedBox.Joined(box, entry.Box);
        }

        return box;
    }

    private static LogSloped[][] InLanes(LogSloped[][] rows, SlopedBox box, Func<SlopedLanes[], int, LogSloped[][]> work)
    {
        var results = new LogSloped[rows.Length][];
        for (var first = 0; first < rows.Length; first += Vector<double>.Count)
        {
            var count = Math.Min(Vector<double>.Count, rows.Length - first);
            var lanes = new SlopedLanes[rows[first].Length];
            for (var state = 0; state < lanes.Length; state++)
            {
                lanes[state] = new(box);
                for (var lane = 0; lane < count; lane++)
                {
                    if (!rows[first + lane][state].IsZero)
                        lanes[state].Set(lane, rows[first + lane][state]);
                }
            }

            work(lanes, count).CopyTo(results, first);
        }

        return results;
    }
}
