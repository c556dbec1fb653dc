using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// What each tick of <see cref="Uniformization{T}"/> counts for in a chain's chances at a time, and in its loss: the
/// frequency with which it fails then, or the chance that it fails within a span after that time.
/// The ticks end where no later one can change those three. A rare failure thus needs only the states near the start.
/// </summary>
internal sealed class Ticks
{
    private const double Haste = 1.125;
    private const double Negligible = 1e-16;

    // About a second.
    private const double MostMovesMade = 2e8;

    private Ticks(TermBox terms, double rate, double[] ofChances, double[] ofLoss)
    {
        (Rate, OfChances, OfLoss) = (rate, ofChances, ofLoss);
        var (laterChances, laterLosses) = (Tails(ofChances), Tails(ofLoss));
        var (now, next) = (new double[terms.Chain.States], new double[terms.Chain.States]);
        foreach (var (state, term) in terms.Lists.Start)
            now[state] += terms.Ranges[term].Low;

        for (var isEnough = false; !isEnough && Count < ofChances.Length; Count++)
        {
            var (works, fails, frequency) = Tick(terms, now, next);
            (now, next) = (next, now);
            LeastWorks += ofChances[Count] * works;
            LeastFails += ofChances[Count] * fails;
            LeastLoss += ofLoss[Count] * frequency;
            Products += terms.Lists.WorkAt(Count);

            var hasChances = laterChances[Count] <= Negligible * Math.Min(LeastWorks, LeastFails);
            isEnough = hasChances && laterLosses[Count] * rate <= Negligible * LeastLoss;
        }
    }

    /// <summary>The ticks in a unit of time.</summary>
    public double Rate { get; }

    /// <summary>How many of the ticks matter.</summary>
    public int Count { get; }

    /// <summary>The weight of the states at each tick, in the chances at the time.</summary>
    public double[] OfChances { get; }

    /// <summary>The weight of the frequency of failing at each tick, in the loss.</summary>
    public double[] OfLoss { get; }

    /// <summary>A lower bound on the chance of working. At single numbers it is that chance, as with the next two.</summary>
    public double LeastWorks { get; }

    public double LeastFails { get; }

    public double LeastLoss { get; }

    /// <summary>What one pass through the ticks takes.</summary>
    public double Products { get; }

    /// <summary>Null where the ticks are more than the limit, and for a span of a chain with repair.</summary>
    /// <param name="terms">The chain over a box, or at a point.</param>
    /// <param name="time">The time.</param>
    /// <param name="span">The span after it; null for the frequency at the time.</param>
    /// <param name="mostTicks">The limit.</param>
    public static Ticks? Of(TermBox terms, double time, double? span, double mostTicks)
    {
        // The loss within a span adds up failures, which is the chance of being down only if none is undone.
        if (span is not null && terms.Chain.IsRepaired)
            return null;

        var rate = Math.Max(Haste * terms.Leaving.Max(leaving => leaving.High), double.Epsilon);
        var limit = Math.Min(mostTicks, MostMovesMade / (terms.Lists.Moves.Length + terms.Chain.States));
        if (CountFor(rate * (time + (span ?? 0)), terms.Lists.Depth, limit) is not { } count)
            return null;

        var ofChances = PoissonChances(rate * time, count);
        var ofLoss = span is { } later ? WithinSpan(ofChances, time, later, rate) : ofChances;
        return new(terms, rate, ofChances, ofLoss);
    }

    /// <summary>So many ticks that even the farthest state gains nothing from more.</summary>
    private static int? CountFor(double mean, int depth, double limit)
    {
        var count = 0;
        for (var shareOfLast = 1.0; !(shareOfLast <= Negligible) && count <= limit;)
            shareOfLast *= ++count > depth ? Math.Min(1, mean / count) : 1;
        return count <= limit ? count : null;
    }

    /// <summary>Poisson's chances of 0, 1, 2, … ticks.</summary>
    private static double[] PoissonChances(double mean, int count)
    {
        var chances = new double[count];
        var poisson = new Poisson(mean);
        for (var ticks = 0; ticks < count; ticks++, poisson.MoveNext())
            chances[ticks] = poisson.Chance;
        return chances;
    }

    /// <summary>For each tick, the chance that the next comes within the span, times the mean wait for it.</summary>
    private static double[] WithinSpan(double[] before, double time, double span, double rate)
    {
        var moreDuring = Tails(PoissonChances(rate * span, before.Length + 1));
        var byEnd = PoissonChances(rate * (time + span), before.Length + 1);
        var (moreBefore, moreByEnd) = (Tails(before), Tails(byEnd));
        var mostDuring = Array.FindLastIndex(moreDuring, chance => chance > 0);
        double BySum(int tick)
        {
            var sum = 0.0;
            for (var early = Math.Max(0, tick - mostDuring); early <= tick; early++)
                sum += before[early] * moreDuring[tick - early];
            return sum;
        }

        // That chance is also a difference of two others, which spares the long sum wherever no digits cancel.
        var weights = new double[before.Length];
        var (atMostBefore, atMostByEnd) = (0.0, 0.0);
        for (var tick = 0; tick < weights.Length; tick++)
        {
            (atMostBefore, atMostByEnd) = (atMostBefore + before[tick], atMostByEnd + byEnd[tick]);
            var chance =
                atMostByEnd <= atMostBefore / 2 ? atMostBefore - atMostByEnd
                : moreBefore[tick] < moreByEnd[tick] / 2 ? moreByEnd[tick] - moreBefore[tick]
                : BySum(tick);
            weights[tick] = chance / rate;
        }

        return weights;
    }

    /// <summary>For each weight, the sum of those after it.</summary>
    private static double[] Tails(double[] weights)
    {
        var tails = new double[weights.Length];
        for (var tick = weights.Length - 2; tick >= 0; tick--)
            tails[tick] = tails[tick + 1] + weights[tick + 1];
        return tails;
    }

    /// <summary>Moves the least chances on by one tick, and gives their sums before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Works, double Fails, double Frequency) Tick(TermBox terms, double[] now, double[] next)
    {
        var (lists, isUp, ranges) = (terms.Lists, terms.Chain.Works, terms.Ranges);
        var (works, fails, frequency) = (0.0, 0.0, 0.0);
        var reach = lists.ReachAt(Count);
        Array.Clear(next, 0, lists.ReachAt(Count + 1));
        for (var state = 0; state < reach; state++)
        {
            var (perRate, failing) = (now[state] / Rate, 0.0);
            foreach (var (to, term) in lists.From(state))
            {
                next[to] += perRate * ranges[term].Low;
                failing += isUp[to] ? 0 : ranges[term].Low;
            }

            next[state] += now[state] * (1 - (terms.Leaving[state].High / Rate));
            works += isUp[state] ? now[state] : 0;
            fails += isUp[state] ? 0 : now[state];
            frequency += isUp[state] ? now[state] * failing : 0;
        }

        return (works, fails, frequency);
    }
}
