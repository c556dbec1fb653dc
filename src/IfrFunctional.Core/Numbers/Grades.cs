using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>μ, ν and π of any number, and the possibility and necessity that follow from them.</summary>
public static class Grades
{
    // A computed end is off by a few roundings, and a vertical side would turn that into a jump of the grade.
    private const double EndSlack = 1e-14;

    // Under a root, rounding noise in an exact 0 would look like real hesitation.
    private const double NoHesitation = 1e-13;

    /// <summary>
    /// The grades of a value: in closed form for a typed-in number, by inverting the cuts for a computed one.
    /// </summary>
    public static Validation<Problem, Grade> Of(Number number, double value) =>
        Unless([Finite("the value to grade", value)], () =>
        {
            var heights = number.Heights;
            var (mu, nu, exact) = number is Trapezoidal typed
                ? ClosedForm(typed, value)
                : Invert(number, cut => Math.Min(value - cut.Lower, cut.Upper - value), EndSlack * Math.Abs(value));

            var undecided = 1 - heights.Power(mu) - heights.Power(nu);
            return new Grade(mu, nu, undecided < NoHesitation ? 0 : heights.Root(undecided), exact);
        });

    /// <summary>The possibility and necessity that a number is at least a target.</summary>
    public static Validation<Problem, Exceedance> AtLeast(Number number, double target) =>
        Unless([Finite("the target", target)], () =>
        {
            var slack = number is Trapezoidal ? 0 : EndSlack * Math.Abs(target);
            var above = Invert(number, cut => cut.Upper - target, slack);
            var justShort = Math.BitDecrement(target - slack);
            var below = Invert(number, cut => justShort - cut.Lower, 0, target + slack - justShort);
            return new Exceedance(
                above.Mu,
                number.Heights.Mu - below.Mu,
                1 - above.Nu,
                below.Nu - number.Heights.Nu,
                above.Exact && below.Exact);
        });

    /// <summary>
    /// μ(x) = μ̂·rise^(1/δ) and ν(x) = (ν̂^δ + (1 − ν̂^δ)·fall)^(1/δ), where each share is taken along the side that x
    /// is on.
    /// </summary>
    private static (double Mu, double Nu, bool Exact) ClosedForm(Trapezoidal number, double x)
    {
        var heights = number.Heights;
        var (inner, outer) = (number.Membership, number.NonMembership);
        var rise = x switch
        {
            _ when x < inner.A || x > inner.D => 0,
            _ when x < inner.B => CutFormulas.ShareAt(inner.A, inner.B, x),
            _ when x > inner.C => CutFormulas.ShareAt(inner.D, inner.C, x),
            _ => 1,
        };
        var fall = x switch
        {
            _ when x < outer.A || x > outer.D => 1,
            _ when x < outer.B => CutFormulas.ShareAt(outer.B, outer.A, x),
            _ when x > outer.C => CutFormulas.ShareAt(outer.C, outer.D, x),
            _ => 0,
        };

        var mu = heights.Mu * heights.Root(rise);
        var nu = fall switch
        {
            0 => heights.Nu,
            1 => 1,
            _ => heights.Root(CutFormulas.Along(heights.Power(heights.Nu), 1, fall)),
        };
        return (mu, nu, true);
    }

    /// <summary>The greatest α and the least β whose cuts have a margin of 0 or more.</summary>
    private static (double Mu, double Nu, bool Exact) Invert(
        Number number,
        Func<Cut, double> margin,
        double slack,
        double tie = 0)
    {
        var inversion = new Inversion(number, margin, slack, tie);
        var mu = inversion.Alpha();
        var nu = inversion.Beta();
        return (mu.Level, nu.Level, mu.IsExact && nu.IsExact);
    }
}
