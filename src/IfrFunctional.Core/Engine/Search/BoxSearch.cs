using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Engine.Search;

/// <summary>
/// The least or the greatest value of a function over boxes, by branch and bound.
/// A side whose slope has one sign is moved to its end.
/// The rest are halved, the most promising box first, until the bounds meet the best value that was attained.
/// Values are kept multiplied by the end's direction, so that more is always better.
/// </summary>
internal sealed class BoxSearch(IObjective objective, End end, long budget, CancellationToken cancellation)
{
    // A fifth of the 1e-6 that a searched end is promised to.
    private const double Tolerance = 2e-7;

    // Values below 1e-290 carry no promise.
    private const double Vanishing = 1e-295;

    // The search is reviewed each time its work has grown by this factor.
    private const int ReviewFactor = 4;
    private const int FirstReviewShare = 64;

    // A climb along a ridge could go on for ever. The first climbs get at most so much work for each side.
    private const long ClimbingPerSide = 300_000;

    // Where the bound is far off, the last climb gets one of so many parts of the work before it.
    private const int ShareOfLastClimb = 8;

    // Most searches over a few sides close within so many boxes, and need no climbing to prune them.
    private const int BoxesBeforeClimbing = 8;

    // A climb that comes within this share of each side of an earlier one's peak would only find that again.
    private const double SamePeak = 0.02;

    // A corner that nothing else beats by more than rounding is right to its last digits.
    // A few more boxes usually show that.
    private const int BoxesToProveCorner = 64;
    private const double Rounding = 1e-13;

    private readonly PriorityQueue<Part, (double NegatedBound, int Age)> open = new();

    // What is left after halving goes to the last digits of the best point, and to a bound of the measure's own.
    private readonly long forHalving = budget / 4 * 3;
    private readonly long workBefore = objective.Work;
    private double best = double.NegativeInfinity;
    private double[] bestPoint = [];
    private Side[] bestWhole = [];
    private double cap = double.PositiveInfinity;
    private int age;
    private int examined;
    private Review? review;

    public Patience Patience { get; init; } = Patience.UntilStalled;

    private long Spent => objective.Work - workBefore;

    private double OpenBound => open.TryPeek(out _, out var priority) ? Math.Max(best, -priority.NegatedBound) : best;

    private bool IsClosed => bestPoint.Length > 0 && IsWithin(Tolerance, Math.Min(cap, OpenBound), best);

    /// <param name="whole">The box.</param>
    /// <param name="faces">Parts of it, one of which holds the extreme.</param>
    /// <param name="hint">A point near which the extreme may lie, such as that of a neighbouring level.</param>
    public Extremum Run(Side[] whole, IReadOnlyList<Side[]> faces, double[]? hint)
    {
        foreach (var face in faces)
            open.Enqueue(new(face, face), (double.NegativeInfinity, --age));

        ExamineNext();
        for (var boxes = 1; boxes < BoxesBeforeClimbing + faces.Count && !IsClosed && Spent < forHalving; boxes++)
            ExamineNext();

        if (!IsClosed)
        {
            ClimbFrom(whole, hint);
            BranchAndBound();
        }

        var isCorner = IsClosed && ProvesCorner();
        var forClimbing = review is { IsFarOff: true } ? Math.Min(budget, Spent + (Spent / ShareOfLastClimb)) : budget;
        if (!isCorner && Spent < forClimbing)
            Offer(Climb.From(bestPoint, bestWhole, objective, end, _ => Spent < forClimbing), bestWhole);
        if (!IsClosed && objective.Bound(whole, end, Math.Max(0, budget - Spent)) is { } other && !double.IsNaN(other))
            cap = end.Direction() * other;

        var bound = Math.Max(best, Math.Min(cap, OpenBound));
        return new(end.Direction() * best, bestPoint, end.Direction() * bound, IsClosed, isCorner);
    }

    /// <summary>Whether the corner nearest to the best point is as good, and nothing else can be better.</summary>
    private bool ProvesCorner()
    {
        double[] corner = [.. bestWhole.Zip(bestPoint, (side, x) => side.ShareOf(x) < 0.5 ? side.Low : side.High)];
        var atCorner = corner.AsSpan().SequenceEqual(bestPoint) ? best : end.Direction() * (double)objective.At(corner);
        if (!IsWithin(Rounding, best, atCorner))
            return false;

        (best, bestPoint) = (atCorner, corner);
        bool IsInDoubt() => open.Count > 0 && !IsWithin(Rounding, OpenBound, atCorner);
        for (var boxes = 0; boxes < BoxesToProveCorner && IsInDoubt() && Spent < budget; boxes++)
            ExamineNext();

        return IsWithin(Rounding, OpenBound, atCorner);
    }

