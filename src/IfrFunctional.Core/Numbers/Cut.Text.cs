using System.Globalization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

public readonly partial record struct Cut : IFormattable
{
    // Within this distance of 1 a value is printed by the digits of its complement.
    private const double NearOne = 0.01;

    /// <summary>
    /// The ends in a format of <see cref="double"/>, such as <c>F3</c>, with a point in every culture.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        string.IsNullOrEmpty(format) || IsEmpty
            ? ToString()
            : $"{(IsExact ? "" : "within ")}{new Interval(Lower, Upper).ToString(format, formatProvider)}";

    /// <summary>
    /// The narrowest cut around this one that <see cref="ToString(int)"/> prints without rounding, for bounds that must
    /// hold on paper.
    /// </summary>
    public Cut RoundedOutwards(int digits)
    {
        if (IsEmpty)
            return this;

        WithComplement Moved(WithComplement end, int direction)
        {
            if (end.Complement is not (> 0 and < NearOne))
                return DecimalText.Typed(Toward(end.Value, direction, digits));
            var gap = Toward(end.Complement, -direction, digits - 2);
            return new(1 - gap, gap);
        }

        return new Cut(Moved(Low, -1), Moved(High, 1), Provenance).Attaining(Attained);
    }

    private static double Toward(double value, int direction, int digits)
    {
        var format = FormattableString.Invariant($"E{Math.Clamp(digits, 2, MostDigits) - 1}");
        double Rounded(double x) =>
            double.Parse(x.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        // Steps of a twentieth of the last digit at most, until the rounding falls on the right side.
        var step =
            direction
            * Math.Max(double.Epsilon, Math.Abs(value) * Math.Pow(10, -Math.Clamp(digits, 2, MostDigits)) / 2);
        var moved = value;
        while (direction * (Rounded(moved) - value) < 0)
            moved += step;
        return Rounded(moved);
    }
}
