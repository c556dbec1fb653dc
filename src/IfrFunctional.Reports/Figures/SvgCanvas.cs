using System.Text;
using OxyPlot;
using static IfrFunctional.Reports.Figures.Svg;

namespace IfrFunctional.Reports.Figures;

/// <summary>
/// What OxyPlot draws on. Its own exporter numbers clip paths from 1 in every figure, which clash once figures share a
/// page, and writes four decimals. Here nothing is clipped, since a <see cref="Scale"/> keeps all points inside the
/// axes.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    private const char Brace = '\uFDD0';

    private readonly StringBuilder body = new();

    /// <summary>Hides braces from OxyPlot, which would set <c>x_{1}</c> as a subscript.</summary>
    public static string Literal(string text) => text.Replace('{', Brace).ReplaceLineEndings(" ");

    public static Drawing Render(PlotModel plot, double width, double height)
    {
        var canvas = new SvgCanvas { RendersToScreen = false };
        ((IPlotModel)plot).Update(updateData: true);
        ((IPlotModel)plot).Render(canvas, new(0, 0, width, height));
        return plot.GetLastPlotException() is { } failure
            ? throw new InvalidOperationException("The plot failed.", failure)
            : new(width, height, canvas.body.ToString());
    }

    /// <summary>Adds elements that are SVG already.</summary>
    public void Insert(string svg) => body.Append(svg).Append('\n');

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin) => Add(points, "", OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin) => Add(points, "Z", fill, stroke, thickness, dashArray);

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize)
    {
        var anchor = horizontalAlignment switch
        {
            HorizontalAlignment.Left => "start",
            HorizontalAlignment.Right => "end",
            _ => "middle",
        };
        var turn = rotation == 0 ? "" : $" transform=\"rotate({N(rotation)} {N(p.X)} {N(p.Y)})\"";
        body.Append(Text(p.X, p.Y - ((int)verticalAlignment * fontSize * 0.6), text.Replace(Brace, '{'), anchor, turn))
            .Append('\n');
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Width(text, fontSize), 1.2 * fontSize);

    protected override void SetClip(OxyRect clippingRectangle) { }

    protected override void ResetClip() { }

    private static string Paint(OxyColor colour) =>
        colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}" : "none";

    private void Add(
        IList<ScreenPoint> points,
        string end,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        double[]? dashes)
    {
        var line = thickness > 0 ? stroke : OxyColors.Undefined;
        if (points.Count < 2 || !(fill.IsVisible() || line.IsVisible()))
            return;
        var style =
            (thickness is 0 or 1 ? "" : $" stroke-width=\"{N(thickness)}\"")
            + (
                dashes is null
                    ? ""
                    : $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => N(dash * thickness)))}\"");
        body.Append(
                Svg.Path(Through(points.Select(point => (point.X, point.Y))) + end, Paint(fill), Paint(line), style))
            .Append('\n');
    }
}
