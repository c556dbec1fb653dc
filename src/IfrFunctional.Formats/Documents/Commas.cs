using System.Text;
using System.Text.RegularExpressions;

namespace IfrFunctional.Formats;

/// <summary>Commas between digits, which may part a list, group thousands or mark decimals.</summary>
internal static partial class Commas
{
    /// <summary>
    /// Passes a list of numbers, unless its commas plainly do more than part them, as in 4,500, 23,200 or 1,000.
    /// </summary>
    /// <exception cref="IfrException">They do.</exception>
    public static string Checked(string list)
    {
        var suspect = LeadingZero().Match(list);
        if (!suspect.Success && CommaAndSpace().IsMatch(list) && Thousands().Count(list) > 1)
            suspect = Thousands().Match(list);
        if (!suspect.Success)
            return list;

        var text = suspect.Value;
        throw Refusal.Bad(
            $"the comma in '{text}' may group thousands, mark decimals or part two numbers; write {Joined(text)}, {text.Replace(',', '.')} or {Spaced(text)}.");
    }

    /// <summary>A warning if a list, or a piece of it, could as well be one number, as 8,760 and 0,5 could.</summary>
    public static string? Doubt(string list)
    {
        var match = OneNumber().Match(list);
        if (!match.Success && CommaAndSpace().IsMatch(list))
            match = Thousands().Match(list);
        if (!match.Success)
            return null;

        var text = match.Groups["number"].Success ? match.Groups["number"].Value : match.Value;
        var one = match.Groups["decimal"].Success ? text.Replace(',', '.') : Joined(text);
        return $"'{text}' is read as the list {Spaced(text)}; write {one} if it is one number, or a space after each comma if it is a list.";
    }

    /// <summary>Checks a list of numbers in a model file, and warns of any doubt.</summary>
    public static void Check(Node? node, Findings findings)
    {
        var written = node switch
        {
            Word word => word.Text,
            ListNode { IsFlow: true } list when list.Items.All(item => item is Word { IsQuoted: false }) => AsWritten(
                list),
            _ => null,
        };
        if (
            written is not null
            && findings.Try(node!.Place, () => Checked(written)) is not null
            && Doubt(written) is { } doubt)
        {
            findings.Warn(node.Place, $"{doubt}");
        }
    }

    // YAML has dropped the commas, but the columns tell which had a space after them.
    private static string AsWritten(ListNode list)
    {
        var text = new StringBuilder();
        Word? last = null;
        foreach (var word in list.Items.Cast<Word>())
        {
            var isTight =
                last?.Place.Line == word.Place.Line && last.Place.Column + last.Text.Length + 1 == word.Place.Column;
            text.Append(
                    last is null ? ""
                    : isTight ? ","
                    : ", ")
                .Append(word.Text);
            last = word;
        }

        return text.ToString();
    }

    private static string Joined(string text) => text.Replace(",", "", StringComparison.Ordinal);

    private static string Spaced(string text) => text.Replace(",", ", ", StringComparison.Ordinal);

    [GeneratedRegex(@"(?<![0-9.])[0-9]{1,9},0[0-9]{1,9}(,[0-9]{3})*(?![0-9])")]
    private static partial Regex LeadingZero();

    [GeneratedRegex(@"(?<![0-9.,eE]|[eE][-+])[1-9][0-9]{0,2}(,[0-9]{3})+(?![0-9,][0-9]|[0-9])")]
    private static partial Regex Thousands();

    [GeneratedRegex(@",\s")]
    private static partial Regex CommaAndSpace();

    [GeneratedRegex(
        @"^\s*(?<number>[1-9][0-9]{0,2}(,[0-9]{3})+|(?<decimal>[0-9]+,5|0,[0-9]{1,2}))(\s*\p{L}+)?\s*$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex OneNumber();
}
