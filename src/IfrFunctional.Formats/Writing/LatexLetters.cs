using System.Text;

namespace IfrFunctional.Formats.Writing;

/// <summary>How to write each character for pdflatex with no package.</summary>
internal static class LatexLetters
{
    private const string Symbols = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩµ≤≥≠≈×·±∞→←⟨⟩∩∪∧∨¬∈∑∏∫∂⊕⊗⊂⊆";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢ";
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱ";
    private const string Scripts = "0123456789+-ni";

    // The Latin letters that the default font encoding cannot build.
    private const string Missing = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

    private static readonly string[] Commands = (
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega mu le ge ne approx times cdot pm infty to leftarrow langle rangle "
        + "cap cup wedge vee neg in Sigma Pi int partial oplus otimes subset subseteq").Split(' ');

    public static string Of(Rune rune) =>
        (rune.IsBmp ? (char)rune.Value : '\uFFFD') switch
        {
            '\\' => @"\textbackslash{}",
            '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{rune}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '"' => @"\texttt{""}",

            // After the end of a row these would be read as its options, and a backtick makes a ligature.
            '[' or ']' or '*' or '`' => $"{{{rune}}}",
            < '\u0080' => rune.ToString(),
            '−' => "$-$",
            '′' => "$'$",
            '√' => @"$\surd$",
            '½' => "1/2",
            '\u00A0' or '\u202F' or '\u2009' => "~",
            '\u0302' => @"\llap{\^{}}",
            var letter when Symbols.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at =>
                $@"$\{Commands[at]}$",
            var letter when Subscripts.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at =>
                $"$_{{{Scripts[at]}}}$",
            var letter when Superscripts.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at =>
                $"$^{{{Scripts[at]}}}$",
            '–' or '—' or '‘' or '’' or '“' or '”' or '…' or '§' or '°' or '£' or '¡' or '¿' => rune.ToString(),
            >= 'À'
            and <= 'ž'
            and var letter when char.IsLetter(letter) && !Missing.Contains(letter, StringComparison.Ordinal) =>
                rune.ToString(),
            _ => FormattableString.Invariant($"{{[}}U+{rune.Value:X4}{{]}}"),
        };
}
