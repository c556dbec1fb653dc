using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// How a number's corners were found, which rigorous bounds and spreads ask. By default they were typed.
/// It is no part of the number's value, so all derivations are equal.
/// </summary>
/// <param name="Terms">The size of what was added to get a corner, whose rounding a cancellation leaves behind.</param>
/// <param name="Obstacle">What gave the corners, if nothing bounds its error: "a quantile", for example.</param>
internal readonly record struct Derivation(double Terms = 0, string? Obstacle = null)
{
    public static Derivation Quantile => new(Obstacle: "a quantile");

    /// <summary>The formula that a crisp value was worked out from, in which its named parameters still stand.</summary>
    public Number? Origin { get; init; }

    /// <summary>The derivation of a function of the number.</summary>
    public Derivation Through(Func<Number, Number> function) =>
        Origin is null ? this : this with { Origin = function(Origin) };

    public bool Equals(Derivation other) => true;

    public override int GetHashCode() => 0;
}

internal static class Derivations
{
    public static Validation<Problem, Trapezoidal> Derived(
        this Validation<Problem, Trapezoidal> number,
        Derivation derivation) => number.Map(typed => typed with { Derivation = derivation });
}
