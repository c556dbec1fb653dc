using IfrFunctional.Core.Numbers;
using static System.Math;

namespace IfrFunctional.Reports.Papers;

/// <summary>
/// The electronic component with λ = (0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2). The paper's α₁ and α₂ are α and β here.
/// </summary>
internal static class BalouiJamkhaneh
{
    public static Paper Paper { get; } =
        new(
            "baloui-jamkhaneh",
            "E. Baloui Jamkhaneh (2017), System Reliability using Generalized Intuitionistic Fuzzy Exponential Lifetime Distribution",
            Exhibits);

    /// <summary>The four ends of λ's cuts, from which the paper builds every formula.</summary>
    private static End[] Ends =>
        [
            new(
                IsAlpha: true,
                IsLower: true,
                "0.35 + 0.05α²",
                level => 0.35 + (0.05 * level * level),
                "(λ − 0.35)/0.05",
                rate => (rate - 0.35) / 0.05),
            new(
                IsAlpha: true,
                IsLower: false,
                "0.5 − 0.05α²",
                level => 0.5 - (0.05 * level * level),
                "(0.5 − λ)/0.05",
                rate => (0.5 - rate) / 0.05),
            new(
                IsAlpha: false,
                IsLower: true,
                "0.4 − 0.1β²",
                level => 0.4 - (0.1 * level * level),
                "(0.4 − λ)/0.1",
                rate => (0.4 - rate) / 0.1),
            new(
                IsAlpha: false,
                IsLower: false,
                "0.45 + 0.1β²",
                level => 0.45 + (0.1 * level * level),
                "(λ − 0.45)/0.1",
                rate => (rate - 0.45) / 0.1),
        ];

    private static IEnumerable<Exhibit> Exhibits()
    {
        static Block System(string name) => Paper.Example($"electronic-{name}").Tops[0].Block;
        var unit = System("component");
        var (failed, survived, hazard, mttf) = (unit.Between(0, 1), unit.Reliability(1), unit.Hazard(1), unit.Mttf());

        Row TableRow(double alpha, double beta, double lower, double upper) =>
            Cut(
                $"{NumberText.Exact(alpha)}, {NumberText.Exact(beta)}: [1 − e^−{NumberText.Exact(lower)}, 1 − e^−{NumberText.Exact(upper)}]",
                failed.Cut(alpha, beta),
                1 - Exp(-lower),
                1 - Exp(-upper));
        yield return new(
            "Table 1. P(0 ≤ X ≤ 1)",
            TableRow(1, 0, 0.4, 0.45),
            TableRow(0.5, 0.5, 0.375, 0.475),
            TableRow(0, 1, 0.35, 0.5))
        {
            Columns = ["α, β", "lower", "upper"],
        };

        yield return Measure(
            "§V. P(0 ≤ X ≤ 1) = 1 − e^−λ; λ = −ln(1 − x)",
            failed,
            rate => 1 - Exp(-rate),
            x => -Log(1 - x));
        yield return Measure(
            "§V. S(1) = e^−λ; λ = −ln x",
            survived,
            rate => Exp(-rate),
            x => -Log(x),
            new(
                Ends[3],
                "0.45 − 0.1β²",
                level => Exp(-(0.45 - (0.1 * level * level))),
                "a slip of sign. The formula for S(t) just above it has 0.45 + 0.1β²."));
        yield return new(
            "§V. Single cuts, at t = 1",
            Cut("S[α = 0.5] = [e^−0.4875, e^−0.3625]", survived.AlphaCut(0.5), Exp(-0.4875), Exp(-0.3625)),
            Cut("S[β = 0.5] = [e^−0.475, e^−0.375]", survived.BetaCut(0.5), Exp(-0.475), Exp(-0.375)),
            Cut("S[0.5, 0.5] = [e^−0.475, e^−0.375]", survived.Cut(0.5, 0.5), Exp(-0.475), Exp(-0.375)),
            Cut("h[1, 0]", hazard.Cut(1, 0), 0.4, 0.45))
        {
            Columns = ["cut", "lower", "upper"],
        };

        yield return Measure("§V. h(t) = λ; λ = x", hazard, rate => rate, x => x);
        yield return Measure("§V. MTTF = 1/λ; λ = 1/x", mttf, rate => 1 / rate, x => 1 / x);
        yield return new(
            "§IV.C. ν of the MTTF",
            new Row(
                "its last range ends at 1/a",
                Entry.Exact(
                    1 / 0.35,
                    mttf.BetaCut(1).Upper,
                    (1 / 0.3, "ν reaches 1 at the outer foot, 1/a₁, as the example in §V has it."))));
        yield return Measure(
            "§VI.A. n = 3 in series: S(1) = e^−3λ; λ = −(ln x)/3",
            System("series").Reliability(1),
            rate => Exp(-3 * rate),
            x => -Log(x) / 3);

        static double Parallel(double rate) => 1 - Pow(1 - Exp(-rate), 3);
        yield return Measure(
            "§VI.B. n = 3 in parallel: S(1) = 1 − (1 − e^−λ)³; λ = −ln(1 − (1 − x)^(1/3))",
            System("parallel").Reliability(1),
            Parallel,
            x => -Log(1 - Cbrt(1 - x)),
            new(
                Ends[2],
                "n(0.4 − 0.1β²)",
                level => Parallel(3 * Ends[2].Rate(level)),
                "the exponent has a stray n, which the other three ends do not have."));
    }

    private static Row Cut(string label, Cut computed, double lower, double upper) =>
        new(label, Entry.Exact(lower, computed.Lower), Entry.Exact(upper, computed.Upper));

    /// <summary>The cuts, μ and ν of a monotone function of λ.</summary>
    private static Exhibit Measure(
        string title,
        FuzzyNumber number,
        Func<double, double> ofRate,
        Func<double, double> rateAt,
        Slip? slip = null)
    {
        var rises = ofRate(0.4) < ofRate(0.5);
        End[] ends = [.. Ends.OrderBy(end => (!end.IsAlpha, end.IsLower != rises))];

        Row CutEnd(End end)
        {
            var (isLower, wrong) = (end.IsLower == rises, slip?.End.Formula == end.Formula ? slip : null);
            double Right(double level) => ofRate(end.Rate(level));
            double Computed(double level) =>
                (end.IsAlpha ? number.AlphaCut(level) : number.BetaCut(level)) is var cut && isLower
                    ? cut.Lower
                    : cut.Upper;
            return new(
                $"{(isLower ? "lower" : "upper")} end, λ = {wrong?.Formula ?? end.Formula}, {(end.IsAlpha ? "α" : "β")} = 0.5",
                Entry.Curve(wrong?.Value ?? Right, Computed, 0, 1, wrong is null ? null : (Right, wrong.Reason)));
        }

        Row Side(End end) =>
            Row.Grade(
                $"{(end.IsAlpha ? "μ" : "ν")} = √({end.Inverse})",
                x => Sqrt(end.Share(rateAt(x))),
                x => number.Grade(x) is var grade && end.IsAlpha ? grade.Membership : grade.NonMembership,
                ofRate(end.Rate(0)),
                ofRate(end.Rate(1)));
        return new(title, [.. ends.Select(CutEnd), .. ends.Select(Side)]);
    }

    private sealed record End(
        bool IsAlpha,
        bool IsLower,
        string Formula,
        Func<double, double> Rate,
        string Inverse,
        Func<double, double> Share);

    /// <summary>What the paper prints in place of one end.</summary>
    private sealed record Slip(End End, string Formula, Func<double, double> Value, string Reason);
}
