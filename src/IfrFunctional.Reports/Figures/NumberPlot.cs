using OxyPlot;
using OxyPlot.Axes;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>μ and ν of one number, with the paths that mark any of its cuts.</summary>
internal sealed class NumberPlot
{
    private readonly Shape shape;
    private readonly bool isComplement;
    private readonly Scale scale;
    private readonly Axis across;
    private readonly Axis up = new Scale(0, 1.04, false, 0).ToAxis(AxisPosition.Left, "Grade");

    public NumberPlot(Shape shape, FigureOptions options, string? cutName = null)
    {
        (this.shape, isComplement) = (
            shape,
            shape.IsNearOne && shape.Outer.Complement().Upper > 0 && options.Range is null);
        var shown = isComplement ? shape.Complement() : shape;
        double[] range = options.Range is var (from, to) ? [from, to] : [];
        scale = Scale.Of(
            [
                .. range,
                .. shown.Cuts.Values.Where(cut => !cut.IsEmpty).SelectMany(cut => new[] { cut.Lower, cut.Upper }),
            ],
            options.LogScale,
            0.08);
        var (quantity, isFinite) = (
            options.Quantity ?? "Value",
            !Scale.IsEndless(shown.Outer.Lower) && !Scale.IsEndless(shown.Outer.Upper));
        across = scale.ToAxis(
            AxisPosition.Bottom,
            (isComplement ? $"1 − {quantity}" : quantity)
                + (isFinite ? "" : ", unbounded")
                + (shape.IsExact ? "" : ", enclosed"),
            options.Unit);
        up.MajorStep = 0.25;

        var (mu, nu) = (Curve(shown, membership: true), Curve(shown, membership: false));
        var allowed = Array.ConvertAll(nu, point => new DataPoint(point.X, shape.Heights.Opposite(point.Y)));
        var triangle =
            options.Triangle && shape.IsComputed && isFinite && shown.Outer != shown.Core ? shown.Triangle() : null;
        var plot = Chart.Of(
            across,
            up,
            Chart.Cut(options, cutName, (alpha, beta) => Strip(shape.At(alpha, beta))),
            Hesitates(shown) ? Chart.Area("hesitation", mu, allowed, "#dfe3e8") : null,
            Chart.Line("μ", Extended(mu, 0), Blue, 2.4),
            Chart.Line("ν", Extended(nu, 1), Vermilion, 2, [4, 1, 1, 1]),
            triangle is null ? null : Chart.Line("triangle", Curve(triangle, membership: true), Ink, 1, [4, 3]),
            triangle is null ? null : Chart.Line(null, Curve(triangle, membership: false), Ink, 1, [4, 3]));
        var drawing = SvgCanvas.Render(plot, options.Width, options.Height);
        Drawing = options.Cut is var (alpha, beta)
            ? drawing with
            {
                Body = drawing.Body + Marks(alpha, beta),
            }
            : drawing;
    }

    public Drawing Drawing { get; }

    /// <summary>A bar across the cut, at the height of its level.</summary>
    public string Bar(Level level) =>
        Ends(shape.Cuts[level]) is var (left, right)
            ? $"M{left},{N(up.Transform(level.Value) - 4)}v8m0,-4H{right}m0,-4v8"
            : "";

    /// <summary>A strip over the values of a cut.</summary>
    public string Strip(Cut? cut) =>
        Ends(cut ?? Cut.Empty) is var (left, right)
            ? $"M{left},{N(up.Transform(0))}V{N(up.Transform(1))}H{right}V{N(up.Transform(0))}Z"
            : "";

    // μ falls short of what ν allows, in height or in width.
    private static bool Hesitates(Shape shape) =>
        shape.Outer != shape.Support
        || shape.Cuts[Level.Beta(shape.Heights.Nu)] != shape.Core
        || shape.Heights.Opposite(shape.Heights.Nu) > shape.Heights.Mu + 1e-9;

    private string Marks(double alpha, double beta) =>
        Svg.Path(Bar(Level.Alpha(alpha)), stroke: Blue, style: " class=\"alpha\" stroke-width=\"1.5\"")
        + Svg.Path(
            Bar(Level.Beta(beta)),
            stroke: Vermilion,
            style: " class=\"beta\" stroke-width=\"1.5\" stroke-dasharray=\"4 2\"");

    private (string Left, string Right)? Ends(Cut cut) =>
        (isComplement ? cut.Complement() : cut) is { IsEmpty: false } shown
            ? (N(across.Transform(scale.Place(shown.Lower))), N(across.Transform(scale.Place(shown.Upper))))
            : null;

    // A side at infinity is not drawn: the curve runs off the edge at the grade that it has there.
    private DataPoint[] Curve(Shape shown, bool membership)
    {
        var graph = shown.Graph(membership);
        var count = Array.FindIndex(graph, point => double.IsPositiveInfinity(point.Value)) is >= 0 and var edge
            ? edge + 1
            : graph.Length;
        return [.. graph.Take(count).Select(point => new DataPoint(scale.Place(point.Value), point.Grade))];
    }

    private DataPoint[] Extended(DataPoint[] curve, double outside) =>
        [new(scale.Least, outside), .. curve, new(scale.Greatest, curve[^1].Y)];
}
