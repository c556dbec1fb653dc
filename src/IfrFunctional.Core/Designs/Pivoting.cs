using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// The front of independent parts in any monotone structure, such as a bridge or a vote, by pivotal decomposition:
/// R = p·R(the part works) + (1 − p)·R(it has failed). The parts are decided one by one. A design so far has one chance
/// for each state of the parts to come, and is beaten by another that costs no more and is as good in every state.
/// </summary>
internal static class Pivoting
{
    /// <summary>The whole is measured once in each state of the parts, so their number is kept small.</summary>
    public const int MostParts = 12;

    public static PartFront Of(
        OpenStructure whole,
        IReadOnlyList<OpenStructure> parts,
        IReadOnlyList<PartFront> fronts,
        Gauge gauge,
        Yardstick yardstick)
    {
        var measured = All(
            Enumerable
                .Range(0, 1 << parts.Count)
                .Select(state => gauge.Measure(InState(whole, parts, state)).Bind(gauge.Rating)));
        if (measured.IsFail)
            return PartFront.Refused(measured.Problems());

        // States with the same chance need it only once. This is how a decision diagram shares its nodes.
        var (chances, placeOfState) = Shared(measured.Value());
        IReadOnlyList<Partial> designs = [new(0, Picks.None, chances)];
        var isExact =
            fronts.All(front => front.IsExact)
            && (yardstick.Judged == Judged.Nominal || chances.All(each => each.Cut.IsExact));
        foreach (var front in fronts)
        {
            (var pivots, placeOfState) = Shared(
                placeOfState.Chunk(2).Select(pair => (Failed: pair[0], Works: pair[1])));
            var options = front.Candidates;
            if (!gauge.Work.Affords(Comparisons((long)designs.Count * options.Count, pivots.Length)))
            {
                isExact = false;
                (designs, options) = (
                    Combining.Thinned(designs, Work.ThinFront),
                    Combining.Thinned(options, Work.ThinFront));
            }

            gauge.Work.Options.Cancellation.ThrowIfCancellationRequested();
            designs = Unbeaten(designs, options, pivots, yardstick);
        }

        Candidate[] all = [.. designs.Select(design => new Candidate(design.Cost, design.Picks, design.Chances[0]))];
        return Combining.Union([new(all, isExact)], yardstick);
    }

    /// <summary>The whole, where part i works if bit i of the state is set.</summary>
    public static Structure InState(OpenStructure whole, IReadOnlyList<OpenStructure> parts, int state)
    {
        var constants = parts
            .Index()
            .ToDictionary(
                part => part.Item,
                part => Blocks.Constant(works: int.IsOddInteger(state >> part.Index)),
                (IEqualityComparer<OpenStructure>)ReferenceEqualityComparer.Instance);
        return Optimism.With(whole, constants.GetValueOrDefault);
    }

    // A design is compared with the unbeaten ones, the latest first, and is mostly beaten by one of the first few.
    private static long Comparisons(long designs, int width) => designs * width * (long)Math.Sqrt(designs);

    private static (T[] Distinct, int[] Places) Shared<T>(IEnumerable<T> items)
        where T : notnull
    {
        var places = new Dictionary<T, int>();
        int[] each = [.. items.Select(item => places.TryAdd(item, places.Count) ? places.Count - 1 : places[item])];
        return ([.. places.Keys], each);
    }

    private static List<Partial> Unbeaten(
        IReadOnlyList<Partial> designs,
        IReadOnlyList<Candidate> options,
        (int Failed, int Works)[] pivots,
        Yardstick yardstick)
    {
        WithComplement Score(Partial design, Candidate option, (int Failed, int Works) pivot) =>
            yardstick.Score(
                Pivot(
                    yardstick.Value(option.Rating),
                    yardstick.Value(design.Chances[pivot.Works]),
                    yardstick.Value(design.Chances[pivot.Failed])));

        var pairs = designs.SelectMany(
            _ => options,
            (design, option) => (Cost: design.Cost + option.Cost, design, option));
        var (kept, keptScores) = (new List<Partial>(), new List<WithComplement[]>());
        foreach (var (cost, design, option) in pairs.OrderBy(pair => pair.Cost))
        {
            var scores = Array.ConvertAll(pivots, pivot => Score(design, option, pivot));
            if (keptScores.FindLastIndex(other => IsAsGood(other, scores)) >= 0)
                continue;

            var chances = Array.ConvertAll(pivots, pivot =>
                Pivot(option.Rating, design.Chances[pivot.Works], design.Chances[pivot.Failed]));
            kept.Add(new(cost, design.Picks.And(option.Picks), chances));
            keptScores.Add(scores);
        }

        return kept;
    }

    private static bool IsAsGood(WithComplement[] scores, WithComplement[] others)
    {
        for (var i = 0; i < scores.Length; i++)
        {
            if (Ties.Beats(others[i], scores[i]))
                return false;
        }

        return true;
    }

    private static WithComplement Pivot(WithComplement part, WithComplement works, WithComplement failed) =>
        new WithComplement(
            (part.Value * works.Value) + (part.Complement * failed.Value),
            (part.Value * works.Complement) + (part.Complement * failed.Complement)).Balanced();

    private static Rating Pivot(Rating part, Rating works, Rating failed)
    {
        static Cut Range(Cut part, Cut works, Cut failed) =>
            new(
                Pivot(part.Low, works.Low, failed.Low),
                Pivot(part.High, works.High, failed.High),
                part.Provenance.With(works.Provenance).With(failed.Provenance));

        return new(
            Pivot(part.Nominal, works.Nominal, failed.Nominal),
            Range(part.Alpha, works.Alpha, failed.Alpha),
            Range(part.Beta, works.Beta, failed.Beta));
    }

    private sealed record Partial(double Cost, Picks Picks, Rating[] Chances);
}
