using IfrFunctional.Core.Numbers;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace IfrFunctional.Reports.Figures;

/// <summary>The house style of the plots.</summary>
internal static class Chart
{
    public const string CutColour = "#7a5200",
        CutFill = "#f7e0ad";

    public static PlotModel Of(Axis across, Axis up, params IEnumerable<Series?> series)
    {
        var plot = new PlotModel
        {
            DefaultFontSize = Svg.FontSize,
            Padding = new(10, 6, 18, 10),
            PlotAreaBorderColor = OxyColor.Parse(Svg.Grey),
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            Axes = { across, up },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendSymbolLength = 18,
                    LegendItemSpacing = 7,
                    LegendLineSpacing = 3,
                    LegendPadding = 4,
                    LegendMargin = 4,
                },
            },
        };
        foreach (var one in series.OfType<Series>())
            plot.Series.Add(one);
        return plot;
    }

    public static LineSeries Line(
        string? title,
        IEnumerable<DataPoint> points,
        string colour,
        double thickness,
        double[]? dashes = null)
    {
        var line = new LineSeries
        {
            Title = title,
            Color = OxyColor.Parse(colour),
            StrokeThickness = thickness,
            Dashes = dashes,
            MinimumSegmentLength = 1,
        };
        line.Points.AddRange(points);
        return line;
    }

    /// <summary>The region between two curves that both run from left to right.</summary>
    public static AreaSeries Area(
        string? title,
        IEnumerable<DataPoint> one,
        IEnumerable<DataPoint> other,
        string fill,
        string? edge = null,
        double[]? dashes = null)
    {
        var area = new Region
        {
            Title = title,
            Fill = OxyColor.Parse(fill),
            Color = OxyColor.Parse(edge ?? fill),
            StrokeThickness = edge is null ? 0 : 1.2,
            Dashes = dashes,
        };
        area.Points.AddRange(one);
        area.Points2.AddRange(other);
        return area;
    }

    /// <summary>
    /// The chosen cut, as one path that a report can move. It is opaque and lies among the other series, since a colour
    /// that blends with what is under it would match nothing in the legend.
    /// </summary>
    public static AreaSeries? Cut(FigureOptions options, string? name, Func<double, double, string> path) =>
        options.Cut is var (alpha, beta)
            ? new CutRegion(() => path(alpha, beta))
            {
                Title = name ?? $"({NumberText.Exact(alpha)}, {NumberText.Exact(beta)})-cut",
                Fill = OxyColor.Parse(CutFill),
                Color = OxyColor.Parse(CutColour),
                StrokeThickness = 1,
            }
            : null;

    private sealed class CutRegion(Func<string> path) : Region
    {
        public override void Render(IRenderContext rc) =>
            ((SvgCanvas)rc).Insert(Svg.Path(path(), CutFill, CutColour, " class=\"cut\""));
    }

    /// <summary>Drawn from its points as they are: an area series would drop the vertical sides of a cut.</summary>
    private class Region : AreaSeries
    {
        public override void Render(IRenderContext rc) =>
            Draw(rc, [.. Points.Select(Transform)], [.. Points2.Select(Transform)]);

        public override void RenderLegend(IRenderContext rc, OxyRect legendBox)
        {
            ScreenPoint[] Edge(double offset) =>
                [new(legendBox.Left, legendBox.Center.Y + offset), new(legendBox.Right, legendBox.Center.Y + offset)];
            Draw(rc, Edge(-5), Edge(5));
        }

        private void Draw(IRenderContext rc, ScreenPoint[] one, ScreenPoint[] other)
        {
            rc.DrawPolygon([.. one, .. Enumerable.Reverse(other)], Fill, OxyColors.Undefined, 0, EdgeRenderingMode);
            rc.DrawLine(one, Color, StrokeThickness, EdgeRenderingMode, Dashes);
            rc.DrawLine(other, Color, StrokeThickness, EdgeRenderingMode, Dashes);
        }
    }
}
