using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// How a number's corners were found, which only rigorous bounds ask. By default they were typed.
/// It is no part of the number's value, so all derivations are equal.
/// </summary>
/// <param name="Terms">The size of what was added to get a corner, whose rounding a cancellation leaves behind.</param>
/// <param name="Obstacle">What gave the corners, if nothing bounds its error: "a quantile", for example.</param>
internal readonly record struct Derivation(double Terms = 0, string? Obstacle = null)
{
    public static Derivation Quantile => new(Obstacle: "a quantile");

    public bool Equals(Derivation other) => true;

    public override int GetHashCode() => 0;
}

internal static class Derivations
{
    public static Validation<Problem, Trapezoidal> Derived(
        this Validation<Problem, Trapezoidal> number,
        Derivation derivation) => number.Map(typed => typed with { Derivation = derivation });
}
