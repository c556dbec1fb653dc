using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Bounds on a large chain at one time, with slopes, from two passes through the ticks of
/// <see cref="Uniformization{T}"/>. The first bounds the chance of being in each state at each tick. The second goes
/// back, and bounds what each state is then worth. The slope in a move's rate is the sum over the ticks of the chance
/// of being where it starts, times what it gains.
/// </summary>
internal sealed class TickSlopes
{
    private const double Haste = 1.125;
    private const double Negligible = 1e-15;

    // About a second, and 160 MB.
    private const double MostMovesMade = 1e8;
    private const double MostChancesKept = 1e7;
    private const double ProductsPerMove = 1.5;

    private readonly TermBox terms;
    private readonly double tickRate;
    private readonly double[] poisson;
    private readonly Extent[] moveChances;
    private readonly List<Extent[]> chances = [];
    private readonly double[] atCentre;

    private TickSlopes(TermBox terms, double tickRate, double[] poisson)
    {
        (this.terms, this.tickRate, this.poisson) = (terms, tickRate, poisson);
        moveChances = Array.ConvertAll(terms.Ranges, rate => new Extent(rate.Low / tickRate, rate.High / tickRate));
        atCentre = new double[terms.Chain.States];

        var (now, centre) = (new Extent[atCentre.Length], new double[atCentre.Length]);
        foreach (var (state, term) in terms.Lists.Start)
        {
            now[state] += terms.Ranges[term];
            centre[state] += terms.Centres[term];
        }

        foreach (var weight in poisson)
        {
            chances.Add(now);
            for (var state = 0; state < centre.Length; state++)
                atCentre[state] += weight * centre[state];
            (now, centre) = Forwards(now, centre);
        }

        terms.Spend(Products);
    }

    private double Products => ProductsPerMove * (double)poisson.Length * (terms.Lists.Moves.Length + atCentre.Length);

    /// <summary>Null where the ticks are more than the limit.</summary>
    public static TickSlopes? At(TermBox terms, double time, double mostTicks = double.PositiveInfinity)
    {
        var tickRate = Math.Max(Haste * terms.Leaving.Max(rate => rate.High), double.Epsilon);
        var states = terms.Chain.States;
        mostTicks = Math.Min(mostTicks, Math.Min(MostMovesMade / (terms.Lists.Moves.Length + states), MostChancesKept / states));
        return Poisson(tickRate * time, terms.Lists.Depth, mostTicks) is { } weights ? new(terms, tickRate, weights) : null;
    }

    public Condition<T> Condition<T>(WithComplement<T>[] inputs, bool withRate)
        where T : INonNegative<T>
    {
        var works = terms.Chain.Works;
        Enclosed ChanceOf(bool working) => Mean([.. works.Select(up => (Extent)(up == working ? 1 : 0))], state => works[state] == working ? 1 : 0, new Extent[terms.Ranges.Length]);

        var isRare = atCentre.Where((_, state) => !works[state]).Sum() < 0.5;
        var smaller = ChanceOf(working: !isRare);
        var larger = smaller.Range.High < 0.75 ? smaller.Complement() : ChanceOf(working: isRare);
        var (up, down) = isRare ? (larger.As(inputs), smaller.As(inputs)) : (smaller.As(inputs), larger.As(inputs));
        return new(new(up, down), withRate ? Frequency().As(inputs) / up : 0);
    }

    /// <summary>Poisson's chances of 0, 1, 2, … ticks, until even the farthest state gains nothing from more.</summary>
    private static double[]? Poisson(double mean, int depth, double mostTicks)
    {
        if (!(mean <= mostTicks))
            return null;

        List<double> weights = [];
        var weight = Real.Exp(-mean);
        for (var shareOfLast = 1.0; shareOfLast > Negligible && weights.Count <= mostTicks;)
        {
            weights.Add((double)weight);
            weight *= mean / weights.Count;
            shareOfLast *= weights.Count > depth ? Math.Min(1, mean / weights.Count) : 1;
        }

        return weights.Count <= mostTicks ? [.. weights] : null;
    }

