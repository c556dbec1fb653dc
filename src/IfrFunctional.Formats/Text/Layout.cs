namespace IfrFunctional.Formats;

/// <summary>A heading, a table and lines of text, in that order. Any of them may be missing.</summary>
internal sealed record Section(string? Heading, TextTable? Table, params IReadOnlyList<string> Lines)
{
    public static Section Note(string text) => new(null, null, text);
}

/// <summary>
/// A title and sections, as plain text, Markdown or LaTeX.
/// A line that starts with two spaces is a step of a calculation.
/// </summary>
internal static class Layout
{
    private const string Indent = "  ";

    public static string Write(OutputFormat format, string title, IEnumerable<Section> sections) =>
        string.Join(
            '\n',
            format switch
            {
                OutputFormat.Table => sections.Select(Plain).Prepend($"{Escape.Plain(title)}\n"),
                OutputFormat.Markdown => sections.Select(Markdown).Prepend($"# {Escape.Markdown(title)}\n"),
                OutputFormat.Latex => sections
                    .Select(Latex)
                    .Prepend($"\\noindent\\textbf{{\\large {Escape.Latex(title)}}}\n"),
                _ => throw Refusal.Bad(
                    $"this cannot be written as {format.ToString().ToLowerInvariant()}; use table, markdown or latex."),
            });

    /// <summary>The same as <see cref="Write"/>, but LaTeX is a whole document.</summary>
    public static string WriteWhole(OutputFormat format, string title, IEnumerable<Section> sections) =>
        format != OutputFormat.Latex
            ? Write(format, title, sections)
            : $$"""
                \documentclass{article}
                \addtolength{\textwidth}{5cm}\addtolength{\oddsidemargin}{-2.5cm}
                \begin{document}
                \raggedright\small
                {{Write(format, title, sections)}}\end{document}

                """;

    private static bool IsStep(string line) => line.StartsWith(Indent, StringComparison.Ordinal);

    private static string Plain(Section section)
    {
        string[] body =
        [
            .. section.Table?.ToString().TrimEnd().Split('\n') ?? [],
            .. section.Lines.Select(Escape.Plain),
        ];
        var lines = section.Heading is null
            ? body
            : body.Select(line => Indent + line).Prepend(Escape.Plain(section.Heading));
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static string Markdown(Section section)
    {
        string?[] head =
        [
            section.Heading is null ? null : $"## {Escape.Markdown(section.Heading)}\n",
            section.Table?.ToString(OutputFormat.Markdown),
        ];
        var lines = section.Lines.Select(
            (line, i) =>
                (i > 0 && !(IsStep(line) && IsStep(section.Lines[i - 1])) ? "\n" : "")
                + (IsStep(line) ? "- " : "")
                + Escape.Markdown(line.TrimStart())
                + "\n");
        return string.Join('\n', head.Append(string.Concat(lines)).Where(part => !string.IsNullOrEmpty(part)));
    }

    private static string Latex(Section section) =>
        (
            section.Heading is null
                ? "\\medskip\n"
                : $"\\medskip\\noindent\\textbf{{{Escape.Latex(section.Heading)}}}\\par\\nopagebreak\\smallskip\n")
        + (section.Table is null ? "" : $"\\noindent\n{section.Table.ToString(OutputFormat.Latex)}\\par\n")
        + string.Concat(
            section.Lines.Select(line =>
                $"\\noindent{(IsStep(line) ? @"\hangindent3em\quad" : "")} {Escape.Latex(line.TrimStart())}\\par\n"));
}
