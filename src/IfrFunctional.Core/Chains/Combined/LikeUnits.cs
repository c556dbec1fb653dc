namespace IfrFunctional.Core.Chains;

/// <summary>
/// Units with one chain that can change places in their structure. Only how many are in each state matters,
/// so their states are kept in rising order, in one stretch of the state of the whole.
/// </summary>
/// <param name="Chain">The chain of each.</param>
/// <param name="FirstInput">Where its inputs begin among those of the whole.</param>
/// <param name="First">Where the stretch begins.</param>
/// <param name="Count">How many they are.</param>
internal sealed record LikeUnits(Chain Chain, int FirstInput, int First, int Count)
{
    private readonly ILookup<int, Move> movesFrom = Chain.Moves.ToLookup(move => move.From);

    /// <summary>
    /// Their states at time 0. A chain starts in one state, or in one of two as a fixed probability does.
    /// </summary>
    public IEnumerable<(int[] States, Term Chance)> Start()
    {
        var (one, other) = (Chain.Start[0], Chain.Start[^1]);
        var ways = 1.0;
        for (var others = 0; others <= (Chain.Start.Length == 1 ? 0 : Count); others++)
        {
            int[] states =
            [
                .. Enumerable.Repeat(one.State, Count - others).Concat(Enumerable.Repeat(other.State, others)).Order(),
            ];
            yield return (
                states,
                (ways * one.Chance.ToThe(Count - others) * other.Chance.ToThe(others)).After(FirstInput));
            ways *= (Count - others) / (others + 1.0);
        }
    }

    /// <summary>Any of the n units that are in a state can make its move, which is therefore n times as fast.</summary>
    public IEnumerable<(int[] To, Term Rate)> Moves(int[] whole)
    {
        foreach (var (state, units) in whole.Skip(First).Take(Count).CountBy(state => state))
        {
            foreach (var move in movesFrom[state])
            {
                int[] after = [.. whole];
                after[Array.IndexOf(after, state, First)] = move.To;
                Array.Sort(after, First, Count);
                yield return (after, units * move.Rate.After(FirstInput));
            }
        }
    }

    public int[] Tested(int[] whole, ImmutableArray<int> leadsTo)
    {
        int[] after = [.. whole];
        for (var i = First; i < First + Count; i++)
            after[i] = leadsTo[after[i]];
        Array.Sort(after, First, Count);
        return after;
    }
}
