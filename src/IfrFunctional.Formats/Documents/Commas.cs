using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Documents;

/// <summary>Commas between digits, which may part a list, group thousands or mark decimals.</summary>
internal static partial class Commas
{
    private const int HoursInAYear = 8760;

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

    /// <summary>
    /// The same for a list of any length, which is also refused if it may be one number, as 8,760 and 0,5 may.
    /// </summary>
    /// <exception cref="IfrException">Its commas may do more than part it.</exception>
    public static string CheckedAsList(string list)
    {
        var whole = OneNumber().Match(Checked(list));
        var doubt =
            whole.Success && !IsPlainlyList(whole) ? whole.Groups["number"]
            : CommaAndSpace().IsMatch(list) ? Thousands().Match(list)
            : Match.Empty;
        if (!doubt.Success)
            return list;

        var one = whole.Groups["decimal"].Success ? doubt.Value.Replace(',', '.') : Joined(doubt.Value);
        throw Refusal.Bad(
            $"'{doubt.Value}' may be one number or a list; write {one} if it is one number, or \"{Spaced(doubt.Value)}\" with a space if it is a list.");
    }

    /// <summary>Checks a list of numbers in a model file.</summary>
    public static void Check(Node? node, Findings findings)
    {
        var written = node switch
        {
            Word word => word.Text,
            ListNode { IsFlow: true } list when list.Items.All(item => item is Word { IsQuoted: false }) => AsWritten(
                list),
            _ => null,
        };
        if (written is not null)
            findings.Try(node!.Place, () => CheckedAsList(written));
    }

    // 1,5 and 0,10 and 50,100 and 100,200,500 are how people type lists. 8,760 and 175,200, twenty years, are not.
    private static bool IsPlainlyList(Match whole)
    {
        if (whole.Groups["unit"].Success)
            return false;
        var groups = whole.Groups["number"].Value.Split(',');
        if (groups.Length > 2)
            return true;

        var first = double.Parse(groups[0], CultureInfo.InvariantCulture);
        var second = double.Parse(groups[1], CultureInfo.InvariantCulture);
        if (whole.Groups["decimal"].Success)
            return first == 0 ? second % 10 == 0 : first < second;

        var isWholeYears = ((1000 * first) + second) % HoursInAYear == 0;
        var areOfLikeSize = first >= 100 || (first % 5 == 0 && second <= 10 * first);
        return areOfLikeSize && !isWholeYears;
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
        @"^\s*(?<number>[1-9][0-9]{0,2}(,[0-9]{3})+|(?<decimal>[0-9]+,5|0,[0-9]{1,2}))(?<unit>\s*\p{L}+)?\s*$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex OneNumber();
}
