namespace IfrFunctional.Formats.Writing;

/// <summary>A heading, a table and lines of text, in that order. Any of them may be missing.</summary>
internal sealed record Section(string? Heading, TextTable? Table, params IReadOnlyList<string> Lines)
{
    public const string Indent = "  ";

    public static Section Note(string text) => new(null, null, text);

    /// <summary>A line that is indented is a step of a calculation.</summary>
    public static bool IsStep(string line) => line.StartsWith(Indent, StringComparison.Ordinal);
}
