using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Analysis;

/// <summary>The chance that a system works, from the chances that its components do: the path that every measure goes through.</summary>
internal static class WorkingChance
{
    public static Number At(CompiledSystem system, Snapshot snapshot, SolveOptions options) => new Computed(
        snapshot.Inputs,
        cuts => Range(system, cuts.Count, (component, works, fails) => snapshot.Fill(component, cuts, works, fails), options));

    /// <summary>One table for each snapshot, with all times and levels of a batch side by side in the lanes.</summary>
    public static CutTable[] Over(CompiledSystem system, ImmutableArray<Snapshot> snapshots, Level[] levels, SolveOptions options)
    {
        if (levels.Length == 0 || levels.Length > InputCuts.Batch / 2)
            return [.. snapshots.Select(snapshot => InputCuts.Evaluate(At(system, snapshot, options), levels))];

        var (lanes, one) = (2 * levels.Length, new CutTable(levels.Length));
        return
        [
            .. snapshots.Chunk(InputCuts.Batch / levels.Length).SelectMany(batch =>
            {
                var inputs = batch.DistinctBy(snapshot => snapshot.Behaviours).SelectMany(snapshot => snapshot.Inputs).ToImmutableArray();
                var cuts = InputCuts.Prepare(inputs, levels);
                var table = Range(system, batch.Length * levels.Length, (component, works, fails) =>
                {
                    for (var time = 0; time < batch.Length; time++)
                    {
                        batch[time].Fill(component, cuts, one.Values, one.Complements);
                        one.Values.AsSpan(0, lanes).CopyTo(works[(time * lanes)..]);
                        one.Complements.AsSpan(0, lanes).CopyTo(fails[(time * lanes)..]);
                    }
                }, options);
                return batch.Select(
                    (_, time) => cuts.Run([.. inputs.OfType<Computed>()], _ => CutTable.Of(levels.Length, i => table[(time * levels.Length) + i])));
            }),
        ];
    }

    /// <summary>The system's cuts, given the cuts of each component's chance of working.</summary>
    public static CutTable Range(CompiledSystem system, int count, UnitLanes fillComponent, SolveOptions options)
    {
        var table = Ranges.Of(
            system.Diagram, count, (unit, works, fails) => fillComponent(system.ComponentOf[unit], works, fails), options);
        if (!system.SharesBothWays)
            return table;

        // The ranges above let each copy take its own value, so they are only bounds.
        var components = system.Components.Select(_ => new CutTable(count)).ToArray();
        for (var i = 0; i < components.Length; i++)
            fillComponent(i, components[i].Values, components[i].Complements);
        return CutTable.Of(count, i => SearchInside(system, Array.ConvertAll(components, cuts => cuts[i]), table[i], options));
    }

    /// <summary>The chances of a coherent system at crisp points, one to a lane.</summary>
    public static CutTable AtPoints(CompiledSystem system, int points, Func<int, int, Paired> componentAt, SolveOptions options) =>
        Range(system, (points + 1) / 2, (component, works, fails) =>
        {
            for (var point = 0; point < points; point++)
                (works[point], fails[point]) = componentAt(component, point);
        }, options);

    public static Chances<LogChance> FromCumulativeHazard(Jet hazard)
    {
        var (works, fails) = LogChance.FromLogCumulativeHazard(hazard.Log());
        return new(works, fails);
    }

    private static Cut SearchInside(CompiledSystem system, Cut[] components, Cut bounds, SolveOptions options)
    {
        (Paired End, Provenance Provenance) Search(int sign, Paired bound)
        {
            var boxes = components.Select(Bounds[] (cut, i) => ParameterBoxes.Hazards(cut) is var range && system.Signs[i] == Sign.Both
                ? [range]
                : [(system.Signs[i] == Sign.Helps) == (sign > 0) ? range.Low : range.High]).ToArray();
            var byFailure = bound.Value > 0.5;
            var (value, provenance) = new ParameterSearch(system.Diagram.Size, options).End(boxes, hazards =>
            {
                var chances = Array.ConvertAll(hazards, hazard => FromCumulativeHazard(hazard[0]));
                var (works, fails) = Shannon.Modules(
                    system.Diagram, unit => chances[system.ComponentOf[unit]], new(LogChance.One, LogChance.Zero))[^1];
                return byFailure ? fails.Log : works.Log;
            }, Math.Exp, byFailure ? -sign : sign);
            return (byFailure ? Paired.Of(value).Swapped : Paired.Of(value), provenance);
        }

        var (low, high) = (Search(-1, bounds.Low), Search(1, bounds.High));
        return new(Paired.Max(low.End, bounds.Low), Paired.Min(high.End, bounds.High), low.Provenance.With(high.Provenance));
    }
}
