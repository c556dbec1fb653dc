using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Jensen's method. A clock ticks at random, faster than any state is left, and at each tick the chain moves or stays.
/// The chances after a time are the mean of those after n ticks, under Poisson's chances of n. All terms are positive.
/// </summary>
internal sealed class Uniformization<T>
    where T : INonNegative<T>
{
    // Below this a double loses its digits, so a change there says nothing.
    private const double Underflow = 1e-305;

    // Every state then stays with a chance of a third or more, which 1 − leaving gives to full precision.
    private const double Haste = 1.5;

    // Once a tick changes no chance by more than this share, no later tick does. So many more then change none by 1e-7.
    private const double Settled = 1e-15;
    private const double MostTicksSkipped = 1e8;

    private readonly (int From, int To, T Chance)[] moves;
    private readonly T[] staying;

    public Uniformization(Chain chain, T[] rates)
    {
        var leaving = Vectors.Zeros<T>(chain.States);
        for (var i = 0; i < chain.Moves.Length; i++)
            leaving[chain.Moves[i].From] += rates[i];

        var tickRate = TickRate = Haste * leaving.Max(rate => rate.High);
        moves = [.. chain.Moves.Select((move, i) => (move.From, move.To, rates[i] / tickRate))];
        staying = Array.ConvertAll(leaving, rate => T.OneMinus(rate / tickRate));
    }

    public double TickRate { get; }

    /// <summary>The products that one tick takes.</summary>
    public int WorkPerTick => moves.Length + (2 * staying.Length);

    private (int From, int To, T Chance)[] StaysAndMoves =>
        field ??= [.. staying.Select((chance, state) => (state, state, chance)), .. moves];

    /// <summary>For each span of time, the chances of the states so long after they were as each row gives them.</summary>
    public T[][][] After(T[][] rows, double[] spans)
    {
        var meanTicks = Array.ConvertAll(spans, span => TickRate * span);
        if (Array.TrueForAll(meanTicks, mean => mean == 0))
            return Array.ConvertAll(spans, _ => rows);
        if (T.HoldsRanges && T.TicksInLanes(rows, StaysAndMoves, meanTicks) is { } overBox)
            return overBox;

        var byRow = Array.ConvertAll(rows, chances => AfterTicks(chances, meanTicks));
        var bySpan = new T[spans.Length][][];
        for (var span = 0; span < spans.Length; span++)
        {
            bySpan[span] = new T[rows.Length][];
            for (var row = 0; row < rows.Length; row++)
                bySpan[span][row] = byRow[row][span];
        }

        return bySpan;
    }

    /// <summary>All spans have the same ticks, and only weigh them differently.</summary>
    private T[][] AfterTicks(T[] chances, double[] meanTicks)
    {
        var sums = Array.ConvertAll(meanTicks, _ => Vectors.Zeros<T>(chances.Length));
        var poissons = Array.ConvertAll(meanTicks, mean => new Poisson(mean));
        var longest = Array.IndexOf(meanTicks, meanTicks.Max());
        var maySkip = meanTicks is [< MostTicksSkipped];
        T[] now = [.. chances];
        var before = new T[now.Length];
        while (!poissons[longest].IsPastMean || !IsNegligible(poissons[longest].Chance, now, sums[longest]))
        {
            for (var i = 0; i < sums.Length; i++)
            {
                if (poissons[i].Chance is > 0 and var chance)
                    Vectors.AddMultiple<T>(sums[i], chance, now);
                poissons[i].MoveNext();
            }

            (before, now) = (now, before);
            Tick(before, now);
            if (maySkip && poissons[0].OfFewer < 0.5 && IsSettled(before, now))
            {
                Vectors.AddMultiple<T>(sums[0], 1 - poissons[0].OfFewer, now);
                break;
            }
        }

        return sums;
    }

    private static bool IsNegligible(double weight, T[] term, T[] sum)
    {
        for (var state = 0; state < sum.Length; state++)
        {
            if (weight * term[state].High > Poisson.Negligible * sum[state].High)
                return false;
        }

        return true;
    }

    /// <summary>
    /// Bounds that have settled say nothing of the values within them, so only single numbers can be settled.
    /// </summary>
    public static bool IsSettled(T[] before, T[] after)
    {
        if (before is not Plain[] earlier || after is not Plain[] later)
            return false;

        for (var state = 0; state < later.Length; state++)
        {
            if (Math.Abs(later[state].Value - earlier[state].Value) > (Settled * later[state].Value) + Underflow)
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tick(T[] before, T[] after)
    {
        for (var state = 0; state < after.Length; state++)
            after[state] = before[state] * staying[state];

        foreach (var (from, to, chance) in moves)
        {
            if (!before[from].IsZero)
                after[to] += before[from] * chance;
        }
    }
}
