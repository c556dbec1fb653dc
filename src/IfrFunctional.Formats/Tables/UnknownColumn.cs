using System.Text.RegularExpressions;

namespace IfrFunctional.Formats;

/// <summary>
/// A column that is not understood is left out with a warning, unless it plainly bears on the result.
/// </summary>
internal static partial class UnknownColumn
{
    // A shorter word is too often one letter from a known one by chance.
    private const int ShortestSlip = 7;

    public static void Report(string header, IEnumerable<string> cells, Place place, Findings findings)
    {
        if (header.Length == 0)
        {
            if (cells.FirstOrDefault() is { } stray)
            {
                findings.Warn(
                    place,
                    $"'{Spelling.Short(stray)}' stands under no header, and is ignored; give its column a header.");
            }

            return;
        }

        var text = Spelling.Short(header);
        var near = findings.Nearest(header.Split('(', '[')[0], Header.Known);
        var words = Capital().Replace(text, " ").Replace('_', ' ');
        var bears =
            (Bearing().IsMatch(words) && !Derived().IsMatch(words))
            || (near?.Length >= ShortestSlip && header.Length >= ShortestSlip);
        var guess = near is null ? "" : $"did you mean '{near}'? Otherwise ";
        var holdsUnits =
            cells.Any(cell => cell.Length > 1) && cells.All(cell => WrittenUnit.Parse(cell) is { Counted: null });
        if (holdsUnits || (bears && cells.Any(cell => char.IsAsciiDigit(cell[0]) || UnitText.IsNotation(cell))))
        {
            findings.Error(
                place,
                $"the column '{text}' is not known, but seems to bear on the result; {guess}say what it is with --column \"{text}=HEADER\", or leave it out with --column \"{text}=note\".");
        }
        else
        {
            findings.Warn(
                place,
                $"the column '{text}' is not known, and is ignored; {guess}call it 'note', or say what it is with --column \"{text}=HEADER\".");
        }
    }

    [GeneratedRegex(
        """
            λ | \b( lambda | fits? | fpmh | mtbf | mttf | mttr | mdt | qty | quantity | censor\w* | suspen(ded|sions?) | duty | coverage | dc
            | weibull | beta | gamma | (un)?reliability | (un)?availability | probability | pfd | pfh | ccf | redundancy | derating
            | multipli(er|city) | pi\x20?\w | π\w* | anzahl | menge | stückzahl | cantidad | quantité | qté | dormancy | standby
            | (failure|repair|hazard)\x20(rates?|times?) | test\x20interval | error\x20factor | common\x20cause | mode\x20(%|percent\w*|share) )(\b|$)
            """,
        RegexOptions.IgnorePatternWhitespace
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture)]
    private static partial Regex Bearing();

    // A parts list often multiplies its own columns out.
    [GeneratedRegex(
        @"\b(total|subtotal|sum|extended|contribution|cumulative)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Derived();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex Capital();
}
