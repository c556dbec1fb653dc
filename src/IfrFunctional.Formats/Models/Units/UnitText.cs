using System.Buffers;
using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Units;

/// <summary>
/// Numbers with units after them, such as <c>8 h</c>, <c>[20, 30] yr</c> or <c>(1 FIT, 2 FIT, 4 FIT)</c>.
/// </summary>
internal static partial class UnitText
{
    private const int LongestUnit = 60;

    private static readonly SearchValues<char> InPlainNumbers = SearchValues.Create("0123456789.eE+-%/ ,;()[]<>");
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789.⁰¹²³⁴⁵⁶⁷⁸⁹");
    private static readonly SearchValues<char> Openers = SearchValues.Create("([<⟨\u2329\u3008");
    private static readonly SearchValues<char> Closers = SearchValues.Create(")]>⟩\u232A\u3009");

    public static bool IsNotation(string text) => text.Length > 0 && Openers.Contains(text[0]);

    /// <summary>Whether the text is all inside one pair of brackets, as (1, 2, 3) is and (a) + (b) is not.</summary>
    public static bool IsBracketed(string text)
    {
        var depth = 0;
        for (var i = 0; IsNotation(text) && i < text.Length; i++)
        {
            depth +=
                Closers.Contains(text[i]) ? -1
                : Openers.Contains(text[i]) ? 1
                : 0;
            if (depth == 0)
                return i == text.Length - 1;
        }

        return false;
    }

    /// <summary>A value with the unit of its column or mapping. That of a formula follows the word "in".</summary>
    public static string Attach(string text, string unit) =>
        NumberText.TryParse(text, out _) || (IsBracketed(text) && text.Contains(',', StringComparison.Ordinal))
            ? $"{text} {unit}"
            : $"({text}) in {unit}";

    /// <summary>
    /// The two parts of a formula that <see cref="Attach"/> has given a unit; null for any other text.
    /// </summary>
    public static (string Formula, string Unit)? Detach(string text) =>
        text.StartsWith('(') && UnderUnit().Match(text) is { Success: true } match
            ? (match.Groups["formula"].Value, match.Groups["unit"].Value)
            : null;

    /// <summary>
    /// Parts a number from its unit. 1/2 yr is half a year where a time is wanted, and once in two years where a rate
    /// is.
    /// </summary>
    public static (string Value, WrittenUnit? Unit) Split(this Clock clock, string text, Dimension wanted)
    {
        (string Value, WrittenUnit? Unit) found = (text, null);
        if (!text.AsSpan().ContainsAnyExcept(InPlainNumbers))
            return found;

        for (var end = text.Length - 1; end > 0 && text.Length - end <= LongestUnit; end--)
        {
            if (!EndsNumber(text, end) || clock.Parse(text[end..]) is not { } unit)
                continue;

            // In 1 100 h the second number belongs to the first.
            if (unit.Time is not null && char.IsAsciiDigit(unit.Text[0]))
                continue;

            var value = text[..end];
            if (!IsValue(value))
                continue;
            if (unit.Dimension == wanted)
                return (value, unit);
            if (found.Unit is null)
                found = (value, unit);
        }

        return found;
    }

    /// <summary>Reads a notation with its units, in the clock's unit.</summary>
    /// <exception cref="IfrException">It is no number, or the unit does not fit the quantity.</exception>
    public static FuzzyNumber Number(this Clock clock, string text, Quantity quantity)
    {
        var (value, unit) = clock.Split(text, quantity.Dimension);
        var mayBeProbability = quantity.Dimension is Dimension.Probability or Dimension.Any && unit is not { IsPerDemand: false };
        if (!mayBeProbability && GradePairs.IsWritten(value))
        {
            throw Refusal.Bad(
                $"the pair {Spelling.Short(value)} means the probability [μ, 1 − ν], so it takes no unit and is no rate, time or shape; write an interval as [a, b].");
        }

        value = unit is null ? clock.WithoutInnerUnits(text, quantity) : value;
        if (!FuzzyNumber.TryParse(value, out var number))
            number = FuzzyNumber.Parse(IsNotation(value) ? Commas.Checked(value) : value);
        return unit is not null && Applies(unit, quantity, text) ? clock.Convert(number, unit) : number;
    }

