using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Dft;

/// <summary>Splits a Galileo file into its statements, each a list of words that ends at a semicolon.</summary>
internal static partial class Statements
{
    public static IEnumerable<Word[]> Of(string text, string file, Findings findings)
    {
        var words = new List<Word>();
        var line = 1;
        var counted = 0;
        for (var token = Token().Match(text); token.Success; token = token.NextMatch())
        {
            line += text.AsSpan(counted, token.Index - counted).Count('\n');
            counted = token.Index;
            var place = new Place(file, line);
            if (token.Groups["stray"].Success)
            {
                findings.Error(place, $"'{token.Value}' is never closed; close it, or remove it.");
                yield break;
            }

            if (token.Groups["quoted"] is { Success: true } quoted)
            {
                words.Add(new(place, quoted.Value, isQuoted: true));
            }
            else if (token.Groups["plain"].Success)
            {
                words.Add(new(place, token.Value));
            }
            else if (token.Value == ";" && words.Count > 0)
            {
                yield return [.. words];
                words.Clear();
            }
        }

        if (words.Count > 0)
            findings.Error(words[0].Place, $"the statement that begins with {words[0]} has no end; add a semicolon.");
    }

    [GeneratedRegex("""//.*|/\*(?s:.*?)\*/|"(?<quoted>[^"\n]*)"|(?<stray>"|/\*)|;|(?<plain>=|[^\s;="]+)""")]
    private static partial Regex Token();
}
