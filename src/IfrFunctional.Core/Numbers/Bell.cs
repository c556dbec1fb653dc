using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>
/// A Gaussian number: μ = exp(−(x − mean)²/2sd²), and 1 − ν the same with the outer sd. Both are 0 outside its range.
/// </summary>
internal sealed record Bell(double Mean, double Sd, double OuterSd, Interval Within)
{
    /// <summary>Where a side ends that nothing cuts off: the greatest corner that any number may have.</summary>
    public const double OpenEnd = 1e300;

    public bool IsOpen => Within.Lower == -OpenEnd || Within.Upper == OpenEnd;

    public static Validation<Problem, Number> Create(double mean, double sd, double outerSd, Interval within)
    {
        var range = new Interval(Math.Max(within.Lower, -OpenEnd), Math.Min(within.Upper, OpenEnd));
        Option<Problem>[] problems =
        [
            FirstOf(
                Finite("the mean", mean),
                range.Lower <= mean && mean <= range.Upper
                    ? NoProblem
                    : Bad($"the mean {mean} lies outside {range}, where the bell is cut off; give one within that range.")),
            Positive("the sd", sd),
            outerSd.Equals(sd) || (double.IsFinite(outerSd) && outerSd > sd)
                ? NoProblem
                : Bad($"the outer sd is {outerSd}; give a finite one that is at least the sd, {sd}."),
        ];
        var bell = new Bell(mean, sd, outerSd, range);
        return Unless<Number>(problems, () => new Shaped(Heights.Full, bell.CutAt, bell.Written(Heights.Full)) { Bell = bell });
    }

    /// <summary>As a model file has it.</summary>
    public string Written(Heights heights)
    {
        static string Entry(string key, double value) => $"{key}: {NumberText.Exact(value)}";

        var outer = OuterSd == Sd ? "" : $", {Entry("outer-sd", OuterSd)}";
        var range = $"within: [{NumberText.Exact(Within.Lower)}, {NumberText.Exact(Within.Upper)}]";
        var raised = heights == Heights.Full
            ? ""
            : $", {Entry("mu", heights.Mu)}, {Entry("nu", heights.Nu)}, {Entry("delta", heights.Delta)}";
        return $"{{gaussian: {{{Entry("mean", Mean)}, {Entry("sd", Sd)}{outer}, {range}}}{raised}}}";
    }

    /// <summary>mean ± sd·√(−2 ln α), and the same with the outer sd and 1 − β.</summary>
    private Cut CutAt(Level level)
    {
        var given = new WithComplement(level.Value, level.GapToOne ?? DecimalText.Typed(level.Value).Complement);
        var (height, sd) = level.IsAlpha ? (given, Sd) : (given.Swapped, OuterSd);
        var halfWidth = sd * Math.Sqrt(2 * Math.Max(0, height.NegativeLog));

        var mean = DecimalText.Typed(Mean);
        var lower = WithComplement.Max(mean.Plus(-halfWidth), DecimalText.Typed(Within.Lower));
        var upper = WithComplement.Min(mean.Plus(halfWidth), DecimalText.Typed(Within.Upper));
        return new(lower, upper);
    }
}
