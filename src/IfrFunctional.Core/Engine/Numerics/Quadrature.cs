namespace IfrFunctional.Core.Engine.Numerics;

/// <summary>Several curves at many points: the result is indexed by curve, then by point.</summary>
internal delegate double[][] Curves(double[] points);

/// <summary>
/// Integrals of curves over intervals. Math.NET's own driver asks for one point at a time;
/// this one asks for all points of a round together, so that they fill the vector lanes.
/// </summary>
internal static class Quadrature
{
    private const int MostPanels = 4000;

    // Each point over the levels is a whole cut, which may be an integral itself.
    private const int MostPanelsOfLevels = 400;

    // Each end of a cut, of α and of β, passes a bend at a level of its own, and halving closes in on it slowly.
    private const int PanelsForBend = 30;

    // Bounds that need more than this are rough, and a smaller box serves better.
    private const int MostPanelsOfBounds = 200;

    // An integral this small carries no promise.
    private const double Vanishing = 1e-305;

    // The rule's points, and both ends.
    private static readonly double[] Offsets = [-1, .. GaussKronrod.Rule.Select(node => node.Offset), 1];

    /// <summary>
    /// Splits panels until the first <paramref name="watched"/> curves meet a relative tolerance; null if they never
    /// do.
    /// </summary>
    public static List<Panel<(double From, double To)>>? Refine(
        Curves curves,
        IEnumerable<(double From, double To)> pieces,
        int watched,
        double tolerance,
        int mostPanels = MostPanels) =>
        Refine(curves, pieces, sizes => [.. sizes.Take(watched).Select(size => Allowed(size, tolerance))], mostPanels);

    /// <summary>The same for a lower and an upper bound, whose errors may also be a share of the gap between them.</summary>
    public static List<Panel<(double From, double To)>>? RefineBounds(
        Curves bounds,
        (double From, double To)[] pieces,
        double tolerance,
        double shareOfGap)
    {
        double[] Errors(double[] sizes) =>
            Array.ConvertAll(sizes, size => Allowed(size, tolerance) + (shareOfGap * Math.Abs(sizes[^1] - sizes[0])));
        return Refine(bounds, pieces, Errors, pieces.Length + MostPanelsOfBounds);
    }

    /// <summary>
    /// The integrals of all curves over [0, 1], where an end may be singular; null if they do not converge.
    /// Each point comes with its distance from 1, so that both ends are resolved alike.
    /// Curves that are known to have many bends get one try, which serves where those are too slight to matter.
    /// </summary>
    public static double[]? OverUnitInterval(
        Func<WithComplement<double>[], double[][]> curves,
        int watched,
        double tolerance,
        double bends = 0)
    {
        var whole = Measure(
            points => curves(Array.ConvertAll(points, x => new WithComplement<double>(x, 1 - x))),
            [(0, 1)]);
        if (Enumerable.Range(0, watched).All(c => whole[0].Errors[c] <= Allowed(Math.Abs(whole[0].Values[c]), tolerance)))
            return whole[0].Values;
        if (bends * PanelsForBend > MostPanelsOfLevels)
            return null;

        // A root such as √α at an end converges slowly, so change to a variable that is flat at both ends.
        static double Flat(double v) => Math.Min(1, v * v * v * (10 - (15 * v) + (6 * v * v)));
        static double FlatSlope(double v) => 30 * v * v * (1 - v) * (1 - v);
        double[][] Flattened(double[] points) =>
            [
                .. curves(Array.ConvertAll(points, v => new WithComplement<double>(Flat(v), Flat(1 - v))))
                    .Select(curve => curve.Zip(points, (y, v) => y * FlatSlope(v)).ToArray()),
            ];
        return Refine(Flattened, [(0, 0.5), (0.5, 1)], watched, tolerance, MostPanelsOfLevels) is { } panels
            ? [.. whole[0].Values.Select((_, c) => panels.Sum(panel => panel.Values[c]))]
            : null;
    }

    /// <summary>The points and weights that integrate a curve over a panel.</summary>
    public static IEnumerable<(double Point, double Weight)> Nodes(double from, double to) =>
        GaussKronrod.Rule.Select(node => (GaussKronrod.Place(from, to, node.Offset), node.Kronrod * (to - from) / 2));

    private static List<Panel<(double From, double To)>>? Refine(
        Curves curves,
        IEnumerable<(double From, double To)> pieces,
        Func<double[], double[]> allowed,
        int mostPanels) =>
        new Refinement<(double From, double To)>(all => Measure(curves, all), Halves, allowed).Of([.. pieces], mostPanels);

    private static double Allowed(double size, double tolerance) => (tolerance * size) + Vanishing;

    private static (double, double)[] Halves((double From, double To) piece) =>
        [(piece.From, (piece.From + piece.To) / 2), ((piece.From + piece.To) / 2, piece.To)];

    private static Panel<(double From, double To)>[] Measure(Curves curves, (double From, double To)[] pieces)
    {
        var samples = curves([
            .. pieces.SelectMany(piece => Offsets.Select(offset => GaussKronrod.Place(piece.From, piece.To, offset))),
        ]);

        Panel<(double, double)> PanelOf((double From, double To) piece, int place)
        {
            var sums = Array.ConvertAll(samples, curve => Sum(curve.AsSpan(place * Offsets.Length, Offsets.Length)));
            var half = (piece.To - piece.From) / 2;
            return new(piece, [.. sums.Select(sum => sum.Value * half)], [.. sums.Select(sum => sum.Error * half)]);
        }

        return [.. pieces.Select(PanelOf)];
    }

    private static (double Value, double Error) Sum(ReadOnlySpan<double> y)
    {
        var (value, error) = GaussKronrod.Sum(y[1..^1]);
        return (value, error + HiddenStep(y[0], y[1], y[2]) + HiddenStep(y[^1], y[^2], y[^3]));
    }

    // Neither rule sees a cliff between a panel's end and its outermost node.
    private static double HiddenStep(double end, double first, double second) =>
        Math.Abs(end - first) > 2 * Math.Abs(first - second) ? Math.Abs(end - first) * (1 + Offsets[1]) : 0;
}
