using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Units;

/// <summary>Units as data sheets and handbooks write them.</summary>
internal static partial class UnitSpellings
{
    // A double holds every whole number up to here exactly.
    private const double LargestMultiple = 1e15;

    // The logarithm of a power of ten may miss its whole number by a rounding.
    private const double LogRounding = 1e-12;

    private const int LongestUnit = 60;

    public static TimeUnit? Time(string text) =>
        Span(Plain(text)) is var (multiple, unit) ? unit.Times(multiple) : null;

    public static RateUnit? Rate(string text)
    {
        var plain = Plain(text);
        switch (plain)
        {
            case "fit" or "fits" or "failures in time":
                return RateUnit.Fit;
            case "fpmh" or "fpm" or "pmh":
                return RateUnit.PerMillionHours;
            case "pa" or "p.a" or "annually" or "yearly":
                return RateUnit.Per(TimeUnit.Year);
        }

        var match = RatePattern().Match(plain);
        if (!match.Success || Span(match.Groups["span"].Value) is not var (multiple, unit))
            return null;

        // 1e-6/h and %/1000 h count small events, which is the same as counting over a longer time.
        var share = Share(match.Groups["share"].Value);
        return share is > 0 and <= 1 && IsPowerOfTen(share.Value)
            ? new(multiple * Math.Round(1 / share.Value), unit)
            : null;
    }

    private static string Plain(string text) =>
        text.Length > LongestUnit ? "" : Scalars.Normalize(text).ToLowerInvariant().TrimEnd('.');

    private static (double Multiple, TimeUnit Unit)? Span(string text)
    {
        var match = SpanPattern().Match(text.Trim('(', ')', ' '));
        var unit = Named(match.Groups["name"].Value);
        var multiple = Multiple(match.Groups["number"].Value) * Word(match.Groups["word"].Value);
        return unit is not null && multiple is > 0 and <= LargestMultiple ? (multiple.Value, unit) : null;
    }

    private static TimeUnit? Named(string name) =>
        name switch
        {
            "s" or "sec" or "secs" or "second" or "seconds" => TimeUnit.Second,
            "min" or "mins" or "minute" or "minutes" => TimeUnit.Minute,
            "h" or "hr" or "hrs" or "hour" or "hours" or "fh" or "stunden" or "heures" or "horas" => TimeUnit.Hour,
            "d" or "day" or "days" => TimeUnit.Day,
            "w" or "wk" or "wks" or "week" or "weeks" => TimeUnit.Week,
            "mo" or "mos" or "mon" or "mth" or "mths" or "month" or "months" => TimeUnit.Month,
            "y" or "yr" or "yrs" or "year" or "years" or "a" or "annum" or "jahr" or "jahre" or "ans" => TimeUnit.Year,
            _ => null,
        };

    private static double Word(string word) =>
        word switch
        {
            "k" or "thousand" => 1e3,
            "million" or "mio" => 1e6,
            "billion" => 1e9,
            _ => 1,
        };

    private static double? Multiple(string number)
    {
        // Only a power of ten may have marks between its thousands: 1,500 could be 1.5.
        if (GroupedPowerOfTen().IsMatch(number))
            return Math.Pow(10, number.Count(digit => digit == '0'));
        return number.Length == 0 ? 1 : Real(number);
    }

    private static double? Share(string share) =>
        share switch
        {
            "" => 1,
            "%" => 0.01,
            _ => Real(share),
        };

    private static double? Real(string text) =>
        NumberText.TryParse(text.StartsWith('e') ? "1" + text : text, out var value) ? value : null;

    private static bool IsPowerOfTen(double value) =>
        Math.Abs(Math.Log10(value) - Math.Round(Math.Log10(value))) < LogRounding;

    [GeneratedRegex(
        """
            ^([*x]\s*)? (?<number>e?[0-9][0-9.,e^+\x20]*?)? \s*
            (?<word>k|thousand|million|mio|billion)? \s*
            ((operating|operational|running|flight|calendar|service)[\x20-])?
            (?<name>[a-z]+)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex SpanPattern();

    [GeneratedRegex(
        """
            ^([*x]\s*)? (?<share>%|1|1?e-[0-9]+|10\^-[0-9]+)? \s*
            ( (f|fails|failures?|events?|faults?|occ|repairs?)? \s* (/|per\x20) (?<span>.+)
            | (?<span>[a-z]+) \s* \^? \(? -1 \)? )$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex RatePattern();

    [GeneratedRegex("^10{0,2}([, ]000)+$")]
    private static partial Regex GroupedPowerOfTen();
}
