using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Bounds what a <see cref="Payoff"/> can gain over its value at one corner of a box. Let each state have the worth
/// that it has at the corner. Any other point then gains exactly the mean, over that point's own histories, of the
/// changes of the rates times the worth that their moves gain. That mean splits into one part for each input, and each
/// part is bounded by letting the moves take whichever ends of their rates raise it most.
/// Only the histories are bounded, not the worths, so this is far tighter than a bound on the slopes.
/// </summary>
internal sealed class Regret
{
    private readonly TermBox terms;
    private readonly Ticks ticks;
    private readonly Payoff payoff;
    private readonly double[] gains;
    private readonly Extent[] moveChances;

    /// <param name="terms">The chain over the box, with the corner as its centre.</param>
    /// <param name="ticks">The ticks of a box that holds it.</param>
    /// <param name="payoff">The payoff.</param>
    /// <param name="steps">For each input, the way from the corner to the other end of its side.</param>
    public Regret(TermBox terms, Ticks ticks, Payoff payoff, double[] steps)
    {
        (this.terms, this.ticks, this.payoff) = (terms, ticks, payoff);
        gains = new double[terms.Lists.Moves.Length];
        moveChances = Array.ConvertAll(terms.Ranges, rate => rate * (1 / ticks.Rate));

        var changes = terms.Changes(steps);
        int[] open = [.. Enumerable.Range(0, steps.Length).Where(input => steps[input] != 0)];
        var (worths, ofAll) = (NewValues(), NewValues());
        var ofEach = Array.ConvertAll(open, _ => NewValues());
        for (var tick = ticks.Count - 1; tick >= 0; tick--)
        {
            WorthsAt(tick, worths[tick % 2], worths[1 - (tick % 2)]);
            Together(tick, ofAll[tick % 2], ofAll[1 - (tick % 2)]);
            foreach (var (input, values) in open.Zip(ofEach))
                Alone(tick, changes[input], values[tick % 2], values[1 - (tick % 2)]);
        }

        OfInputs = new double[steps.Length];
        foreach (var (input, values) in open.Zip(ofEach))
            OfInputs[input] = Math.Max(0, AtStart(values[0], worths[0], changes[input]));

        Extent[] wholeChanges = [.. terms.Ranges.Zip(terms.Centres, (range, atCorner) => range - atCorner)];
        Most = Math.Min(OfInputs.Sum(), Math.Max(0, AtStart(ofAll[0], worths[0], wholeChanges)));
    }

    /// <summary>The most that each input adds. It is 0 for one that is proved to stand at its best end.</summary>
    public double[] OfInputs { get; }

    /// <summary>The most that any point of the box gains.</summary>
    public double Most { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Greatest(Extent factor, double value) => value * (value > 0 ? factor.High : factor.Low);

    /// <summary>A value for each state, at the even ticks and at the odd ones.</summary>
    private double[][] NewValues() => [new double[terms.Chain.States], new double[terms.Chain.States]];

    /// <summary>The start is one more step. Its chances add up to 1, so values count by how far they lie from their mean.</summary>
    private double AtStart(double[] regrets, double[] worths, Extent[] changes)
    {
        var starts = terms.Lists.Start;
        double MeanOf(double[] values) => starts.Sum(start => terms.Centres[start.Term] * values[start.State]);

        var (meanRegret, meanWorth) = (MeanOf(regrets), MeanOf(worths));
        var byHistories = starts.Sum(start => Greatest(terms.Ranges[start.Term], regrets[start.State] - meanRegret));
        var byChances = starts.Sum(start => Greatest(changes[start.Term], worths[start.State] - meanWorth));
        return meanRegret + byHistories + byChances;
    }

    /// <summary>The worth of each state at the corner, and what each move gains for each unit of its rate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WorthsAt(int tick, double[] now, double[] later)
    {
        var (lists, works, perTick) = (terms.Lists, terms.Chain.Works, 1 / ticks.Rate);
        var ofFailing = payoff.OfLoss * ticks.OfLoss[tick];
        for (int state = 0, move = 0, reach = lists.ReachAt(tick); state < reach; state++)
        {
            var worth = later[state] + (ticks.OfChances[tick] * (works[state] ? payoff.OfWorks : payoff.OfFails));
            foreach (var (to, term) in lists.From(state))
            {
                gains[move] = ((later[to] - later[state]) * perTick) + (works[state] && !works[to] ? ofFailing : 0);
                worth += terms.Centres[term] * gains[move++];
            }

            now[state] = worth;
        }
    }

    /// <summary>The regret of all inputs at once, if each move could change its rate at every tick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Together(int tick, double[] now, double[] later)
    {
        var (lists, perTick) = (terms.Lists, 1 / ticks.Rate);
        for (int state = 0, move = 0, reach = lists.ReachAt(tick); state < reach; state++)
        {
            var regret = later[state];
            foreach (var (to, term) in lists.From(state))
            {
                var (rise, gain) = ((later[to] - later[state]) * perTick, gains[move++]);
                var rate = rise + gain > 0 ? terms.Ranges[term].High : terms.Ranges[term].Low;
                regret += (rate * rise) + ((rate - terms.Centres[term]) * gain);
            }

            now[state] = regret;
        }
    }

    /// <summary>The regret of one input, which keeps its other end at every tick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Alone(int tick, Extent[] changes, double[] now, double[] later)
    {
        var lists = terms.Lists;
        for (int state = 0, move = 0, reach = lists.ReachAt(tick); state < reach; state++)
        {
            var regret = later[state];
            foreach (var (to, term) in lists.From(state))
                regret += Greatest(moveChances[term], later[to] - later[state]) + Greatest(changes[term], gains[move++]);
            now[state] = regret;
        }
    }
}