    /// <summary>Reads one real number with its unit, or gives null if it is none.</summary>
    /// <exception cref="IfrException">The unit does not fit the quantity.</exception>
    public static double? Real(this Clock clock, string text, Quantity quantity)
    {
        var (value, unit) = clock.Split(text.Trim(), quantity.Dimension);
        if (!NumberText.TryParse(value, out var real))
            return null;
        return unit is not null && Applies(unit, quantity, text) ? clock.Convert(real, unit) : real;
    }

    /// <summary>Whether the text names a unit, after it or after a corner.</summary>
    public static bool HasUnit(this Clock clock, string text) => clock.DimensionOf(text) is not null;

    /// <summary>What the unit in a text measures, if it has one.</summary>
    public static Dimension? DimensionOf(this Clock clock, string text) => clock.UnitIn(text)?.Dimension;

    /// <summary>The unit after a text, or else after the first of its corners that has one.</summary>
    public static WrittenUnit? UnitIn(this Clock clock, string text)
    {
        WrittenUnit? After(string value) => clock.Split(value.Trim(), Dimension.Any).Unit;
        if (!IsBracketed(text) || !text.AsSpan().ContainsAnyExcept(InPlainNumbers))
            return After(text);
        return Corner().Matches(text).Select(corner => After(corner.Value)).FirstOrDefault(unit => unit is not null);
    }

    /// <summary>
    /// What a number's unit makes of it where this quantity is wanted: a time, a rate, or with no unit neither.
    /// </summary>
    public static Dimension? DimensionAs(this Clock clock, string text, Quantity quantity) =>
        clock.DimensionOf(text) is not { } written ? null
        : quantity.Dimension == Dimension.Any ? written
        : quantity.Dimension;

    public static IfrException Misfit(string text, Dimension written, Quantity quantity) =>
        Refusal.Bad(
            $"'{Spelling.Short(text)}' is {(written == Dimension.Time ? "a time" : "a rate")}, but the {quantity.Name} {quantity.Wants}");

    private static bool EndsNumber(string text, int end) =>
        Closers.Contains(text[end - 1])
        || text[end - 1] == '%'
        || (Digits.Contains(text[end - 1]) && !Digits.Contains(text[end]));

    // A number with commas passes, so that the message is about its commas.
    private static bool IsValue(string text) =>
        IsNotation(text)
            ? IsBracketed(text)
            : NumberText.TryParse(text.Replace(",", "", StringComparison.Ordinal), out _);

    private static bool Applies(WrittenUnit unit, Quantity quantity, string text)
    {
        if (quantity.Dimension == Dimension.Probability && unit.IsPerDemand)
            return false;
        if (quantity.Dimension == unit.Dimension || quantity.Dimension == Dimension.Any)
            return true;
        throw Misfit(text, unit.Dimension, quantity);
    }

    private static string WithoutInnerUnits(this Clock clock, string text, Quantity quantity)
    {
        if (!IsNotation(text) || !clock.HasUnit(text))
            return text;

        return Corner()
            .Replace(text, match =>
            {
                var corner = match.Value.Trim();
                if (clock.Real(corner, quantity) is not { } value)
                    return corner;
                return value == 0 || clock.HasUnit(corner)
                    ? NumberText.Exact(value)
                    : throw Refusal.Bad(
                        $"in '{Spelling.Short(text)}' only some numbers have a unit; write one after each corner, or one after the closing bracket.");
            });
    }

    [GeneratedRegex(@"^\((?<formula>.*)\) in (?<unit>[^()]+)$")]
    private static partial Regex UnderUnit();

    [GeneratedRegex(@"[^,;()\[\]<>⟨⟩]+")]
    private static partial Regex Corner();
}
