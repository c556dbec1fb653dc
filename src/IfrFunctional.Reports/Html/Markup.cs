using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Html;

/// <summary>Pieces of HTML from plain text.</summary>
internal static class Markup
{
    public static string Paragraph(string text) => $"<p>{Svg.Escape(text)}</p>\n";

    public static string Section(string heading, params IEnumerable<string> body) =>
        string.Concat(body) is { Length: > 0 } html ? $"<section>\n<h2>{Svg.Escape(heading)}</h2>\n{html}</section>\n" : "";

    public static string Grid(params IEnumerable<string> figures) =>
        string.Concat(figures) is { Length: > 0 } html ? $"<div class=\"grid\">\n{html}</div>\n" : "";

    /// <summary>What is wider than a phone scrolls on its own, and can be reached by keyboard.</summary>
    public static string Scrolling(string html, string label) =>
        $"<div class=\"wide\" tabindex=\"0\" role=\"region\" aria-label=\"{Svg.Escape(label)}\">{html}</div>\n";

    public static string Table(string label, string[] header, IEnumerable<string[]> rows)
    {
        static string Cells(string tag, string attributes, IEnumerable<string> cells) =>
            string.Concat(cells.Select(cell => $"<{tag}{attributes}>{Svg.Escape(cell)}</{tag}>"));
        var body = rows.Select(row => $"<tr>{Cells("th", " scope=\"row\"", row[..1])}{Cells("td", "", row[1..])}</tr>\n");
        return Scrolling(
            $"<table>\n<thead><tr>{Cells("th", " scope=\"col\"", header)}</tr></thead>\n<tbody>\n{string.Concat(body)}</tbody></table>", label);
    }

    public static string Resource(string name)
    {
        using var file = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return file.ReadToEnd();
    }
}
