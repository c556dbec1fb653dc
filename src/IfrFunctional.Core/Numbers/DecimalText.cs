using System.Globalization;
using System.Numerics;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// Takes complements in decimal. As a double, 0.999999999 has a complement that is wrong by 3e-8 of itself;
/// its writer meant the decimal, whose complement is 1e-9.
/// </summary>
internal static class DecimalText
{
    // Between these a System.Decimal holds all the digits of a double.
    private const double SmallestDecimal = 1e-10;
    private const double LargestDecimal = 1e27;

    // A complement below this has digits that the value beside it cannot show.
    private const double SmallComplement = 1e-3;

    // What a division can lose: a few units in the last place.
    private const double Rounding = 4e-16;

    /// <summary>A double as the shortest decimal that rounds to it.</summary>
    public static WithComplement Typed(double value) =>
        IsNearOne(value) ? new(value, Read(OneMinus(NumberText.Exact(value)))) : WithComplement.Of(value + 0.0);

    /// <summary>A decimal such as <c>9.5e-1</c>, with however many digits it has.</summary>
    public static WithComplement Parse(string text) =>
        Read(text) is var value && IsNearOne(value) && text.Length > 15
            ? Printable(new(value, Read(OneMinus(text))))
            : Typed(value);

    /// <summary>A fraction of two decimals. Near 1, its complement is their difference over the denominator.</summary>
    public static WithComplement Fraction(double numerator, double denominator)
    {
        static decimal Exactly(double value) =>
            decimal.Parse(NumberText.Exact(value), NumberStyles.Float, CultureInfo.InvariantCulture);

        var ratio = numerator / denominator;
        var fitsDecimals = Math.Abs(denominator) is > SmallestDecimal and < LargestDecimal;
        if (!IsNearOne(ratio) || !fitsDecimals)
            return Typed(ratio);
        var difference = Read((Exactly(denominator) - Exactly(numerator)).ToString(CultureInfo.InvariantCulture));
        return Printable(new(ratio, Tidied(difference / denominator)));
    }

    /// <summary>The nearest pair that <see cref="Print"/> and <see cref="Parse"/> carry there and back.</summary>
    private static WithComplement Printable(WithComplement pair) =>
        Typed(pair.Value) is var typed && (typed == pair || !(Math.Abs(pair.Complement) < SmallComplement))
            ? typed
            : new(Read(OneMinus(NumberText.Exact(pair.Complement))), pair.Complement);

    /// <summary>
    /// A computed corner as a typed one, without the last-bit noise that would print 0.00015 as 0.00015000000000000001.
    /// </summary>
    public static WithComplement Tidied(WithComplement pair) =>
        Printable(new(Tidied(pair.Value), Tidied(pair.Complement)));

    public static string Print(WithComplement pair) =>
        Typed(pair.Value).Equals(pair) ? NumberText.Exact(pair.Value) : OneMinus(NumberText.Exact(pair.Complement));

    /// <summary>1 minus a decimal, exactly, without an exponent.</summary>
    public static string OneMinus(string text)
    {
        var parts = text.Split('e');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var places =
            (point < 0 ? 0 : parts[0].Length - point - 1)
            - (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        var digits = BigInteger.Parse(
            parts[0].Replace(".", "", StringComparison.Ordinal),
            CultureInfo.InvariantCulture);
        var result = (BigInteger.Pow(10, places) - digits).ToString(CultureInfo.InvariantCulture);
        var (sign, magnitude) = (result.StartsWith('-') ? "-" : "", result.TrimStart('-').PadLeft(places + 1, '0'));
        return $"{sign}{magnitude[..^places]}.{magnitude[^places..]}".TrimEnd('0').TrimEnd('.');
    }

    private static double Tidied(double value) =>
        Read(value.ToString("G13", CultureInfo.InvariantCulture)) is var round
        && Math.Abs(round - value) <= Rounding * Math.Abs(value)
            ? round
            : value;

    private static bool IsNearOne(double value) => value is > 0.5 and < 1.5;

    private static double Read(string text) => double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
}
