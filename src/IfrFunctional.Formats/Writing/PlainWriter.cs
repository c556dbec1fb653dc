namespace IfrFunctional.Formats.Writing;

/// <summary>A document for a screen: columns aligned with spaces, and each section indented under its heading.</summary>
internal static class PlainWriter
{
    public static string Write(Document document) =>
        string.Join('\n', document.Sections.Select(Write).Prepend($"{Escape.Plain(document.Title)}\n"));

    private static string Write(Section section)
    {
        string[] body = [.. section.Table is { } table ? Rows(table) : [], .. section.Lines.Select(Escape.Plain)];
        return Monospace.Lines(
            section.Heading is { } heading
                ? body.Select(line => Section.Indent + line).Prepend(Escape.Plain(heading))
                : body);
    }

    private static IEnumerable<string> Rows(TextTable table) =>
        Monospace.Aligned(table.Escaped(Escape.Plain)).Select(row => string.Join("  ", row).TrimEnd());
}
