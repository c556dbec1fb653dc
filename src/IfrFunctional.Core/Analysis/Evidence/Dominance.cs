using IfrFunctional.Core.Engine.Diagrams.Ratios;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>
/// Which causes are more probable than which for every value in the outer supports of the inputs.
/// Both posteriors move with the same inputs, so that can hold even where their bands overlap.
/// </summary>
internal sealed class Dominance
{
    /// <summary>So many causes are compared with all below them. Nobody inspects further down the list.</summary>
    public const int MostCompared = 100;

    // Two nominal values closer than this share of their odds may differ only by rounding.
    private const double Rounding = 1e-9;

    // The ends of a searched range are right to this share.
    private const double Promised = 1e-6;

    // All pairs together get this share of the budget of one end of one cut, and each pair this share of that.
    private const double ShareOfAll = 0.3;
    private const double ShareOfOne = 0.01;

    // A corner at which the order is the other way round saves a search. So many are tried, within so many nodes in all.
    private const int MostCorners = 48;
    private const long NodesForCorners = 2_000_000;

    private static readonly Level Widest = Level.Beta(1);

    private readonly Posteriors posteriors;
    private readonly (int Unit, Cut Band)[] causes;
    private readonly SolveOptions options;
    private readonly int compared;
    private readonly bool[,] beats;
    private readonly Allowance allowance = new();
    private readonly Lazy<Odds[][]> corners;

    /// <param name="posteriors">The evidence.</param>
    /// <param name="causes">The units by falling nominal posterior, each with its outer support.</param>
    /// <param name="options">The budgets.</param>
    public Dominance(Posteriors posteriors, (int Unit, Cut Band)[] causes, SolveOptions options)
    {
        (this.posteriors, this.causes, this.options) = (posteriors, causes, options);
        corners = new(() => posteriors.AtSomeCorners((int)Math.Min(MostCorners, NodesForCorners / posteriors.System.Diagram.Size)));
        compared = Math.Min(causes.Length, MostCompared);
        beats = new bool[compared, causes.Length];

        long others = causes.Length - compared;
        OpenPairs = others * (others - 1) / 2;

        // Neighbours come first, since most other pairs then follow through a cause between them.
        for (var gap = 1; gap < causes.Length; gap++)
        {
            for (var first = 0; first < compared && first + gap < causes.Length; first++)
            {
                var verdict = Decide(first, first + gap);
                beats[first, first + gap] = verdict is true;
                OpenPairs += verdict is null ? 1 : 0;
            }
        }
    }

    /// <summary>The pairs that were not compared, or whose search ran out of budget. No order is claimed for them.</summary>
    public long OpenPairs { get; }

    /// <summary>The places of the causes that one is more probable than.</summary>
    public IEnumerable<int> Below(int first) =>
        first < compared ? Enumerable.Range(0, causes.Length).Where(second => beats[first, second]) : [];

    private static Odds OddsOf(WithComplement chance) => new(chance.Value, chance.Complement);

    private static bool IsAbove(Odds one, Odds other, double margin) => one.LeadOver(other with { For = other.For * (1 + margin) }) > 0;

    private static bool IsAbove(WithComplement one, WithComplement other) => IsAbove(OddsOf(one), OddsOf(other), Promised);

    private bool? Decide(int first, int second)
    {
        var ((unit, band), (rival, rivalBand)) = (causes[first], causes[second]);
        if (!IsAbove(posteriors.Nominal[unit].Normalized, posteriors.Nominal[rival].Normalized, Rounding))
            return false;
        if ((band.IsPoint && rivalBand.IsPoint) || IsAbove(band.Low, rivalBand.High))
            return true;
        if (band.Low.Value == 0 || rivalBand.High.Complement == 0)
            return band.IsExact && rivalBand.IsExact ? false : null;
        if (Enumerable.Range(first, Math.Min(second, compared) - first).Any(between => beats[first, between] && beats[between, second]))
            return true;

        // One that is always the greater has the greater least value, and the greater greatest one.
        var sinksLower = !band.Attained.IsEmpty && IsAbove(rivalBand.Low, band.Attained.Low);
        var risesHigher = !rivalBand.Attained.IsEmpty && IsAbove(rivalBand.Attained.High, band.High);
        bool IsReversed(Odds[] at) => at[unit].IsDefined && !IsAbove(at[unit].Normalized, at[rival].Normalized, 0);
        return sinksLower || risesHigher || corners.Value.Any(IsReversed) ? false
            : allowance.Spent > ShareOfAll * options.SearchEffort ? null
            : Searched(new(unit, rival));
    }

    // P(a | E) − P(b | E) has the sign of P(a, not b, E) − P(not a, b, E).
    private bool? Searched(Contest contest)
    {
        var even = new Odds(1 + Promised, 1);
        var range = new CornerRange(posteriors.System.Diagram, contest, options with { SearchEffort = options.SearchEffort * ShareOfOne });
        var apart = range.StaysAbove(even, posteriors.BoxAt(Widest), allowance);
        if (apart is true || !posteriors.IsTied)
            return apart;

        // Where neither state can happen there is no lower end to find.
        var share = InputCuts.Evaluate(posteriors.ShareOf(contest, usual: WithComplement.One, ShareOfOne), [Widest], allowance)[0];
        return IsAbove(OddsOf(share.Low), even, 0) ? true
            : !share.Attained.IsEmpty && !IsAbove(OddsOf(share.Attained.Low), even, 0) ? false
            : null;
    }
}
