using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// Searches for the ends of one measure's ranges, box after box. Each search starts near where the last one ended.
/// </summary>
internal sealed class RangeSearch(SolveOptions options, Allowance allowance, SearchedEnds? earlier = null)
{
    /// <summary>The operations on bounds that one end of one cut may take at an effort of 1: about a second.</summary>
    public const long Budget = 10_000_000;

    // A chance is found to a share of itself. Above this, that share is too much of its complement.
    private const double NearOne = 0.8;

    // A measure's own proof of a corner is offered one of so many parts of the budget.
    private const int ShareOfCorner = 4;

    // The last few ends that lay within their boxes. A narrower box that holds such a point has the same end.
    private const int MostPeaks = 16;

    private readonly List<(IMeasure Measure, Cut[] Box, End End, RangeEnd Found)> peaks = [];
    private WithComplement[]? lastLower;
    private WithComplement[]? lastUpper;

    public bool HasSearched { get; private set; }

    /// <summary>What the present box is worth. It is asked only where a search is needed.</summary>
    public Func<Patience> PatienceForBox { get; set; } = () => Patience.UntilStalled;

    public CancellationToken Cancellation => options.Cancellation;

    private long OwnBudget => (long)Math.Min(long.MaxValue / 4, Budget * options.SearchEffort * allowance.Share);

    public RangeEnd Find(IMeasure measure, Cut[] box, End end)
    {
        foreach (var peak in peaks.Where(peak => ReferenceEquals(peak.Measure, measure) && peak.End == end))
        {
            if (box.Index().All(side => Holds(peak.Box[side.Index], side.Item, peak.Found.Point[side.Index])))
                return peak.Found;
        }

        HasSearched = true;
        var found = earlier?.Of(box, end, OwnBudget, PatienceForBox(), allowance, bill => Search(measure, box, end, bill))
            ?? Search(measure, box, end, allowance);
        if (found.Provenance == Provenance.Searched)
        {
            peaks.Add((measure, box, end, found));
            peaks.RemoveRange(0, Math.Max(0, peaks.Count - MostPeaks));
        }

        return found;
    }

    private static bool Holds(Cut wide, Cut narrow, WithComplement value) =>
        !narrow.Low.IsBelow(wide.Low) && !value.IsBelow(narrow.Low) && !narrow.High.IsBelow(value) && !wide.High.IsBelow(narrow.High);

    /// <summary>A chance near 1 is sought by its complement, which has the digits.</summary>
    private RangeEnd Search(IMeasure measure, Cut[] box, End end, Allowance bill)
    {
        var own = (measure as ProvedDirections)?.Measure ?? measure;
        if ((CornerProof.Find(own, box, end) ?? OwnCorner(own, box, end, bill)) is { } corner)
            return RangeEnd.At(measure, corner);

        var middle = Array.ConvertAll(box, side => WithComplement.Midpoint(side.Low, side.High));
        var byComplement = measure.IsProbability && measure.ValueAt(middle).Value > 0.5;
        var found = Find(measure, box, end, byComplement, bill);

        var sought = byComplement ? found.Attained.Complement : found.Attained.Value;
        var lacksDigits = measure.IsProbability && sought > NearOne && found.Provenance == Provenance.Searched;
        return lacksDigits ? Find(measure, box, end, !byComplement, bill) : found;
    }

    private WithComplement[]? OwnCorner(IMeasure measure, Cut[] box, End end, Allowance bill)
    {
        var corner = (measure as IProvesCorners)?.Corner(box, end, OwnBudget / ShareOfCorner) ?? default;
        bill.Spend(corner.Work / Budget);
        return corner.Point;
    }

    private RangeEnd Find(IMeasure measure, Cut[] box, End end, bool byComplement, Allowance bill)
    {
        ref var last = ref end == End.Lower ? ref lastLower : ref lastUpper;
        var variables = new SearchVariables(box);
        var objective = new MeasureObjective(measure, variables, byComplement);
        var faces = (measure as IHasFaces)?.Faces(box, end) ?? [box];

        var search = new BoxSearch(objective, byComplement ? end.Opposite() : end, OwnBudget, options.Cancellation) { Patience = PatienceForBox() };
        var extremum = search.Run(
            variables.SidesOf(box),
            [.. faces.Select(variables.SidesOf)],
            last is null ? null : variables.ValuesOf(last));
        bill.Spend((double)objective.Work / Budget);

        var found = RangeEnd.At(measure, last = variables.PointAt(extremum.Point));
        if (extremum.IsClosed)
            return extremum.IsCorner ? found : found with { Provenance = Provenance.Searched };

        var bound = byComplement ? WithComplement.Of(extremum.Bound).Swapped : WithComplement.Of(extremum.Bound);
        if (measure.IsProbability)
            bound = new Cut(WithComplement.Zero, WithComplement.One).Clamp(bound);
        return found with { Bound = bound, Provenance = Provenance.Enclosure };
    }
}
