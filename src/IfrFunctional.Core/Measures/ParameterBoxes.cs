using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The cuts of components' parameters as boxes. A fixed reliability r has the one parameter −ln r: a cumulative hazard that never grows.
/// </summary>
internal static class ParameterBoxes
{
    /// <summary>A component's box at each level.</summary>
    public static Bounds[][] Of(Behaviour behaviour, InputCuts cuts)
    {
        var tables = behaviour is FixedProbability unit ? [cuts[unit.Reliability]] : behaviour.Parameters.Select(number => cuts[number]).ToArray();
        return [.. Enumerable.Range(0, cuts.Count)
            .Select(i => Array.ConvertAll(tables, table => behaviour is FixedProbability ? Hazards(table[i]) : new(table[i].Lower, table[i].Upper)))];
    }

    /// <summary>A number whose cut at each level is a function of all components' boxes there. Levels with equal boxes are solved once.</summary>
    public static Number Solve(CompiledSystem system, Func<Bounds[][], Cut> solve)
    {
        var snapshot = Snapshot.Still(system);
        return new Computed(snapshot.Inputs, cuts =>
        {
            var (levels, solved) = (ByLevel(snapshot, cuts), new Dictionary<Bounds[], Cut>(SequenceComparer<Bounds>.Instance));
            return CutTable.Of(cuts.Count, i => levels[i].SelectMany(box => box).ToArray() is var key && solved.TryGetValue(key, out var known)
                ? known
                : solved[key] = solve(levels[i]));
        });
    }

    /// <summary>All components' boxes at each level.</summary>
    public static Bounds[][][] ByLevel(Snapshot snapshot, InputCuts cuts)
    {
        var byComponent = snapshot.Behaviours.Select(behaviour => Of(behaviour, cuts)).ToArray();
        return [.. Enumerable.Range(0, cuts.Count).Select(level => Array.ConvertAll(byComponent, boxes => boxes[level]))];
    }

    public static bool ArePoints(Bounds[][] boxes) => boxes.All(box => box.All(side => side.IsPoint));

    /// <summary>The cut between a measure's least value, for the sign −1, and its greatest, for 1. Over a point one is enough.</summary>
    public static Cut Range(Bounds[][] boxes, Func<int, (double Value, Provenance Provenance)> end)
    {
        var least = end(-1);
        var greatest = ArePoints(boxes) ? least : end(1);
        return Cut.Between(least.Value, greatest.Value, least.Provenance.With(greatest.Provenance));
    }

    public static Bounds Hazards(Cut reliability) => Bounds.Hull(reliability.High.NegativeLog, reliability.Low.NegativeLog);
}
