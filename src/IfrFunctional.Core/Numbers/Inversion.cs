namespace IfrFunctional.Core.Numbers;

/// <summary>
/// Finds the narrowest α-cut, or β-cut, that still meets a condition, by trying levels.
/// The condition is a margin of 0 or more, such as the distance by which a value lies inside the cut.
/// </summary>
/// <param name="number">The number.</param>
/// <param name="margin">The margin of a cut. It never grows as cuts narrow.</param>
/// <param name="slack">How far rounding may have moved a margin.</param>
/// <param name="tie">A margin of minus this, or more, is the limit of margins that meet the condition.</param>
internal sealed class Inversion(Number number, Func<Cut, double> margin, double slack, double tie = 0)
{
    // How closely the level is found, where the ends are found directly, by searches that close, and by searches that
    // do not.
    private const double DirectDoubt = 1e-15;
    private const double SearchedDoubt = 1e-9;
    private const double EnclosedDoubt = 1e-3;

    // Beside its widest and its narrowest cut, one inversion may spend so many budgets of a search.
    // Each search gets a share of what is left, so that many levels can be tried.
    private const double Budgets = 2;
    private const double ShareOfRest = 1.0 / 10;
    private const double LeastShare = 1.0 / 32;

    // Where no value is known to meet the condition even in the widest cut, more work would only lower a bound.
    private const double BudgetsInDoubt = 0.25;

    // A bound beyond this share of the side says next to nothing.
    private const double LastUsefulBound = 0.9;

    // Shares of a side at which it is tried: to see whether it slopes at its foot, and whether it does at its top.
    private const double NearFoot = 1e-9;
    private const double NearFlatFoot = 0.05;
    private const double NearTop = 1e-6;

    // Around the secant's root, the two levels that are tried lie at least a rounding apart.
    private const double Rounding = 2e-16;

    private Allowance allowance = new();
    private double budgets;
    private Provenance provenance;
    private bool widestFails;

    /// <summary>
    /// The greatest α and the least β whose cuts meet the condition. Where they are not exact, α is too great and β too small.
    /// </summary>
    public BestGrades Run()
    {
        var nu = Narrowest(Level.Beta, widest: 1, narrowest: number.Heights.Nu);

        // Every α-cut lies within the outer support, though an enclosure of it may not.
        if (widestFails)
            return BestGrades.OfNone;

        var mu = Narrowest(Level.Alpha, widest: 0, narrowest: number.Heights.Mu);
        return new(mu.Level, nu.Level, mu.IsExact && nu.IsExact);
    }

    private (double Level, bool IsExact) Narrowest(Func<double, Level> level, double widest, double narrowest)
    {
        (allowance, provenance) = (new Allowance(), Provenance.Direct);
        Trial Try(double value) => Trials(level, [value])[0];

        var ends = Trials(level, [widest, narrowest], new Allowance());
        var (inside, outside) = (ends[0], ends[1]);
        budgets = inside.IsCertain ? Budgets : BudgetsInDoubt;
        widestFails = inside.Margin < -slack;
        if (widestFails)
            return (widest, true);
        if (outside.Margin >= -slack)
            return (narrowest, outside.IsCertain);
        if (!inside.IsCertain && Try(CutFormulas.Along(widest, narrowest, LastUsefulBound)) is { Margin: >= 0, IsCertain: false })
            return (narrowest, false);

        // At the very foot of a side the grade is 0, though for δ > 1 the first levels move the end by less than a
        // rounding.
        var nearFoot = number.Heights.Delta > 1 ? NearFlatFoot : NearFoot;
        var isAtFoot =
            inside.Margin <= slack
            && Try((widest + narrowest) / 2).Margin < -slack
            && Try(CutFormulas.Along(widest, narrowest, nearFoot)).Margin < inside.Margin;
        if (isAtFoot)
            return (widest, provenance != Provenance.Enclosure);

        // At the very top every lower level qualifies, and halving would stop a rounding away, which a root makes
        // visible.
        var heights = number.Heights;
        var justBelowTop = heights.Root(CutFormulas.Along(heights.Power(narrowest), heights.Power(widest), NearTop));
        if (outside.Margin >= -tie && Try(justBelowTop).Margin >= 0)
            return (narrowest, provenance != Provenance.Enclosure);

        for (var trustsSecant = false; !IsNarrow(inside, outside) && allowance.Spent < budgets;)
        {
            var width = Math.Abs(outside.At - inside.At);
            (inside, outside) = Narrowed(level, inside, outside, trustsSecant);
            trustsSecant = Math.Abs(outside.At - inside.At) < width / 3;
        }

        var isExact = inside.IsCertain && IsNarrow(inside, outside);

        // Far out in the tail of a bell the grade is tiny but not 0, so that nothing beyond it is ruled out.
        return (isExact && inside.At != widest ? inside.At : outside.At, isExact);
    }

    // Two points around the secant's root usually square the bracket. Until they do, the midpoint halves it too.
    private (Trial Inside, Trial Outside) Narrowed(Func<double, Level> level, Trial inside, Trial outside, bool trustsSecant)
    {
        var width = Math.Abs(outside.At - inside.At);
        var secant = inside.Margin / (inside.Margin - outside.Margin) is >= 0 and <= 1 and var root ? root : 0.5;
        var reach = Math.Max(width / 8, Rounding / width);
        double[] aroundRoot = [Math.Max(0, secant - reach), Math.Min(1, secant + reach)];
        double[] shares = trustsSecant ? aroundRoot : [0.5, .. aroundRoot];
        foreach (
            var trial in Trials(
                level,
                [.. shares.Order().Select(share => CutFormulas.Along(inside.At, outside.At, share))]))
        {
            if (trial.Margin < 0)
                return (inside, trial);
            inside = trial;
        }

        return (inside, outside);
    }

    private bool IsNarrow(Trial inside, Trial outside)
    {
        // For δ < 1, levels near 0 that are close together can still be far apart along the side.
        const double SideToLevel = 0.01;
        const double Vanishing = 1e-300;
        var width = Math.Abs(outside.At - inside.At);
        var alongSide = Math.Abs(number.Heights.Power(outside.At) - number.Heights.Power(inside.At));
        var doubt = number.Heights.Delta < 1 ? Math.Max(width, alongSide * SideToLevel) : width;

        var allowed =
            !inside.IsCertain && allowance.Spent > 0 ? EnclosedDoubt
            : provenance == Provenance.Direct ? DirectDoubt
            : SearchedDoubt;
        return width <= Vanishing || doubt <= allowed;
    }

    private Trial[] Trials(Func<double, Level> level, double[] values)
    {
        allowance.Share = Math.Max(LeastShare * budgets, ShareOfRest * (budgets - allowance.Spent));
        return Trials(level, values, allowance);
    }

    private Trial[] Trials(Func<double, Level> level, double[] values, Allowance spending)
    {
        var table = InputCuts.Evaluate(number, [.. values.Select(level)], spending);
        provenance = table.Provenances.Aggregate(provenance, Provenances.With);

        bool IsCertain(Cut cut) => cut.IsExact || (!cut.Attained.IsEmpty && margin(cut.Attained) >= 0);
        return [.. values.Select((value, i) => new Trial(value, margin(table[i]), IsCertain(table[i])))];
    }

    /// <summary>
    /// A level and its cut's margin.
    /// An enclosure meets the condition for certain only if the range attained in it does.
    /// </summary>
    private readonly record struct Trial(double At, double Margin, bool IsCertain);
}
