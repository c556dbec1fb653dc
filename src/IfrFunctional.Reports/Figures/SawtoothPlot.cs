using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;
using OxyPlot;
using OxyPlot.Axes;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>
/// A tested system's unavailability over its mission, on the bands of the safety integrity levels, with its mean beside
/// it.
/// </summary>
internal sealed class SawtoothPlot
{
    // Finer teeth would merge into one block of colour.
    private const int MostTeeth = 40;

    private const int IntervalsOfLongRun = 2;

    // There is a search for each end at each time, so each gets a share of the usual work.
    private const double Effort = 0.01;

    // On a logarithmic axis a tooth is steepest at its start. It ends just before the next test.
    private static readonly double[] AlongTooth = [0, 0.02, 0.08, 0.25, 0.55, 1 - 1e-9];

    private readonly double[] times;
    private readonly Shape[] shapes;
    private readonly bool isLongRun;

    /// <summary>With no mission, the mean is that of the long run, and the first teeth are drawn.</summary>
    public SawtoothPlot(Block system, double? mission, SolveOptions? solving)
    {
        solving ??= SolveOptions.Default;
        var interval = Upkeep.LongestTestInterval(system.Structure)
            ?? throw Formats.Refusal.Bad(
                $"no unit is tested, so there is no sawtooth; draw the unavailability with {Remedy.Measure}.");
        isLongRun = mission is null;
        times = Times(system, mission ?? (IntervalsOfLongRun * interval));
        var band = system
            .AvailabilityBand(times, solving with { SearchEffort = solving.SearchEffort * Effort })
            .Complement();
        shapes = Shape.Of(band, [], []);
    }

    /// <summary>The bar has the mean's support inside its outer support, by which a level is certain.</summary>
    public Drawing Draw(Cut mean, Cut outerMean, FigureOptions options)
    {
        // Whole decades, from under the mean to over the highest tooth.
        var highest = Math.Max(shapes.Max(shape => shape.Outer.Upper), outerMean.Upper);
        var top = Math.Min(0, Math.Ceiling(Math.Log10(Math.Max(highest, 1e-30))));
        var bottom = Math.Clamp(Math.Floor(Math.Log10(outerMean.Lower) - 0.3), top - 6, top - 2);
        var scale = new Scale(bottom, top, IsLog: true, 0);
        var clock = Scale.Of([0, times[^1]], false, 0);
        var (across, up) = (
            clock.ToAxis(AxisPosition.Bottom, "Time", options.TimeUnit),
            scale.ToAxis(AxisPosition.Left, "Unavailability"));

        DataPoint[] Curve(Func<Shape, double> end) =>
            [.. times.Zip(shapes, (time, shape) => new DataPoint(clock.Place(time), scale.Place(end(shape))))];
        var hasOuter = shapes.Any(shape => shape.Outer != shape.Support);
        var plot = Chart.Of(
            across,
            up,
            hasOuter
                ? Chart.Area(
                    "outer support",
                    Curve(shape => shape.Outer.Lower),
                    Curve(shape => shape.Outer.Upper),
                    Pale,
                    Vermilion,
                    [6, 2, 1.5, 2])
                : null,
            Chart.Area(
                shapes.All(shape => shape.IsExact) ? "support" : "support, enclosed",
                Curve(shape => shape.Support.Lower),
                Curve(shape => shape.Support.Upper),
                Sky,
                Blue),
            Chart.Area(
                "most credible",
                Curve(shape => shape.Core.Lower),
                Curve(shape => shape.Core.Upper),
                "#2b86ba",
                "#003f63"));
        plot.Padding = new(10, 6, 78, 10);
        var drawing = SvgCanvas.Render(plot, options.Width, options.Height);

        var (left, right) = (across.Transform(clock.Least), across.Transform(clock.Greatest));
        double Y(double decade) => up.Transform(Math.Clamp(decade, bottom, top));
        string Level(int sil) =>
            Svg.Path(Through((left, Y(-sil)), (right + 74, Y(-sil))), style: " stroke-dasharray=\"2 3\"")
            + Text(right + 32, (Y(-sil) + Y(-sil - 1)) / 2, Formats.Refusal.Text($"SIL {sil}"), "start");

        var levels = Enumerable.Range(1, 4).Where(sil => -sil <= top && -sil > bottom).Select(Level);
        string Bar(Cut cut, string fill, string colour)
        {
            var (high, low) = (Y(scale.Place(cut.Upper)), Y(scale.Place(cut.Lower)));
            return Rectangle(right + 12, high - 1, 9, low - high + 2, fill, colour);
        }

        var bar =
            (outerMean == mean ? "" : Bar(outerMean, Pale, Vermilion))
            + Bar(mean, Chart.CutFill, Chart.CutColour)
            + Text(right + 17, Y(top) - 12, isLongRun ? "long-run PFD" : "PFD");
        return drawing with { Body = drawing.Body + string.Concat(levels) + bar };
    }

    /// <summary>
    /// Points along each stretch between two tests, up to the end of the mission or of the last tooth that is drawn.
    /// </summary>
    private static double[] Times(Block system, double mission)
    {
        var tests = Folds
            .Units(system.Structure)
            .Select(unit => unit.Component.Behaviour)
            .OfType<TestedUnit>()
            .SelectMany(unit => unit.Tests)
            .SelectMany(series => Enumerable.Range(0, MostTeeth + 1).Select(n => series[n]));
        double[] edges =
        [
            .. tests.Where(time => time < mission).Concat([0, mission]).Distinct().Order().Take(MostTeeth + 1),
        ];
        return edges is [_]
            ? edges
            :
            [
                .. edges
                    .Zip(edges[1..], (from, to) => AlongTooth.Select(share => from + (share * (to - from))))
                    .SelectMany(tooth => tooth),
            ];
    }
}
