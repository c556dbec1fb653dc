using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Grades, and the single figures that stand for a number.</summary>
internal static class GradeLaws
{
    private static readonly Tolerance OfGrades = new(0, 1e-8);

    /// <summary>At points inside and outside the number.</summary>
    public static Law GradesAreBounded { get; } =
        new Claim(
            "Membership, non-membership and hesitation share one whole, within the number's heights.",
            "μ^δ + ν^δ ≤ 1; μ^δ + ν^δ + π^δ = 1; μ ≤ μ̂; ν ≥ ν̂",
            $"{BalouiJamkhaneh}, Definition 1").ForAll(Term.Any, Shares, (term, share) =>
        {
            var (number, heights) = (term.Value, term.Value.Heights);
            var (mu, nu, pi, _) = number.Grade(Around(number, share));
            double Power(double grade) => Math.Pow(grade, heights.Delta);

            return Law.Equal(Power(mu) + Power(nu) + Power(pi), 1, new(1e-9))
                & Law.AtMost(0, mu, None) & Law.AtMost(mu, heights.Mu, None)
                & Law.AtMost(heights.Nu * (1 - 1e-14), nu, None) & Law.AtMost(nu, 1, None)
                & Law.AtMost(0, pi, None);
        });

    /// <summary>
    /// As containment with a tolerance in x, since a vertical side turns any rounding into a jump of the grade.
    /// </summary>
    public static Law GradesAndCutsInvertEachOther { get; } =
        new Claim(
            "A value lies in the cuts at its own grades, and in no narrower ones.",
            "x ∈ A[α] ⇔ μ(x) ≥ α; x ∈ A[β] ⇔ ν(x) ≤ β",
            $"{MahapatraRoy}, §II").ForAll(Term.Any, Shares, (term, share) =>
        {
            var (number, x) = (term.Value, Around(term.Value, share));
            var grade = number.Grade(x);
            Edge(term, x, grade.Membership, grade.NonMembership, cut => Math.Min(x - cut.Lower, cut.Upper - x));
        });

    /// <summary>Read back through the cuts, as the grades are.</summary>
    public static Law PossibilityAndNecessityFollowTheCuts { get; } =
        new Claim(
            "The possibility of reaching a target is the last level whose cut reaches it; the necessity is the height less the last level whose cut falls short.",
            "Pos = sup{α : upper A[α] ≥ x}; Nec = μ̂ − sup{α : lower A[α] < x}; likewise with (1 − ν^δ)^(1/δ), up to Nec").ForAll(Term.Any, Shares, (term, share) =>
        {
            var (number, x) = (term.Value, Around(term.Value, share));
            var (heights, found) = (number.Heights, number.AtLeast(x));
            var (above, below) = Core.Numbers.Grades.Around(number.Number, x);
            Edge(term, x, found.Possibility, above.Nu, cut => cut.Upper - x);
            Edge(term, x, heights.Mu - found.Necessity, below.Nu, cut => x - cut.Lower);

            // A root magnifies the rounding of a ν near 1, so the possibility is compared by its power.
            double Room(double nu) => 1 - Math.Pow(nu, heights.Delta);
            double Allowed(double nu) => Math.Pow(Room(nu), 1 / heights.Delta);
            OfGrades.Equal("the outer possibility^δ", Math.Pow(found.OuterPossibility, heights.Delta), Room(above.Nu));
            OfGrades.Equal("the outer necessity", found.OuterNecessity, Math.Min(found.Necessity, Allowed(heights.Nu) - Allowed(below.Nu)));
        });

    /// <summary>For any δ and any heights.</summary>
    public static Law HesitationOnlyWidensAClaim { get; } =
        new Claim(
            "What ν allows is at least as possible as what μ supports, and no more necessary.",
            "outer Nec ≤ Nec ≤ Pos ≤ outer Pos").ForAll(Term.Any, Shares, (term, share) =>
        {
            var found = term.Value.AtLeast(Around(term.Value, share));
            return Law.All([
                Law.AtMost(found.OuterNecessity, found.Necessity, None),
                Law.AtMost(found.Necessity, found.Possibility, OfGrades),
                Law.AtMost(found.Possibility, found.OuterPossibility, None),
            ]);
        });

