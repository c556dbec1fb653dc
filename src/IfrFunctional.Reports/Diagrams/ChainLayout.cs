using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>
/// A Markov chain: its states in a column, with the moves down it on the right and those back up on the left, in
/// lanes.
/// </summary>
internal static class ChainLayout
{
    private const int MostStates = 24,
        MostLanes = 10;

    private const double Lane = 18,
        RowGap = 26;

    /// <summary>Null for a chain that is too large or too tangled to read.</summary>
    public static Drawing? Of(MarkovUnit chain)
    {
        List<string> states =
        [
            .. chain.Transitions.SelectMany(move => new[] { move.From, move.To }).Prepend(chain.Start).Distinct(),
        ];
        if (states.Count > MostStates)
            return null;

        var moves = chain
            .Transitions.Select((move, i) => new Move(i + 1, states.IndexOf(move.From), states.IndexOf(move.To)))
            .OrderBy(move => move.Bottom - move.Top)
            .ToArray();
        var down = InLanes(moves.Where(move => move.To > move.From));
        var back = InLanes(moves.Where(move => move.To < move.From));
        if (Math.Max(down.Count, back.Count) > MostLanes)
            return null;

        var width = states.Max(state => Width(Shortened(state, 20))) + 20;
        var (left, height) = ((back.Count + 1) * Lane, 44.0);
        double Top(int state) => state * (height + RowGap);
        string Box(string state, int row) =>
            Rectangle(
                left,
                Top(row),
                width,
                height,
                chain.Up.Contains(state) ? Pale : "#fff",
                style: chain.Up.Contains(state) ? "" : BlockLayout.Bold)
            + Text(left + (width / 2), Top(row) + 14, Shortened(state, 20))
            + Text(
                left + (width / 2),
                Top(row) + 31,
                chain.Up.Contains(state) ? "works" : "failed",
                style: BlockLayout.Small);

        // A move leaves a box on the side that faces its goal, and each lane has a height of its own, so that no two
        // arrows merge.
        string Arrow(Move move, int lane, int lanes, double edge, int outwards)
        {
            var inset = 4 + (16.0 * lane / lanes);
            double Port(int state, bool isLower) => Top(state) + (isLower ? height - inset : inset);
            var (x, start, end) = (
                edge + (outwards * Lane * (lane + 1)),
                Port(move.From, move.To > move.From),
                Port(move.To, move.To < move.From));
            var middle = Top(move.Top) + height + (RowGap / 2);
            return Wire((edge, start), (x, start), (x, end), (edge, end))
                + Svg.Path(
                    Through((edge, end), (edge + (outwards * 8), end - 3.5), (edge + (outwards * 8), end + 3.5)) + "Z",
                    Ink)
                + Circle(x, middle, 8.5, "#fff")
                + Text(x, middle - 0.5, NumberText.Exact(move.Number), style: $" font-size=\"{N(SmallSize)}\"");
        }

        IEnumerable<string> Side(List<List<Move>> lanes, double edge, int outwards) =>
            lanes.SelectMany((inLane, lane) => inLane.Select(move => Arrow(move, lane, lanes.Count, edge, outwards)));

        var body = string.Concat([.. states.Select(Box), .. Side(down, left + width, 1), .. Side(back, left, -1)]);
        return new Drawing(left + width + ((down.Count + 1) * Lane), Top(states.Count) - RowGap, body).Padded(4);
    }

    /// <summary>Each move goes to the innermost lane in which it passes no other.</summary>
    private static List<List<Move>> InLanes(IEnumerable<Move> moves)
    {
        var lanes = new List<List<Move>>();
        foreach (var move in moves)
        {
            if (lanes.Find(lane => lane.All(other => other.Bottom <= move.Top || move.Bottom <= other.Top)) is { } free)
                free.Add(move);
            else
                lanes.Add([move]);
        }

        return lanes;
    }

    private sealed record Move(int Number, int From, int To)
    {
        public int Top => Math.Min(From, To);

        public int Bottom => Math.Max(From, To);
    }
}
