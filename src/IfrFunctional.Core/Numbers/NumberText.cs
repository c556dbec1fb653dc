using System.Globalization;

namespace IfrFunctional.Core.Numbers;

/// <summary>Real numbers as text, the same in every culture.</summary>
internal static class NumberText
{
    // A chance within this of 1 is printed with the digits of its distance from 1.
    private const double NearOne = 0.01;

    // More nines, or more zeros, than these are hard to count.
    private const double SmallestWrittenGap = 1e-9;
    private const double LargestWrittenOut = 1e9;

    /// <summary>The shortest text that reads back as the same double, such as <c>0.25</c> or <c>1.2e-6</c>.</summary>
    public static string Exact(double value) => Tidy((value + 0.0).ToString(CultureInfo.InvariantCulture));

    /// <summary>
    /// So many significant digits, and more near 1, so that 0.9999997 never reads as 1.
    /// Very near 1 it gives <c>1 - 2e-18</c>.
    /// </summary>
    /// <param name="value">The number.</param>
    /// <param name="digits">The significant digits, from 2 to 17.</param>
    /// <param name="complement">
    /// 1 minus the number, where that is known more precisely than a subtraction gives it.
    /// </param>
    public static string Rounded(double value, int digits = 6, double? complement = null) =>
        Rounded(value, digits, complement, direction: null);

    /// <summary>
    /// As <see cref="Rounded(double, int, double?)"/>, but never above the number: for a lower end, an "at least" or a
    /// necessity. An error of the arithmetic in the last few bits is not rounded down for.
    /// </summary>
    public static string RoundedDown(double value, int digits = 6, double? complement = null) =>
        Rounded(value, digits, complement, DirectedDigits.Down);

    /// <summary>The same, but never below the number: for an upper end, an "at most" or a possibility.</summary>
    public static string RoundedUp(double value, int digits = 6, double? complement = null) =>
        Rounded(value, digits, complement, DirectedDigits.Up);

    /// <summary>
    /// Reads a finite number as people write it: <c>2E-04</c>, <c>2×10^-4</c>, <c>95%</c>, <c>1/2</c>, or with a
    /// typeset minus.
    /// </summary>
    public static bool TryParse(string? text, out double value)
    {
        var read = text is null ? null : Scalars.Read(Scalars.Normalize(text));
        value = read?.Value ?? 0;
        return read is not null;
    }

    /// <summary>A value in a format of <see cref="double"/>, or in full where there is none.</summary>
    internal static string Formatted(double value, string? format) =>
        string.IsNullOrEmpty(format) ? Exact(value) : value.ToString(format, CultureInfo.InvariantCulture);

    private static string Rounded(double value, int digits, double? complement, int? direction)
    {
        var gap = complement ?? DecimalText.Typed(value).Complement;
        if (gap is not (> 0 and < NearOne))
            return Significant(value, digits, direction);
        var rounded = Significant(gap, Math.Clamp(digits - 2, 2, 15), -direction);
        return gap < SmallestWrittenGap ? $"1 - {rounded}" : DecimalText.OneMinus(rounded);
    }

    private static string Significant(double value, int digits, int? direction)
    {
        var shown = direction is { } side ? DirectedDigits.BeyondNoise(value, side, digits) : value;
        var text = (shown + 0.0).ToString($"G{Math.Clamp(digits, 1, 17)}", CultureInfo.InvariantCulture);
        return Math.Abs(value) is >= 1 and < LargestWrittenOut
            ? Exact(double.Parse(text, CultureInfo.InvariantCulture))
            : Tidy(text);
    }

    private static string Tidy(string text) =>
        text.Split('E') is [var mantissa, var exponent]
            ? $"{mantissa}e{(exponent[0] == '-' ? "-" : "")}{exponent[1..].TrimStart('0')}"
            : text;
}
