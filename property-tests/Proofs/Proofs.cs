using static IfrFunctional.Core.Numbers.CutFormulas;
using static IfrFunctional.PropertyTests.Proofs.Truth;

namespace IfrFunctional.PropertyTests.Proofs;

/// <summary>The library's own formulas, run on symbols, for any valid number with heights μ̂ and ν̂ and any δ.</summary>
public class Proofs
{
    private readonly Premises given = new();
    private readonly Symbol a, b, c, d, outerA, outerB, outerC, outerD;

    public Proofs()
    {
        (outerA, outerD) = (given.Real(), given.Real());
        a = given.Real(outerA, outerD);
        d = given.Real(a, outerD);
        b = given.Real(a, d);
        c = given.Real(b, d);
        (outerB, outerC) = (given.Real(outerA, b), given.Real(c, outerD));
    }

    [SkippableFact]
    public void Alpha_cuts_are_nested()
    {
        var (mu, _) = Heights();
        var high = given.Real(0, mu);
        var (outer, inner) = (AlphaCut(given.Real(0, high), mu, given.Power), AlphaCut(high, mu, given.Power));
        given.Prove(InOrder(a, outer.Lower, inner.Lower, b, c, inner.Upper, outer.Upper, d));
    }

    [SkippableFact]
    public void Beta_cuts_are_nested()
    {
        var (_, nu) = Heights();
        var low = given.Real(nu, 1);
        var (outer, inner) = (BetaCut(given.Real(low, 1), nu, given.Power), BetaCut(low, nu, given.Power));
        given.Prove(InOrder(outerA, outer.Lower, inner.Lower, outerB, outerC, inner.Upper, outer.Upper, outerD));
    }

    [SkippableFact]
    public void An_alpha_cut_lies_in_the_matching_beta_cut()
    {
        var (mu, nu) = Heights();
        var (alpha, beta) = (given.Real(0, mu), given.Real(nu, 1));
        given.Assume((given.Power(alpha) + given.Power(beta)).Is(1) & (given.Power(alpha / mu) * given.Power(mu)).Is(given.Power(alpha)));

        // The α-cut has come at least as far in from its feet as the β-cut from its own; the next proof does the rest.
        given.Prove(InOrder(1 - BetaShare(beta, nu, given.Power), AlphaShare(alpha, mu, given.Power)));
    }

