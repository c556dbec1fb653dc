namespace IfrFunctional.Formats.Writing;

/// <summary>A document as Markdown, with pipe tables, and steps as items of a list.</summary>
internal static class MarkdownWriter
{
    private const int ShortestRule = 3;

    public static string Write(Document document) =>
        string.Join('\n', document.Sections.Select(Write).Prepend($"# {Escape.Markdown(document.Title)}\n"));

    private static string Write(Section section)
    {
        string[] parts =
        [
            section.Heading is { } heading ? $"## {Escape.Markdown(heading)}\n" : "",
            section.Table is { } table ? Write(table) : "",
            Monospace.Lines(Paragraphs(section.Lines)),
        ];
        return string.Join('\n', parts.Where(part => part.Length > 0));
    }

    private static string Write(TextTable table)
    {
        var aligned = Monospace.Aligned(table.Escaped(Escape.Markdown), ShortestRule);
        var rule = Array.ConvertAll(aligned[0], cell => new string('-', Monospace.Width(cell)));
        string[][] rows = [aligned[0], rule, .. aligned[1..]];
        return Monospace.Lines(rows.Select(row => $"| {string.Join(" | ", row)} |"));
    }

    private static IEnumerable<string> Paragraphs(IReadOnlyList<string> lines)
    {
        foreach (var (i, line) in lines.Index())
        {
            var isStep = Section.IsStep(line);
            if (i > 0 && !(isStep && Section.IsStep(lines[i - 1])))
                yield return "";
            yield return (isStep ? "- " : "") + Escape.Markdown(line.TrimStart());
        }
    }
}
