using IfrFunctional.Core;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Units;

namespace IfrFunctional;

public sealed partial class FuzzyNumber
{
    // No spelling of a unit is longer.
    private const int LongestUnit = 60;

    /// <summary>A rate such as <c>480 FIT</c> or <c>(0.1, 0.2, 0.5) per yr</c>, as a rate per a unit of time.</summary>
    /// <exception cref="IfrException">The text is no number, or its unit is missing or is none of a rate.</exception>
    public static FuzzyNumber ParseRate(string text, TimeUnit per) =>
        Split(text) is var (number, written) && RateUnit.TryParse(written, out var unit)
            ? Parse(number).ConvertRate(unit, RateUnit.Per(NotNull(per)))
            : throw new IfrException(Check.Bad($"'{text}' is no number with the unit of a rate; write one such as 480 FIT."));

    /// <summary>A time such as <c>6 months</c> or <c>[20, 30] yr</c>, in a unit of time.</summary>
    /// <exception cref="IfrException">The text is no number, or its unit is missing or is none of time.</exception>
    public static FuzzyNumber ParseTime(string text, TimeUnit unit) =>
        Split(text) is var (number, written) && TimeUnit.TryParse(written, out var from)
            ? Parse(number).ConvertTime(from, unit)
            : throw new IfrException(Check.Bad($"'{text}' is no number with a unit of time; write one such as 6 months."));

    /// <summary>This time in another unit.</summary>
    public FuzzyNumber ConvertTime(TimeUnit from, TimeUnit to) =>
        new(Conversion.OfTime(Number, NotNull(from), NotNull(to)).OrThrow());

    /// <summary>
    /// This rate in another unit, as in <c>ConvertRate(RateUnit.Fit, RateUnit.Per(TimeUnit.Year))</c>.
    /// </summary>
    public FuzzyNumber ConvertRate(RateUnit from, RateUnit to) =>
        new(Conversion.OfRate(Number, NotNull(from), NotNull(to)).OrThrow());

    // The longest start that is a number, and the unit after it.
    private static (string Number, string Unit)? Split(string text)
    {
        for (var end = NotNull(text).Length - 1; end > Math.Max(0, text.Length - LongestUnit); end--)
        {
            var (number, unit) = (text[..end], text[end..].Trim());

            // In 1 500 h the digits after the space are the number's, and no multiple of a unit.
            if (unit is [>= '0' and <= '9', ..] and not ['1', '/', ..])
                continue;
            var isUnit = RateUnit.TryParse(unit, out _) || TimeUnit.TryParse(unit, out _);
            if (isUnit && Notation.Parse(number).IsSuccess)
                return (number, unit);
        }

        return null;
    }

    private static Problem? UnitIn(string text) =>
        Split(text) is var (_, unit)
            ? Check.Bad(
                $"'{text}' has a unit, and a number keeps none; say what your times are in, as in FuzzyNumber.{(RateUnit.TryParse(unit, out _) ? nameof(ParseRate) : nameof(ParseTime))}(text, TimeUnit.Hour).")
            : null;
}
