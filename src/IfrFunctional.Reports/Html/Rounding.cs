using System.Globalization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Writers;

namespace IfrFunctional.Reports.Html;

/// <summary>
/// How the values of one result are printed. All get the same digits, enough to keep different values apart. A range
/// is rounded outwards, so it holds both the true one and its printed nominal value.
/// </summary>
internal sealed record Rounding(int Digits)
{
    private const int MostDigits = 12;

    // Values that differ by less than this share of their size differ only by rounding errors.
    private const double Noise = 1e-10;

    // Beyond these a percentage is harder to read than the number itself.
    private const double LeastPercent = 1e-4,
        LeastGapFromAll = 1e-7;

    private static readonly (double Size, string Word)[] LargeNumbers =
    [
        (1e12, " trillion"),
        (1e9, " billion"),
        (1e6, " million"),
        (1, ""),
    ];

    /// <summary>The fewest digits that tell a nominal value and the ends of its ranges apart.</summary>
    public static Rounding For(int leastDigits, Value nominal, params IEnumerable<Cut> cuts)
    {
        var ends = cuts.Where(cut => !cut.IsEmpty).SelectMany(cut => new[] { Value.Lower(cut), Value.Upper(cut) });
        Value[] values = [nominal, .. ends];
        bool Confuses(Rounding rounding) =>
            values.Any(one => values.Any(other => Differ(one, other) && rounding.Plain(one) == rounding.Plain(other)));

        var choices = Enumerable.Range(leastDigits, MostDigits - leastDigits).Select(digits => new Rounding(digits));
        return choices.FirstOrDefault(rounding => !Confuses(rounding), new(MostDigits));
    }

    /// <summary>A share as a percentage, which reads 100% only when it is the whole.</summary>
    public static string Share(double share) =>
        (1 - share) switch
        {
            > -Noise and < Noise => "100%",
            > 0 and < LeastPercent => "over 99.99%",
            _ when share is > 0 and < LeastPercent => "under 0.01%",
            _ => Percent(NumberText.Rounded(share, 2)),
        };

    /// <summary>A small chance as "1 in 4,200"; null where that would not help.</summary>
    public static string? Odds(double chance)
    {
        if (chance is > 0.2 or < 1e-15)
            return null;

        var count = double.Parse(
            (1 / chance).ToString("G2", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture);
        var (size, word) = LargeNumbers.First(large => count >= large.Size);
        return $"1 in {(count / size).ToString("#,0.#", CultureInfo.InvariantCulture)}{word}";
    }

    /// <summary>Whether a chance and all of its range read well as percentages.</summary>
    public static bool SuitsPercent(Value nominal, Cut range) =>
        new[] { nominal, Value.Lower(range), Value.Upper(range) }.All(value =>
            value.Number is 0 or >= LeastPercent && value.Complement is 0 or >= LeastGapFromAll);

    public string Plain(Value value) =>
        double.IsPositiveInfinity(value.Number) ? "∞" : NumberText.Rounded(value.Number, Digits, value.Complement);

    public string Lower(Cut cut) => double.IsPositiveInfinity(cut.Lower) ? "∞" : cut.LowerText(Digits);

    public string Upper(Cut cut) => double.IsPositiveInfinity(cut.Upper) ? "∞" : cut.UpperText(Digits);

    public string Range(Cut cut) =>
        cut.IsEmpty ? "empty" : $"{(cut.IsExact ? "" : "within ")}[{Lower(cut)}, {Upper(cut)}]";

    /// <summary>The decimal point is moved in the text, so that nothing is rounded twice.</summary>
    public static string Percent(string fraction) =>
        (100 * decimal.Parse(fraction, NumberStyles.Float, CultureInfo.InvariantCulture)).ToString(
            "0.################",
            CultureInfo.InvariantCulture) + "%";

    private static bool Differ(Value one, Value other)
    {
        static bool Apart(double x, double y) => Math.Abs(x - y) > Noise * Math.Min(Math.Abs(x), Math.Abs(y));

        return Math.Abs(one.Complement) < 0.5
            ? Apart(one.Complement, other.Complement)
            : Apart(one.Number, other.Number);
    }
}

/// <summary>A number beside its distance from 1, which has the digits of a reliability near 1.</summary>
internal readonly record struct Value(double Number, double Complement)
{
    public static Value Lower(Cut cut) => new(cut.Lower, cut.Complement().Upper);

    public static Value Upper(Cut cut) => new(cut.Upper, cut.Complement().Lower);

    /// <summary>
    /// A result's nominal value. Only one that is nearly 1 is worth a second evaluation, for its distance from 1.
    /// </summary>
    public static Value Nominal(Result result) =>
        new(
            result.Nominal,
            Math.Abs(1 - result.Nominal) < 1e-4 ? result.Value.Complement().Nominal() : 1 - result.Nominal);
}
