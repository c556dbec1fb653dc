using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Diagrams;

/// <summary>
/// A Markov chain: its states in a column, with the moves down it on the right and those back up on the left, each in a
/// lane.
/// </summary>
internal static class ChainLayout
{
    public const int MostTransitions = 10;

    private const double Lane = 18,
        RowGap = 26;

    public static Drawing Of(MarkovUnit chain)
    {
        List<string> states =
        [
            .. chain.Transitions.SelectMany(move => new[] { move.From, move.To }).Prepend(chain.Start).Distinct(),
        ];
        var moves = chain
            .Transitions.Select(
                (move, i) => (Number: i + 1, From: states.IndexOf(move.From), To: states.IndexOf(move.To)))
            .OrderBy(move => Math.Abs(move.To - move.From))
            .ToArray();
        var (down, back) = (
            Array.FindAll(moves, move => move.To > move.From),
            Array.FindAll(moves, move => move.To < move.From));

        var width = states.Max(state => Width(Shortened(state, 20))) + 20;
        var (left, height) = ((back.Length + 1) * Lane, 44.0);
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
        string Arrow((int Number, int From, int To) move, int lane, int lanes, double edge, int outwards)
        {
            var inset = 4 + (16.0 * lane / lanes);
            double Port(int state, bool isLower) => Top(state) + (isLower ? height - inset : inset);
            var (x, start, end) = (
                edge + (outwards * Lane * (lane + 1)),
                Port(move.From, move.To > move.From),
                Port(move.To, move.To < move.From));
            var middle = (Top(Math.Min(move.From, move.To)) + height) + (RowGap / 2);
            return Wire((edge, start), (x, start), (x, end), (edge, end))
                + Svg.Path(
                    Through((edge, end), (edge + (outwards * 8), end - 3.5), (edge + (outwards * 8), end + 3.5)) + "Z",
                    Ink)
                + Circle(x, middle, 8.5, "#fff")
                + Text(x, middle - 0.5, NumberText.Exact(move.Number), style: $" font-size=\"{N(SmallSize)}\"");
        }

        var body =
            string.Concat(states.Select(Box))
            + string.Concat(down.Select((move, lane) => Arrow(move, lane, down.Length, left + width, 1)))
            + string.Concat(back.Select((move, lane) => Arrow(move, lane, back.Length, left, -1)));
        return new Drawing(left + width + ((down.Length + 1) * Lane), Top(states.Count) - RowGap, body).Padded(4);
    }
}
