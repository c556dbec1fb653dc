using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Chains.Combined;

/// <summary>
/// A system on its way to its first failure, while its parts are repaired. A state is the states of all its units,
/// and all states in which the system is down are one, which it never leaves.
/// </summary>
internal static class FirstFailureChain
{
    // Each state lists all units, and each pair of copies is tried for likeness.
    public const int MostUnits = 1000;

    // Not the empty list, which is the state of a system with no units.
    private static readonly int[] Failed = [-1];

    /// <summary>The chain, or null if it is too large.</summary>
    /// <param name="structure">The system.</param>
    /// <param name="chainOf">A component's own chain, and where its inputs begin among those of the system.</param>
    /// <param name="mostStates">The limit on its states.</param>
    /// <param name="kindOf">What makes components one kind, whose units are counted and not told apart.</param>
    public static Chain? Of(
        Structure structure,
        Func<Component, (Chain Chain, int FirstInput)> chainOf,
        int mostStates,
        Func<Component, object>? kindOf = null)
    {
        var table = new StateTable(structure);
        if (table.Units.Length > MostUnits)
            return null;

        List<LikeUnits> sets = [];
        var placeOf = new (int Place, Chain Chain)[table.Units.Length];
        var places = 0;

        // Each unit's test goes wrong by its own chance, so such units are told apart.
        IEnumerable<int[]> Countable(int[] like) =>
            chainOf(table.Units[like[0]].Component).Chain.HasMishaps ? like.Chunk(1) : [like];

        foreach (var like in table.LikeUnits(kindOf).SelectMany(Countable))
        {
            var (chain, firstInput) = chainOf(table.Units[like[0]].Component);
            sets.Add(new(chain, firstInput, places, like.Length));
            foreach (var unit in like)
                placeOf[unit] = (places++, chain);
        }

        int[] OrFailed(int[] state) =>
            table.Works(unit => placeOf[unit].Chain.Works[state[placeOf[unit].Place]]) ? state : Failed;

        IEnumerable<(int[], Term)> Moves(int[] state) =>
            state == Failed
                ? []
                : sets.SelectMany(set => set.Moves(state)).Select(move => (OrFailed(move.To), move.Rate));

        Func<int[], int[]> UntilFailed(Func<int[], int[]> jump) => state => state == Failed ? Failed : OrFailed(jump(state));
        TestRule Test(TestRule test) => test with { LeadsTo = UntilFailed(test.LeadsTo), Instead = UntilFailed(test.Instead) };

        var rules = new Rules(
            Start: Starts(sets).Select(start => (OrFailed(start.State), start.Chance)),
            Works: state => state != Failed,
            Moves: Moves,
            Tests: [])
        {
            FallibleTests = [.. sets.SelectMany(set => set.Tests()).Select(Test)],
        };
        return rules.Explore(mostStates);
    }

    /// <summary>Each start of the first set with each of the second, and so on, as an odometer counts.</summary>
    private static IEnumerable<(int[] State, Term Chance)> Starts(List<LikeUnits> sets)
    {
        var choices = sets.ConvertAll(set => set.Start().ToArray());
        var chosen = new int[sets.Count];
        while (true)
        {
            var starts = chosen.Select((choice, set) => choices[set][choice]).ToArray();
            var chance = starts.Aggregate(Term.One, (product, start) => product * start.Chance);
            yield return ([.. starts.SelectMany(start => start.States)], chance);

            var turning = 0;
            while (turning < chosen.Length && ++chosen[turning] == choices[turning].Length)
                chosen[turning++] = 0;
            if (turning == chosen.Length)
                yield break;
        }
    }
}
