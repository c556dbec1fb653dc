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
internal sealed class ChainInPhases(ImmutableArray<Chain> chains, ImmutableArray<ChainInput> places, int[] durations) : IPhasedPart, ICalculation
{
    // Past this size, the slopes over one box would take most of a search's budget.
    private const int MostStatesWithSlopes = 64;

    private readonly Chain[] absorbing = [.. chains.Select(chain => chain with { Moves = [.. chain.Moves.Where(move => chain.Works[move.From])] })];

    public Chances<T>[] Through<T>(ReadOnlySpan<WithComplement<T>> inputs)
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

    /// <summary>The two chances of each phase in turn, from the inputs and the duration of each in turn.</summary>
    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (Calculations.BoxOf(inputs) is not null && chains[0].States > MostStatesWithSlopes)
            return [.. Enumerable.Repeat(T.Within(new(0, 1), inputs), 2 * durations.Length)];

        List<T> results = [];
        var chances = chains[0].StartAt<T>(inputs);
        foreach (var (chain, own) in absorbing.Zip(inputs.Chunk(places.Length + 1)))
        {
            if (Array.TrueForAll(chances, chance => chance.IsZero))
            {
                results.AddRange(1, 0);
                continue;
            }

            // On a clock that shows 1 at the end of the phase, the duration is part of each rate.
            var rates = Array.ConvertAll(chain.RatesAt<T>(own), rate => rate * own[^1].Value);
            var atEnd = new Transient<T>(chain, rates, chances).At(1, 0);
            var (works, fails) = new Readout<T>(chain, rates).Of(atEnd).Chances;
            results.AddRange(works, fails);
            chances = Vectors.Shares<T>([.. atEnd.Select((chance, state) => chain.Works[state] ? chance : 0)]);
        }

        return [.. results];
    }

    private static WithComplement<T> Stressed<T>(T value, T stress, bool isRate)
        where T : IReal<T> =>
        Complements.Of(isRate ? value * stress : T.RangeOf(stress).IsZero ? double.PositiveInfinity : value / stress);
}
