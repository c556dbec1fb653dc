using System.Runtime.CompilerServices;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Bounds on a large chain at one time, with slopes, from two passes through its <see cref="Ticks"/>.
/// The first bounds the chance of being in each state at each tick. The second goes back, and bounds what each state
/// is then worth. The slope in a move's rate is the sum over the ticks of the chance of being where it starts, times
/// what it gains.
/// </summary>
internal sealed class TickSlopes
{
    // 240 MB.
    private const double MostChancesKept = 1e7;
    private const double ProductsPerMove = 1.5;

    // 1 minus a greater chance would lose digits.
    private const double NearOne = 0.75;

    private readonly TermBox terms;
    private readonly Ticks ticks;
    private readonly Extent[] moveChances;
    private readonly List<Extent[]> chances = [];
    private readonly double[] atCentre;
    private readonly double[] exposedAtCentre;

    private TickSlopes(TermBox terms, Ticks ticks)
    {
        (this.terms, this.ticks) = (terms, ticks);
        moveChances = Array.ConvertAll(terms.Ranges, rate => new Extent(rate.Low / ticks.Rate, rate.High / ticks.Rate));
        (atCentre, exposedAtCentre) = (new double[terms.Chain.States], new double[terms.Chain.States]);

        var (now, centre) = (new Extent[terms.Lists.ReachAt(0)], new double[terms.Lists.ReachAt(0)]);
        foreach (var (state, term) in terms.Lists.Start)
        {
            now[state] += terms.Ranges[term];
            centre[state] += terms.Centres[term];
        }

        for (var tick = 0; tick < ticks.Count; tick++)
        {
            chances.Add(now);
            for (var state = 0; state < centre.Length; state++)
            {
                atCentre[state] += ticks.OfChances[tick] * centre[state];
                exposedAtCentre[state] += ticks.OfLoss[tick] * centre[state];
            }

            (now, centre) = Forwards(tick, now, centre);
        }

        terms.Spend((ProductsPerMove * ticks.Products) + terms.Lists.Moves.Length);
    }

    /// <summary>Null where the ticks are more than the limit.</summary>
    public static TickSlopes? At(TermBox terms, double time, double? span = null, double mostTicks = double.PositiveInfinity) =>
        Ticks.Of(terms, time, span, Math.Min(mostTicks, MostChancesKept / terms.Chain.States)) is { } ticks ? new(terms, ticks) : null;

    /// <summary>The chances, and if asked the loss given that it works.</summary>
    public Condition<T> Condition<T>(WithComplement<T>[] inputs, bool withRate)
        where T : INonNegative<T>
    {
        var isRare = AtCentre(working: false) < 0.5;
        var smaller = ChanceOf(working: !isRare);
        var larger = smaller.Range.High < NearOne ? smaller.Complement() : ChanceOf(working: isRare);
        var (up, down) = isRare ? (larger.As(inputs), smaller.As(inputs)) : (smaller.As(inputs), larger.As(inputs));
        return new(new(up, down), withRate ? Loss().As(inputs) / up : 0);
    }

    private double AtCentre(bool working) => atCentre.Where((_, state) => terms.Chain.Works[state] == working).Sum();

    private Enclosed ChanceOf(bool working)
    {
        Extent[] counts = [.. terms.Chain.Works.Select(works => (Extent)(works == working ? 1 : 0))];
        return Mean(ticks.OfChances, counts, AtCentre(working), new Extent[terms.Ranges.Length]);
    }

    /// <summary>The rates of the failing moves count in it directly, too.</summary>
    private Enclosed Loss()
    {
        var works = terms.Chain.Works;
        var exposed = new Extent[works.Length];
        foreach (var (weight, atTick) in ticks.OfLoss.Zip(chances))
        {
            for (var state = 0; state < atTick.Length; state++)
                exposed[state] += new Extent(weight * atTick[state].Low, weight * Math.Min(1, atTick[state].High));
        }

        var (rates, slopes, centre) = (new Extent[works.Length], new Extent[terms.Ranges.Length], 0.0);
        for (var state = 0; state < works.Length; state++)
        {
            foreach (var (to, term) in works[state] ? terms.Lists.From(state) : [])
            {
                if (works[to])
                    continue;
                rates[state] += terms.Ranges[term];
                centre += exposedAtCentre[state] * terms.Centres[term];
                slopes[term] += exposed[state];
            }
        }

        return Mean(ticks.OfLoss, rates, centre, slopes);
    }

    /// <summary>The weighted sum over the ticks of the mean of a value that depends on the state.</summary>
    private Enclosed Mean(double[] weights, Extent[] values, double centre, Extent[] slopes)
    {
        var gains = new Extent[slopes.Length];
        var (worth, later) = (new Extent[values.Length], new Extent[values.Length]);
        for (var tick = ticks.Count - 1; tick >= 0; tick--)
        {
            (worth, later) = (later, worth);
            Backwards(weights[tick], chances[tick], values, later, worth, gains);
        }

        terms.Spend(ProductsPerMove * ticks.Products);
        for (var term = 0; term < slopes.Length; term++)
            slopes[term] += gains[term] * (1 / ticks.Rate);

        var greatest = weights.Sum() * values.Max(value => value.High);
        var range = terms.AtStart(worth, slopes).Intersect(new(0, greatest));
        return new(centre, range, terms.InInputs(slopes));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Extent[], double[]) Forwards(int tick, Extent[] before, double[] centreBefore)
    {
        var reach = terms.Lists.ReachAt(tick + 1);
        var (after, centre) = (new Extent[reach], new double[reach]);
        for (var state = 0; state < before.Length; state++)
        {
            var (low, high) = (before[state].Low, Math.Min(1, before[state].High));
            if (high == 0)
                continue;

            var (perRate, staying) = (centreBefore[state] / ticks.Rate, centreBefore[state]);
            foreach (var (to, term) in terms.Lists.From(state))
            {
                after[to] += new Extent(low * moveChances[term].Low, high * moveChances[term].High);
                centre[to] += perRate * terms.Centres[term];
                staying -= perRate * terms.Centres[term];
            }

            var leaving = terms.Leaving[state];
            after[state] += new Extent(low * (1 - (leaving.High / ticks.Rate)), high * (1 - (leaving.Low / ticks.Rate)));
            centre[state] += staying;
        }

        return (after, centre);
    }

    /// <summary>Each move takes whichever end of its rate raises the worth most, or least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backwards(double weight, Extent[] atTick, Extent[] values, Extent[] later, Extent[] worth, Extent[] gains)
    {
        for (var state = 0; state < atTick.Length; state++)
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
