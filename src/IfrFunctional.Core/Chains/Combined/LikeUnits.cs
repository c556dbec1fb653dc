namespace IfrFunctional.Core.Chains.Combined;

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
    /// Their states at time 0: each way to share them out among the starts of the chain, with its multinomial chance.
    /// It stops one past the number that any chain may have.
    /// </summary>
    public IEnumerable<(int[] States, Term Chance)> Start() => SharedOut().Take(Chains.Chain.MostMoves + 1);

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

    /// <summary>Their series of tests, each of which tests them all at once.</summary>
    public IEnumerable<TestRule> Tests() =>
        Chain.Tests.Select(test =>
        {
            var (goesWrong, instead) = test.Mishap ?? new(Share.None, test.LeadsTo);
            var chance = new Share(goesWrong.Yes.After(FirstInput), goesWrong.No.After(FirstInput));
            return new TestRule(test.Times, whole => Tested(whole, test.LeadsTo), chance, whole => Tested(whole, instead));
        });

    private int[] Tested(int[] whole, ImmutableArray<int> leadsTo)
    {
        int[] after = [.. whole];
        for (var i = First; i < First + Count; i++)
            after[i] = leadsTo[after[i]];
        Array.Sort(after, First, Count);
        return after;
    }

    private IEnumerable<(int[] States, Term Chance)> SharedOut()
    {
        var open = new Stack<(int Next, int[] Placed, Term Chance)>([(0, [], Term.One)]);
        while (open.TryPop(out var way))
        {
            var left = Count - way.Placed.Length;
            if (left == 0)
            {
                yield return ([.. way.Placed.Order()], way.Chance.After(FirstInput));
                continue;
            }

            var start = Chain.Start[way.Next];
            var ways = 1.0;
            for (var here = 0; here <= left; here++)
            {
                // The last start takes all that are left.
                if (here == left || way.Next < Chain.Start.Length - 1)
                {
                    var chance = (here == left ? 1 : ways) * way.Chance * start.Chance.ToThe(here);
                    open.Push((way.Next + 1, [.. way.Placed, .. Enumerable.Repeat(start.State, here)], chance));
                }

                ways *= (left - here) / (here + 1.0);
            }
        }
    }
}
