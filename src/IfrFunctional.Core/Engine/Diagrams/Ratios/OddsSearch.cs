using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Engine.Diagrams.Ratios;

/// <summary>
/// Searches a box for the greatest odds. They are a ratio of two straight lines in each variable, so they are greatest
/// at a corner. As in Dinkelbach's method, a corner beats the best odds so far just if its lead over them is above 0,
/// and an <see cref="OddsPass"/> bounds that lead. Where its decisions disagree on a variable, the box is split there.
/// </summary>
internal sealed class OddsSearch
{
    // The first boxes aim at the last digits, and later ones at well within the promised relative 1e-6.
    private const int PolishingBoxes = 16;
    private const double Polished = 1e-12;
    private const double Promised = 2e-7;

    // A good corner is found early, so later boxes try their own only now and then.
    private const int BoxesPerCorner = 16;

    // A climb nearly always ends in fewer moves.
    private const int MostMoves = 6;

    private readonly OddsPass pass;
    private readonly Cut[] ranges;

    // The variables that are no points. A box fixes some of them at an end.
    private readonly int[] sides;
    private readonly double[] widths;
    private readonly Stack<End?[]> open;
    private int boxes;

    /// <param name="pass">The arithmetic.</param>
    /// <param name="ranges">The chance that each variable is true.</param>
    /// <param name="start">Odds that are attained, or that are only to be beaten.</param>
    public OddsSearch(OddsPass pass, Cut[] ranges, Odds start)
    {
        (this.pass, this.ranges, Best) = (pass, ranges, start.Normalized);
        sides = [.. Enumerable.Range(0, ranges.Length).Where(variable => !ranges[variable].IsPoint)];
        widths = Array.ConvertAll(sides, variable => ranges[variable].Width);
        open = new([new End?[sides.Length]]);
        for (var variable = 0; variable < ranges.Length; variable++)
            pass.Set(variable, ranges[variable].Low, ranges[variable].High);
    }

    /// <summary>The greatest odds so far.</summary>
    public Odds Best { get; private set; }

    /// <summary>True once a corner has beaten the start.</summary>
    public bool HasImproved { get; private set; }

    public bool IsClosed => open.Count == 0;

    public long Work => pass.Work;

    public Provenance Provenance =>
        !IsClosed ? Provenance.Enclosure
        : boxes < PolishingBoxes ? Provenance.Direct
        : Provenance.Searched;

    /// <summary>Odds that no corner passes.</summary>
    public Odds Bound()
    {
        var bound = Best;
        foreach (var box in open.Reverse())
        {
            while (Beating(box, bound, Polished) is { } greater)
                bound = greater;
        }

        return bound;
    }

    /// <summary>Examines the latest box.</summary>
    public void Step()
    {
        var box = open.Pop();
        var isPolishing = ++boxes < PolishingBoxes;
        if (Beating(box, Best, isPolishing ? Polished : Promised) is null)
            return;

        pass.Differentiate();
        var corner = new End?[box.Length];
        var worst = (Conflict: 0.0, Side: -1);
        for (var side = 0; side < box.Length; side++)
        {
            var (up, down) = (pass.Pull(sides[side], End.Upper), pass.Pull(sides[side], End.Lower));
            corner[side] = box[side] ?? (up > down ? End.Upper : End.Lower);
            var conflict = Math.Min(up, down) * widths[side];
            if (box[side] is null && conflict > worst.Conflict)
                worst = (conflict, side);
        }

        var isPromising = worst.Side < 0 || boxes % BoxesPerCorner == 1;
        var reached = !isPromising ? null : boxes == 1 && worst.Side >= 0 ? Climb(corner) : Beating(corner, Best, Polished);
        if (reached is { } better && Beats(better, Best, Polished))
        {
            (Best, HasImproved) = (better, true);
            open.Push(box);
        }
        else if (worst.Side >= 0)
        {
            var likelier = corner[worst.Side]!.Value;
            open.Push(With(box, [worst.Side], _ => likelier.Opposite()));
            open.Push(With(box, [worst.Side], _ => likelier));
        }
    }

    private static End?[] With(End?[] box, int[] changed, Func<int, End> end)
    {
        End?[] other = [.. box];
        foreach (var side in changed)
            other[side] = end(side);
        return other;
    }

    private static Odds Hurdle(Odds rival, double tolerance) => rival with { For = rival.For * (1 + tolerance) };

    private static bool Beats(Odds odds, Odds rival, double tolerance) => odds.LeadOver(Hurdle(rival, tolerance)) > 0;

    /// <summary>The best odds that the pass allows in a box, if they beat a rival by more than a share of it.</summary>
    private Odds? Beating(End?[] box, Odds rival, double tolerance) =>
        Within(box, Hurdle(rival, tolerance)) is { } found && Beats(found, rival, tolerance) ? found : null;

    /// <summary>Null where neither state can happen.</summary>
    private Odds? Within(End?[] box, Odds rival)
    {
        for (var side = 0; side < box.Length; side++)
        {
            var range = ranges[sides[side]];
            pass.Set(sides[side], range.At(box[side] ?? End.Lower), range.At(box[side] ?? End.Upper));
        }

        return pass.Best(rival) is { IsDefined: true } found ? found.Normalized : null;
    }

    /// <summary>Moves the sides of a corner to the ends that they slope up to: all of them, or else the steeper half, and so on.</summary>
    private Odds? Climb(End?[] corner)
    {
        if (Within(corner, Best) is not { } reached)
            return null;

        double Rise(int side) =>
            (pass.Pull(sides[side], corner[side]!.Value.Opposite()) - pass.Pull(sides[side], corner[side]!.Value)) * widths[side];

        for (var move = 0; move < MostMoves; move++)
        {
            Within(corner, reached);
            pass.Differentiate();
            int[] uphill = [.. Enumerable.Range(0, sides.Length).Where(side => Rise(side) > 0).OrderByDescending(Rise)];
            var count = uphill.Length;
            for (; count > 0; count /= 2)
            {
                var next = With(corner, uphill[..count], side => corner[side]!.Value.Opposite());
                if (Beating(next, reached, Polished) is not { } higher)
                    continue;

                (corner, reached) = (next, higher);
                break;
            }

            if (count == 0)
                break;
        }

        return reached;
    }
}
