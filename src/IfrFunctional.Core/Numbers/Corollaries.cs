using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>Baloui Jamkhaneh's symmetry, and the corollaries that say where an (α, β)-cut's ends come from.</summary>
public static class Corollaries
{
    // 0.4 − 0.35 and 0.5 − 0.45 differ in their last bits.
    private const double Rounding = 1e-15;

    /// <summary>Whether both trapezoids are their own mirror images about the middle of the core.</summary>
    public static bool IsSymmetric(Trapezoidal number)
    {
        var (inner, outer) = (number.Membership, number.NonMembership);

        var slack = Rounding * Math.Max(Math.Abs(outer.A), Math.Abs(outer.D));
        bool Mirrors(double left, double right) => Math.Abs(inner.B - left - (right - inner.C)) <= slack;
        return Mirrors(inner.A, inner.D) && Mirrors(outer.A, outer.D) && Mirrors(outer.B, outer.C);
    }

    /// <summary>Decides each end by η against k where those exist, and by comparing the two cuts elsewhere.</summary>
    public static Validation<Problem, Corollary> At(Number number, double alpha, double beta) =>
        UnlessThen(Cuts.PairProblems(number.Heights, alpha, beta), () =>
                Cuts.At(number, [Level.Alpha(alpha), Level.Beta(beta)]))
            .Bind(cuts =>
            {
                if (cuts.Any(cut => cut.IsEmpty))
                {
                    return Bad(
                        $"the cut ({alpha}, {beta}) is empty, so it has no ends; keep α at or below {number.Heights.Mu} and β at or above {number.Heights.Nu}.");
                }

                var compared = new Corollary(
                    null,
                    null,
                    null,
                    cuts[0].Low.IsBelow(cuts[1].Low),
                    cuts[1].High.IsBelow(cuts[0].High));
                if (number is not Trapezoidal typed || !HasPaperForm(typed))
                    return Valid(compared);

                var (inner, outer) = (typed.Membership, typed.NonMembership);
                var eta = Defined(CutFormulas.Eta(alpha, beta, number.Heights.Power));
                var k1 = Defined(CutFormulas.SideRatio(inner.B, inner.A, outer.A));
                var k2 = Defined(CutFormulas.SideRatio(inner.C, inner.D, outer.D));
                return Valid(new Corollary(eta, k1, k2, eta < k1, eta < k2));
            });

    /// <summary>Full heights, and one core for both trapezoids.</summary>
    internal static bool HasPaperForm(Trapezoidal number) =>
        number.Heights is { Mu: 1, Nu: 0 } && number.Inner.B == number.Outer.B && number.Inner.C == number.Outer.C;

    private static double? Defined(double ratio) => double.IsFinite(ratio) ? Math.Abs(ratio) : null;
}