    /// <summary>The rate at which it fails. The rates of the failing moves count in it directly, too.</summary>
    private Enclosed Frequency()
    {
        var works = terms.Chain.Works;
        var (rates, centres, slopes) = (new Extent[works.Length], new double[works.Length], new Extent[terms.Ranges.Length]);
        foreach (var state in Enumerable.Range(0, works.Length).Where(state => works[state]))
        {
            var chance = poisson.Zip(chances, (weight, atTick) => weight * atTick[state]).Aggregate((sum, each) => sum + each);
            foreach (var (to, term) in terms.Lists.From(state))
            {
                if (works[to])
                    continue;
                rates[state] += terms.Ranges[term];
                centres[state] += terms.Centres[term];
                slopes[term] += chance;
            }
        }

        return Mean(rates, state => centres[state], slopes);
    }

    /// <summary>The mean at the time of a value that depends on the state.</summary>
    private Enclosed Mean(Extent[] values, Func<int, double> valueAtCentre, Extent[] slopes)
    {
        var gains = new Extent[slopes.Length];
        var (worth, later) = (new Extent[values.Length], new Extent[values.Length]);
        for (var tick = poisson.Length - 1; tick >= 0; tick--)
        {
            (worth, later) = (later, worth);
            Backwards(tick, values, later, worth, gains);
        }

        terms.Spend(Products);
        for (var term = 0; term < slopes.Length; term++)
            slopes[term] += gains[term] * (1 / tickRate);
        var range = terms.AtStart(worth, slopes).Intersect(new(0, values.Max(value => value.High)));
        return new(atCentre.Select((chance, state) => chance * valueAtCentre(state)).Sum(), range, terms.InInputs(slopes));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Extent[], double[]) Forwards(Extent[] before, double[] centreBefore)
    {
        var (after, centre) = (new Extent[before.Length], new double[before.Length]);
        for (var state = 0; state < before.Length; state++)
        {
            var (low, high) = (before[state].Low, Math.Min(1, before[state].High));
            if (high == 0)
                continue;

            var (perRate, staying) = (centreBefore[state] / tickRate, centreBefore[state]);
            foreach (var (to, term) in terms.Lists.From(state))
            {
                after[to] += new Extent(low * moveChances[term].Low, high * moveChances[term].High);
                centre[to] += perRate * terms.Centres[term];
                staying -= perRate * terms.Centres[term];
            }

            var leaving = terms.Leaving[state];
            after[state] += new Extent(low * (1 - (leaving.High / tickRate)), high * (1 - (leaving.Low / tickRate)));
            centre[state] += staying;
        }

        return (after, centre);
    }

    /// <summary>Each move takes whichever end of its rate raises the worth most, or least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backwards(int tick, Extent[] values, Extent[] later, Extent[] worth, Extent[] gains)
    {
        var (weight, atTick) = (poisson[tick], chances[tick]);
        for (var state = 0; state < worth.Length; state++)
        {
            var (least, most) = (atTick[state].Low, Math.Min(1, atTick[state].High));
            var (staying, low, high) = (later[state], later[state].Low, later[state].High);
            foreach (var (to, term) in terms.Lists.From(state))
            {
                var (lowGain, highGain) = (later[to].Low - staying.Low, later[to].High - staying.High);
                low += lowGain * (lowGain > 0 ? moveChances[term].Low : moveChances[term].High);
                high += highGain * (highGain > 0 ? moveChances[term].High : moveChances[term].Low);

                var (leastGain, mostGain) = (later[to].Low - staying.High, later[to].High - staying.Low);
                gains[term] += new Extent(leastGain * (leastGain > 0 ? least : most), mostGain * (mostGain > 0 ? most : least));
            }

            worth[state] = new(low + (weight * values[state].Low), high + (weight * values[state].High));
        }
    }
}
