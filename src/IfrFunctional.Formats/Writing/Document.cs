namespace IfrFunctional.Formats.Writing;

/// <summary>What is to be read, in no format yet. All of it is plain text, which each writer escapes.</summary>
internal sealed record Document(string Title, params IReadOnlyList<Section> Sections)
{
    /// <summary>As plain text, Markdown or a LaTeX fragment. Lines end in a line feed.</summary>
    public string ToString(OutputFormat format) =>
        format switch
        {
            OutputFormat.Table => PlainWriter.Write(this),
            OutputFormat.Markdown => MarkdownWriter.Write(this),
            OutputFormat.Latex => LatexWriter.Write(this),
            _ => throw Refusal.Bad(
                $"this cannot be written as {format.ToString().ToLowerInvariant()}; use table, markdown or latex."),
        };
}
