namespace IfrFunctional.Core.Chains;

/// <summary>
/// A chain that is given by rules on states, each a list of whole numbers.
/// Only the states that can be reached are listed.
/// </summary>
/// <param name="Start">The states at time 0, with their chances.</param>
/// <param name="Works">Whether a state works.</param>
/// <param name="Moves">Where a state can move, and at what rate.</param>
/// <param name="Tests">For each series of tests, where it takes a state.</param>
internal sealed record Rules(
    IEnumerable<(int[] State, Term Chance)> Start,
    Func<int[], bool> Works,
    Func<int[], IEnumerable<(int[] To, Term Rate)>> Moves,
    IReadOnlyList<(TestTimes Times, Func<int[], int[]> LeadsTo)> Tests)
{
    /// <summary>
    /// The chain, or null as soon as it passes the limits. States are numbered as they are met, breadth first,
    /// which keeps each move between near numbers and the elimination of states cheap.
    /// </summary>
    public Chain? Explore(int mostStates = Chain.MostStates)
    {
        List<int[]> states = [];
        var numbers = new Dictionary<int[], int>(SequenceComparer<int>.Instance);
        int NumberOf(int[] state)
        {
            if (numbers.TryAdd(state, states.Count))
                states.Add(state);
            return numbers[state];
        }

        var possible = Start.Where(start => !start.Chance.IsZero).Take(Chain.MostMoves + 1);
        ImmutableArray<(int, Term)> start = [.. possible.Select(start => (NumberOf(start.State), start.Chance))];

        List<Move> moves = [];
        var afterTests = Tests.Select(_ => new List<int>()).ToArray();
        for (var from = 0; from < states.Count; from++)
        {
            if (states.Count > mostStates || Math.Max(moves.Count, start.Length) > Chain.MostMoves)
                return null;

            foreach (var (state, rate) in Moves(states[from]).Where(move => !move.Rate.IsZero))
            {
                if (NumberOf(state) is var to && to != from)
                    moves.Add(new(from, to, rate));
            }

            foreach (var (series, test) in Tests.Index())
                afterTests[series].Add(NumberOf(test.LeadsTo(states[from])));
        }

        var tests = Tests.Select((test, series) => new ProofTest(test.Times, [.. afterTests[series]]));
        return new([.. states.Select(Works)], start, [.. moves], [.. tests]);
    }
}
