using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

public readonly partial record struct Cut : IFormattable
{
    // Within this distance of 1 a value is printed by the digits of its complement.
    private const double NearOne = 0.01;

    /// <summary>
    /// The ends in a format of <see cref="double"/>, such as <c>F3</c>, with a point in every culture.
    /// Such a format rounds to the nearest, so print a guarantee with <see cref="ToString(int)"/>.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        string.IsNullOrEmpty(format) || IsEmpty
            ? ToString()
            : $"{(IsExact ? "" : "within ")}{new Interval(Lower, Upper).ToString(format, formatProvider)}";

    /// <summary>
    /// The narrowest cut around this one that <see cref="ToString(int)"/> prints without rounding, for bounds that must
    /// hold on paper to the last bit.
    /// </summary>
    public Cut RoundedOutwards(int digits)
    {
        if (IsEmpty)
            return this;

        var kept = Math.Clamp(digits, 2, MostDigits);
        WithComplement Moved(WithComplement end, int direction)
        {
            if (end.Complement is not (> 0 and < NearOne))
                return DecimalText.Typed(DirectedDigits.Strictly(end.Value, direction, kept));
            var gap = DirectedDigits.Strictly(end.Complement, -direction, Math.Max(2, kept - 2));
            return new(1 - gap, gap);
        }

        var (low, high) = (Moved(Low, DirectedDigits.Down), Moved(High, DirectedDigits.Up));
        return new Cut(low, high, Provenance).Attaining(Attained);
    }
}
