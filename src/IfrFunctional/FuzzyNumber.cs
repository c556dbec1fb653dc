using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>
/// An imprecise quantity, from a plain real to a generalized intuitionistic fuzzy number.
/// It is immutable, and safe to share between threads.
/// A member that is given a bad value throws an <see cref="IfrException"/>.
/// </summary>
[JsonConverter(typeof(FuzzyNumberJsonConverter))]
public sealed partial class FuzzyNumber : IEquatable<FuzzyNumber>
{
    /// <summary>Wraps a number of the functional core.</summary>
    public FuzzyNumber(Number number) => Number = NotNull(number);

    /// <summary>The same number, for the functions of the core.</summary>
    public Number Number { get; }

    /// <summary>μ̂, ν̂ and δ.</summary>
    public Heights Heights => Number.Heights;

    /// <summary>The simplest form that the number reduces to.</summary>
    public NumberForm Form => Reductions.FormOf(Number);

    /// <summary>The corners of μ; null for a computed number, which has none.</summary>
    public Trapezoid? MembershipCorners => (Number as Trapezoidal)?.Membership;

    /// <summary>The corners of ν; null for a computed number.</summary>
    public Trapezoid? NonMembershipCorners => (Number as Trapezoidal)?.NonMembership;

    /// <summary>Whether both trapezoids are their own mirror images. A computed number is never taken to be.</summary>
    public bool IsSymmetric => Number is Trapezoidal typed && Corollaries.IsSymmetric(typed);

    /// <summary>A real number.</summary>
    public static implicit operator FuzzyNumber(double value) => Crisp(value);

    /// <summary>
    /// Whether two typed-in numbers have the same corners and heights. A computed number equals only itself.
    /// </summary>
    public static bool operator ==(FuzzyNumber? left, FuzzyNumber? right) => Equals(left, right);

    /// <summary>The opposite of equality.</summary>
    public static bool operator !=(FuzzyNumber? left, FuzzyNumber? right) => !Equals(left, right);

    /// <summary>A real number.</summary>
    public static FuzzyNumber Crisp(double value) => Trapezoidal(value, value, value, value);

    /// <summary>An interval, every value of which is fully possible.</summary>
    public static FuzzyNumber Interval(double lower, double upper) => Trapezoidal(lower, lower, upper, upper);

    /// <summary>A triangle with its peak at b. The outer feet, where ν reaches 1, make it intuitionistic.</summary>
    public static FuzzyNumber Triangular(double a, double b, double c, (double Lower, double Upper)? outer = null) =>
        Trapezoidal(a, b, b, c, outer);

    /// <summary>
    /// A trapezoid with its core from b to c. The outer feet, where ν reaches 1, make it intuitionistic.
    /// </summary>
    public static FuzzyNumber Trapezoidal(
        double a,
        double b,
        double c,
        double d,
        (double Lower, double Upper)? outer = null) =>
        Intuitionistic(new(a, b, c, d), new(outer?.Lower ?? a, b, c, outer?.Upper ?? d));

    /// <summary>
    /// A membership trapezoid inside a non-membership trapezoid, with any heights: the most general typed-in number.
    /// </summary>
    public static FuzzyNumber Intuitionistic(
        Trapezoid membership,
        Trapezoid nonMembership,
        double mu = 1,
        double nu = 0,
        double delta = 1) => new(Core.Numbers.Trapezoidal.Create(membership, nonMembership, mu, nu, delta).OrThrow());

    /// <summary>Baloui Jamkhaneh's (a₁, a, b, c, d, d₁, δ).</summary>
    public static FuzzyNumber Generalized(double a1, double a, double b, double c, double d, double d1, double delta) =>
        Intuitionistic(new(a, b, c, d), new(a1, b, c, d1), delta: delta);

    /// <summary>
    /// Reads any of the papers' notations, such as <c>(0.97, 0.98, 0.99; 0.95, 0.98, 1)</c>, the same in every culture.
    /// <see cref="ParseRate"/> and <see cref="ParseTime"/> read one with a unit.
    /// </summary>
    public static FuzzyNumber Parse(string text) =>
        Notation
            .Parse(NotNull(text))
            .Match(
                number => new FuzzyNumber(number),
                problems => throw (UnitIn(text) is { } problem ? new IfrException(problem) : new(problems)));

    /// <summary>Reads a notation, or returns false.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out FuzzyNumber? number) =>
        (number = text is not null && Notation.Parse(text).OrNull() is { } read ? new(read) : null) is not null;

    /// <summary>The same shape under other heights. What is left out stays as it is.</summary>
    public FuzzyNumber WithHeights(double? mu = null, double? nu = null, double? delta = null) =>
        new(Shapes.WithHeights(Number, mu ?? Heights.Mu, nu ?? Heights.Nu, delta ?? Heights.Delta).OrThrow());

    /// <summary>The number with the same μ and no hesitation: for δ = 1, the ordinary fuzzy number.</summary>
    public FuzzyNumber WithoutHesitation() => new(Reductions.WithoutHesitation(Number));

    /// <summary>
    /// Mahapatra and Roy's triangle through the ends and the peak, with the greatest distance of an end of its cuts
    /// from the true end.
    /// </summary>
    public (FuzzyNumber Triangle, double GreatestError) ToTriangularApproximation()
    {
        var (triangle, error) = Reductions.ToTriangularApproximation(Number).OrThrow();
        return (new(triangle), error);
    }

    /// <inheritdoc/>
    public bool Equals(FuzzyNumber? other) => Number.Equals(other?.Number);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as FuzzyNumber);

    /// <inheritdoc/>
    public override int GetHashCode() => Number.GetHashCode();

    /// <summary>
    /// The notation of a typed-in number, which parses back; a summary of a computed one, which does not.
    /// </summary>
    public override string ToString() => Number.ToString();

    internal Trapezoidal Typed(string wanted) =>
        Number as Trapezoidal
        ?? throw new IfrException(
            new Problem(
                $"a computed number has no corners, so it cannot take {wanted}; use a typed-in number, or ToTriangularApproximation()."));
}