    [SkippableFact]
    public void Further_along_the_inner_side_is_inside_the_outer_one()
    {
        var outer = given.Real(0, 1);
        var inner = given.Real(1 - outer, 1);
        given.Prove(InOrder(Along(outerB, outerA, outer), Along(a, b, inner)));
        given.Prove(InOrder(Along(d, c, inner), Along(outerC, outerD, outer)));
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_powers_of_the_grades_add_up_to_at_most_one(bool onTheLeft)
    {
        // Only where both slope is there anything to prove: elsewhere μ = 0, or ν = ν̂.
        var (muPower, x) = (given.Real(0, 1), given.Real());
        var nuPower = given.Real(0, 1 - muPower);
        given.Assume(onTheLeft ? InOrder(a, x) & (x < outerB) : (outerC < x) & InOrder(x, d));
        var (rise, fall) = onTheLeft ? (ShareAt(a, b, x), ShareAt(outerB, outerA, x)) : (ShareAt(d, c, x), ShareAt(outerC, outerD, x));
        given.Prove(InOrder((muPower * rise) + Along(nuPower, 1, fall), 1));
    }

    [SkippableFact]
    public void A_grade_inverts_its_cut_from_either_corner()
    {
        var share = given.Real(0, 1);
        given.Assume(a < b);
        given.Prove(ShareAt(a, b, Along(a, b, share)).Is(share) & Along(a, b, share).Is(Along(b, a, 1 - share)));
    }

    [SkippableFact]
    public void Corollary_2_the_beta_cut_gives_an_end_of_the_hazard_just_when_eta_is_below_k()
    {
        var (byAlpha, byBeta, eta, k1, k2) = PaperForm();
        given.Prove((eta < k1).Iff(byBeta.Lower > byAlpha.Lower));
        given.Prove((eta < k2).Iff(byBeta.Upper < byAlpha.Upper));
    }

    [SkippableFact]
    public void Corollary_1_reliability_swaps_the_ends()
    {
        var (byAlpha, byBeta, eta, k1, k2) = PaperForm();
        given.Prove((eta < k1).Iff(given.Survival(byBeta.Lower) < given.Survival(byAlpha.Lower)));
        given.Prove((eta < k2).Iff(given.Survival(byBeta.Upper) > given.Survival(byAlpha.Upper)));
    }

    [SkippableFact]
    public void Eta_of_one_gives_the_alpha_cut()
    {
        var (byAlpha, byBeta, eta, _, _) = PaperForm();
        given.Assume(eta.Is(1));
        given.Prove(InOrder(byBeta.Lower, byAlpha.Lower, byAlpha.Upper, byBeta.Upper));
    }

    [SkippableFact]
    public void The_corollary_with_k1_and_k2_swapped_is_refuted()
    {
        var (byAlpha, byBeta, eta, _, k2) = PaperForm();
        given.Refute((eta < k2).Iff(byBeta.Lower > byAlpha.Lower));
    }

    [SkippableFact]
    public void Delta_of_one_gives_the_cuts_of_an_intuitionistic_number()
    {
        var (alpha, beta) = (given.Real(0, 1), given.Real(0, 1));
        var (byAlpha, byBeta) = (AlphaCut(alpha, 1, x => x), BetaCut(beta, 0, x => x));
        given.Prove(byAlpha.Lower.Is(((1 - alpha) * a) + (alpha * b)) & byAlpha.Upper.Is(((1 - alpha) * d) + (alpha * c))
            & byBeta.Lower.Is(((1 - beta) * outerB) + (beta * outerA)) & byBeta.Upper.Is(((1 - beta) * outerC) + (beta * outerD)));
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cut_is_the_same_from_the_feet_as_from_the_shoulders(bool isAlpha)
    {
        var (mu, nu) = Heights();
        var level = isAlpha ? given.Real(0, mu) : given.Real(nu, 1);
        var (one, other) = (Cut(isAlpha, level, mu, nu, given.Power, fromFoot: true), Cut(isAlpha, level, mu, nu, given.Power, fromFoot: false));
        given.Prove(one.Lower.Is(other.Lower) & one.Upper.Is(other.Upper));
    }

    private (Symbol Mu, Symbol Nu) Heights()
    {
        var (mu, nu) = (given.Real(0, 1), given.Real(0, 1));
        given.Assume((mu > 0) & (nu < 1) & InOrder(given.Power(mu) + given.Power(nu), 1));
        return (mu, nu);
    }

    private Ends AlphaCut(Symbol alpha, Symbol mu, Func<Symbol, Symbol> power) => Cut(isAlpha: true, alpha, mu, 0, power, fromFoot: true);

    private Ends BetaCut(Symbol beta, Symbol nu, Func<Symbol, Symbol> power) => Cut(isAlpha: false, beta, 1, nu, power, fromFoot: false);

    /// <summary>The library chooses the corners and the share, as it does for its lanes.</summary>
    private Ends Cut(bool isAlpha, Symbol level, Symbol mu, Symbol nu, Func<Symbol, Symbol> power, bool fromFoot)
    {
        var (lower, upper) = Ways(isAlpha, (a, b, c, d), (outerA, outerB, outerC, outerD), fromFoot);
        var shares = ShareFromFoot(isAlpha, level, mu, nu, power);
        var share = fromFoot ? shares.Value : shares.Complement;
        return new(Along(lower.From, lower.To, share), Along(upper.From, upper.To, share));
    }

    /// <summary>Full heights, one core, outer sides that slope, and α below 1.</summary>
    private (Ends ByAlpha, Ends ByBeta, Symbol Eta, Symbol K1, Symbol K2) PaperForm()
    {
        var (alpha, beta) = (given.Real(0, 1), given.Real(0, 1));
        given.Assume(outerB.Is(b) & outerC.Is(c) & (outerA < b) & (c < outerD) & (alpha < 1));
        return (
            AlphaCut(alpha, 1, given.Power),
            BetaCut(beta, 0, given.Power),
            Eta(alpha, beta, given.Power),
            SideRatio(b, a, outerA),
            SideRatio(c, d, outerD));
    }

    private readonly record struct Ends(Symbol Lower, Symbol Upper);
}
