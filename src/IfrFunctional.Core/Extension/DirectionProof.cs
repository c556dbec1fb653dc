using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Search;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Extension;

/// <summary>
/// Shows, from bounds on a measure's slopes, which inputs go to their ends at every level. At first a slope must keep
/// its sign over the whole outer support. An input whose direction is known then stands at the end of its cut, which
/// lies between that end of its core and of its outer support. So the next signs are needed only in two smaller boxes,
/// one for each end of the result.
/// </summary>
internal sealed class DirectionProof
{
    // A proof stands in for dozens of searches, and may take the work of a few.
    private const long Budget = 3 * RangeSearch.Budget;

    // A round that proves nothing is followed by one with so many times the boxes.
    private const int Growth = 8;
    private const int MostBoxes = 4096;

    // Unless it would take more than one search's work or the proof's own budget, and nearly all the volume is still in doubt.
    private const double MostOfTheVolume = 0.9;

    private readonly IMeasure measure;
    private readonly Cut[] cores;
    private readonly Cut[] supports;
    private readonly SolveOptions options;
    private readonly SearchVariables variables;
    private readonly MeasureObjective objective;
    private readonly bool[] isMirrored;
    private readonly Dictionary<int, Effect> known;
    private readonly Dictionary<Side[], Sensitivity> tried = new(SequenceComparer<Side>.Instance);

    public DirectionProof(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions options)
    {
        (this.measure, this.options) = (measure, options);
        cores = [.. inputs.Select(Cuts.Core)];
        supports = [.. inputs.Select(Cuts.OuterSupport)];
        variables = new(supports);
        known = Enumerable
            .Range(0, inputs.Length)
            .Where(input => measure.EffectOf(input).HasOneDirection())
            .ToDictionary(input => input, measure.EffectOf);

        // A search may follow the measure's complement, and measures an input just below 1 from 1.
        var whole = variables.SidesOf(supports);
        var byComplement = measure.IsProbability && measure.ValueAt(variables.PointAt(Middle(whole))).Value > 0.5;
        var atLows = variables.PointAt(Array.ConvertAll(whole, side => side.Low));
        objective = new(measure, variables, byComplement);
        isMirrored =
        [
            .. whole
                .Select((_, side) => variables.InputOf(side))
                .Select(input => (atLows[input] != supports[input].Low) != byComplement),
        ];
    }

    private double OwnBudget => Budget * options.SearchEffort * options.ShareForProof;

    private bool IsSpent => objective.Work > OwnBudget;

    /// <summary>The direction of each input that has one.</summary>
    public Dictionary<int, Effect> Run()
    {
        var whole = variables.SidesOf(supports);
        int[] open = [.. Enumerable.Range(0, whole.Length).Where(side => !known.ContainsKey(variables.InputOf(side)))];
        if (open.Length <= ExtensionPrinciple.MostOpenDirections && open.All(objective.PeaksAtAnEnd))
            return known;

        // Bounds over the whole support often settle every sign at once.
        var overWhole = Over(whole);
        int[] settled = [.. open.Where(side => EffectOn(overWhole, side).HasOneDirection())];
        foreach (var side in settled)
            known[variables.InputOf(side)] = EffectOn(overWhole, side);
        if (settled.Length == open.Length || options.ShareForProof == 0 || (HasProvedCorner(End.Lower) && HasProvedCorner(End.Upper)))
            return known;

        // The slopes at one point say which directions can be true.
        var atMiddle = objective.Over(whole, Middle(whole));
        var hopeful = Enumerable
            .Range(0, whole.Length)
            .Where(side =>
                !known.ContainsKey(variables.InputOf(side))
                && EffectOn(atMiddle, side) is Effect.Raises or Effect.Lowers)
            .ToDictionary(side => side, side => EffectOn(atMiddle, side));

        for (var boxes = known.Keys.Any(IsUncertain) ? 1 : Growth; hopeful.Count > 0 && boxes <= MostBoxes && !IsSpent;)
        {
            var workBefore = objective.Work;
            var (proved, leastDoubt) = Round(hopeful, boxes);
            var isNextCostly = Growth * (objective.Work - workBefore) > Math.Min(RangeSearch.Budget * options.SearchEffort, OwnBudget);
            if (proved.Count == 0 && boxes > 1 && isNextCostly && leastDoubt > MostOfTheVolume)
                break;
            if (proved.Count == 0 && hopeful.Count == 1 && Turns(hopeful.Single().Key, hopeful.Single().Value))
                break;

            foreach (var side in proved)
            {
                known[variables.InputOf(side)] = hopeful[side];
                hopeful.Remove(side);
            }

            boxes = proved.Count > 0 ? 1 : boxes * Growth;
        }

        return known;
    }

