using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains;

/// <summary>A move between two states. The rates of moves between the same two states add up.</summary>
internal readonly record struct Move(int From, int To, Term Rate)
{
    /// <summary>True for a failure that makes the plant safe, and so is no part of the rate of failing.</summary>
    public bool IsTrip { get; init; }
}

/// <summary>
/// A continuous-time Markov chain whose states are working or failed. Its rates are products of numbered inputs.
/// Standby groups, tested units and a whole system on its way to its first failure are all described so.
/// </summary>
/// <param name="Works">For each state, whether the part works in it.</param>
/// <param name="Start">The states that it may be in at time 0, with their chances.</param>
/// <param name="Moves">What happens at random.</param>
/// <param name="Tests">What happens at fixed times.</param>
internal sealed record Chain(
    ImmutableArray<bool> Works,
    ImmutableArray<(int State, Term Chance)> Start,
    ImmutableArray<Move> Moves,
    ImmutableArray<ProofTest> Tests)
{
    /// <summary>Twelve unlike units. A square matrix of this order takes 128 MB.</summary>
    public const int MostStates = 4096;

    /// <summary>
    /// A switch that can fail joins each state to all later ones, so moves can grow as the square of the states.
    /// </summary>
    public const int MostMoves = 250_000;

    /// <summary>Test intervals have a common multiple if it is at most this many of the shortest.</summary>
    public const int LongestCycle = 1000;

    public int States => Works.Length;

    /// <summary>The span after which all its tests repeat; null if there is none of a usable length.</summary>
    public double? Cycle => TestTimes.Cycle(Tests.Select(test => test.Times), LongestCycle);

    /// <summary>True where time 0 is the beginning of a cycle of tests, long after the start.</summary>
    public bool IsSettled { get; private init; }

    /// <summary>Whether the part can work again after it has failed.</summary>
    public bool IsRepaired =>
        Moves.Any(move => !Works[move.From] && Works[move.To])
        || Tests.SelectMany(test => test.Jumps).Any(jump => !Works[jump.From] && Works[jump.To]);

    /// <summary>Whether a test can take the part down, so that it fails at an instant and not only at a rate.</summary>
    public bool FailsAtTests => Tests.SelectMany(test => test.Jumps).Any(jump => Works[jump.From] && !Works[jump.To]);

    /// <summary>Whether one of its tests can go wrong.</summary>
    public bool HasMishaps => Tests.Any(test => test.Mishap is not null);

    /// <summary>Whether it can reach a failed state from which neither repairs nor tests lead back to work.</summary>
    public bool CanFailForGood => CanWorkAgain().Contains(false);

    /// <summary>
    /// The same chain with up and down exchanged. Its rate of failing is this one's rate of being restored.
    /// </summary>
    public Chain Opposite() => this with { Works = ImmutableArray.CreateRange(Works, works => !works) };

    /// <summary>The same tested chain once it has forgotten its start.</summary>
    public Chain Settled() =>
        this with
        {
            Tests = [.. Tests.Select(test => test with { Times = test.Times.Settled() })],
            IsSettled = true,
        };

    public T[] StartAt<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : INonNegative<T>
    {
        var chances = Vectors.Zeros<T>(States);
        foreach (var (state, chance) in Start)
            chances[state] += chance.At(inputs);
        return chances;
    }

    /// <summary>
    /// The rate of each move. Where tests can go wrong, each test's chances of doing so and of not doing so follow.
    /// </summary>
    public T[] RatesAt<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : INonNegative<T>
    {
        var rates = new T[Moves.Length + (HasMishaps ? 2 * Tests.Length : 0)];
        for (var i = 0; i < Moves.Length; i++)
            rates[i] = Moves[i].Rate.At(inputs);
        for (var i = Moves.Length; i < rates.Length; i += 2)
        {
            var chance = Tests[(i - Moves.Length) / 2].Mishap?.Chance ?? Share.None;
            (rates[i], rates[i + 1]) = (chance.Yes.At(inputs), chance.No.At(inputs));
        }

        return rates;
    }

    /// <summary>The chances of the states just after one series has made a test.</summary>
    public T[] Tested<T>(T[] chances, int series, T[] rates)
        where T : INonNegative<T>
    {
        T[] After(ImmutableArray<int> leadsTo)
        {
            var after = Vectors.Zeros<T>(States);
            for (var state = 0; state < States; state++)
                after[leadsTo[state]] += chances[state];
            return after;
        }

        var test = Tests[series];
        if (test.Mishap is null)
            return After(test.LeadsTo);

        var place = Moves.Length + (2 * series);
        return Vectors.Mean(rates[place..(place + 2)], [After(test.Mishap.LeadsTo), After(test.LeadsTo)]);
    }

    private bool[] CanWorkAgain()
    {
        var byTest = Tests.SelectMany(test => test.Jumps);
        var sources = Moves
            .Select(move => (move.From, move.To))
            .Concat(byTest)
            .ToLookup(move => move.To, move => move.From);
        var canWork = Works.ToArray();
        var waiting = new Stack<int>(Enumerable.Range(0, States).Where(state => Works[state]));
        while (waiting.TryPop(out var state))
        {
            foreach (var source in sources[state].Where(source => !canWork[source]))
            {
                canWork[source] = true;
                waiting.Push(source);
            }
        }

        return canWork;
    }
}
