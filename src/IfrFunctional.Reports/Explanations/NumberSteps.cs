using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps from a number to its cuts, and from two cuts to their intersection.</summary>
internal sealed record NumberSteps(double Alpha, double Beta)
{
    public const int Digits = 7;

    public string Pair => $"({N(Alpha)}, {N(Beta)})";

    public Level[] Both => [Level.Alpha(Alpha), Level.Beta(Beta)];

    public static NumberSteps For(Heights heights, (double Alpha, double Beta)? cut)
    {
        var (alpha, beta) = cut ?? Figures.Shape.HalfWay(heights);
        return new(alpha, beta);
    }

    /// <summary>A value as it stands in a formula.</summary>
    public static string N(double value, double? complement = null) =>
        AsTerm(NumberText.Rounded(value, Digits, complement));

    /// <summary>An end of a cut, rounded outwards as the whole cut is printed.</summary>
    public static string End(Cut cut, bool upper) => AsTerm(upper ? cut.UpperText(Digits) : cut.LowerText(Digits));

    /// <summary>An end of a cut as a plain value, rounded to the nearest.</summary>
    public static string ValueAt(Cut cut, bool upper) =>
        upper ? N(cut.Upper, cut.Complement().Lower) : N(cut.Lower, cut.Complement().Upper);

    public static string Name(Level level) => level.IsAlpha ? "α-cut" : "β-cut";

    /// <summary>In words, which cut gives each end, and why where the corollaries apply.</summary>
    public static string Branch(Corollary corollary)
    {
        static string From(bool beta) => beta ? "β-cut" : "α-cut";
        static string Test(string name, double? k, bool beta) =>
            k is { } ratio ? $"η {(beta ? "<" : "≥")} {name} = {N(ratio)}" : $"{name} is undefined on a vertical side";
        return corollary.Eta is { } eta
                ? $"η = {N(eta)}. {Test("k₁", corollary.K1, corollary.LowerFromBeta)}, so the lower end comes from the {From(corollary.LowerFromBeta)}; "
                    + $"{Test("k₂", corollary.K2, corollary.UpperFromBeta)}, so the upper end comes from the {From(corollary.UpperFromBeta)}."
            : corollary.LowerFromBeta == corollary.UpperFromBeta
                ? $"Both ends come from the {From(corollary.LowerFromBeta)}."
            : $"The lower end comes from the {From(corollary.LowerFromBeta)}, and the upper end from the {From(corollary.UpperFromBeta)}.";
    }

    public Section Levels(FuzzyNumber number)
    {
        // The library refuses a pair that δ does not admit.
        number.Cut(Alpha, Beta);
        var (mu, nu, delta) = (number.Heights.Mu, number.Heights.Nu, number.Heights.Delta);
        var sum =
            delta == 1
                ? $"α + β = {N(Alpha)} + {N(Beta)}"
                : $"α^δ + β^δ = {N(Alpha)}^{N(delta)} + {N(Beta)}^{N(delta)}";
        return new(
            "The levels",
            null,
            $"The α-cut holds the values with μ ≥ {N(Alpha)}, and the β-cut those with ν ≤ {N(Beta)}.",
            $"The heights are μ̂ = {N(mu)} and ν̂ = {N(nu)}, and δ = {N(delta)}. {sum} ≤ 1, so the pair is allowed.");
    }

    public IEnumerable<string> Cuts(FuzzyNumber number) =>
        number.Form is NumberForm.Crisp or NumberForm.Interval
            ? [$"  every cut is {number.AlphaCut(0).ToString(Digits)}"]
            : Both.SelectMany(level => CutSteps(number, level));

    public IEnumerable<Section> Result(FuzzyNumber number, string symbol)
    {
        var (cuts, cut) = (number.Cuts(Both), number.Cut(Alpha, Beta));
        var meet = $"  {cuts[0].ToString(Digits)} ∩ {cuts[1].ToString(Digits)} = {cut.ToString(Digits)}";
        string[] why = cuts.Any(each => each.IsEmpty)
            ? ["A level is beyond the heights, and a cut is never extrapolated."]
            : [.. Corollaries(number)];
        yield return new(
            "The intersection",
            null,
            ["A value must lie in both cuts: take the greater lower end and the lesser upper end.", meet, .. why]);
        yield return new(
            "The result",
            null,
            $"{symbol}[{Pair[1..^1]}] = {cut.ToString(Digits)}{(cut.IsExact ? "" : ", an enclosure: the search ran out of budget")}");
    }

    public IEnumerable<string> Corollaries(FuzzyNumber number) =>
        number.Corollary(Alpha, Beta) is var corollary && corollary.Eta is null
            ? [Branch(corollary)]
            :
            [
                "Baloui Jamkhaneh's corollaries compare η = β^δ/(1 − α^δ) with k₁ = (b − a)/(b − a′) and k₂ = (d − c)/(d′ − c).",
                Branch(corollary),
            ];

    private static string AsTerm(string text) =>
        text.StartsWith('-') || text.Contains(' ', StringComparison.Ordinal) ? $"({text})" : text;

    private static string[] CutSteps(FuzzyNumber number, Level level)
    {
        var (cut, heights, name) = (number.Cuts(level)[0], number.Heights, Name(level));
        if (cut.IsEmpty)
        {
            return
            [
                $"  {name}: empty, since {(level.IsAlpha ? $"α is above μ̂ = {N(heights.Mu)}" : $"β is below ν̂ = {N(heights.Nu)}")}",
            ];
        }

        if ((level.IsAlpha ? number.MembershipCorners : number.NonMembershipCorners) is not { } corners)
            return [$"  {name}: {cut.ToString(Digits)}"];

        // On a side from 0 to 1 under the same heights, the end of a cut is the share s itself.
        var unit = (level.IsAlpha ? FuzzyNumber.Triangular(0, 1, 1) : FuzzyNumber.Triangular(0, 0, 1))
            .WithHeights(heights.Mu, heights.Nu, heights.Delta)
            .Cuts(level)[0];
        var (s, a, b, c, d) = (
            N(level.IsAlpha ? unit.Lower : unit.Upper),
            N(corners.A),
            N(corners.B),
            N(corners.C),
            N(corners.D));
        var (at, mu, nu, power) = (
            N(level.Value),
            N(heights.Mu),
            N(heights.Nu),
            heights.Delta == 1 ? "" : $"^{N(heights.Delta)}");
        var share = (level.IsAlpha, level.IsAlpha ? heights.Mu == 1 : heights.Nu == 0, power) switch
        {
            (_, true, "") => name[..1],
            (_, true, _) => $"{name[..1]}^δ = {at}{power}",
            (true, _, _) => $"(α/μ̂)^δ = ({at}/{mu}){power}",
            _ => $"(β^δ − ν̂^δ)/(1 − ν̂^δ) = ({at}{power} − {nu}{power})/(1 − {nu}{power})",
        };
        var (formula, filled) = level.IsAlpha
            ? ("[a + (b − a)s, d − (d − c)s]", $"[{a} + ({b} − {a})·{s}, {d} − ({d} − {c})·{s}]")
            : ("[b′ − (b′ − a′)s, c′ + (d′ − c′)s]", $"[{b} − ({b} − {a})·{s}, {c} + ({d} − {c})·{s}]");
        return [$"  {name}: {formula} with s = {share} = {s}", $"    = {filled} = {cut.ToString(Digits)}"];
    }
}
