using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>A unit that a note names.</summary>
/// <param name="Note">The note.</param>
/// <param name="Text">The unit as written.</param>
/// <param name="Dimension">What it measures; any, for a bare factor such as 1e-6.</param>
/// <param name="Lead">The words before it, back to the last unit.</param>
/// <param name="IsStated">True when it is given as a unit, and is not just mentioned, as in "5 years of data".</param>
internal sealed record NamedUnit(Note Note, string Text, Dimension Dimension, string[] Lead, bool IsStated);

/// <summary>A line of a sheet that is no row of its table: a title, a comment or a footnote.</summary>
internal sealed partial record Note(Place Place, string[] Cells)
{
    private const int WordsInUnit = 6;
    private const int LongestNote = 2_000;

    public string Text => Spelling.Short(string.Join(", ", Cells));

    private string Line => string.Concat(string.Join(" | ", Cells).Take(LongestNote));

    public static IEnumerable<Note> In(string sheet, IEnumerable<(int Line, Cell[] Cells)> rows) =>
        rows.Select(row =>
            new Note(new(sheet, row.Line), [.. row.Cells.Select(cell => cell.Text).Where(text => text.Length > 0)]));

    /// <summary>The names to which it gives a number, as "Test interval: 1 yr" does.</summary>
    public IEnumerable<string> Settings() => Setting().Matches(Line).Select(match => match.Groups["name"].Value.Trim());

    public IEnumerable<NamedUnit> Units()
    {
        var line = Slash().Replace(Line, " /");
        var words = Words().Matches(line).ToArray();
        var lead = new List<string>();
        for (var i = 0; i < words.Length;)
        {
            var found = Enumerable
                .Range(1, Math.Min(WordsInUnit, words.Length - i))
                .Select(length => (Length: length, Unit: UnitAt(line, words[i..(i + length)], lead)))
                .LastOrDefault(each => each.Unit is not null);
            if (found.Unit is null)
            {
                lead.Add(words[i++].Value);
                continue;
            }

            yield return found.Unit;
            (i, lead) = (i + found.Length, []);
        }
    }

    private NamedUnit? UnitAt(string line, Match[] words, List<string> lead)
    {
        var (start, end) = (words[0].Index, words[^1].Index + words[^1].Length);
        var text = string.Join(' ', words.Select(word => word.Value));
        if (line.AsSpan(start, end - start).ContainsAny('|', ';') || Label().IsMatch(text))
            return null;

        var previous = lead.LastOrDefault()?.ToLowerInvariant();
        var (left, right) = (line[..start].TrimEnd(), line[end..].TrimStart());
        var isBracketed = left is [.., '(' or '['] && right is [')' or ']', ..];
        var isAlone = left is [] or [.., '|' or ':' or '='] && right is [] or ['|' or '.', ..];
        var isAfterUnit = previous is "unit" or "units";
        var isMarked = isBracketed || isAlone || isAfterUnit || previous == "in";
        var isAfterNumber = previous is [.., >= '0' and <= '9'];
        NamedUnit Named(Dimension dimension, bool isStated) => new(this, text, dimension, [.. lead], isStated);

        if (text.ToLowerInvariant() is "%" or "percent" or "per cent")
            return isMarked ? Named(Dimension.Probability, isStated: true) with { Text = "%" } : null;
        if (text.Equals("annual", StringComparison.OrdinalIgnoreCase) && AboutRates().IsMatch(right))
            return Named(Dimension.Rate, isStated: false);

        switch (WrittenUnit.Parse(text))
        {
            case null:
                return words.Length == 1 && Factor().IsMatch(text) ? Named(Dimension.Any, isStated: false) : null;
            case { Rate: not null } when words.Length > 1 || !text.All(char.IsLetter):
                return Named(Dimension.Rate, isStated: !isAfterNumber);
            case { Rate: not null }:
                var isPlain = text is "FIT" or "FITs" or "FPMH" || text.EndsWith("ly", StringComparison.Ordinal);
                return isPlain || (isMarked && text.Length > 2) ? Named(Dimension.Rate, isMarked) : null;
            case var unit:
                var name = words[^1].Value;
                var isSymbol = name is "h" or "hr" or "yr" or "km" || (name is "d" or "y" && isBracketed);
                var isPlural = name is [_, _, .., 's' or 'S'];
                var isAmount = !char.IsLetter(text[0]) || words.Length > 1;
                var isUnit = isMarked || isAmount ? isSymbol || isPlural : isPlural && unit.Counted is null;
                return isUnit || (isAfterUnit && name.Length > 2)
                    ? Named(Dimension.Time, isStated: isMarked && !isAmount)
                    : null;
        }
    }

    [GeneratedRegex(@"[^\s()\[\]:;=|#]*[^\s()\[\]:;=|#,.]")]
    private static partial Regex Words();

    [GeneratedRegex(@"(?<=\p{L}{4})/")]
    private static partial Regex Slash();

    // F/S and A-1 would read as per second and per year.
    [GeneratedRegex("^[A-Z](/[A-Z]|-1)$")]
    private static partial Regex Label();

    [GeneratedRegex(@"^([x×*]?(10(\^|[⁻³⁶⁹]|-[369]$)|1?[eE][-+]?0?[369]$)|[x×*]10|thousands$|millions$)")]
    private static partial Regex Factor();

    [GeneratedRegex(@"^(fail|rate|freq)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AboutRates();

    [GeneratedRegex(@"(?<=^|[|;,:#])(?<name>[^|;,:=#]{1,60})[:=|][\s|]*[0-9]")]
    private static partial Regex Setting();
}
