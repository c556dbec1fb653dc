using System.Text.RegularExpressions;

namespace IfrFunctional.Formats;

/// <summary>Commas between digits, which may part a list, group thousands or mark decimals.</summary>
internal static partial class Commas
{
    /// <summary>Passes a list of numbers, unless its commas plainly do more than part them, as in 4,500, 23,200 or 1,000.</summary>
    /// <exception cref="IfrException">They do.</exception>
    public static string Checked(string list)
    {
        var suspect = LeadingZero().Match(list);
        if (!suspect.Success && CommaAndSpace().IsMatch(list))
            suspect = Thousands().Match(list);
        if (!suspect.Success)
            return list;

        var text = suspect.Value;
        throw Refusal.Bad(
            $"the comma in '{text}' may group thousands, mark decimals or part two numbers; write {Joined(text)}, {text.Replace(',', '.')} or {Spaced(text)}.");
    }

    /// <summary>A warning if the whole of a list could as well be one number, as 8,760 and 0,5 could.</summary>
    public static string? Doubt(string list)
    {
        if (OneNumber().Match(list) is not { Success: true } match)
            return null;
        var text = match.Groups["number"].Value;
        var one = match.Groups["decimal"].Success ? text.Replace(',', '.') : Joined(text);
        return $"'{text}' is read as the list {Spaced(text)}; write {one} if it is one number, or a space after each comma if it is a list.";
    }

    private static string Joined(string text) => text.Replace(",", "", StringComparison.Ordinal);

    private static string Spaced(string text) => text.Replace(",", ", ", StringComparison.Ordinal);

    [GeneratedRegex(@"(?<![0-9.])[0-9]{1,9},0[0-9]{1,9}(,[0-9]{3})*(?![0-9])")]
    private static partial Regex LeadingZero();

    [GeneratedRegex(@"(?<![0-9.,eE]|[eE][-+])[1-9][0-9]{0,2}(,[0-9]{3})+(?![0-9,][0-9]|[0-9])")]
    private static partial Regex Thousands();

    [GeneratedRegex(@",\s")]
    private static partial Regex CommaAndSpace();

    [GeneratedRegex(@"^\s*(?<number>[1-9][0-9]{0,2}(,[0-9]{3})+|(?<decimal>[0-9]+,5|0,[0-9]{1,2}))(\s*\p{L}+)?\s*$", RegexOptions.ExplicitCapture)]
    private static partial Regex OneNumber();
}
