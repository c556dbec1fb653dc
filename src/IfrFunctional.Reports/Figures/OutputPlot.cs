using IfrFunctional.Formats.Writers;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>A plant's output against the chance of falling short of it: a staircase, with the bands of that chance.</summary>
internal static class OutputPlot
{
    public const string Description = "The chance of delivering less than each share of the demand";

    /// <param name="levels">The levels, from the highest down to 0.</param>
    /// <param name="options">The size and the scale.</param>
    public static Drawing Of(IReadOnlyList<OutputLevel> levels, FigureOptions options)
    {
        // To fall short of anything between two levels is to fall short of the higher one.
        var steps = levels.Zip(levels.Skip(1), (level, below) => (Level: level, From: below.Share)).Reverse().ToArray();
        double[] ends = [.. steps.Select(step => step.Level.OuterSupport.Complement()).SelectMany(cut => new[] { cut.Lower, cut.Upper })];
        var scale = Scale.Of(ends, options.LogScale ?? (ends.Length > 0 && ends.Min() > 0 && ends.Max() > 30 * ends.Min()), 0.05);
        var across = Scale.Of([0, 100], false, 0).ToAxis(AxisPosition.Bottom, "Output", "% of the demand");
        var isExact = levels.All(level => level.Support.IsExact && level.OuterSupport.IsExact);
        var up = scale.ToAxis(AxisPosition.Left, isExact ? "Chance of less" : "Chance of less, enclosed");
        (up.MajorGridlineStyle, up.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#eceff2"));

        DataPoint[] Curve(Func<OutputLevel, double> chance) =>
        [
            .. from step in steps
               from share in new[] { step.From, step.Level.Share }
               select new DataPoint(100 * share, scale.Place(chance(step.Level))),
        ];

        AreaSeries Band(string title, Func<OutputLevel, Cut> cut, string fill, string edge, double[]? dashes = null)
        {
            var (least, greatest) = (Curve(level => cut(level).Complement().Lower), Curve(level => cut(level).Complement().Upper));
            return Chart.Area(title, least, greatest, fill, edge, dashes);
        }

        var hasOuter = levels.Any(level => level.OuterSupport != level.Support);
        var hasSupport = levels.Any(level => level.Support.Width > 0);
        var plot = Chart.Of(
            across,
            up,
            hasOuter ? Band("β = 1", level => level.OuterSupport, Pale, Vermilion, [6, 2, 1.5, 2]) : null,
            hasSupport ? Band("α = 0", level => level.Support, Sky, Blue) : null,
            Chart.Line("nominal", Curve(level => ProductionTables.ChanceOfLess(level, levels)), "#003f63", 2.2));
        return SvgCanvas.Render(plot, options.Width, options.Height);
    }
}
