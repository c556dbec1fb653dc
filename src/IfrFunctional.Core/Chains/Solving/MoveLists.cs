using System.Runtime.CompilerServices;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>A chain's moves in flat lists, state by state, with what its graph alone decides.</summary>
internal sealed class MoveLists
{
    private static readonly ConditionalWeakTable<Chain, MoveLists> Known = [];

    private readonly List<int> reaches;

    private MoveLists(Chain chain)
    {
        FirstMove = new int[chain.States + 1];
        foreach (var move in chain.Moves)
            FirstMove[move.From + 1]++;
        for (var state = 0; state < chain.States; state++)
            FirstMove[state + 1] += FirstMove[state];

        var (byObject, byValue) = (new Dictionary<Term, int>(ReferenceEqualityComparer.Instance), new Dictionary<Term, int>());
        int NumberOf(Term term)
        {
            if (byObject.TryGetValue(term, out var known))
                return known;

            byValue.TryAdd(term, byValue.Count);
            return byObject[term] = byValue[term];
        }

        Moves = new (int, int)[chain.Moves.Length];
        int[] next = [.. FirstMove];
        foreach (var move in chain.Moves)
            Moves[next[move.From]++] = (move.To, NumberOf(move.Rate));

        Start = [.. chain.Start.Select(start => (start.State, NumberOf(start.Chance)))];
        Terms = [.. byValue.Keys];
        reaches = ReachesOf(chain.States);
        Order = chain.Tests.IsEmpty ? OrderOf(chain.States) : null;
        LongestWay = Order is null ? int.MaxValue : LongestWayOf(Order);
    }

    /// <summary>The rates and chances, each once.</summary>
    public Term[] Terms { get; }

    /// <summary>The moves of each state in turn. Each names its rate by its place among the terms.</summary>
    public (int To, int Term)[] Moves { get; }

    /// <summary>Where each state's moves begin, and at last where all end.</summary>
    public int[] FirstMove { get; }

    public (int State, int Term)[] Start { get; }

    /// <summary>The most moves that it takes to reach a state by its shortest way.</summary>
    public int Depth => reaches.Count - 1;

    /// <summary>The states, each before all that it leads to; null if a state can be met twice, as with repair.</summary>
    public int[]? Order { get; }

    /// <summary>The most moves that it can make, where it has an <see cref="Order"/>.</summary>
    public int LongestWay { get; }

    public static MoveLists Of(Chain chain) => Known.GetValue(chain, each => new(each));

    public ReadOnlySpan<(int To, int Term)> From(int state) => Moves.AsSpan(FirstMove[state]..FirstMove[state + 1]);

    /// <summary>After so many moves, it is in a state whose number is below this.</summary>
    public int ReachAt(int moves) => reaches[Math.Min(moves, Depth)];

    /// <summary>Those states and the moves from them, counted together.</summary>
    public int WorkAt(int moves) => ReachAt(moves) + FirstMove[ReachAt(moves)];

    // A lower number may be out of reach, and its moves must still lead to states that are counted.
    private List<int> ReachesOf(int states)
    {
        var isMet = new bool[states];
        List<int> met = [.. Start.Select(start => start.State).Distinct()];
        met.ForEach(state => isMet[state] = true);

        List<int> found = [];
        var (reach, followed) = (met.Max() + 1, 0);
        for (var first = 0; first < met.Count;)
        {
            found.Add(reach);
            for (var last = met.Count; first < last; first++)
            {
                foreach (var (to, _) in From(met[first]))
                {
                    if (!isMet[to])
                        met.Add(to);
                    isMet[to] = true;
                }
            }

            for (var end = FirstMove[reach]; followed < end; followed++)
                reach = Math.Max(reach, Moves[followed].To + 1);
        }

        found[^1] = states;
        return found;
    }

    private int LongestWayOf(int[] order)
    {
        var ways = new int[order.Length];
        foreach (var state in order)
        {
            foreach (var (to, _) in From(state))
                ways[to] = Math.Max(ways[to], ways[state] + 1);
        }

        return ways.Max();
    }

    // Kahn's order: a state is listed once all moves into it have been.
    private int[]? OrderOf(int states)
    {
        var movesInto = new int[states];
        foreach (var (to, _) in Moves)
            movesInto[to]++;

        List<int> order = [.. Enumerable.Range(0, states).Where(state => movesInto[state] == 0)];
        for (var place = 0; place < order.Count; place++)
        {
            foreach (var (to, _) in From(order[place]))
            {
                if (--movesInto[to] == 0)
                    order.Add(to);
            }
        }

        return order.Count == states ? [.. order] : null;
    }
}
