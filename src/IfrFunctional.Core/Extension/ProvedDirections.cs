using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Search;

namespace IfrFunctional.Core.Extension;

/// <summary>A measure that is slow to bound and mostly monotone, though no theorem says so.</summary>
internal interface IIsWorthAProof;

/// <summary>
/// A measure with those directions added that its slopes prove over the whole outer support.
/// Every cut lies within that, so one proof spares a search at each end of each level.
/// </summary>
internal sealed class ProvedDirections(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions options) : IMeasure
{
    // A proof may take the work of one search.
    private const long Budget = RangeSearch.Budget;

    // A sign that is still in doubt after so many halvings is taken to change.
    private const int MostHalvings = 24;

    private readonly Lazy<Dictionary<int, Effect>> proved = new(() => Prove(measure, [.. inputs.Select(Cuts.OuterSupport)], options));

    public bool IsProbability => measure.IsProbability;

    /// <summary>The measure with its directions proved if it, or a measure inside it, asks for that; else the measure as it is.</summary>
    public static IMeasure IfWorthwhile(IMeasure measure, ImmutableArray<Number> inputs, SolveOptions options)
    {
        var isWorthwhile = measure is IIsWorthAProof || (measure is ParameterSpace space && space.Functions.Any(step => step is IIsWorthAProof));
        return isWorthwhile ? new ProvedDirections(measure, inputs, options) : measure;
    }

    public Paired<T> At<T>(ReadOnlySpan<Paired<T>> point)
        where T : IReal<T> => measure.At(point);

    public Paired ValueAt(ReadOnlySpan<Paired> point) => measure.ValueAt(point);

    public Effect EffectOf(int input) =>
        measure.EffectOf(input) is var known && known.HasOneDirection() ? known : proved.Value.GetValueOrDefault(input, known);

    private static Dictionary<int, Effect> Prove(IMeasure measure, Cut[] support, SolveOptions options)
    {
        var variables = new SearchVariables(support);
        var whole = variables.SidesOf(support);
        var middle = Array.ConvertAll(whole, side => side.Middle);
        var byComplement = measure.IsProbability && measure.ValueAt(variables.PointAt(middle)).Value > 0.5;
        var objective = new MeasureObjective(measure, variables, byComplement);

        // The slopes at one point say which directions can be true. The others refute most that are not.
        var directions = Array.ConvertAll(objective.Over(whole, middle).Slopes, Effects.OfSlope);
        HashSet<int> hopeful = [.. Enumerable.Range(0, whole.Length).Where(side => directions[side] is Effect.Raises or Effect.Lowers)];
        hopeful.RemoveWhere(side => measure.EffectOf(variables.InputOf(side)).HasOneDirection());
        bool Shows(Sensitivity found, int side, Effect effect) => Effects.OfSlope(found.Slopes[side]) == effect;

        var pending = new Stack<(Side[] Box, int[] InDoubt, int Halvings)>([(whole, [.. hopeful], 0)]);
        while (pending.TryPop(out var part))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (part.Halvings > MostHalvings || objective.Work > Budget * options.SearchEffort)
                hopeful.ExceptWith(part.InDoubt);
            if (!part.InDoubt.Any(hopeful.Contains))
                continue;

            var found = objective.Over(part.Box);
            hopeful.ExceptWith(part.InDoubt.Where(side => Shows(found, side, directions[side].Reversed())));
            int[] inDoubt = [.. part.InDoubt.Where(side => !Shows(found, side, directions[side]) && !Shows(found, side, Effect.None))];

            var split = MeanValue.Of(part.Box, found, End.Upper).Split;
            var halved = part.Box[split];
            Side[] halves = [halved with { High = halved.Middle }, halved with { Low = halved.Middle }];
            foreach (var half in halves)
                pending.Push(([.. part.Box[..split], half, .. part.Box[(split + 1)..]], inDoubt, part.Halvings + 1));
        }

        // A search measures an input just below 1 from 1, and may follow the measure's complement.
        var atLows = variables.PointAt(Array.ConvertAll(whole, side => side.Low));
        Effect OnMeasure(int side)
        {
            var input = variables.InputOf(side);
            var isMirrored = atLows[input] != support[input].Low;
            return isMirrored == byComplement ? directions[side] : directions[side].Reversed();
        }

        return hopeful.ToDictionary(variables.InputOf, OnMeasure);
    }
}
