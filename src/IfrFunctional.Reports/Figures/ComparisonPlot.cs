using IfrFunctional.Reports.Explanations;
using OxyPlot;
using OxyPlot.Axes;

namespace IfrFunctional.Reports.Figures;

/// <summary>
/// The exact membership function as an area, with each approximation as a line and the Monte Carlo draws as a
/// histogram.
/// </summary>
internal static class ComparisonPlot
{
    private const int Steps = 40,
        Bins = 24;

    private static readonly (string Colour, double[]? Dashes)[] Styles =
    [
        (Svg.Vermilion, [5, 2]),
        (Svg.Ink, [1.5, 2]),
        ("#009e73", [4, 1.5, 1, 1.5]),
        ("#cc79a7", null),
    ];

    public static Drawing Of(Comparison comparison, FigureOptions options)
    {
        var exact = Shape.Of(comparison.Subject.Result.Value, Shape.Grid(Steps), []);
        var isComplement = exact.IsNearOne && exact.Support.Complement().Upper > 0;
        (double Value, double Grade)[] Graph(Shape shape) =>
            (isComplement ? shape.Complement() : shape).Graph(membership: true);

        var truth = Graph(exact);
        var lines = comparison
            .Methods.Zip(Styles, (method, style) => (Method: method, Style: style))
            .Where(each => each.Method.Value is not null)
            .Select(each =>
                (
                    Name: each.Method.Short,
                    each.Style,
                    Points: Graph(Shape.Of(each.Method.Value!, Shape.Grid(Steps), []))))
            .ToArray();
        var scale = Scale.Of(
            lines.SelectMany(line => line.Points).Concat(truth).Select(point => point.Value),
            options.LogScale,
            0.04);
        DataPoint[] Placed((double Value, double Grade)[] graph) =>
            [.. graph.Select(point => new DataPoint(scale.Place(point.Value), point.Grade))];

        var outline = Placed(truth);
        var draws = comparison.Draws?.Values.Select(value => scale.Place(isComplement ? 1 - value : value)).ToArray()
            ?? [];
        var across = scale.ToAxis(
            AxisPosition.Bottom,
            (isComplement ? "1 − " : "") + (options.Quantity ?? "Value"),
            options.Unit);
        var up = new Scale(0, 1.04, false, 0).ToAxis(AxisPosition.Left, "Membership μ");
        up.MajorStep = 0.25;
        var plot = Chart.Of(
            across,
            up,
            [
                Chart.Area(
                    exact.IsExact ? "exact" : "enclosure",
                    outline,
                    [outline[0], outline[^1]],
                    Svg.Sky,
                    Svg.Blue),
                Histogram(draws, exact.Heights.Mu) is { } bars
                    ? Chart.Line("Monte Carlo, scaled", bars, Svg.Grey, 1.2)
                    : null,
                .. lines.Select(line =>
                    Chart.Line(line.Name, Placed(line.Points), line.Style.Colour, 1.8, line.Style.Dashes)),
            ]);
        return SvgCanvas.Render(plot, options.Width, options.Height);
    }

    /// <summary>The outline of equal bins along the axis, scaled so that the fullest reaches a height.</summary>
    private static DataPoint[]? Histogram(double[] places, double height)
    {
        if (places.Length == 0 || places.Min() == places.Max())
            return null;

        var (from, width) = (places.Min(), (places.Max() - places.Min()) / Bins);
        var counts = places.CountBy(place => Math.Min(Bins - 1, (int)((place - from) / width))).ToDictionary();
        double Top(int bin) => height * counts.GetValueOrDefault(bin) / counts.Values.Max();
        return
        [
            .. Enumerable
                .Range(0, Bins + 1)
                .SelectMany(bin =>
                    new DataPoint[] { new(from + (bin * width), Top(bin - 1)), new(from + (bin * width), Top(bin)) }),
        ];
    }
}
