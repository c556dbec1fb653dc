using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Takes a chain's states out one by one, from the last to the first, after Grassmann, Taksar and Heyman (1985).
/// Whatever moved into a state now moves straight on to where that state led.
/// Nothing is subtracted, so no digits are lost.
/// A state that leads to no state that is left cannot be taken out.
/// It stays as a trap, and stands for all that it leads to.
/// </summary>
internal sealed class Elimination<T>
    where T : INonNegative<T>
{
    // Weights are relative to their trap's, and are scaled down when one passes this, long before a double overflows.
    private const double HeaviestWeight = 1e100;

    private readonly RateMatrix<T> rates;
    private readonly T[] start;
    private readonly T[] leavingRates;
    private readonly List<(int State, T[] RatesInto)> traps = [];

    public Elimination(Chain chain, T[] moveRates, T[] startChances)
    {
        rates = new(chain, moveRates);
        start = [.. startChances];
        leavingRates = Vectors.Zeros<T>(chain.States);
        for (var state = chain.States - 1; state >= 0; state--)
            TakeOut(state);
    }

    /// <summary>
    /// Whether a state is a trap for some rates of a box and not for others, so that the long run can jump between
    /// them.
    /// </summary>
    public bool MayJump => Array.Exists(leavingRates, rate => rate.Low == 0 && !rate.IsZero);

    /// <summary>Numbers in proportion to the chances of the states in the long run.</summary>
    public T[] LongRunWeights()
    {
        if (traps is [var only])
            return WeightsAround(only.State);

        var chances = Vectors.Zeros<T>(start.Length);
        foreach (var (trap, _) in traps.Where(trap => !start[trap.State].IsZero))
        {
            var weights = WeightsAround(trap);
            Vectors.AddMultiple<T>(chances, start[trap] / Vectors.Sum<T>(weights), weights);
        }

        return chances;
    }

    private void TakeOut(int state)
    {
        var firstTarget = rates.FirstTarget(state);
        var firstSource = rates.FirstSource(state);
        T[] leaving = [.. rates.Row(state, firstTarget, state), .. RatesIntoTraps(state)];
        leavingRates[state] = Vectors.Sum<T>(leaving);
        if (leavingRates[state].IsZero)
        {
            var ratesInto = Vectors.Zeros<T>(state);
            for (var source = firstSource; source < state; source++)
                ratesInto[source] = rates[source, state];
            traps.Add((state, ratesInto));
            return;
        }

        var shares = Vectors.Shares(leaving);
        var toStates = shares.AsSpan(0, state - firstTarget);
        var toTraps = shares.AsSpan(state - firstTarget);
        for (var source = firstSource; source < state; source++)
        {
            var rate = rates[source, state];
            if (rate.IsZero)
                continue;

            Vectors.AddMultiple<T>(rates.Row(source, firstTarget, state), rate, toStates);
            for (var trap = 0; trap < traps.Count; trap++)
                traps[trap].RatesInto[source] += rate * toTraps[trap];
        }

        Vectors.AddMultiple<T>(start.AsSpan(firstTarget), start[state], toStates);
        for (var trap = 0; trap < traps.Count; trap++)
            start[traps[trap].State] += start[state] * toTraps[trap];
    }

    private T[] RatesIntoTraps(int state) => traps.Count == 0 ? [] : [.. traps.Select(trap => trap.RatesInto[state])];

    /// <summary>
    /// Puts the states back in turn. In the long run, what flows into a state equals what flows out of it.
    /// </summary>
    private T[] WeightsAround(int trap)
    {
        var weights = Vectors.Zeros<T>(start.Length);
        weights[trap] = 1;
        for (var state = trap + 1; state < weights.Length; state++)
        {
            T inflow = 0;
            for (var source = Math.Max(trap, rates.FirstSource(state)); source < state; source++)
            {
                if (!weights[source].IsZero && !rates[source, state].IsZero)
                    inflow += weights[source] * rates[source, state];
            }

            weights[state] = inflow / leavingRates[state];
            if (weights[state].High is > HeaviestWeight and < double.PositiveInfinity)
                weights = Array.ConvertAll(weights, weight => weight / HeaviestWeight);
        }

        return weights;
    }
}
