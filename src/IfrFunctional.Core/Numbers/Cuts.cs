using System.Runtime.InteropServices;
using LanguageExt;

namespace IfrFunctional.Core.Numbers;

/// <summary>The cuts of any number.</summary>
public static class Cuts
{
    /// <summary>The cuts at many levels, found in one pass. They are nested, even where they are enclosures.</summary>
    public static Validation<Problem, ImmutableArray<Cut>> At(Number number, IEnumerable<Level> levels)
    {
        Level[] asked = [.. levels];
        return Unless(Problems(asked), () =>
            Reached(number.Heights, asked, reached => [InputCuts.Evaluate(number, reached)])[0]);
    }

    /// <summary>The α-cut {x : μ(x) ≥ α}; at α = 0, the closed support.</summary>
    public static Validation<Problem, Cut> Alpha(Number number, double alpha) =>
        At(number, [Level.Alpha(alpha)]).Map(cuts => cuts[0]);

    /// <summary>The β-cut {x : ν(x) ≤ β}; at β = 1, the closed outer support.</summary>
    public static Validation<Problem, Cut> Beta(Number number, double beta) =>
        At(number, [Level.Beta(beta)]).Map(cuts => cuts[0]);

    /// <summary>The (α, β)-cut: the α-cut ∩ the β-cut, for α^δ + β^δ ≤ 1.</summary>
    public static Validation<Problem, Cut> AlphaBeta(Number number, double alpha, double beta) =>
        UnlessThen(PairProblems(number.Heights, alpha, beta), () => At(number, [Level.Alpha(alpha), Level.Beta(beta)]))
            .Map(cuts => cuts[0].Intersect(cuts[1]));

    /// <summary>The α-cut at the height μ̂: the most credible values.</summary>
    public static Cut Core(Number number) => One(number, Level.Alpha(number.Heights.Mu));

    /// <summary>The α-cut at 0: the values with any membership.</summary>
    public static Cut Support(Number number) => One(number, Level.Alpha(0));

    /// <summary>The β-cut at 1: the values that are not ruled out. It contains every other cut.</summary>
    public static Cut OuterSupport(Number number) =>
        number is Trapezoidal typed ? new(typed.Outer.A, typed.Outer.D) : One(number, Level.Beta(1));

    /// <summary>
    /// The crisp result when every typed-in number stands at the middle of its core. Where only bounds on that are known,
    /// as for a tree that outgrows the memory, it is the middle of those.
    /// </summary>
    public static double Nominal(Number number) => NominalWithComplement(number).Value;

    internal static WithComplement NominalWithComplement(Number number)
    {
        var nominal = One(number, Level.Nominal);

        // Either end alone would err to one side, and for a chance of failure the lower end is the hopeful one.
        return nominal.IsExact ? nominal.Low : WithComplement.Midpoint(nominal.Low, nominal.High);
    }

    internal static Cut One(Number number, Level level) => InputCuts.Evaluate(number, [level])[0];

    internal static IEnumerable<Option<Problem>> Problems(Level[] levels) =>
        Array
            .FindAll(levels, level => !IsFraction(level.Value))
            .Select(level => Fraction(level.IsAlpha ? "the level α" : "the level β", level.Value));

    internal static IEnumerable<Option<Problem>> PairProblems(Heights heights, double alpha, double beta)
    {
        Option<Problem>[] outside = [.. Problems([Level.Alpha(alpha), Level.Beta(beta)])];
        return outside.Length > 0 || heights.Admits(alpha, beta)
            ? outside
            :
            [
                Bad(
                    $"the cut ({alpha}, {beta}) breaks α^δ + β^δ ≤ 1 with δ = {heights.Delta}; lower α, or keep β at or below {RoundedDown(heights.Opposite(alpha))}."),
            ];
    }

    /// <summary>A grade cut off at six decimals, so that advice to stay below it works when it is typed in.</summary>
    private static double RoundedDown(double grade)
    {
        const double Million = 1e6;

        // A root such as √0.64 may fall just short of its round value.
        const double Rounding = 1e-13;
        return Math.Floor((grade + Rounding) * Million) / Million;
    }

    /// <summary>
    /// Evaluates one or more tables at the levels that the heights reach, and leaves the other cuts empty.
    /// </summary>
    internal static ImmutableArray<ImmutableArray<Cut>> Reached(
        Heights heights,
        Level[] levels,
        Func<Level[], CutTable[]> evaluate)
    {
        var reached = Array.TrueForAll(levels, heights.Reaches) ? levels : Array.FindAll(levels, heights.Reaches);
        return [.. evaluate(reached).Select(table => Listed(table, heights, levels))];
    }

    private static ImmutableArray<Cut> Listed(CutTable table, Heights heights, Level[] levels)
    {
        var cuts = new Cut[levels.Length];
        var reachesAll = table.Count == levels.Length;
        var next = 0;
        for (var i = 0; i < levels.Length; i++)
        {
            if (reachesAll || heights.Reaches(levels[i]))
                cuts[i] = table[next++];
        }

        if (table.Provenances.AsSpan().ContainsAnyExcept(Provenance.Direct))
            Nest(heights, levels, cuts);
        return ImmutableCollectionsMarshal.AsImmutableArray(cuts);
    }

    // Each level is searched on its own, so an inner cut can stick out of an outer one. The outer cut bounds it too.
    private static void Nest(Heights heights, Level[] levels, Cut[] cuts)
    {
        var widestFirst = Enumerable
            .Range(0, cuts.Length)
            .Where(i => !cuts[i].IsEmpty)
            .OrderBy(i => levels[i].IsAlpha ? levels[i].Value : heights.Opposite(levels[i].Value) - Heights.Slack);
        Cut? alpha = null,
            beta = null;
        foreach (var i in widestFirst)
        {
            if (levels[i].IsAlpha)
                alpha = cuts[i] = Within(Within(cuts[i], beta), alpha);
            else
                beta = cuts[i] = Within(cuts[i], beta);
        }
    }

    private static Cut Within(Cut cut, Cut? outer)
    {
        if (outer is not { } bound)
            return cut;

        var narrowed = new Cut(bound.Clamp(cut.Low), bound.Clamp(cut.High), cut.Provenance);
        return narrowed.Attaining(cut.Attained);
    }
}
