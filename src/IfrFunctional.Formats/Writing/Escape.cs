using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace IfrFunctional.Formats.Writing;

/// <summary>Keeps text as text in each format.</summary>
internal static class Escape
{
    /// <summary>For a terminal: line breaks and other control characters become spaces.</summary>
    public static string Plain(string text) =>
        text.Any(IsControl) ? string.Concat(text.Select(letter => IsControl(letter) ? ' ' : letter)) : text;

    /// <summary>For a command line that a person may paste into a shell.</summary>
    public static string Argument(string text) =>
        text.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' or '_' or '=')
            ? text
            : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>For Markdown, in a paragraph, a heading or a table's cell.</summary>
    public static string Markdown(string text)
    {
        var (plain, escaped) = (Plain(text), new StringBuilder());
        for (var i = 0; i < plain.Length; i++)
        {
            var next = i + 1 < plain.Length ? plain[i + 1] : ' ';
            var isMarkup = plain[i] switch
            {
                '\\' or '`' or '*' or '_' or '<' or '>' or '|' or '&' or '~' or '$' or '#' => true,

                // Brackets make a link only with what follows them, so an interval stays readable.
                ']' => next is '(' or '[' or ':',
                '-' or '+' => i == 0 && next is ' ' or '-',
                '.' or ')' => next == ' '
                    && i is > 0 and < 10
                    && !plain.AsSpan(0, i).ContainsAnyExceptInRange('0', '9'),
                _ => false,
            };
            escaped.Append(isMarkup ? "\\" : "").Append(plain[i]);
        }

        return escaped.ToString();
    }

    /// <summary>
    /// For LaTeX's text mode, with no package.
    /// A letter that pdflatex's standard fonts lack is written as its code, such as [U+6CF5].
    /// </summary>
    public static string Latex(string text) =>
        string.Concat(Plain(text).EnumerateRunes().Select(LatexLetters.Of))
            .Replace("--", "-{}-", StringComparison.Ordinal)
            .Replace("--", "-{}-", StringComparison.Ordinal);

    /// <summary>
    /// A spreadsheet runs a cell that starts like a formula, so such text gets an apostrophe before it.
    /// </summary>
    internal static string Csv(string text)
    {
        var isFormula = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..];
        var isNumber =
            isFormula
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
            && text[0] == '-';
        var safe = isFormula && !isNumber ? "'" + text : text;
        return safe.Any(letter => letter is ',' or ';' or '"' or '\n' or '\r' or '\t')
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;
    }

    /// <summary>For between the quotes of JSON. The way through UTF-8 mends half a surrogate pair, which it cannot hold.</summary>
    public static JsonEncodedText Json(string text) =>
        JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping);

    private static bool IsControl(char letter) =>
        char.IsControl(letter) || letter is '\u2028' or '\u2029' or (>= '\u202A' and <= '\u202E');
}
