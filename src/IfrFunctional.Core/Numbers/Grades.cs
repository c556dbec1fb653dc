using IfrFunctional.Core.Engine.Numerics;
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
            var (above, below) = Around(number, target);
            return Credibility(number.Heights, above, below);
        });

    /// <summary>The best grades of any value at or above a target, and those of any value below it.</summary>
    internal static (BestGrades Above, BestGrades Below) Around(Number number, double target)
    {
        var slack = number is Trapezoidal ? 0 : EndSlack * Math.Abs(target);
        var justShort = Math.BitDecrement(target - slack);
        return (
            Above: Invert(Computed.Toward(End.Upper, number), cut => cut.Upper - target, slack),
            Below: Invert(Computed.Toward(End.Lower, number), cut => justShort - cut.Lower, 0, target + slack - justShort));
    }

    /// <summary>The best grades of any value at or below a limit, and those of any value above it.</summary>
    internal static (BestGrades Below, BestGrades Above) UpTo(Number number, double limit)
    {
        var slack = number is Trapezoidal ? 0 : EndSlack * Math.Abs(limit);
        var justOver = Math.BitIncrement(limit + slack);
        return (
            Below: Invert(Computed.Toward(End.Lower, number), cut => limit - cut.Lower, slack),
            Above: Invert(Computed.Toward(End.Upper, number), cut => cut.Upper - justOver, 0, justOver + slack - limit));
    }

    /// <summary>
    /// How credible a claim is, from the values for it and those against it. The outer grades rest on
    /// (1 − ν^δ)^(1/δ), the greatest membership that ν allows, and never say more for the claim's necessity than μ does.
    /// </summary>
    internal static Exceedance Credibility(Heights heights, BestGrades inFavour, BestGrades against)
    {
        var necessity = heights.Mu - against.Mu;
        var outerNecessity = heights.Opposite(heights.Nu) - heights.Opposite(against.Nu);
        return new(
            Possibility: inFavour.Mu,
            Necessity: necessity,
            OuterPossibility: Math.Max(inFavour.Mu, heights.Opposite(inFavour.Nu)),
            OuterNecessity: Math.Min(necessity, outerNecessity),
            IsExact: inFavour.IsExact && against.IsExact);
    }

    /// <summary>
    /// μ(x) = μ̂·rise^(1/δ) and ν(x) = (ν̂^δ + (1 − ν̂^δ)·fall)^(1/δ), where each share is taken along the side that x
    /// is on.
    /// </summary>
    private static BestGrades ClosedForm(Trapezoidal number, double x)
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
        return new(mu, nu);
    }

    /// <summary>The greatest α and the least β whose cuts have a margin of 0 or more.</summary>
    private static BestGrades Invert(
        Number number,
        Func<Cut, double> margin,
        double slack,
        double tie = 0) => new Inversion(number, margin, slack, tie).Run();
}

/// <summary>The greatest μ and the least ν among some values.</summary>
internal readonly record struct BestGrades(double Mu, double Nu, bool IsExact = true)
{
    public static BestGrades OfNone => new(Mu: 0, Nu: 1);

    public static BestGrades OfAll(Heights heights) => new(heights.Mu, heights.Nu);
}
