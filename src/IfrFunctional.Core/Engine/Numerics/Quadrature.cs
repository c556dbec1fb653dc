using MathNet.Numerics.Integration;

namespace IfrFunctional.Core.Numerics;

/// <summary>Several curves at many points: the result is indexed by curve, then by point.</summary>
internal delegate double[][] Curves(double[] points);

/// <summary>One piece of an integral, with the value and the estimated error of each curve on it.</summary>
internal sealed record Panel(double From, double To, double[] Values, double[] Errors);

/// <summary>
/// Adaptive Gauss–Kronrod quadrature on Math.NET's rule. Math.NET's own driver asks for one point at a time;
/// this one asks for all points of a round together, so that they fill the vector lanes.
/// </summary>
internal static class Quadrature
{
    private const int MostPanels = 4000;

    // Each point over the levels is a whole cut, which may be an integral itself.
    private const int MostPanelsOfLevels = 400;

    // An integral this small carries no promise.
    private const double Vanishing = 1e-305;

    private static readonly (double Offset, double Kronrod, double Gauss)[] Rule = MirroredRule();

    /// <summary>
    /// Splits panels until the first <paramref name="watched"/> curves meet a relative tolerance; null if they never
    /// do.
    /// </summary>
    public static List<Panel>? Refine(
        Curves curves,
        IEnumerable<(double From, double To)> pieces,
        int watched,
        double tolerance,
        int mostPanels = MostPanels)
    {
        var panels = Measure(curves, [.. pieces]);
        while (panels.Count < mostPanels)
        {
            var allowed = Enumerable.Range(0, watched).Select(c => Allowed(panels, c, tolerance)).ToArray();
            if (Enumerable.Range(0, watched).All(c => panels.Sum(panel => panel.Errors[c]) <= allowed[c]))
                return panels;

            var count = panels.Count;
            var coarse = panels.ToLookup(panel =>
                Enumerable.Range(0, watched).Any(c => !(panel.Errors[c] <= allowed[c] / (2 * count))));
            panels = [.. coarse[false], .. Measure(curves, [.. coarse[true].SelectMany(Halves)])];
        }

        return null;
    }

    /// <summary>
    /// The integrals of all curves over [0, 1], where an end may be singular; null if they do not converge.
    /// Each point comes with its distance from 1, so that both ends are resolved alike.
    /// </summary>
    public static double[]? OverUnitInterval(
        Func<WithComplement<double>[], double[][]> curves,
        int watched,
        double tolerance)
    {
        var whole = Measure(
            points => curves(Array.ConvertAll(points, x => new WithComplement<double>(x, 1 - x))),
            [(0, 1)]);
        if (Enumerable.Range(0, watched).All(c => whole[0].Errors[c] <= Allowed(whole, c, tolerance)))
            return whole[0].Values;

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
        Rule[1..^1].Select(node => (Place(from, to, node.Offset), node.Kronrod * (to - from) / 2));

    private static double Allowed(List<Panel> panels, int curve, double tolerance) =>
        (tolerance * panels.Sum(panel => Math.Abs(panel.Values[curve]))) + Vanishing;

    private static (double, double)[] Halves(Panel panel) =>
        [(panel.From, (panel.From + panel.To) / 2), ((panel.From + panel.To) / 2, panel.To)];

    private static double Place(double from, double to, double offset) =>
        ((from * (1 - offset)) + (to * (1 + offset))) / 2;

    private static List<Panel> Measure(Curves curves, (double From, double To)[] pieces)
    {
        var samples = curves([
            .. pieces.SelectMany(piece => Rule.Select(node => Place(piece.From, piece.To, node.Offset))),
        ]);
        return
        [
            .. pieces.Select(
                (piece, i) =>
                {
                    var sums = Array.ConvertAll(samples, curve => Sum(curve.AsSpan(i * Rule.Length, Rule.Length)));
                    var half = (piece.To - piece.From) / 2;
                    return new Panel(
                        piece.From,
                        piece.To,
                        [.. sums.Select(sum => sum.Value * half)],
                        [.. sums.Select(sum => sum.Error * half)]);
                }),
        ];
    }

    private static (double Value, double Error) Sum(ReadOnlySpan<double> y)
    {
        double kronrod = 0,
            gauss = 0;
        for (var i = 0; i < Rule.Length; i++)
        {
            kronrod += Rule[i].Kronrod * y[i];
            gauss += Rule[i].Gauss * y[i];
        }

        return (kronrod, Math.Abs(kronrod - gauss) + HiddenStep(y[0], y[1], y[2]) + HiddenStep(y[^1], y[^2], y[^3]));
    }

    // Neither rule sees a cliff between a panel's end and its outermost node.
    private static double HiddenStep(double end, double first, double second) =>
        Math.Abs(end - first) > 2 * Math.Abs(first - second) ? Math.Abs(end - first) * (1 + Rule[1].Offset) : 0;

    private static (double, double, double)[] MirroredRule()
    {
        var rule = new GaussKronrodRule(15);
        var right = rule
            .KronrodAbscissas.Select(
                (x, i) => (X: x, K: rule.KronrodWeights[i], G: i % 2 == 0 ? rule.GaussWeights[i / 2] : 0))
            .ToArray();
        return [(-1, 0, 0), .. right.Skip(1).Reverse().Select(node => (-node.X, node.K, node.G)), .. right, (1, 0, 0)];
    }
}
