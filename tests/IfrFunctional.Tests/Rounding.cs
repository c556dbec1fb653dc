using System.Globalization;
using System.Text.RegularExpressions;

namespace IfrFunctional.Tests;

internal static partial class Rounding
{
    /// <summary>Text without the last digits of its decimals, in which machines may differ.</summary>
    public static string To12Digits(string text) =>
        LongDecimal().Replace(text, found => double.Parse(found.Value, CultureInfo.InvariantCulture).ToString("G12", CultureInfo.InvariantCulture));

    [GeneratedRegex(@"\d\.\d{13,}")]
    private static partial Regex LongDecimal();
}
