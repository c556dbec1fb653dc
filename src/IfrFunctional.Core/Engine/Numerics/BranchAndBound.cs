namespace IfrFunctional.Core.Numerics;

/// <summary>
/// What one look at a box shows: a bound on the function in it, a value that it takes, and the parts still worth a
/// look.
/// </summary>
internal readonly record struct Verdict<TBox>(double Bound, double Attained, TBox[] Parts);

/// <summary>The greatest value lies from <paramref name="Attained"/> to <paramref name="Bound"/>.</summary>
internal readonly record struct Extreme(double Bound, double Attained, bool IsClosed, int Boxes)
{
    /// <summary>The greatest value where the search closed, and otherwise a proved bound on it.</summary>
    public double Result => IsClosed ? Attained : Bound;

    public static Extreme operator -(Extreme extreme) =>
        extreme with
        {
            Bound = -extreme.Bound,
            Attained = -extreme.Attained,
        };
}

/// <summary>Best-first search for a function's greatest value.</summary>
internal static class BranchAndBound
{
    // A relative tolerance cannot be met at 0, nor where a double loses its digits.
    private const double Underflow = 1e-295;

    private const double Promised = 2e-7;
    private const double Polished = 1e-13;

    /// <summary>
    /// Aims at the last digits for the first <paramref name="polishBoxes"/> boxes, and at the promised accuracy after
    /// that.
    /// </summary>
    public static Extreme Maximise<TBox>(
        TBox whole,
        Func<TBox, Verdict<TBox>> examine,
        int polishBoxes,
        double mostBoxes,
        CancellationToken cancellation)
    {
        var open = new PriorityQueue<TBox, (double NegatedBound, int Age)>();
        open.Enqueue(whole, (double.NegativeInfinity, 0));
        var (best, boxes, age) = (double.NegativeInfinity, 0, 0);
        bool Settled(double bound, double tolerance) =>
            bound <= best || (double.IsFinite(best) && bound - best <= (tolerance * Math.Abs(best)) + Underflow);

        while (open.TryDequeue(out var box, out var priority))
        {
            var bound = -priority.NegatedBound;
            if (Settled(bound, boxes < polishBoxes ? Polished : Promised) || (boxes > 0 && boxes >= mostBoxes))
                return new(Math.Max(bound, best), best, Settled(bound, Promised), boxes);

            cancellation.ThrowIfCancellationRequested();
            var verdict = examine(box);
            (best, boxes) = (Math.Max(best, verdict.Attained), boxes + 1);
            foreach (var part in verdict.Parts)
                open.Enqueue(part, (-Math.Min(bound, verdict.Bound), --age));
        }

        return new(best, best, true, boxes);
    }
}
