using IfrFunctional.Core.EventTrees;

namespace IfrFunctional.Laws.Oracles;

/// <summary>
/// Follows an event tree in every state of a system's units.
/// It uses no decision diagram, and no formula for an outcome.
/// </summary>
internal sealed class PathWalk(States system)
{
    private readonly Dictionary<Branching, States> barriers = [];

    /// <summary>The chance that the path from a point ends in an outcome.</summary>
    public double ChanceOf(Branching start, string outcome, Chance[] units) =>
        Enumerable
            .Range(0, system.Count)
            .Where(state => End(start, state) == outcome)
            .Sum(state => ChanceOf(state, units));

    private static double ChanceOf(int state, Chance[] units) =>
        units
            .Select((unit, i) => (state >> i & 1) == 1 ? unit.Works : unit.Fails)
            .Aggregate(1.0, (product, chance) => product * chance);

    private string End(Branching point, int state)
    {
        while (point.Barrier is not null)
            point = point.Next[Works(point, state) ? 0 : 1];
        return point.Outcome!;
    }

    private bool Works(Branching fork, int state)
    {
        if (!barriers.TryGetValue(fork, out var barrier))
            barriers[fork] = barrier = new(new(fork.Barrier!));
        int Bit(string unit) => state >> Array.FindIndex(system.Units, known => known.Name == unit) & 1;
        return barrier.Works(barrier.Units.Select((unit, i) => Bit(unit.Name) << i).Sum());
    }
}
