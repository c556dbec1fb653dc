using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Documents;

/// <summary>
/// What editors and pages put into a model's text, and YAML does not allow. It is blanked out, so every value keeps its
/// line and column.
/// </summary>
internal static partial class Margins
{
    /// <summary>Whether the text starts as JSON does: with a key in double quotes, or with a comment.</summary>
    public static bool IsJson(string text) => JsonStart().IsMatch(text);

    /// <summary>A model that was copied from a page may still have its Markdown fence.</summary>
    public static string WithoutFence(string text) =>
        text.StartsWith("```", StringComparison.Ordinal) && text.TrimEnd() is [.., '\n', '`', '`', '`'] fenced
            ? fenced[fenced.IndexOf('\n', StringComparison.Ordinal)..^3]
            : text;

    /// <summary>JSON is YAML, but for its comments and some of its tabs.</summary>
    public static string WithoutComments(string json) =>
        json.AsSpan().ContainsAny('/', '\t') ? QuotedOrMargin().Replace(json, Blanked) : json;

    private static string Blanked(Match match) =>
        match.ValueSpan is ['"' or '\'', ..]
            ? match.Value
            : string.Concat(match.Value.Select(letter => letter == '\n' ? letter : ' '));

    [GeneratedRegex("""\A\s*(\{\s*)?(//|/\*)|\A\s*\{\s*["]""", RegexOptions.ExplicitCapture)]
    private static partial Regex JsonStart();

    [GeneratedRegex(
        """
            "(?>([^"\\]+|\\.)*)"? | '[^'\n]*'    # text, which stays
            | (?<!\w:)//[^\n]*                   # a comment, and not the middle of an address
            | /\*.*?(\*/|\z)
            | \t+
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex QuotedOrMargin();
}
