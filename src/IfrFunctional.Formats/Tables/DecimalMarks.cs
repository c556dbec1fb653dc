using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;
using static IfrFunctional.Formats.Models.Units.UnitText;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// Rewrites a sheet's numbers with a decimal point and no grouping.
/// Where a cell alone cannot tell, as 1,234 cannot, the other cells do, or nothing does.
/// </summary>
internal sealed partial class DecimalMarks
{
    private readonly bool hasPoints,
        hasCommas,
        isContinental;

    public DecimalMarks(IEnumerable<Cell> numbers, char? delimiter)
    {
        foreach (var (text, _, _) in numbers.Where(cell => !cell.IsNumber))
        {
            var mark = IsNotation(text) ? MarkInNotation(text) : SureMark(Leading().Match(text).Value);
            hasPoints |= mark == '.';
            hasCommas |= mark == ',';
        }

        isContinental = hasCommas || (delimiter == ';' && !hasPoints);
    }

    /// <summary>A cell as the notation reads it. Under a header with %, every number is a percentage.</summary>
    /// <exception cref="IfrException">The cell can be read in two ways.</exception>
    public string Plain(Cell cell, bool isPercent, Clock clock)
    {
        var text = cell.IsNumber ? cell.Text : Typed(cell.Text, clock);
        return !isPercent || cell.IsPercent || text.Contains('%', StringComparison.Ordinal) ? text
            : NumberText.TryParse(text, out _) ? text + "%"
            : throw Refusal.Bad(
                $"the header says %, but '{Spelling.Short(text)}' is not one number; write % after each number, or take % out of the header.");
    }

    private static char MarkInNotation(string text) => text.Contains('.', StringComparison.Ordinal) ? '.' : ' ';

    private static char SureMark(string text) => EitherWay().IsMatch(text) ? ' ' : MarkOf(text);

    // The decimal mark is the last one, unless it occurs twice and so groups thousands.
    private static char MarkOf(string text) =>
        text.LastIndexOfAny(['.', ',']) is >= 0 and var at && char.IsAsciiDigit(text[Math.Min(at + 1, text.Length - 1)])
            ? text.AsSpan().Count(text[at]) == 1
                ? text[at]
                : text[at] == '.'
                    ? ','
                    : '.'
            : ' ';

    private static string Notation(string text)
    {
        if (text.Contains('.', StringComparison.Ordinal) || !CommaInNumber().IsMatch(text))
            return text;
        var pointed = CommaInNumber().Replace(text, ".");
        var other = pointed.Contains(',', StringComparison.Ordinal) ? pointed : pointed.Replace(';', ',');
        return (FuzzyNumber.TryParse(text, out _), FuzzyNumber.TryParse(other, out _)) switch
        {
            (true, true) => throw Refusal.Bad(
                $"the commas in '{Spelling.Short(text)}' may be decimal marks, as in {other}, or may part corners; write decimals with a point, or a space after each comma."),
            (false, true) => other,
            _ => text,
        };
    }

    private string Typed(string text, Clock clock)
    {
        var (value, unit) = clock.Split(text, Dimension.Any);
        var plain = IsNotation(value) ? Notation(Ungrouped(value)) : Scalar(value);
        return plain + (unit is null ? "" : text[value.Length..]);
    }

    // In (9,000, 12,000, 15,000) the spaces part the corners, and each corner is as doubtful as a cell of its own.
    private string Ungrouped(string notation) =>
        SpacedCorner().Count(notation) < 2
            ? notation
            : SpacedCorner().Replace(notation, corner => Corner(corner.Value.Trim()));

    private string Corner(string text) =>
        text.Contains(',', StringComparison.Ordinal) && Grouped().IsMatch(text) ? Scalar(text) : text;

    private string Scalar(string text)
    {
        var mark = MarkOf(text);
        if (EitherWay().IsMatch(text) && (mark == ',' || isContinental))
        {
            mark =
                hasPoints != hasCommas && !(mark == '.' && hasCommas)
                    ? hasPoints
                        ? '.'
                        : ','
                    : throw Refusal.Bad(
                        $"'{text}' may be {text.Replace(',', '.').TrimEnd('0').TrimEnd('.')} or {text.Replace(mark.ToString(), "", StringComparison.Ordinal)}; write it with no mark between thousands, or with a fourth decimal.");
        }

        var whole = Grouped().Match(text);
        var ungrouped =
            whole.Success && (mark == ' ' || whole.Groups["group"].Value[0] != mark)
                ? whole.Value.Replace(whole.Groups["group"].Value, "", StringComparison.Ordinal) + text[whole.Length..]
                : text;
        var plain = mark == ',' ? ungrouped.Replace(',', '.') : ungrouped;
        return NumberText.TryParse(plain, out _) ? plain : text;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<group>[., '’])[0-9]{3}(\k<group>[0-9]{3})*(?![0-9])")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?[0-9., '’]*[0-9]([eE][-+]?[0-9]+)?")]
    private static partial Regex Leading();

    [GeneratedRegex(@"(?<=[(\[]|[,;]\s)\s*[0-9]+(,[0-9]+)?(\.[0-9]+)?(?=\s*([)\]]|[,;]\s))")]
    private static partial Regex SpacedCorner();

    [GeneratedRegex(@"(?<=[0-9]),(?=[0-9])")]
    private static partial Regex CommaInNumber();
}
