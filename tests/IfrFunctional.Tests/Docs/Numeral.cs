using System.Globalization;
using System.Text.RegularExpressions;

namespace IfrFunctional.Tests.Docs;

/// <summary>A number as a page writes it, which claims only the digits that it shows.</summary>
internal readonly partial record struct Numeral(string Text, double Value, double LastPlace)
{
    public static Numeral[] In(string text) => [.. Written().Matches(text.Replace('−', '-')).Select(Of)];

    /// <summary>Whether a value rounds to this. The command rounds ranges outwards, which may move a tie either way.</summary>
    public bool Rounds(double value) => Math.Abs(value - Value) <= 0.51 * LastPlace;

    private static Numeral Of(Match match)
    {
        var exponent = match.Groups["exponent"].Success ? int.Parse(match.Groups["exponent"].Value, CultureInfo.InvariantCulture) : 0;
        var value = double.Parse(match.Value, NumberStyles.Float, CultureInfo.InvariantCulture);
        return new(match.Value, value, Math.Pow(10, exponent - match.Groups["decimals"].Length));
    }

    [GeneratedRegex(@"-?[0-9]+(\.(?<decimals>[0-9]+))?(e(?<exponent>[-+]?[0-9]+))?")]
    private static partial Regex Written();
}
