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

    private readonly Cut[] cores;
    private readonly Cut[] supports;
    private readonly SolveOptions options;
    private readonly SearchVariables variables;
    private readonly MeasureObjective objective;
    private readonly bool[] isMirrored;
    private readonly Dictionary<int, Effect> known;

    public DirectionProof(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions options)
    {
        this.options = options;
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

    private bool IsSpent => objective.Work > Budget * options.SearchEffort;

    /// <summary>The direction of each input that has one.</summary>
    public Dictionary<int, Effect> Run()
    {
        var whole = variables.SidesOf(supports);
        int[] open = [.. Enumerable.Range(0, whole.Length).Where(side => !known.ContainsKey(variables.InputOf(side)))];
        if (open.Length <= ExtensionPrinciple.MostOpenDirections && open.All(objective.PeaksAtAnEnd))
            return known;

        // Bounds over the whole support often settle every sign at once.
        var overWhole = objective.Over(whole);
        int[] settled = [.. open.Where(side => EffectOn(overWhole, side).HasOneDirection())];
        foreach (var side in settled)
            known[variables.InputOf(side)] = EffectOn(overWhole, side);
        if (settled.Length == open.Length)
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
            var proved = Round(hopeful, boxes);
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

    private static double[] Middle(Side[] box) => Array.ConvertAll(box, side => side.Middle);

    /// <summary>
    /// The sides whose signs a few boxes settle. One that shows the opposite sign anywhere is no longer hopeful.
    /// </summary>
    private List<int> Round(Dictionary<int, Effect> hopeful, int boxes)
    {
        var (lower, upper) = (BoxToward(End.Lower), BoxToward(End.Upper));
        Side[][] first = lower.SequenceEqual(upper) ? [lower] : [lower, upper];
        var pending = new Queue<(Side[] Box, int[] InDoubt)>(first.Select(box => (box, hopeful.Keys.ToArray())));
        for (var left = boxes * first.Length; left > 0 && !IsSpent && pending.TryDequeue(out var part);)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (!part.InDoubt.Any(hopeful.ContainsKey))
                continue;

            left--;
            var found = objective.Over(part.Box);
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
                pending.Enqueue(([.. part.Box[..split], half, .. part.Box[(split + 1)..]], inDoubt));
        }

        return [.. hopeful.Keys.Except(pending.SelectMany(part => part.InDoubt))];
    }

    private Side[] BoxToward(End end)
    {
        Cut Part(Cut support, int input)
        {
            if (!known.TryGetValue(input, out var effect))
                return support;

            var own = effect == Effect.Lowers ? end.Opposite() : end;
            return own == End.Lower ? new(support.Low, cores[input].Low) : new(cores[input].High, support.High);
        }

        return variables.SidesOf([.. supports.Select(Part)]);
    }

    private Effect EffectOn(Sensitivity found, int side) =>
        Effects.OfSlope(isMirrored[side] ? -found.Slopes[side] : found.Slopes[side]);
}