    private bool IsUncertain(int input) => !supports[input].IsPoint;

    // Where that holds for the support, it nearly always does for each cut, and costs less than one box.
    private bool HasProvedCorner(End end) => CornerProof.Find(measure, supports, end) is not null;

    /// <summary>Whether the slope has the opposite sign at an end of a side. Boxes would have to be thin to show that.</summary>
    private bool Turns(int side, Effect hoped)
    {
        bool TurnsAt(Side[] box, double end) =>
            EffectOn(objective.Over(box, [.. Middle(box[..side]), end, .. Middle(box[(side + 1)..])]), side) == hoped.Reversed();
        return new[] { End.Lower, End.Upper }.Select(BoxToward).Any(box => TurnsAt(box, box[side].Low) || TurnsAt(box, box[side].High));
    }

    // Each round begins with the boxes of the one before.
    private Sensitivity Over(Side[] box) => tried.TryGetValue(box, out var found) ? found : tried[box] = objective.Over(box);

    private static double[] Middle(Side[] box) => Array.ConvertAll(box, side => side.Middle);

    /// <summary>
    /// The sides whose signs a few boxes settle, and the least share of the volume in which any other's is in doubt.
    /// One that shows the opposite sign anywhere is no longer hopeful.
    /// </summary>
    private (List<int> Proved, double LeastDoubt) Round(Dictionary<int, Effect> hopeful, int boxes)
    {
        var (lower, upper) = (BoxToward(End.Lower), BoxToward(End.Upper));
        Side[][] first = lower.SequenceEqual(upper) ? [lower] : [lower, upper];
        var pending = new Queue<Part>(first.Select(box => new Part(box, [.. hopeful.Keys], Volume: 1.0 / first.Length)));
        for (var left = boxes * first.Length; left > 0 && !IsSpent && pending.TryDequeue(out var part);)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (!part.InDoubt.Any(hopeful.ContainsKey))
                continue;

            left--;
            var found = Over(part.Box);
            foreach (
                var side in part.InDoubt.Where(side =>
                    hopeful.TryGetValue(side, out var effect) && EffectOn(found, side) == effect.Reversed()))
            {
                hopeful.Remove(side);
            }

            int[] inDoubt = [.. part.InDoubt.Where(side => EffectOn(found, side) == Effect.Unknown)];
            if (inDoubt.Length == 0)
                continue;

            // A doubt that is left where nothing can be halved stays.
            var split = MeanValue.Of(part.Box, found, End.Upper).Split;
            if (split < 0 || part.Box[split].IsFinest)
            {
                Array.ForEach(inDoubt, side => hopeful.Remove(side));
                continue;
            }

            var halved = part.Box[split];
            foreach (var half in new[] { halved with { High = halved.Middle }, halved with { Low = halved.Middle } })
                pending.Enqueue(new([.. part.Box[..split], half, .. part.Box[(split + 1)..]], inDoubt, part.Volume / 2));
        }

        var volumesInDoubt = pending.SelectMany(part => part.InDoubt, (part, side) => (side, part.Volume)).ToLookup(each => each.side);
        var leastDoubt = hopeful.Keys.Select(side => volumesInDoubt[side].Sum(each => each.Volume)).DefaultIfEmpty().Min();
        return ([.. hopeful.Keys.Where(side => !volumesInDoubt.Contains(side))], leastDoubt);
    }

    private Side[] BoxToward(End end)
    {
        Cut Toward(Cut support, int input)
        {
            if (!known.TryGetValue(input, out var effect))
                return support;

            var own = effect == Effect.Lowers ? end.Opposite() : end;
            return own == End.Lower ? new(support.Low, cores[input].Low) : new(cores[input].High, support.High);
        }

        return variables.SidesOf([.. supports.Select(Toward)]);
    }

    private Effect EffectOn(Sensitivity found, int side) =>
        Effects.OfSlope(isMirrored[side] ? -found.Slopes[side] : found.Slopes[side]);

    /// <summary>A box, the sides whose signs are still in doubt in it, and its share of the volume.</summary>
    private sealed record Part(Side[] Box, int[] InDoubt, double Volume);
}
