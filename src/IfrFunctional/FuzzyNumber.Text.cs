using System.Diagnostics.CodeAnalysis;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

// A comma parts the corners, so the decimal mark is a point in every culture, and a provider is not used.
public sealed partial class FuzzyNumber : IFormattable, IParsable<FuzzyNumber>
{
    /// <summary>
    /// The notation or the summary, with each value in a format of <see cref="double"/>, such as <c>F3</c>, in every
    /// culture alike.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        Number.ToString(format, formatProvider);

    static FuzzyNumber IParsable<FuzzyNumber>.Parse(string s, IFormatProvider? provider) =>
        Notation
            .Parse(NotNull(s))
            .Match(
                number => new FuzzyNumber(number),
                problems => throw new FormatException(string.Join('\n', problems)));

    static bool IParsable<FuzzyNumber>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out FuzzyNumber result) => TryParse(s, out result);
}