    /// <summary>Against the integrals in closed form.</summary>
    public static Law ExpectedValueIsTheMeanCut { get; } =
        new Claim(
            "The expected interval of a typed-in number is the mean of its cuts over the levels, and the expected value is its middle.",
            "E = ½∫(lower + upper) dα / μ̂, and over β with 1 − ν̂",
            $"{KumarKumarKumari}, §2")
        {
            Cost = 10,
        }.ForAll(Generators.Numbers(), number =>
        {
            var (inner, outer, nu, delta) = (number.Inner(), number.Outer(), number.Heights.Nu, number.Heights.Delta);
            var rise = 1 / (delta + 1);
            var fall =
                (((1 - Math.Pow(nu, delta + 1)) / (delta + 1) / (1 - nu)) - Math.Pow(nu, delta))
                / (1 - Math.Pow(nu, delta));
            var (expected, tolerance) = (number.Expected(), new Tolerance(0, 1e3 * InX(number).Absolute));
            var byAlpha = (Textbook.Mix(inner.A, inner.B, rise), Textbook.Mix(inner.D, inner.C, rise));
            var byBeta = (Textbook.Mix(outer.B, outer.A, fall), Textbook.Mix(outer.C, outer.D, fall));

            return Law.Equal(expected.AlphaInterval, byAlpha, tolerance)
                & Law.Equal(expected.BetaInterval, byBeta, tolerance)
                & Law.Equal(expected.Alpha, (expected.AlphaInterval.Lower + expected.AlphaInterval.Upper) / 2, tolerance)
                & Law.Equal(expected.Beta, (expected.BetaInterval.Lower + expected.BetaInterval.Upper) / 2, tolerance);
        });

    /// <summary>Against the areas and moments of the two sides and the core.</summary>
    public static Law CentroidBalancesTheArea { get; } =
        new Claim("The centroid of a typed-in number is the centre of the area under μ.", "x̄ = ∫x·μ(x) dx / ∫μ(x) dx")
        {
            Cost = 10,
        }.ForAll(Generators.Numbers(), number =>
        {
            var ((a, b, c, d), power) = (number.Inner(), 1 / number.Heights.Delta);
            var (left, right, centre) = ((b - a) / (power + 1), (d - c) / (power + 1), (power + 1) / (power + 2));
            var moment =
                (left * Textbook.Mix(a, b, centre)) + ((c - b) * (b + c) / 2) + (right * Textbook.Mix(d, c, centre));

            return Law.Equal(number.Centroid(), a == d ? a : moment / (left + (c - b) + right), new(0, 1e4 * InX(number).Absolute));
        });

    /// <summary>The shift and the blur are a thousandth of the number's size.</summary>
    public static Law RankingPrefersGreaterThenSharper { get; } =
        new Claim(
            "A number ranks below itself shifted upwards, and above itself blurred evenly.",
            "A < A + ε; A + [−ε, ε] < A")
        {
            Cost = 10,
        }.ForAll(Generators.Numbers(new(0.1, 2)), number =>
        {
            var order = FuzzyNumber.ByExpectedValue;
            int Rank(FuzzyNumber x, FuzzyNumber y) => Math.Sign(order.Compare(x, y));

            return Law.Same(Rank(number, number + 1e-3), -1)
                & Law.Same(Rank(number + 1e-3, number), 1)
                & Law.Same(Rank(number, number + FuzzyNumber.Interval(-1e-3, 1e-3)), 1)
                & Law.Same(Rank(number, number + 0), 0);
        });

    internal static Law[] All =>
        [
            GradesAreBounded,
            GradesAndCutsInvertEachOther,
            PossibilityAndNecessityFollowTheCuts,
            HesitationOnlyWidensAClaim,
            ExpectedValueIsTheMeanCut,
            CentroidBalancesTheArea,
            RankingPrefersGreaterThenSharper,
        ];

    /// <summary>A point from a little below the outer support to a little above it.</summary>
    private static double Around(FuzzyNumber number, double share) =>
        Textbook.Mix(number.BetaCut(1).Lower, number.BetaCut(1).Upper, (1.25 * share) - 0.125);

    /// <summary>
    /// The margin is 0 or more at levels just wider than the two given, and not above 0 at levels just narrower.
    /// </summary>
    private static void Edge(Term term, double x, double alpha, double beta, Func<Cut, double> margin)
    {
        const double Step = 1e-12;
        var (number, tolerance) = (term.Value, term.Tolerance);
        var at = FormattableString.Invariant($"how far {x} lies inside the cut at");
        if (alpha > Step)
            tolerance.AtLeast($"{at} {Level.Alpha(alpha)}", margin(number.AlphaCut(alpha - Step)), 0);
        if (beta < 1 - Step)
            tolerance.AtLeast($"{at} {Level.Beta(beta)}", margin(number.BetaCut(beta + Step)), 0);
        if (alpha + Step < number.Heights.Mu)
            tolerance.AtMost($"{at} just above {Level.Alpha(alpha)}", margin(number.AlphaCut(alpha + Step)), 0);
        if (beta - Step > number.Heights.Nu)
            tolerance.AtMost($"{at} just below {Level.Beta(beta)}", margin(number.BetaCut(beta - Step)), 0);
    }
}
