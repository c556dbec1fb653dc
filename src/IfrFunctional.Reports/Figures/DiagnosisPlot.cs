using IfrFunctional.Formats;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>
/// Each cause before the evidence and after it: a line for its outer support, a bar for its support and a dot for its
/// nominal value.
/// </summary>
internal static class DiagnosisPlot
{
    private const double RowHeight = 34;
    private const double Margins = 104;
    private const double LeastWidthOfBars = 240;

    // The two bars of a cause stand this share of a row above and below its name.
    private const double Offset = 0.17;

    // Chances that differ by more than this factor are drawn on a logarithmic axis.
    private const double WideSpan = 30;

    private const string PaleGrey = "#c4cad1";

    public static Drawing Of(IReadOnlyList<CauseRow> causes, int rows, FigureOptions options)
    {
        CauseRow[] shown = [.. causes.Take(rows)];
        var scale = ScaleOf([.. shown.SelectMany(cause => new[] { cause.Before, cause.After })], options);
        string[] labels = [.. shown.Select(cause => SvgCanvas.Literal(Shortened(cause.Name)))];
        var names = new LinearAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            Minimum = -0.5,
            Maximum = shown.Length - 0.5,
            MajorStep = 1,
            TickStyle = TickStyle.None,
            LabelFormatter = row => labels.ElementAtOrDefault((int)Math.Round(row)) ?? "",
        };

        var part = causes.Count > shown.Length ? $", first {shown.Length} of {causes.Count}" : "";
        var enclosed = shown.All(cause => cause.Before.IsExact && cause.After.IsExact) ? "" : ", enclosed";
        var across = scale.ToAxis(AxisPosition.Bottom, (options.Quantity ?? "Chance") + part + enclosed);
        (across.MajorGridlineStyle, across.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#eceff2"));

        LineSeries Ranges(string? title, Func<CauseRow, Cut> cutOf, double offset, string colour, double thickness)
        {
            DataPoint[] Segment(CauseRow cause, int row) =>
                [
                    new(scale.Place(cutOf(cause).Lower), row + offset),
                    new(scale.Place(cutOf(cause).Upper), row + offset),
                    DataPoint.Undefined,
                ];
            return Chart.Line(title, shown.SelectMany(Segment), colour, thickness);
        }

        var plot = Chart.Of(
            across,
            names,
            Ranges(null, cause => cause.Before.OuterSupport, -Offset, Grey, 1.2),
            Ranges("before", cause => cause.Before.Support, -Offset, PaleGrey, 7),
            Ranges(null, cause => cause.After.OuterSupport, Offset, Blue, 1.2),
            Ranges("after", cause => cause.After.Support, Offset, Blue, 7));
        var width = Math.Max(options.Width, LeastWidthOfBars + labels.Max(label => Width(label)));
        var drawing = SvgCanvas.Render(plot, width, Margins + (RowHeight * shown.Length));

        string Dot(Result chance, double row, string fill) =>
            Circle(across.Transform(scale.Place(chance.Nominal)), names.Transform(row), 3.5, fill);
        var dots = shown.Select((cause, row) => Dot(cause.Before, row - Offset, "#fff") + Dot(cause.After, row + Offset, Ink));
        return drawing with { Body = drawing.Body + string.Concat(dots) };
    }

    // On a logarithmic axis a chance of 0 stands at the edge.
    private static Scale ScaleOf(Result[] chances, FigureOptions options)
    {
        double[] range = options.Range is var (from, to) ? [from, to] : [];
        double[] ends = [.. chances.SelectMany(chance => new[] { chance.OuterSupport.Lower, chance.OuterSupport.Upper }), .. range];
        double[] positive = [.. ends.Where(end => end > 0)];
        var isLog = options.LogScale ?? (positive.Length > 0 && positive.Max() > WideSpan * positive.Min());
        return Scale.Of(isLog ? ends : ends.Append(0), isLog, margin: 0.04);
    }
}
