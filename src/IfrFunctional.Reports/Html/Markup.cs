using System.Text.RegularExpressions;
using IfrFunctional.Reports.Figures;

namespace IfrFunctional.Reports.Html;

/// <summary>Pieces of HTML from plain text.</summary>
internal static partial class Markup
{
    /// <summary>Text that stays text. A number that holds a minus sign is kept on one line.</summary>
    public static string Text(string text)
    {
        // Splitting on a group leaves the matches at the odd places.
        var pieces = BreakableNumber().Split(text).Select(Svg.Escape);
        return string.Concat(
            pieces.Select((piece, i) => int.IsOddInteger(i) ? $"<span class=\"number\">{piece}</span>" : piece));
    }

    public static string Paragraph(string text) => $"<p>{Text(text)}</p>\n";

    public static string Aside(string text) => $"<p class=\"aside\">{Text(text)}</p>\n";

    public static string Subheading(string text) => $"<h3>{Text(text)}</h3>\n";

    /// <summary>A section, or nothing where it has no body.</summary>
    public static string Section(string heading, params IEnumerable<string> body) =>
        Around($"<section>\n<h2>{Text(heading)}</h2>\n", body, "</section>\n");

    public static string Grid(params IEnumerable<string> figures) =>
        Around("<div class=\"grid\">\n", figures, "</div>\n");

    public static string List(IEnumerable<string> items) =>
        Around("<ul>\n", items.Select(item => $"<li>{Text(item)}</li>\n"), "</ul>\n");

    /// <summary>Names, each with a piece of HTML.</summary>
    public static string Pairs(string kind, IEnumerable<(string Name, string Html)> pairs) =>
        Around(
            $"<dl class=\"{kind}\">\n",
            pairs.Select(pair => $"<div><dt>{Text(pair.Name)}</dt> <dd>{pair.Html}</dd></div>\n"),
            "</dl>\n");

    public static string Still(string svg, string caption) =>
        $"<figure>{svg}<figcaption>{Text(caption)}</figcaption></figure>\n";

    /// <summary>What is wider than the page scrolls on its own, and can be reached by keyboard.</summary>
    public static string Scrolling(string html, string label, string kind = "") =>
        $"<div class=\"{$"wide {kind}".TrimEnd()}\" tabindex=\"0\" role=\"region\" aria-label=\"{Svg.Escape(label)}\">{html}</div>\n";

    public static string Resource(string name)
    {
        using var file = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return file.ReadToEnd();
    }

    private static string Around(string opening, IEnumerable<string> body, string closing) =>
        string.Concat(body) is { Length: > 0 } html ? opening + html + closing : "";

    [GeneratedRegex(@"((?:\b1 - |-)?[0-9][0-9.]{0,20}[eE]-[0-9]{1,3}|(?<!\w)-[0-9][0-9.]{0,20})")]
    private static partial Regex BreakableNumber();
}
