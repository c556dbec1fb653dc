using System.Globalization;
using System.Text;

namespace IfrFunctional.Reports.Figures;

/// <summary>The few SVG elements that the figures are made of. All text passes through <see cref="Escape"/>.</summary>
internal static class Svg
{
    // Okabe and Ito's colours, which stay apart without colour vision. Lines differ in their dashes too.
    public const string Ink = "#1f2328",
        Grey = "#6e7781",
        Blue = "#0072b2",
        Vermilion = "#d55e00",
        Amber = "#e69f00",
        Pale = "#e3f0f8",
        Sky = "#aed4ec";

    public const double FontSize = 13,
        SmallSize = 12,
        LineHeight = 16;

    /// <summary>A length to a tenth of a pixel, which hides the last bits in which machines differ.</summary>
    public static string N(double length) =>
        (Math.Round(length + 1e-4, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>Text that stays text in XML and HTML. A character that XML cannot hold becomes U+FFFD.</summary>
    public static string Escape(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '&' => "&amp;",
                        '<' => "&lt;",
                        '>' => "&gt;",
                        '"' => "&quot;",
                        '\t' or '\n' or '\r' => " ",
                        < ' ' or 0xFFFE or 0xFFFF => "\uFFFD",
                        _ => rune.ToString(),
                    }));

    /// <summary>A generous guess at the width of sans-serif text, since the reader's font is not known.</summary>
    public static double Width(string text, double size = FontSize) =>
        size
        * text.EnumerateRunes()
            .Sum(rune =>
                rune.Value switch
                {
                    'i' or 'j' or 'l' or 'f' or 't' or 'r' or 'I' or ' ' or '.' or ',' or '(' or ')' or '/' => 0.35,
                    'm' or 'w' or 'M' or 'W' or '%' => 0.92,
                    >= 0x2E80 => 1.05,
                    _ => Rune.IsUpper(rune) ? 0.72 : 0.6,
                });

    /// <summary>
    /// The text, without its middle if it has more characters. Names that are much alike mostly differ at an end.
    /// </summary>
    public static string Shortened(string text, int length = 40)
    {
        var whole = new StringInfo(text);
        if (whole.LengthInTextElements <= length)
            return text;

        var tail = length / 2;
        return whole.SubstringByTextElements(0, length - tail - 1)
            + "…"
            + whole.SubstringByTextElements(whole.LengthInTextElements - tail);
    }

    /// <summary>Centred lines of one text, of which the first is at the height y.</summary>
    public static string Lines(double x, double y, string[] lines)
    {
        if (lines is [var only])
            return Text(x, y, only);

        var spans = lines.Select(
            (line, i) => $"<tspan x=\"{N(x)}\" y=\"{N(y + 4.5 + (i * LineHeight))}\">{Escape(line)}</tspan>");
        return $"<text text-anchor=\"middle\">{string.Concat(spans)}</text>";
    }

    /// <summary>Text centred on a height.</summary>
    public static string Text(double x, double y, string text, string anchor = "middle", string style = "") =>
        $"<text x=\"{N(x)}\" y=\"{N(y + 4.5)}\" text-anchor=\"{anchor}\"{style}>{Escape(text)}</text>";

    /// <summary>A name, which keeps its full text as a tooltip where it is cut short.</summary>
    public static string Name(double x, double y, string name, string anchor = "middle", string style = "") =>
        Shortened(name) is var shown && shown == name
            ? Text(x, y, name, anchor, style)
            : $"<g><title>{Escape(name)}</title>{Text(x, y, shown, anchor, style)}</g>";

    public static string Path(string data, string fill = "none", string stroke = Ink, string style = "") =>
        $"<path d=\"{data}\" fill=\"{fill}\" stroke=\"{stroke}\"{style}/>";

    public static string Through(params IEnumerable<(double X, double Y)> points) =>
        "M" + string.Join(' ', points.Select(point => $"{N(point.X)},{N(point.Y)}"));

    public static string Wire(params IEnumerable<(double X, double Y)> points) => Path(Through(points));

    public static string Rectangle(
        double x,
        double y,
        double width,
        double height,
        string fill,
        string stroke = Ink,
        string style = "") =>
        $"<rect x=\"{N(x)}\" y=\"{N(y)}\" width=\"{N(width)}\" height=\"{N(height)}\" rx=\"3\" fill=\"{fill}\" stroke=\"{stroke}\"{style}/>";

    public static string Circle(double x, double y, double radius, string fill = Ink) =>
        $"<circle cx=\"{N(x)}\" cy=\"{N(y)}\" r=\"{N(radius)}\" fill=\"{fill}\" stroke=\"{Ink}\"/>";
}
