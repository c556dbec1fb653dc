using IfrFunctional.Laws.Cases;
using IfrFunctional.Laws.Oracles;
using static IfrFunctional.Laws.Cases.Arbitraries;
using static IfrFunctional.Laws.Claim;
using static IfrFunctional.Laws.Tolerance;

namespace IfrFunctional.Laws.Chapters;

/// <summary>Which of its two cuts gives each end of an (α, β)-cut.</summary>
internal static class CorollaryLaws
{
    /// <summary>On the reliability of an exponential life.</summary>
    public static Law Corollary1 { get; } =
        new Claim(
            "For a rate of the paper's form with sloping sides and α < 1, the upper end of the reliability's (α, β)-cut comes from the β-cut when η < k₁, "
                + "and the lower end when η < k₂; otherwise each comes from the α-cut.",
            "η = β^δ/(1 − α^δ), k₁ = (b − a)/(b − a₁), k₂ = (d − c)/(d₁ − c); S[α, β] = [exp(−t·λᵁ), exp(−t·λᴸ)]",
            $"{BalouiJamkhaneh}, Corollary 1")
        {
            Branches = CorollaryCase.Branches,
        }.ForAll(
            CorollaryCase.Any.With(Times),
            drawn =>
            {
                var (rate, time) = drawn;
                var cut = rate.Component.Reliability(time).Cut(rate.Alpha, rate.Beta);
                return Law.Equal(cut, (Math.Exp(-time * rate.Upper), Math.Exp(-time * rate.Lower)), Tail) & Decides(rate);
            },
            drawn => drawn.Item1.Reached);

    /// <summary>On the hazard of an exponential life, which is its rate.</summary>
    public static Law Corollary2 { get; } =
        new Claim(
            "Under the same conditions the lower end of the hazard's (α, β)-cut comes from the β-cut when η < k₁, and the upper end when η < k₂.",
            "h[α, β] = [λᴸ, λᵁ]; λᴸ = b − (b − a₁)β^δ if η < k₁, else a + (b − a)α^δ; λᵁ = c + (d₁ − c)β^δ if η < k₂, else d − (d − c)α^δ",
            $"{BalouiJamkhaneh}, Corollary 2")
        {
            Branches = CorollaryCase.Branches,
        }.ForAll(
            CorollaryCase.Any.With(Times),
            drawn =>
            {
                var (rate, time) = drawn;
                var cut = rate.Component.Hazard(time).Cut(rate.Alpha, rate.Beta);
                return Law.Equal(cut, (rate.Lower, rate.Upper), InX(rate.Number)) & Decides(rate);
            },
            drawn => drawn.Item1.Reached);

    /// <summary>For any number of the paper's form, vertical sides included.</summary>
    public static Law EtaOneGivesTheAlphaCut { get; } =
        new Claim(
            "On the boundary of the admissible levels the (α, β)-cut is the α-cut.",
            "η = 1 ⇒ A[α, β] = A[α]",
            $"{BalouiJamkhaneh}, Corollaries 1 and 2")
        .ForAll(Generators.Numbers(), Shares, (drawn, alpha) =>
        {
            var ((a, b, c, d), delta) = (drawn.Inner(), drawn.Heights.Delta);
            var number = FuzzyNumber.Generalized(drawn.Outer().A, a, b, c, d, drawn.Outer().D, delta);
            var beta = Math.Pow(1 - Math.Pow(alpha, delta), 1 / delta);
            return Law.Equal(number.Cut(alpha, beta), number.AlphaCut(alpha), InX(number));
        });

    /// <summary>The converse is false, and the check draws its counterexamples.</summary>
    public static Law SymmetryGivesEqualRatios { get; } =
        new Claim(
            "A number is symmetric when its sides mirror each other, and then k₁ = k₂; equal ratios alone do not make it so.",
            "b − a = d − c and b − a₁ = d₁ − c ⇒ k₁ = k₂",
            $"{BalouiJamkhaneh}, Definition 3")
        {
            Branches = ["symmetric", "equal ratios only", "neither"],
        }.ForAll(
            CorollaryCase.Any,
            drawn =>
            {
                Demand(drawn.Number.IsSymmetric == drawn.IsSymmetric, $"IsSymmetric is {drawn.Number.IsSymmetric}");
                if (drawn.IsSymmetric && drawn.Number.Corollary(drawn.Alpha, drawn.Beta) is var found)
                    new Tolerance(1e-12).Equal("k₁", found.K1!.Value, found.K2!.Value);
            },
            drawn =>
                [
                    drawn.IsSymmetric ? "symmetric"
                    : drawn.HasEqualRatios ? "equal ratios only"
                    : "neither",
                ]);

    /// <summary>Covers heights, two cores, vertical sides, α = 1 and computed numbers.</summary>
    public static Law EachEndComesFromTheTighterCut { get; } =
        new Claim(
            "For any number, also where η or k is undefined, the cut that is named as the source of an end does give that end.",
            "lower A[α, β] = max(lower A[α], lower A[β]); upper A[α, β] = min(upper A[α], upper A[β])").ForAll(Term.Any, Shares, Shares, (term, rise, fall) =>
        {
            var (number, heights) = (term.Value, term.Value.Heights);
            var alpha = rise * heights.Mu;
            var beta = Textbook.Mix(heights.Nu, Math.Max(heights.Nu, heights.Opposite(alpha)), fall);
            var (found, first, second) = (number.Corollary(alpha, beta), number.AlphaCut(alpha), number.BetaCut(beta));

            return Law.Equal(
                number.Cut(alpha, beta),
                ((found.LowerFromBeta ? second : first).Lower, (found.UpperFromBeta ? second : first).Upper),
                term.Tolerance);
        });

    internal static Law[] All =>
        [Corollary1, Corollary2, EtaOneGivesTheAlphaCut, SymmetryGivesEqualRatios, EachEndComesFromTheTighterCut];

    private static Relation Decides(CorollaryCase rate)
    {
        var (found, tolerance) = (rate.Number.Corollary(rate.Alpha, rate.Beta), new Tolerance(1e-12));
        return Law.Equal(found.Eta!.Value, rate.Eta, tolerance)
            & Law.Equal(found.K1!.Value, rate.K1, tolerance)
            & Law.Equal(found.K2!.Value, rate.K2, tolerance)
            & Law.Same(found.LowerFromBeta, found.Eta < found.K1)
            & Law.Same(found.UpperFromBeta, found.Eta < found.K2);
    }
}
