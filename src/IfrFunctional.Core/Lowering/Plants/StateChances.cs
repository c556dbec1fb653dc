using System.Collections.Concurrent;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>The chances of a chain's states. The levels of a stage differ only in the states that are up, so one solution serves all.</summary>
internal sealed class StateChances(Chain chain)
{
    // About 8 MB.
    private const int MostNumbersKept = 1_000_000;

    private readonly ConcurrentDictionary<double[], Plain[]> known = new(SequenceComparer<double>.Instance);

    /// <summary>Numbers in proportion to the chances of the states; null over a box where they have no useful bounds.</summary>
    public static T[]? Weights<T>(Chain chain, double time, T[] rates, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (Calculations.BoxOf(inputs) is not null && !Courses.HasSlopes(chain, isLongRun: double.IsInfinity(time)))
            return null;

        var start = chain.StartAt<T>(inputs);
        if (double.IsFinite(time))
            return new Transient<T>(chain, rates, start).At(time, 0);

        var elimination = new Elimination<T>(chain, rates, start);
        return elimination.MayJump ? null : elimination.LongRunWeights();
    }

    /// <summary>Whether another chain starts and moves as this one does.</summary>
    public bool Serves(Chain other) => chain.Start.SequenceEqual(other.Start) && chain.Moves.SequenceEqual(other.Moves);

    /// <summary>The chances of some states and of the others, for single numbers.</summary>
    public Chances<double> Of(ImmutableArray<bool> works, double time, WithComplement<Plain>[] inputs)
    {
        if ((long)known.Count * chain.States > MostNumbersKept)
            known.Clear();

        double[] key = [time, .. inputs.SelectMany(input => new[] { input.Value.Value, input.Complement.Value })];
        var weights = known.GetOrAdd(key, _ => Weights(chain, time, chain.RatesAt<Plain>(inputs), inputs)!);
        var (up, down) = (0.0, 0.0);
        for (var state = 0; state < weights.Length; state++)
            (up, down) = works[state] ? (up + weights[state].Value, down) : (up, down + weights[state].Value);
        return new(up / (up + down), down / (up + down));
    }
}
