using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>
/// The mean of a number's cuts over all levels. It is a summary of the cuts, and no statistical mean.
/// For a reliability or an MTTF this is Kumar, Kumar and Kumari's mean chance.
/// </summary>
[JsonConverter(typeof(ExpectedValueJsonConverter))]
public sealed record ExpectedValue : IFormattable
{
    internal ExpectedValue(Cut alphaInterval, Cut betaInterval) =>
        (AlphaInterval, BetaInterval) = (alphaInterval, betaInterval);

    /// <summary>
    /// The mean lower end and the mean upper end of the α-cuts. Its width is the number's mean width.
    /// </summary>
    public Cut AlphaInterval { get; }

    /// <summary>The mean lower end and the mean upper end of the β-cuts.</summary>
    public Cut BetaInterval { get; }

    /// <summary>The expected value by α: the middle of <see cref="AlphaInterval"/>.</summary>
    public double Alpha => WithComplement.Midpoint(AlphaInterval.Low, AlphaInterval.High).Value;

    /// <summary>The expected value by β: the middle of <see cref="BetaInterval"/>.</summary>
    public double Beta => WithComplement.Midpoint(BetaInterval.Low, BetaInterval.High).Value;

    /// <summary>The expected value of 1 minus the number, with the digits of a small result kept.</summary>
    public ExpectedValue Complement() => new(AlphaInterval.Complement(), BetaInterval.Complement());

    /// <summary>Both expected values, to six digits.</summary>
    public override string ToString() =>
        $"{NumberText.Rounded(Alpha, 6, Complement().Alpha)} by α, {NumberText.Rounded(Beta, 6, Complement().Beta)} by β";

    /// <summary>Both in a format of <see cref="double"/>, such as <c>F3</c>, with a point in every culture.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        string.IsNullOrEmpty(format)
            ? ToString()
            : $"{NumberText.Formatted(Alpha, format)} by α, {NumberText.Formatted(Beta, format)} by β";
}
