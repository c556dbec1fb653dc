using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace IfrFunctional.Reports.Figures;

/// <summary>The most critical units as bars.</summary>
internal static class ImportancePlot
{
    public const int MostBars = 12;

    public static Drawing Of(IReadOnlyList<Importance> ranking, FigureOptions options) =>
        Of([.. ranking.Select(unit => (unit.Unit, unit.Criticality))], "Criticality", options);

    public static Drawing Of(IReadOnlyList<(string Name, double Share)> ranking, string quantity, FigureOptions options)
    {
        var shown = ranking.Take(MostBars).ToList();
        var scale = Scale.Of(shown.Select(unit => unit.Share).Append(0), false, 0.03);
        var names = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
            GapWidth = 0.5,
        };
        names.Labels.AddRange(shown.Select(unit => SvgCanvas.Literal(Svg.Shortened(unit.Name))));
        var bars = new BarSeries { FillColor = OxyColor.Parse(Svg.Blue) };
        bars.Items.AddRange(shown.Select(unit => new BarItem(scale.Place(unit.Share))));
        var across = (shown.Any(unit => unit.Share < 0) ? scale : scale with { Least = 0 }).ToAxis(
            AxisPosition.Bottom,
            (options.Quantity ?? quantity)
                + (ranking.Count > shown.Count ? $", first {shown.Count} of {ranking.Count}" : ""));
        (across.MajorGridlineStyle, across.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#eceff2"));
        var width = Math.Max(options.Width, 260 + names.Labels.Max(name => Svg.Width(name)));
        return SvgCanvas.Render(Chart.Of(across, names, bars), width, 64 + (24 * shown.Count));
    }
}
