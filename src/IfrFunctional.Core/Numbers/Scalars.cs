using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace IfrFunctional.Core.Numbers;

/// <summary>Reads one real number as it is typed, or pasted from a paper.</summary>
internal static partial class Scalars
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

    /// <summary>Replaces typeset dashes, brackets, spaces and superscripts by their keyboard forms.</summary>
    public static string Normalize(string text)
    {
        if (Ascii.IsValid(text))
            return text.Trim();

        var plain = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var raised = Superscripts.IndexOf(text[i], StringComparison.Ordinal);
            if (raised >= 0 && (i == 0 || !Superscripts.Contains(text[i - 1], StringComparison.Ordinal)))
                plain.Append('^');
            if (char.GetUnicodeCategory(text[i]) != UnicodeCategory.Format)
                plain.Append(raised >= 0 ? "0123456789-+"[raised] : Keyboard(text[i]));
        }

        return plain.ToString().Trim();
    }

    /// <summary>A finite decimal, percentage or fraction from normalized text; null for anything else.</summary>
    public static WithComplement? Read(string text)
    {
        if (text.Split('/') is not [var top, var bottom])
            return Decimal(text);
        if (Decimal(top) is not { } numerator || Decimal(bottom) is not { } denominator)
            return null;
        return double.IsFinite(numerator.Value / denominator.Value)
            ? DecimalText.Fraction(numerator.Value, denominator.Value)
            : null;
    }

    private static char Keyboard(char character) =>
        character switch
        {
            '−' or '–' or '—' or '‐' or '‑' or '‒' => '-',
            '⟨' or '\u2329' or '\u3008' or '‹' => '<',
            '⟩' or '\u232A' or '\u3009' or '›' => '>',
            '×' or '·' or '⋅' or '∗' => '*',
            >= '！' and <= '～' => (char)(character - '！' + '!'),
            _ => char.IsWhiteSpace(character) ? ' ' : character,
        };

    private static WithComplement? Decimal(string text)
    {
        if (text.Length > 1000 || DecimalPattern().Match(text) is not { Success: true } match)
            return null;

        var (digits, exponent) = (match.Groups["digits"], match.Groups["exponent"]);
        var shift =
            (exponent.Success ? int.Parse(exponent.Value, CultureInfo.InvariantCulture) : 0)
            - (match.Groups["percent"].Success ? 2 : 0);
        var read = DecimalText.Parse(
            FormattableString.Invariant($"{match.Groups["sign"].Value}{(digits.Success ? digits.Value : "1")}e{shift}"));
        var vanished = read.Value == 0 && (!digits.Success || digits.ValueSpan.ContainsAnyInRange('1', '9'));
        return double.IsFinite(read.Value) && !vanished ? read : null;
    }

    [GeneratedRegex(
        """
            ^\s*(?<sign>[-+])?\s*
            ( (?<digits>[0-9]+(\.[0-9]*)?|\.[0-9]+) ( [eE](?<exponent>[-+]?[0-9]{1,4}) | \s*[*xX]\s*10\s*\^\s*(?<exponent>[-+]?[0-9]{1,4}) )?
            | 10\s*\^\s*(?<exponent>[-+]?[0-9]{1,4}) )
            \s*(?<percent>%)?\s*$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex DecimalPattern();
}
