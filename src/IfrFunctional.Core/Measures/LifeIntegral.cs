using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// ∫R(t)dt from 0 to ∞, taken over u = ln t, so that rates of any size and any ratio are met alike.
/// R never rises, so a coarse scan proves where the integral has its mass.
/// </summary>
/// <param name="Start">Up to this time R is flat, to the tolerance.</param>
/// <param name="Panels">Pieces of the range of u, with each curve's integral.</param>
/// <param name="Totals">Each curve's whole integral.</param>
internal sealed record LifeIntegral(double Start, List<Panel> Panels, double[] Totals)
{
    private const double Step = 4;
    private const double Farthest = 640;
    private const double Negligible = 1e-15;

    /// <summary>Times and weights that integrate these curves, and any curve between them.</summary>
    public (double Time, double Weight)[] Nodes =>
        [(Start, Start), .. Panels.SelectMany(panel => Quadrature.Nodes(panel.From, panel.To))
            .Select(node => (Math.Exp(node.Point), node.Weight * Math.Exp(node.Point)))];

    /// <summary>Integrates one or more reliability curves on a common grid.</summary>
    public static LifeIntegral Of(Curves reliability, double tolerance)
    {
        var scan = Scan(reliability);
        var spans = Enumerable.Range(0, scan[0].Reliability.Length).Select(curve => Mass(scan, curve)).ToArray();
        var (first, last) = (spans.Min(span => span.First), spans.Max(span => span.Last));
        var start = Math.Exp(scan[first].U);
        var outside = spans.Select((span, curve) => (start * scan[first].Reliability[curve]) + span.Tail).ToArray();
        if (last <= first || outside.Any(double.IsInfinity))
            return new(start, [], outside);

        double[][] OverLogTime(double[] points)
        {
            var times = Array.ConvertAll(points, Math.Exp);
            return Array.ConvertAll(reliability(times), curve => curve.Zip(times, (r, time) => r * time).ToArray());
        }

        var panels = Quadrature.Refine(OverLogTime, scan[first..last].Select(point => (point.U, point.U + Step)), spans.Length, tolerance)
            ?? throw new InvalidOperationException(
                "The reliability is too rough in time to integrate. Check that each distribution's cumulative hazard is smooth and never falls.");
        return new(start, panels, [.. outside.Select((rest, curve) => rest + panels.Sum(panel => panel.Values[curve]))]);
    }

    /// <summary>R at time 0, then on a grid that is widened until R is flat on its left and 0 on its right.</summary>
    private static List<(double U, double[] Reliability)> Scan(Curves reliability)
    {
        IEnumerable<(double, double[])> At(double[] points)
        {
            var curves = reliability(Array.ConvertAll(points, Math.Exp));
            return points.Select((u, i) => (u, Array.ConvertAll(curves, curve => curve[i])));
        }

        static double[] Grid(double from) => [.. Enumerable.Range(0, 10).Select(i => from + (i * Step))];

        List<(double U, double[] Reliability)> scan = [.. At([double.NegativeInfinity, .. Grid(-16)])];
        while (scan[^1].U < Farthest && scan[^1].Reliability.Any(r => r > 0))
            scan.AddRange(At(Grid(scan[^1].U + Step)));
        while (scan[1].U > -Farthest && Enumerable.Range(0, scan[0].Reliability.Length).Any(curve => !IsFlat(scan, 1, curve, Floor(scan, curve))))
            scan.InsertRange(1, At(Grid(scan[1].U - (10 * Step))));
        return scan;
    }

    /// <summary>t·R(t) is a lower bound on the integral.</summary>
    private static double Floor(List<(double U, double[] Reliability)> scan, int curve) =>
        scan.Max(point => Math.Exp(point.U) * point.Reliability[curve]);

    private static bool IsFlat(List<(double U, double[] Reliability)> scan, int upTo, int curve, double floor) =>
        Math.Exp(scan[upTo].U) * (scan[0].Reliability[curve] - scan[upTo].Reliability[curve]) <= Negligible * floor;

    private static (int First, int Last, double Tail) Mass(List<(double U, double[] Reliability)> scan, int curve)
    {
        var floor = Floor(scan, curve);
        double Height(int i) => Math.Exp(scan[i].U) * scan[i].Reliability[curve];
        var first = Enumerable.Range(1, scan.Count - 1).TakeWhile(i => IsFlat(scan, i, curve, floor)).DefaultIfEmpty(1).Last();
        var last = Enumerable.Range(1, scan.Count - 1).LastOrDefault(i => Height(i) * Math.Exp(Step) > Negligible * floor) + 1;
        if (last < scan.Count)
            return (first, last, 0);

        // What is left this far out falls as a power of time, or not at all.
        var decay = Math.Log(Height(last - 2) / Height(last - 1)) / Step;
        return (first, last - 1, decay > 1e-9 ? Height(last - 1) / decay : double.PositiveInfinity);
    }
}
