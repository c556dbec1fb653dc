using System.Diagnostics.CodeAnalysis;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Rigour;
using IfrFunctional.Core.Safety;

namespace IfrFunctional;

// Reading a number: its cuts, grades and summaries. Each call on a computed number does the work anew.
public sealed partial class FuzzyNumber
{
    /// <summary>The crisp result when every typed-in number stands at the middle of its core.</summary>
    public double Nominal() => Core.Numbers.Cuts.Nominal(Number);

    /// <summary>
    /// The nominal value as a real that remembers its rounding, so that rigorous bounds hold for a formula of reals
    /// that it replaces.
    /// </summary>
    public FuzzyNumber ToNominal() => new(Reals.Nominal(Number).OrThrow());

    /// <summary>The α-cut at the height μ̂: the most credible values.</summary>
    public Cut CoreCut() => Core.Numbers.Cuts.Core(Number);

    /// <summary>The α-cut {x : μ(x) ≥ α}. At 0 it is the closed support; above μ̂ it is empty.</summary>
    public Cut AlphaCut(double alpha) => Core.Numbers.Cuts.Alpha(Number, alpha).OrThrow();

    /// <summary>The β-cut {x : ν(x) ≤ β}. At 1 it contains every other cut; below ν̂ it is empty.</summary>
    public Cut BetaCut(double beta) => Core.Numbers.Cuts.Beta(Number, beta).OrThrow();

    /// <summary>The (α, β)-cut: the α-cut ∩ the β-cut, for α^δ + β^δ ≤ 1.</summary>
    public Cut Cut(double alpha, double beta) => Core.Numbers.Cuts.AlphaBeta(Number, alpha, beta).OrThrow();

    /// <summary>
    /// The cuts at many levels, which is far quicker than one at a time.
    /// They are nested, even where they are enclosures.
    /// </summary>
    public IReadOnlyList<Cut> Cuts(params IEnumerable<Level> levels) =>
        Core.Numbers.Cuts.At(Number, NotNull(levels)).OrThrow();

    /// <summary>Which cut gives each end of the (α, β)-cut, with η, k₁ and k₂ where the number has them.</summary>
    public Corollary Corollary(double alpha, double beta) => Corollaries.At(Number, alpha, beta).OrThrow();

    /// <summary>μ, ν and the hesitation π of a value.</summary>
    public Grade Grade(double value) => Grades.Of(Number, value).OrThrow();

    /// <summary>The possibility and the necessity that the number is at least a target.</summary>
    public Exceedance AtLeast(double target) => Grades.AtLeast(Number, target).OrThrow();

    /// <summary>The possibility and the necessity that the number is at most a limit.</summary>
    public Exceedance AtMost(double limit) => UpperLimits.AtMost(Number, limit).OrThrow();

    /// <summary>
    /// The expected values and intervals by α and by β: the mean chance.
    /// Refused where an end is infinite or needs a search.
    /// </summary>
    public ExpectedValue Expected() => Summaries.Expected(Number).OrThrow();

    /// <summary>The expected values, or false where an end is infinite or needs a search.</summary>
    public bool TryExpected([NotNullWhen(true)] out ExpectedValue? expected) =>
        (expected = Summaries.Expected(Number).OrNull()) is not null;

    /// <summary>The centre of the area under μ.</summary>
    public double Centroid() => Summaries.Centroid(Number).OrThrow();

    /// <summary>The centroid, the scores and the accuracy; for a probability that is an interval, also those of its pair ⟨μ, ν⟩.</summary>
    public Summary Summarize(bool isProbability = false) => Summaries.Of(Number, isProbability);

    /// <summary>
    /// Ranks numbers by the mean of their expected values by α and by β.
    /// Of two that agree, the more precise ranks higher.
    /// </summary>
    public static IComparer<FuzzyNumber> ByExpectedValue { get; } =
        Comparer<FuzzyNumber>.Create((x, y) => Summaries.Compare(NotNull(x).Number, NotNull(y).Number).OrThrow());
}
