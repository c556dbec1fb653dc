using System.Text.Json.Serialization;
using IfrFunctional.Json;
using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// A typed-in number: a membership trapezoid inside a non-membership trapezoid, with heights.
/// Every form in the papers is one.
/// </summary>
[JsonConverter(typeof(TrapezoidalJsonConverter))]
public sealed record Trapezoidal : Number
{
    // Sums and differences of corners must not overflow.
    private const double LargestCorner = 1e300;

    private Trapezoidal(Corners inner, Corners outer, Heights heights)
        : base(heights) => (Inner, Outer) = (inner, outer);

    /// <summary>(a, b, c, d), the corners of μ.</summary>
    public Trapezoid Membership => Inner.Plain;

    /// <summary>(a′, b′, c′, d′), the corners of ν.</summary>
    public Trapezoid NonMembership => Outer.Plain;

    internal Corners Inner { get; }

    internal Corners Outer { get; }

    internal Derivation Derivation { get; init; }

    internal bool IsPoint => Outer.A == Outer.D;

    internal override bool IsPlainSet => Inner == Outer && Inner.IsRectangle && Heights is { Mu: 1, Nu: 0 };

    /// <summary>The most general typed-in number.</summary>
    public static Validation<Problem, Trapezoidal> Create(
        Trapezoid membership,
        Trapezoid nonMembership,
        double mu = 1,
        double nu = 0,
        double delta = 1) => Create(Corners.Of(membership), Corners.Of(nonMembership), mu, nu, delta);

    /// <summary>A number's corners under other heights.</summary>
    public static Validation<Problem, Trapezoidal> WithHeights(
        Trapezoidal number,
        double mu,
        double nu,
        double delta) => Create(number.Inner, number.Outer, mu, nu, delta).Derived(number.Derivation);

    internal static Validation<Problem, Trapezoidal> Create(
        Corners inner,
        Corners outer,
        double mu = 1,
        double nu = 0,
        double delta = 1) =>
        Unless(
            [FirstOf(Disorder(inner), Disorder(outer), Overhang(inner, outer)), .. Heights.Problems(mu, nu, delta)],
            () =>
                new Trapezoidal(inner, outer, (mu, nu, delta) is (1, 0, 1) ? Heights.Full : new Heights(mu, nu, delta)));

    /// <summary>A finite real.</summary>
    internal static Trapezoidal Point(WithComplement value) =>
        new(Corners.Through(value), Corners.Through(value), Heights.Full);

    /// <summary>1 minus the number.</summary>
    internal Trapezoidal Mirrored() => new(Inner.Mirrored, Outer.Mirrored, Heights) { Derivation = Derivation };

    private static Option<Problem> Disorder(Corners corners) =>
        corners switch
        {
            _ when !corners.ToArray().All(corner => Math.Abs(corner.Value) <= LargestCorner) => Bad(
                $"the corners {corners.Plain} are not all finite; give numbers from -1e300 to 1e300."),
            _ when corners.B.IsBelow(corners.A) || corners.C.IsBelow(corners.B) || corners.D.IsBelow(corners.C) => Bad(
                $"the corners {corners} are out of order; write them from the least to the greatest."),
            _ => NoProblem,
        };

    private static Option<Problem> Overhang(Corners inner, Corners outer) =>
        inner.A.IsBelow(outer.A) || inner.B.IsBelow(outer.B) || outer.C.IsBelow(inner.C) || outer.D.IsBelow(inner.D)
            ? Bad(
                $"the non-membership corners {outer} do not surround the membership corners {inner}; widen them, or swap the two if they are in the wrong order.")
            : NoProblem;
}
