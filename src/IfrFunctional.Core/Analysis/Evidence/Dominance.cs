using IfrFunctional.Core.Engine.Diagrams.Ratios;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Evidence;

/// <summary>
/// Which causes are more probable than which for every value in the outer supports of the inputs.
/// Both posteriors move with the same inputs, so that can hold even where their bands overlap.
/// </summary>
internal sealed class Dominance
{
    // Two nominal values closer than this share of their odds may differ only by rounding.
    private const double Rounding = 1e-9;

    // The ends of a searched range are right to this share.
    private const double Promised = 1e-6;

    // A search over tied inputs is slow, so only the first pairs that need one get one.
    private const int MostTiedSearches = 40;

    private static readonly Level Widest = Level.Beta(1);

    private readonly Posteriors posteriors;
    private readonly (int Unit, Cut Band)[] causes;
    private readonly SolveOptions options;
    private readonly double effort;
    private readonly bool[,] beats;
    private double tiedSearchesLeft;

    /// <param name="posteriors">The evidence.</param>
    /// <param name="causes">The units by falling nominal posterior, each with its outer support.</param>
    /// <param name="options">The budgets.</param>
    /// <param name="effort">The share of them that one pair gets.</param>
    public Dominance(Posteriors posteriors, (int Unit, Cut Band)[] causes, SolveOptions options, double effort)
    {
        (this.posteriors, this.causes, this.options, this.effort) = (posteriors, causes, options, effort);
        tiedSearchesLeft = MostTiedSearches * options.SearchEffort;
        beats = new bool[causes.Length, causes.Length];

        // Neighbours come first, since most other pairs then follow through a cause between them.
        for (var gap = 1; gap < causes.Length; gap++)
        {
            for (var first = 0; first + gap < causes.Length; first++)
            {
                var verdict = Decide(first, first + gap);
                beats[first, first + gap] = verdict is true;
                OpenPairs += verdict is null ? 1 : 0;
            }
        }
    }

    /// <summary>The pairs whose search ran out of budget. No order is claimed for them.</summary>
    public int OpenPairs { get; }

    /// <summary>The places of the causes that one is more probable than.</summary>
    public IEnumerable<int> Below(int first) => Enumerable.Range(0, causes.Length).Where(second => beats[first, second]);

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
        if (Enumerable.Range(first, second - first).Any(between => beats[first, between] && beats[between, second]))
            return true;

        // One that is always the greater has the greater least value, and the greater greatest one.
        var sinksLower = !band.Attained.IsEmpty && IsAbove(rivalBand.Low, band.Attained.Low);
        var risesHigher = !rivalBand.Attained.IsEmpty && IsAbove(rivalBand.Attained.High, band.High);
        return sinksLower || risesHigher ? false : Searched(new(unit, rival));
    }

    // P(a | E) − P(b | E) has the sign of P(a, not b, E) − P(not a, b, E).
    private bool? Searched(Contest contest)
    {
        var even = new Odds(1 + Promised, 1);
        var corners = new CornerRange(posteriors.System.Diagram, contest, options with { SearchEffort = options.SearchEffort * effort });
        var apart = corners.StaysAbove(even, posteriors.BoxAt(Widest));
        if (apart is true || !posteriors.IsTied)
            return apart;
        if (tiedSearchesLeft-- <= 0)
            return null;

        var share = Cuts.One(posteriors.ShareOf(contest, usual: WithComplement.One, effort), Widest);
        return IsAbove(OddsOf(share.Low), even, 0) ? true
            : !share.Attained.IsEmpty && !IsAbove(OddsOf(share.Attained.Low), even, 0) ? false
            : null;
    }
}