    private void ClimbFrom(Side[] whole, double[]? hint)
    {
        double[]?[] starts =
        [
            hint,
            bestPoint,
            Array.ConvertAll(whole, side => side.Low),
            Array.ConvertAll(whole, side => side.High),
        ];
        List<double[]> peaks = [];
        bool IsNear(double[] point, double[] peak) =>
            whole.Index().All(side => Math.Abs(side.Item.ShareOf(point[side.Index]) - side.Item.ShareOf(peak[side.Index])) < SamePeak);
        var forClimbing = Math.Min(forHalving / 2, Spent + (ClimbingPerSide * whole.Length));
        bool MayGoOn(double[] point) => Spent < forClimbing && !peaks.Exists(peak => IsNear(point, peak));

        foreach (var start in starts.OfType<double[]>().Where(MayGoOn))
        {
            var peak = Climb.From(start, whole, objective, end, MayGoOn);
            Offer(peak, whole);
            peaks.Add(peak.Point);
        }
    }

    private void BranchAndBound()
    {
        for (
            var share = Math.Max(1, forHalving / FirstReviewShare);
            Spent < forHalving && !IsClosed && review?.Exhausts(Patience) != true;
            share *= ReviewFactor)
        {
            var until = Math.Min(forHalving, Spent + share);
            while (Spent < until && !IsClosed)
                ExamineNext();

            review = new(Gap: OpenBound - best, Size: Math.Abs(best), bestPoint.Length, examined, IsLate: Spent > forHalving / ReviewFactor, review);
        }
    }

    private static bool IsWithin(double share, double bound, double value) =>
        bound <= value || (double.IsFinite(value) && bound - value <= (share * Math.Abs(value)) + Vanishing);

    private void ExamineNext()
    {
        cancellation.ThrowIfCancellationRequested();
        examined++;
        open.TryDequeue(out var part, out var priority);
        var (whole, given) = part!;
        if (Narrow(whole, given) is not var (box, sensitivity))
            return;

        if (sensitivity is null)
        {
            var corner = Array.ConvertAll(box, side => side.Low);
            Offer((corner, objective.At(corner)), whole);
            return;
        }

        var look = MeanValue.Of(box, sensitivity, end);
        var atCentre = objective.At(look.Centre);
        Offer((look.Centre, atCentre), whole);

        var bound = Math.Min(-priority.NegatedBound, look.Bound(atCentre));
        foreach (var half in Halves(box[look.Split], objective.PeaksAtAnEnd(look.Split)))
            open.Enqueue(new(whole, [.. box[..look.Split], half, .. box[(look.Split + 1)..]]), (-bound, --age));
    }

    private static Side[] Halves(Side side, bool peaksAtAnEnd) =>
        peaksAtAnEnd || side.IsFinest
            ? [side.Low, side.High]
            : [side with { High = side.Middle }, side with { Low = side.Middle }];

    /// <summary>
    /// Moves monotone sides to their ends, and gives what is left with its slopes, which a point lacks.
    /// Null where the function rises out of the box into a neighbour.
    /// </summary>
    private (Side[] Box, Sensitivity? Sensitivity)? Narrow(Side[] whole, Side[] given)
    {
        Side[] box = [.. given];
        while (!Array.TrueForAll(box, side => side.IsPoint))
        {
            var sensitivity = objective.Over(box);
            var narrowed = new Side[box.Length];
            for (var i = 0; i < box.Length; i++)
            {
                var slope = end == End.Upper ? sensitivity.Slopes[i] : -sensitivity.Slopes[i];
                var leavesByTop = slope.Low > 0 && box[i].High < whole[i].High;
                var leavesByBottom = slope.High < 0 && box[i].Low > whole[i].Low;
                if (!box[i].IsPoint && (leavesByTop || leavesByBottom) && bestPoint.Length > 0)
                    return null;

                narrowed[i] = Effects.OfSlope(slope) switch
                {
                    Effect.Raises or Effect.None => box[i].High,
                    Effect.Lowers => box[i].Low,
                    _ => box[i],
                };
            }

            var isLast = Spent > forHalving && !ReferenceEquals(given, whole);
            if (narrowed.AsSpan().SequenceEqual(box) || (isLast && !Array.TrueForAll(narrowed, side => side.IsPoint)))
                return (box, sensitivity);
            box = narrowed;
        }

        return (box, null);
    }

    private void Offer((double[] Point, Real Value) found, Side[] whole)
    {
        var signed = end.Direction() * (double)found.Value;
        if (double.IsNaN(signed))
        {
            throw new InvalidOperationException(
                "A function gives NaN at a point of its inputs' cuts; it must be defined over all of them.");
        }

        if (signed > best || bestPoint.Length == 0)
            (best, bestPoint, bestWhole) = (signed, found.Point, whole);
    }

    /// <summary>A box that is still to be looked at, and the face that it was cut from.</summary>
    private sealed record Part(Side[] Whole, Side[] Box);
}
