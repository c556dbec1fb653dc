namespace IfrFunctional.Core.Numerics;

/// <summary>
/// The least or greatest value of a smooth function of positive parameters over a box. It works on the parameters' logarithms,
/// in which rare events are nearly linear: a side whose slope has one sign is moved to its end, and the rest are halved
/// under a mean-value bound.
/// </summary>
/// <param name="function">The function on jets. Given constants it is a plain evaluation.</param>
/// <param name="finish">A rising map from the function's value to the measure, such as exp for a logarithm.</param>
/// <param name="whole">The box.</param>
/// <param name="sign">1 for the greatest value, −1 for the least.</param>
/// <param name="useSlopes">False where slopes along so many sides would cost too much.</param>
internal sealed class BoxSearch(Func<Jet[], Jet> function, Func<double, double> finish, Bounds[] whole, int sign, bool useSlopes)
{
    /// <summary>Stands in for 0, which has no logarithm. Results below 1e-290 carry no promise.</summary>
    public const double Floor = 1e-300;

    public Extreme Run(int polishBoxes, double mostBoxes, CancellationToken cancellation)
    {
        var extreme = BranchAndBound.Maximise(whole, box => Examine(box, mostBoxes), polishBoxes, mostBoxes, cancellation);
        return sign > 0 ? extreme : -extreme;
    }

    private static double LogWidth(Bounds side) => side.IsPoint ? 0 : Math.Log(side.High) - Math.Log(side.Low);

    private static double Toward(Bounds side, double share) =>
        Math.Clamp(Math.Exp(Math.Log(side.Low) + (share * LogWidth(side))), side.Low, side.High);

    private double Finish(double signed) => sign * finish(sign * signed);

    private double At(IEnumerable<double> point)
    {
        var value = function([.. point.Select(x => (Jet)x)]).Value;
        return sign > 0 ? value.Low : -value.High;
    }

    private Verdict<Bounds[]> Examine(Bounds[] given, double mostBoxes)
    {
        if (Narrow(given) is not var (box, jet))
            return new(double.NegativeInfinity, double.NegativeInfinity, []);
        if (box.All(side => side.IsPoint))
            return new(Finish(jet.Value.High), Finish(jet.Value.Low), []);

        // Baumann's centre gives the least mean-value bound, and leans to the better end.
        var (centre, gains, doubts) = (new double[box.Length], new double[box.Length], new double[box.Length]);
        for (var i = 0; i < box.Length; i++)
        {
            var slope = useSlopes ? jet.SlopeAt(i) : Bounds.Entire;
            var known = double.IsFinite(slope.High - slope.Low);
            var share = known && !box[i].IsPoint ? slope.High / (slope.High - slope.Low) : 0.5;
            (centre[i], gains[i]) = (Toward(box[i], share), Bounds.Times(LogWidth(box[i]), known ? -slope.Low * share : double.PositiveInfinity));
            doubts[i] = Bounds.Times(LogWidth(box[i]), slope.High - slope.Low);
        }

        var attained = At(centre);
        var bound = Math.Min(jet.Value.High, Bounds.Safe(0, attained + gains.Sum()).High);
        if (ReferenceEquals(given, whole))
            attained = Math.Max(attained, BestCorner(box, flips: (int)Math.Min(box.Length, mostBoxes)));

        // A side that adds little to the bound can still blur the slopes of the others, so split by doubt and not by gain.
        var split = Enumerable.Range(0, box.Length).MaxBy(i => (doubts[i], LogWidth(box[i])));
        var middle = Toward(box[split], 0.5);
        Bounds[] With(Bounds side) => [.. box[..split], side, .. box[(split + 1)..]];
        Bounds[][] parts = LogWidth(box[split]) < 1e-12
            ? [With(box[split].Low), With(box[split].High)]
            : [With(box[split] with { High = middle }), With(box[split] with { Low = middle })];
        return new(Finish(bound), Finish(attained), parts);
    }

    /// <summary>Moves monotone sides to their ends. Null where the function rises out of the box into a neighbour.</summary>
    private (Bounds[] Box, Jet Jet)? Narrow(Bounds[] given)
    {
        Bounds[] box = [.. given];
        while (true)
        {
            var jet = function([.. box.Select((side, i) => new Jet(side, side.IsPoint || !useSlopes ? null : Seed(side, i)))]);
            jet = sign > 0 ? jet : -jet;
            var moved = false;
            for (var i = 0; useSlopes && i < box.Length; i++)
            {
                var slope = jet.SlopeAt(i);
                if (box[i].IsPoint || slope is { Low: < 0, High: > 0 })
                    continue;
                if ((slope.Low > 0 && box[i].High < whole[i].High) || (slope.High < 0 && box[i].Low > whole[i].Low))
                    return null;
                (box[i], moved) = (slope.Low >= 0 ? box[i].High : box[i].Low, true);
            }

            if (!moved)
                return (box, jet);
        }
    }

    private Bounds[] Seed(Bounds side, int index)
    {
        var slopes = new Bounds[whole.Length];
        slopes[index] = side;
        return slopes;
    }

    // Most extremes lie at a corner, and a good value found early prunes the most.
    private double BestCorner(Bounds[] box, int flips)
    {
        var (best, corner) = new[] { box.Select(side => side.Low).ToArray(), box.Select(side => side.High).ToArray() }
            .Select(point => (Value: At(point), point)).MaxBy(tried => tried.Value);
        foreach (var i in Enumerable.Range(0, flips).Where(i => !box[i].IsPoint))
        {
            double[] flipped = [.. corner[..i], corner[i] == box[i].Low ? box[i].High : box[i].Low, .. corner[(i + 1)..]];
            if (At(flipped) is var value && value > best)
                (best, corner) = (value, flipped);
        }

        return best;
    }
}
