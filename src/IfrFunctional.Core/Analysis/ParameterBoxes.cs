using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Analysis;

/// <summary>The cuts of components' parameters as boxes. A fixed reliability r has the one parameter −ln r: a cumulative hazard that never grows.</summary>
internal static class ParameterBoxes
{
    /// <summary>A component's box at each level.</summary>
    public static Bounds[][] Of(Behaviour behaviour, InputCuts cuts)
    {
        var tables = behaviour is FixedProbability unit ? [cuts[unit.Reliability]] : behaviour.Parameters.Select(number => cuts[number]).ToArray();
        return [.. Enumerable.Range(0, cuts.Count).Select(i => Array.ConvertAll(tables, table => behaviour is FixedProbability ? Hazards(table[i]) : new(table[i].Lower, table[i].Upper)))];
    }

    /// <summary>A number whose cut at each level is a function of all components' boxes there. Levels with equal boxes are solved once.</summary>
    public static Number Solve(CompiledSystem system, Func<Bounds[][], Cut> solve)
    {
        var snapshot = Snapshot.Still(system);
        return new Computed(snapshot.Inputs, cuts =>
        {
            var (levels, solved) = (ByLevel(snapshot, cuts), new Dictionary<Bounds[], Cut>(SequenceComparer<Bounds>.Instance));
            return CutTable.Of(cuts.Count, i => levels[i].SelectMany(box => box).ToArray() is var key && solved.TryGetValue(key, out var known) ? known : solved[key] = solve(levels[i]));
        });
    }

    /// <summary>All components' boxes at each level.</summary>
    public static Bounds[][][] ByLevel(Snapshot snapshot, InputCuts cuts)
    {
        var byComponent = snapshot.Behaviours.Select(behaviour => Of(behaviour, cuts)).ToArray();
        return [.. Enumerable.Range(0, cuts.Count).Select(level => Array.ConvertAll(byComponent, boxes => boxes[level]))];
    }

    public static Bounds Hazards(Cut reliability) => Bounds.Hull(reliability.High.NegativeLog + 0.0, reliability.Low.NegativeLog + 0.0);
}
