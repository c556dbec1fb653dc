namespace IfrFunctional.Formats;

/// <summary>A title and sections, as plain text, Markdown or LaTeX.</summary>
internal static class Page
{
    /// <summary>A section is a heading over a table, or with no table a paragraph.</summary>
    public static string Write(OutputFormat format, string title, IEnumerable<(string Text, TextTable? Table)> sections) => string.Join('\n', format switch
    {
        OutputFormat.Markdown => sections
            .Select(each => each.Table is null ? $"{Escape.Markdown(each.Text)}\n" : $"## {Escape.Markdown(each.Text)}\n\n{each.Table.ToString(format)}")
            .Prepend($"# {Escape.Markdown(title)}\n"),
        OutputFormat.Latex => sections
            .Select(each => each.Table is null
                ? $"\\medskip\\noindent {Escape.Latex(each.Text)}\n"
                : $"\\medskip\\noindent\\textbf{{{Escape.Latex(each.Text)}}}\\par\\nopagebreak\\smallskip\\noindent\n{each.Table.ToString(format)}")
            .Prepend($"\\noindent\\textbf{{\\large {Escape.Latex(title)}}}\n"),
        _ => sections
            .Select(each => $"{Escape.Plain(each.Text)}\n{(each.Table is null ? "" : $"  {each.Table.ToString().TrimEnd().Replace("\n", "\n  ", StringComparison.Ordinal)}\n")}")
            .Prepend($"{Escape.Plain(title)}\n"),
    });
}
