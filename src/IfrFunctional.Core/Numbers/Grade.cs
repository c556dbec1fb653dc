namespace IfrFunctional;

/// <summary>How far a value belongs to a number, how far it does not, and how much is left undecided.</summary>
/// <param name="Membership">μ(x).</param>
/// <param name="NonMembership">ν(x).</param>
/// <param name="Hesitation">π(x) = (1 − μ^δ − ν^δ)^(1/δ).</param>
/// <param name="IsExact">
/// False when the grades were read from enclosures: μ is then an upper bound, and ν a lower one.
/// </param>
public readonly record struct Grade(double Membership, double NonMembership, double Hesitation, bool IsExact = true);

/// <summary>How credible it is that a number is at least a target.</summary>
/// <param name="Possibility">The greatest μ at or above the target.</param>
/// <param name="Necessity">μ̂ minus the greatest μ below the target.</param>
/// <param name="OuterPossibility">
/// The same as <paramref name="Possibility"/> with (1 − ν^δ)^(1/δ) for μ, which is 1 − ν for δ = 1. It is never less.
/// </param>
/// <param name="OuterNecessity">The same as <paramref name="Necessity"/> with that for μ, but never more.</param>
/// <param name="IsExact">
/// False when read from enclosures: the possibilities are then upper bounds, and the necessities lower ones.
/// </param>
public readonly record struct Exceedance(
    double Possibility,
    double Necessity,
    double OuterPossibility,
    double OuterNecessity,
    bool IsExact = true);
