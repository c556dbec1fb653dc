using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Engine.Diagrams.AtCorners;

/// <summary>
/// Searches a box for the greatest chance of an edge.
/// That chance is linear in each input, so it is greatest at a corner.
/// Interval arithmetic bounds it; the bound is too high where some nodes want an input high and others want it low.
/// The input with the costliest such conflict is fixed at each of its ends in turn, the most promising box first.
/// </summary>
internal sealed class CornerSearch
{
    // The first boxes aim at the last digits, and later ones at well within the promised relative 1e-6.
    private const int PolishingBoxes = 64;
    private const double Polished = 1e-13;
    private const double Promised = 2e-7;

    // A good corner is found early and the bound takes long to fall, so later boxes try their own corner only now and
    // then.
    private const int BoxesPerCorner = 8;

    // A climb nearly always ends in fewer moves.
    private const int MostMoves = 8;

    // Below this, products have lost their digits to underflow.
    private const double Negligible = 1e-295;

    private readonly IntervalPass pass;
    private readonly Edge root;
    private readonly Cut[] ranges;
    private readonly double[] widths;
    private readonly bool isNearOne;

    // A box fixes some inputs at an end. It waits with the bound of the box that it was split from.
    private readonly PriorityQueue<(End?[] Box, WithComplement Bound), (double Rank, int Age)> open = new();
    private int age;

    /// <summary>Starts from a bound and a corner that are known.</summary>
    /// <param name="module">The module, for the signs of its inputs.</param>
    /// <param name="pass">Its arithmetic.</param>
    /// <param name="end">
    /// The end that is wanted. For the lower one, all chances here are those of the negated root.
    /// </param>
    /// <param name="ranges">The range of each input.</param>
    /// <param name="bound">A bound on the greatest chance.</param>
    /// <param name="corner">A guess.</param>
    public CornerSearch(Module module, IntervalPass pass, End end, Cut[] ranges, WithComplement bound, End[] corner)
    {
        this.pass = pass;
        this.ranges = ranges;
        widths = Array.ConvertAll(ranges, range => range.Width);
        root = pass.Root.NegatedIf(end == End.Lower);
        Corner = corner;
        Attained = ValueAt(corner);
        isNearOne = Attained.Value > Attained.Complement;

        // The guess has the inputs that act one way at their best ends already.
        End? Fixed(int input) =>
            module.Inputs[input].Sign == Sign.Both && !ranges[input].IsPoint ? null : corner[input];
        Offer([.. Enumerable.Range(0, ranges.Length).Select(Fixed)], bound);
    }

    /// <summary>The best corner so far.</summary>
    public End[] Corner { get; private set; }

    /// <summary>The chance at that corner.</summary>
    public WithComplement Attained { get; private set; }

    /// <summary>No corner has a greater chance than this.</summary>
    public WithComplement Bound =>
        open.TryPeek(out var next, out _) ? WithComplement.Max(next.Bound, Attained) : Attained;

    /// <summary>How many boxes have been examined.</summary>
    public int Boxes { get; private set; }

    public bool IsClosed => IsWithin(Promised);

    /// <summary>Whether more boxes could still change the result.</summary>
    public bool IsWorthGoingOn => !IsWithin(Boxes < PolishingBoxes ? Polished : Promised);

    /// <summary>Whether a value that is attained meets a bound to the last digits.</summary>
    public static bool Meets(WithComplement attained, WithComplement bound) => AreWithin(attained, bound, Polished);

    /// <summary>Examines the most promising box.</summary>
    public void Step()
    {
        var (box, inherited) = open.Dequeue();
        Boxes++;
        for (var i = 0; i < box.Length; i++)
            pass.SetInput(i, ranges[i].At(box[i] ?? End.Lower), ranges[i].At(box[i] ?? End.Upper));
        var bound = WithComplement.Min(inherited, pass.Greatest(root));
        if (!Attained.IsBelow(bound))
            return;

        pass.Differentiate(root);
        var corner = new End[box.Length];
        var worst = (Conflict: -1.0, Input: -1);
        for (var i = 0; i < box.Length; i++)
        {
            var (rising, falling) = pass.Gains(i);
            corner[i] = box[i] ?? (rising >= falling ? End.Upper : End.Lower);
            var conflict = Math.Min(rising, falling) * widths[i];
            if (box[i] is null && conflict > worst.Conflict)
                worst = (conflict, i);
        }

        // The halves are offered first, since the climb goes on only while an open box could hold a better corner.
        if (worst.Input >= 0)
        {
            Offer(With(box, worst.Input, corner[worst.Input].Opposite()), bound);
            Offer(With(box, worst.Input, corner[worst.Input]), bound);
        }

        var isPromising = worst.Conflict <= 0 || Boxes <= PolishingBoxes || Boxes % BoxesPerCorner == 0;
        if ((isPromising && TryCorner(corner)) || Boxes == 1)
            Climb();
    }

    private static bool AreWithin(WithComplement attained, WithComplement bound, double tolerance) =>
        WithComplement.Distance(attained, bound)
        <= (tolerance * Math.Min(attained.Value, attained.Complement)) + Negligible;

    private static End?[] With(End?[] box, int input, End end)
    {
        End?[] part = [.. box];
        part[input] = end;
        return part;
    }

    private bool IsWithin(double tolerance) => AreWithin(Attained, Bound, tolerance);

    private void Offer(End?[] box, WithComplement bound) =>
        open.Enqueue((box, bound), (isNearOne ? bound.Complement : -bound.Value, --age));

    private WithComplement ValueAt(End[] corner)
    {
        for (var i = 0; i < corner.Length; i++)
            pass.SetInput(i, ranges[i].At(corner[i]), ranges[i].At(corner[i]));
        return pass.Greatest(root);
    }

    private bool TryCorner(End[] corner)
    {
        var value = ValueAt(corner);
        if (!Attained.IsBelow(value))
            return false;
        Corner = corner;
        Attained = value;
        return true;
    }

    /// <summary>
    /// Moves inputs of the best corner to the end that they slope up to: all of them, or else the steeper half, and so
    /// on.
    /// </summary>
    private void Climb()
    {
        for (var move = 0; move < MostMoves && IsWorthGoingOn; move++)
        {
            ValueAt(Corner);
            pass.Differentiate(root);
            int[] uphill =
            [
                .. Enumerable.Range(0, ranges.Length).Where(input => Rise(input) > 0).OrderByDescending(Rise),
            ];
            var count = uphill.Length;
            while (count > 0 && !TryCorner(Moved(uphill[..count])))
                count /= 2;
            if (count == 0)
                return;
        }
    }

    private double Rise(int input)
    {
        var (rising, falling) = pass.Gains(input);
        return (falling - rising) * Corner[input].Direction() * widths[input];
    }

    private End[] Moved(int[] inputs)
    {
        End[] corner = [.. Corner];
        foreach (var input in inputs)
            corner[input] = corner[input].Opposite();
        return corner;
    }
}
