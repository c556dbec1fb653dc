namespace IfrFunctional.Formats.Writing;

/// <summary>A document as LaTeX that needs no package.</summary>
internal static class LatexWriter
{
    // A tabular cannot break across pages, so a long one is written as several.
    private const int MostRows = 40;

    /// <summary>A fragment, for another file to include.</summary>
    public static string Write(Document document) =>
        string.Join(
            '\n',
            document.Sections.Select(Write).Prepend($"\\noindent\\textbf{{\\large {Escape.Latex(document.Title)}}}\n"));

    public static string WriteWhole(Document document) =>
        $$"""
            \documentclass{article}
            \addtolength{\textwidth}{5cm}\addtolength{\oddsidemargin}{-2.5cm}
            \begin{document}
            \raggedright\small
            {{Write(document)}}\end{document}

            """;

    private static string Write(Section section)
    {
        var heading = section.Heading is null
            ? "\\medskip\n"
            : $"\\medskip\\noindent\\textbf{{{Escape.Latex(section.Heading)}}}\\par\\nopagebreak\\smallskip\n";
        var table = section.Table is null ? "" : $"\\noindent\n{Write(section.Table)}\\par\n";
        var lines = section.Lines.Select(line =>
            $"\\noindent{(Section.IsStep(line) ? @"\hangindent3em\quad" : "")} {Escape.Latex(line.TrimStart())}\\par");
        return heading + table + Monospace.Lines(lines);
    }

    private static string Write(TextTable table)
    {
        string[] rows = [.. table.Escaped(Escape.Latex).Select(cells => string.Join(" & ", cells) + @" \\")];
        var columns = new string('l', table.Header.Count);
        string Tabular(string[] page) =>
            Monospace.Lines([
                $@"\begin{{tabular}}{{{columns}}}",
                @"\hline",
                rows[0],
                @"\hline",
                .. page,
                @"\hline",
                @"\end{tabular}",
            ]);

        return string.Join('\n', rows.Skip(1).Chunk(MostRows).DefaultIfEmpty([]).Select(Tabular));
    }
}
