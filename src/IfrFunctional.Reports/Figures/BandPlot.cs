using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>A measure over time as three nested bands, with the points that mark any other cut.</summary>
internal sealed class BandPlot
{
    private readonly bool isComplement;
    private readonly Scale clock;
    private readonly Scale scale;
    private readonly Axis across;
    private readonly Axis up;

    public BandPlot(IReadOnlyList<(double Time, Shape Shape)> samples, FigureOptions options, string? cutName = null)
    {
        isComplement =
            options.Range is null
            && samples.All(sample => sample.Shape.IsNearOne)
            && samples.Any(sample => sample.Shape.Outer.Complement().Upper > 0);
        double[] ends =
        [
            .. samples
                .SelectMany(sample => new[] { sample.Shape.Outer, sample.Shape.Core })
                .Select(Shown)
                .SelectMany(cut => new[] { cut.Lower, cut.Upper }),
        ];
        double[] range = options.Range is var (from, to) ? [from, to] : [];

        // A probability starts from 0 and a reliability decays to it, and neither is a reason for a logarithmic axis;
        // being rare is.
        var later = samples.Where(sample => sample.Time > 0).Select(sample => Shown(sample.Shape.Core).Upper);
        var isRare = ends.Max() < 0.01 && Scale.Of(later.Concat(ends[^4..]).Where(end => end > 0), null, 0).IsLog;
        scale = Scale.Of([.. ends, .. range], options.LogScale ?? isRare, 0.03);
        clock = Scale.Of(samples.Select(sample => sample.Time), false, 0);
        across = clock.ToAxis(AxisPosition.Bottom, "Time", options.TimeUnit);
        var (quantity, isExact) = (options.Quantity ?? "Value", samples.All(sample => sample.Shape.IsExact));
        up = scale.ToAxis(
            AxisPosition.Left,
            (isComplement ? $"1 − {quantity}" : quantity) + (isExact ? "" : ", enclosed"),
            options.Unit);
        (up.MajorGridlineStyle, up.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#eceff2"));

        DataPoint[] Curve(Func<Shape, double> end) =>
            [.. samples.Select(sample => new DataPoint(clock.Place(sample.Time), scale.Place(end(sample.Shape))))];
        AreaSeries? Area(
            string title,
            Func<Shape, Cut> cut,
            Func<Shape, Cut> inside,
            string fill,
            string edge,
            double[]? dashes = null) =>
            samples.Any(sample => cut(sample.Shape).Width > inside(sample.Shape).Width * (1 + 1e-5))
                ? Chart.Area(
                    title,
                    Curve(shape => Shown(cut(shape)).Lower),
                    Curve(shape => Shown(cut(shape)).Upper),
                    fill,
                    edge,
                    dashes)
                : null;

        var plot = Chart.Of(
            across,
            up,
            Area("β = 1", shape => shape.Outer, shape => shape.Support, Pale, Vermilion, [6, 2, 1.5, 2]),
            Area("α = 0", shape => shape.Support, shape => shape.Core, Sky, Blue),
            Chart.Cut(options, cutName, (alpha, beta) => Outline(samples, alpha, beta)),
            Area("core", shape => shape.Core, _ => Cut.Empty, "#2b86ba", "#003f63")
                ?? Chart.Line("core", Curve(shape => Shown(shape.Core).Lower), "#003f63", 2.2));
        Drawing = SvgCanvas.Render(plot, options.Width, options.Height);
    }

    public Drawing Drawing { get; }

    private string[] Ends(double time, Cut? cut) =>
        Shown(cut ?? Cut.Empty) is { IsEmpty: false } shown ? [Point(time, shown.Lower), Point(time, shown.Upper)] : [];

    /// <summary>A line from the bottom to the top at a time.</summary>
    public string Cursor(double time) =>
        $"M{N(across.Transform(clock.Place(time)))},{N(up.Transform(scale.Least))}V{N(up.Transform(scale.Greatest))}";

    private Cut Shown(Cut cut) => isComplement ? cut.Complement() : cut;

    private string Point(double time, double value) =>
        $"{N(across.Transform(clock.Place(time)))},{N(up.Transform(scale.Place(value)))}";

    /// <summary>The region that a cut covers over time.</summary>
    public string Outline(IEnumerable<(double Time, Shape Shape)> samples, double alpha, double beta)
    {
        var ends = samples
            .Select(sample => Ends(sample.Time, sample.Shape.At(alpha, beta)))
            .Where(points => points.Length > 0)
            .ToList();
        return ends.Count == 0
            ? ""
            : $"M{string.Join(' ', ends.Select(points => points[0]).Concat(ends.Select(points => points[1]).Reverse()))}Z";
    }
}
