using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Lowering;

/// <summary>An input of a chain, by its place among a mission's.</summary>
/// <param name="Place">That place.</param>
/// <param name="Stresses">The place of the stress on it in each phase, if there is one.</param>
/// <param name="IsRate">True if a stress multiplies it; a mean life is divided.</param>
internal sealed record ChainInput(int Place, int?[] Stresses, bool IsRate);

/// <summary>
/// A chain that goes on from phase to phase, with other rates and other working states in each.
/// What is in a failed state at any moment of a phase stays there, and is lost.
/// </summary>
internal sealed class ChainInPhases(ImmutableArray<Chain> chains, ImmutableArray<ChainInput> places, int[] durations)
    : IPhasedPart, ICalculation
{
    // Past this size, the slopes over one box would take most of a search's budget.
    private const int MostStatesWithSlopes = 64;

    // A larger chain with only a few open inputs, such as its durations, is bounded far more tightly from its values.
    private const int FewStates = 8;
    private const int MostSampledInputs = 4;
    private const int OperationsPerMove = 4;

    private readonly Chain[] absorbing = [.. chains.Select(Absorbing)];

    private bool IsTested => !chains[0].Tests.IsEmpty;

    public Chances<T>[] Through<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var all = inputs.ToArray();
        var used = places.SelectMany(input => input.Stresses.OfType<int>().Append(input.Place)).Concat(durations);
        int[] open = [.. used.Distinct().Where(place => !T.IsNumber(all[place].Value))];
        if (open.Length is 0 or > MostSampledInputs || chains[0].States <= FewStates || IsTested)
            return Solved(all);

        var operations = (long)OperationsPerMove * durations.Length * chains[0].Moves.Length;
        return new SampledChances<T>(Solved, all, open, operations).All();
    }

    /// <summary>The two chances of each phase in turn, from the inputs and the duration of each in turn.</summary>
    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var byPhase = inputs.Chunk(places.Length + 1).ToArray();
        var isLarge = Calculations.BoxOf(inputs) is not null && chains[0].States > MostStatesWithSlopes;
        var hasNoClock = IsTested && byPhase.Any(own => Calculations.BoxOf(own[^1..]) is not null);
        if (isLarge || hasNoClock)
            return [.. Enumerable.Repeat(T.Within(new(0, 1), inputs), 2 * durations.Length)];

        List<T> results = [];
        var chances = chains[0].StartAt<T>(inputs);
        double? start = null;
        foreach (var (chain, own) in absorbing.Zip(byPhase))
        {
            if (Array.TrueForAll(chances, chance => chance.IsZero))
            {
                results.AddRange(1, 0);
                continue;
            }

            var (rates, duration) = (chain.RatesAt<T>(own), own[^1].Value);
            var atEnd = IsTested ? WithTests(chain, rates, chances, start, duration.Low) : WithoutTests(chain, rates, chances, duration);
            var (works, fails) = new Readout<T>(chain, rates).Of(atEnd).Chances;
            results.AddRange(works, fails);
            chances = Vectors.Shares<T>([.. atEnd.Select((chance, state) => chain.Works[state] ? chance : 0)]);
            start = (start ?? 0) + duration.Low;
        }

        return [.. results];
    }

    private Chances<T>[] Solved<T>(WithComplement<T>[] inputs)
        where T : IReal<T>
    {
        List<WithComplement<T>> byPhase = [];
        for (var phase = 0; phase < durations.Length; phase++)
        {
            foreach (var (place, stresses, isRate) in places)
                byPhase.Add(stresses[phase] is { } stress ? Stressed(inputs[place].Value, inputs[stress].Value, isRate) : inputs[place]);
            byPhase.Add(inputs[durations[phase]]);
        }

        return [.. Calculations.Run<T>(this, [.. byPhase]).Chunk(2).Select(pair => new Chances<T>(pair[0], pair[1]))];
    }

    /// <summary>On a clock that shows 1 at the end of the phase, the duration is part of each rate.</summary>
    private static T[] WithoutTests<T>(Chain chain, T[] rates, T[] chances, T duration)
        where T : INonNegative<T> => new Transient<T>(chain, Array.ConvertAll(rates, rate => rate * duration), chances).At(1, 0);

    /// <summary>Tests keep to the mission's clock. One at the end of a phase is made before the next begins.</summary>
    private static T[] WithTests<T>(Chain chain, T[] rates, T[] chances, double? start, double duration)
        where T : INonNegative<T>
    {
        var transient = new Transient<T>(chain, rates, chances);
        return start is { } later ? transient.Onward(chances, later, duration) : transient.At(duration, 0);
    }

    private static Chain Absorbing(Chain chain)
    {
        ImmutableArray<int> Kept(ImmutableArray<int> leadsTo) => [.. leadsTo.Select((to, from) => chain.Works[from] ? to : from)];
        Mishap? Instead(Mishap? mishap) => mishap is null ? null : mishap with { LeadsTo = Kept(mishap.LeadsTo) };
        ProofTest Test(ProofTest test) => new(test.Times, Kept(test.LeadsTo)) { Mishap = Instead(test.Mishap) };

        return chain with { Moves = [.. chain.Moves.Where(move => chain.Works[move.From])], Tests = [.. chain.Tests.Select(Test)] };
    }

    private static WithComplement<T> Stressed<T>(T value, T stress, bool isRate)
        where T : IReal<T> =>
        Complements.Of(isRate ? value * stress : T.RangeOf(stress).IsZero ? double.PositiveInfinity : value / stress);
}
