namespace IfrFunctional;

/// <summary>Four corners in rising order: the foot, the two shoulders and the other foot. A triangle has B = C.</summary>
/// <param name="A">The lower foot.</param>
/// <param name="B">The lower shoulder.</param>
/// <param name="C">The upper shoulder.</param>
/// <param name="D">The upper foot.</param>
public readonly record struct Trapezoid(double A, double B, double C, double D)
{
    /// <summary>The corners in full; three of them for a triangle.</summary>
    public override string ToString() => $"({string.Join(", ", (B == C ? [A, B, D] : new[] { A, B, C, D }).Select(NumberText.Exact))})";
}
