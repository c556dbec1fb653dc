using IfrFunctional.Formats.Writing;
using IfrFunctional.Reports.Figures;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>A document's sections and tables as HTML, for a page to set between its figures.</summary>
internal static class HtmlWriter
{
    /// <param name="section">Its heading becomes a subheading, and its lines remarks under its table.</param>
    /// <param name="label">What a screen reader calls the table.</param>
    public static string Write(Section section, string label) =>
        (section.Heading is { } heading ? Subheading(heading) : "")
        + (section.Table is { } table ? Write(table, label) : "")
        + string.Concat(section.Lines.Select(Aside));

    /// <summary>
    /// A table whose rows start with their names, or nothing where it has no row.
    /// On a phone each row is a card, so each cell carries its column's name.
    /// </summary>
    public static string Write(TextTable table, string label)
    {
        string Boxed(TextCell cell, int column) =>
            column == 0
                ? $"<th scope=\"row\">{Write(cell)}</th>"
                : $"<td data-label=\"{Svg.Escape(table.Header[column])}\"><div>{Write(cell)}</div></td>";

        var head = string.Concat(table.Header.Select(name => $"<th scope=\"col\">{Text(name)}</th>"));
        var body = string.Concat(table.Rows.Select(row => $"<tr>{string.Concat(row.Select(Boxed))}</tr>\n"));
        return table.Rows.Count == 0
            ? ""
            : Scrolling($"<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody></table>", label);
    }

    private static string Write(TextCell cell)
    {
        var bar = cell.Bar is { } share
            ? $"<span class=\"bar\"><i style=\"width:{Svg.N(100 * Math.Clamp(share, 0, 1))}%\"></i></span>"
            : "";
        var aside = cell.Aside is { } text ? $"<div class=\"aside\">{Text(text)}</div>" : "";
        return bar + Text(cell.Text) + aside;
    }
}
