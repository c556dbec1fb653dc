using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains;

/// <summary>A series of tests: where each takes a state, and with some chance where it takes it instead.</summary>
internal sealed record TestRule(TestTimes Times, Func<int[], int[]> LeadsTo, Share GoesWrong, Func<int[], int[]> Instead);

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
    /// <summary>Further series, whose tests can go wrong.</summary>
    public IReadOnlyList<TestRule> FallibleTests { get; init; } = [];

    /// <summary>
    /// The chain, or null as soon as it passes the limits. States are numbered as they are met, breadth first,
    /// which keeps each move between near numbers and the elimination of states cheap.
    /// </summary>
    public Chain? Explore(int mostStates = Chain.MostStates, int mostMoves = Chain.MostMoves)
    {
        List<int[]> states = [];
        var numbers = new Dictionary<int[], int>(SequenceComparer<int>.Instance);
        int NumberOf(int[] state)
        {
            if (numbers.TryGetValue(state, out var number))
                return number;

            states.Add(state);
            return numbers[state] = states.Count - 1;
        }

        var possible = Start.Where(start => !start.Chance.IsZero).Take(Chain.MostMoves + 1);
        ImmutableArray<(int, Term)> start = [.. possible.Select(start => (NumberOf(start.State), start.Chance))];

        List<Move> moves = [];
        TestRule[] rules = [.. Tests.Select(test => new TestRule(test.Times, test.LeadsTo, Share.None, test.LeadsTo)), .. FallibleTests];
        var afterTests = Array.ConvertAll(rules, _ => new List<int>());
        var afterMishaps = Array.ConvertAll(rules, _ => new List<int>());
        for (var from = 0; from < states.Count; from++)
        {
            if (states.Count > mostStates || moves.Count > mostMoves || start.Length > Chain.MostMoves)
                return null;

            foreach (var (state, rate) in Moves(states[from]).Where(move => !move.Rate.IsZero))
            {
                if (NumberOf(state) is var to && to != from)
                    moves.Add(new(from, to, rate));
            }

            foreach (var (series, test) in rules.Index())
            {
                if (!test.GoesWrong.No.IsZero)
                    afterTests[series].Add(NumberOf(test.LeadsTo(states[from])));
                if (!test.GoesWrong.Yes.IsZero)
                    afterMishaps[series].Add(NumberOf(test.Instead(states[from])));
            }
        }

        ProofTest TestOf(TestRule test, int series) =>
            test.GoesWrong.Yes.IsZero ? new(test.Times, [.. afterTests[series]])
            : test.GoesWrong.No.IsZero ? new(test.Times, [.. afterMishaps[series]])
            : new(test.Times, [.. afterTests[series]]) { Mishap = new(test.GoesWrong, [.. afterMishaps[series]]) };

        var tests = rules.Select(TestOf);
        return new([.. states.Select(Works)], start, [.. moves], [.. tests]);
    }
}
