using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>μ, ν and π of any number, and the possibility and necessity that follow from them.</summary>
public static class Grades
{
    // A computed end is off by a few roundings, and a vertical side would turn that into a jump of the grade.
    private const double EndSlack = 1e-14;

    /// <summary>The grades of a value: in closed form for a typed-in number, by inverting the cuts for a computed one.</summary>
    public static Validation<Problem, Grade> Of(Number number, double value) => Unless([Finite("the value to grade", value)], () =>
    {
        var heights = number.Heights;
        var (mu, nu, exact) = number is Trapezoidal typed
            ? ClosedForm(typed, value)
            : Invert(number, cut => Math.Min(value - cut.Lower, cut.Upper - value), EndSlack * Math.Abs(value));

        // Under a root, rounding noise in an exact 0 would look like real hesitation.
        var undecided = 1 - heights.Power(mu) - heights.Power(nu);
        return new Grade(mu, nu, undecided < 1e-13 ? 0 : heights.Root(undecided), exact);
    });

    /// <summary>The possibility and necessity that a number is at least a target.</summary>
    public static Validation<Problem, Exceedance> AtLeast(Number number, double target) => Unless([Finite("the target", target)], () =>
    {
        var slack = number is Trapezoidal ? 0 : EndSlack * Math.Abs(target);
        var above = Invert(number, cut => cut.Upper - target, slack);
        var justShort = Math.BitDecrement(target - slack);
        var below = Invert(number, cut => justShort - cut.Lower, 0, target + slack - justShort);
        return new Exceedance(above.Mu, number.Heights.Mu - below.Mu, 1 - above.Nu, below.Nu - number.Heights.Nu, above.Exact && below.Exact);
    });

    private static (double Mu, double Nu, bool Exact) ClosedForm(Trapezoidal number, double x)
    {
        var (heights, inner, outer) = (number.Heights, number.Membership, number.NonMembership);
        var rise = x < inner.A || x > inner.D ? 0 : x < inner.B
            ? CutFormulas.ShareAt(inner.A, inner.B, x)
            : x > inner.C ? CutFormulas.ShareAt(inner.D, inner.C, x) : 1;
        var fall = x < outer.A || x > outer.D ? 1 : x < outer.B
            ? CutFormulas.ShareAt(outer.B, outer.A, x)
            : x > outer.C ? CutFormulas.ShareAt(outer.C, outer.D, x) : 0;
        var nu = fall == 0 ? heights.Nu : fall == 1 ? 1 : heights.Root(CutFormulas.Along(heights.Power(heights.Nu), 1, fall));
        return (heights.Mu * heights.Root(rise), nu, true);
    }

    /// <summary>The greatest α and the least β whose cuts have a margin of 0 or more. A margin of −tie or more is a limit of such ones.</summary>
    private static (double Mu, double Nu, bool Exact) Invert(Number number, Func<Cut, double> margin, double slack, double tie = 0)
    {
        var mu = Narrowest(number, Level.Alpha, 0, number.Heights.Mu, margin, slack, tie);
        var nu = Narrowest(number, Level.Beta, 1, number.Heights.Nu, margin, slack, tie);
        return (mu.Level, nu.Level, mu.Exact && nu.Exact);
    }

    private static (double Level, bool Exact) Narrowest(
        Number number, Func<double, Level> level, double widest, double narrowest, Func<Cut, double> margin, double slack, double tie)
    {
        var provenance = Provenance.Direct;
        (double At, double Margin)[] Try(double[] values)
        {
            var table = InputCuts.Evaluate(number, [.. values.Select(level)]);
            provenance = table.Provenances.Aggregate(provenance, Provenances.With);
            return [.. values.Select((value, i) => (value, margin(table[i])))];
        }

        var ends = Try([widest, narrowest]);
        var (inside, outside) = (ends[0], ends[1]);
        if (outside.Margin >= -slack || inside.Margin < -slack)
            return (outside.Margin >= -slack ? narrowest : widest, provenance != Provenance.Enclosure);
        if (inside.Margin <= slack && Try([(widest + narrowest) / 2])[0].Margin < -slack && IsStrict(inside.Margin))
            return (widest, provenance != Provenance.Enclosure);
        if (outside.Margin >= -tie && SlopesToTheTop(number.Heights))
            return (narrowest, provenance != Provenance.Enclosure);

        // The midpoint always halves the bracket; two points around the secant's root usually square it.
        while (Math.Abs(outside.At - inside.At) is var width and > 1e-300 && Doubt(width) > (provenance == Provenance.Direct ? 1e-15 : 1e-9))
        {
            var secant = inside.Margin / (inside.Margin - outside.Margin) is >= 0 and <= 1 and var share ? share : 0.5;
            var reach = Math.Max(width / 8, 2e-16 / width);
            double[] shares = [0.5, Math.Max(0, secant - reach), Math.Min(1, secant + reach)];
            foreach (var point in Try([.. shares.Order().Select(s => CutFormulas.Along(inside.At, outside.At, s))]))
            {
                if (point.Margin < 0)
                {
                    outside = point;
                    break;
                }

                inside = point;
            }
        }

        return (provenance == Provenance.Enclosure ? outside.At : inside.At, provenance != Provenance.Enclosure);

        // For δ < 1, levels near 0 that are close together can still be far apart along the side.
        double Doubt(double width) => number.Heights is { Delta: < 1 } heights
            ? Math.Max(width, Math.Abs(heights.Power(outside.At) - heights.Power(inside.At)) / 100)
            : width;

        // At the very foot of a side the grade is 0, though for δ > 1 the first levels move the end by less than a rounding.
        bool IsStrict(double atWidest) => Try([CutFormulas.Along(widest, narrowest, 0.05)])[0].Margin < atWidest;

        // Every level short of the top then qualifies, and a search would stop a rounding away, which a root makes visible.
        bool SlopesToTheTop(Heights heights) =>
            Try([heights.Root(CutFormulas.Along(heights.Power(narrowest), heights.Power(widest), 1e-6))])[0].Margin >= 0;
    }
}
