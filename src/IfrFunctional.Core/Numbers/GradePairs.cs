using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// The pair ⟨μ, ν⟩ by which papers on intuitionistic and vague sets give a probability: μ speaks for it, ν against it,
/// and so it lies in [μ, 1 − ν].
/// </summary>
internal static class GradePairs
{
    /// <summary>Whether text is two values in angle brackets.</summary>
    public static bool IsWritten(string text) =>
        Scalars.Normalize(text) is ['<', .. var inner, '>'] && inner.IndexOfAny(['(', '[', ';']) < 0 && inner.Count(',') == 1;

    public static Validation<Problem, Trapezoidal> ToInterval(WithComplement mu, WithComplement nu) =>
        UnlessThen([Fraction("μ", mu.Value), Fraction("ν", nu.Value)], () =>
        {
            // The text of 1 − ν must read back as this very corner.
            var upper = DecimalText.Parse(DecimalText.OneMinus(Decimals(nu)));
            var ends = Corners.Through(mu, upper);
            return upper.IsBelow(mu)
                ? Bad($"μ = {mu.Value} and ν = {nu.Value} add up to more than 1; lower one, or write a vague set's [t, 1 − f] in square brackets.")
                : Trapezoidal.Create(ends, ends);
        });

    private static string Decimals(WithComplement grade) =>
        DecimalText.Print(grade) is var text && text is "0" or "1" ? $"{text}.0" : text;
}
