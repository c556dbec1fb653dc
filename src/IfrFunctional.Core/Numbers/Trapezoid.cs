using IfrFunctional.Core.Numbers;

namespace IfrFunctional;

/// <summary>
/// Four corners in rising order: the foot, the two shoulders and the other foot. A triangle has B = C.
/// </summary>
/// <param name="A">The lower foot.</param>
/// <param name="B">The lower shoulder.</param>
/// <param name="C">The upper shoulder.</param>
/// <param name="D">The upper foot.</param>
public readonly record struct Trapezoid(double A, double B, double C, double D) : IFormattable
{
    /// <summary>The corners in full; three of them for a triangle.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>
    /// The corners in a format of <see cref="double"/>, such as <c>F3</c>, with a point in every culture.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        double[] corners = B == C ? [A, B, D] : [A, B, C, D];
        return $"({string.Join(", ", corners.Select(corner => NumberText.Formatted(corner, format)))})";
    }
}
