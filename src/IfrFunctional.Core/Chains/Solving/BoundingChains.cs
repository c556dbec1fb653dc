using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Chains;

/// <summary>
/// Bounds on a chain that is too large for slopes. At every tick of <see cref="Uniformization{T}"/>, each move is given
/// whichever end of its rate raises the result most, or least. A real chain keeps its rates, so it lies between the
/// two.
/// </summary>
internal sealed class BoundingChains
{
    // The ticks and the products that one bound may take.
    // Where it has not settled by then, it is wider, and still a bound.
    private const int MostTicks = 20_000;
    private const int MostWork = 10_000_000;
    private const double Settled = 1e-9;

    // A step of a search costs about as much as this many products of doubles, or terms of Poisson's sum.
    private const int ProductsPerOperation = 30;
    private const int TermsPerOperation = 10;

    private readonly Chain chain;
    private readonly Extent[] moveChances;
    private readonly SlopedBox box;
    private readonly double tickRate;

    private BoundingChains(Chain chain, Extent[] rates, SlopedBox box)
    {
        (this.chain, this.box) = (chain, box);
        var leaving = new double[chain.States];
        foreach (var (i, move) in chain.Moves.Index())
            leaving[move.From] += rates[i].High;

        tickRate = Math.Max(1.5 * leaving.Max(), double.Epsilon);
        moveChances = Array.ConvertAll(rates, rate => new Extent(rate.Low / tickRate, rate.High / tickRate));
    }

    public static Course<T> Course<T>(Chain chain, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        static Extent[] Ranges(T[] values) => Array.ConvertAll(values, value => new Extent(value.Low, value.High));

        var rates = chain.RatesAt<T>(inputs);
        var bounding = new BoundingChains(chain, Ranges(rates), Calculations.BoxOf(inputs)!);
        var start = Ranges(chain.StartAt<T>(inputs));
        var failureRates = Ranges(new Readout<T>(chain, rates).FailureRates);
        var fastest = new Extent(0, failureRates.Max(rate => rate.High));

        var works = bounding.Mean(start, [.. chain.Works.Select(up => (Extent)(up ? 1 : 0))]);
        var fails = bounding.Mean(start, [.. chain.Works.Select(up => (Extent)(up ? 0 : 1))]);
        var frequency = bounding.Mean(start, failureRates);
        return (from, offset) =>
        {
            var down = fails(from + offset);
            var up = works(from + offset);
            var failureRate = Extent.Quotient(frequency(from + offset), up).Intersect(fastest);
            return new(new(T.Within(up, inputs), T.Within(down, inputs)), T.Within(failureRate, inputs));
        };
    }

    /// <summary>Bounds, at any time, on the mean of a value that depends on the state.</summary>
    private Func<double, Extent> Mean(Extent[] start, Extent[] values)
    {
        var least = Sequence(
            [.. start.Select(chance => chance.Low)],
            [.. values.Select(value => value.Low)],
            End.Lower);
        var greatest = Sequence(
            [.. start.Select(chance => chance.High)],
            [.. values.Select(value => value.High)],
            End.Upper);
        return time => Extent.Hull(AtTime(least, time), AtTime(greatest, time));
    }

    /// <summary>
    /// A bound after each number of ticks. The last holds for all later ones too, since a mean never passes its values.
    /// </summary>
    private List<double> Sequence(double[] start, double[] values, End end)
    {
        List<double> bounds = [];
        var mostTicks = chain.Tests.IsEmpty ? Math.Min(MostTicks, MostWork / (chain.Moves.Length + chain.States)) : 0;
        while (bounds.Count < mostTicks && values.Max() - values.Min() > Settled * values.Min())
        {
            var mean = chain.Start.DistinctBy(each => each.State).Sum(each => start[each.State] * values[each.State]);
            bounds.Add(Math.Min(mean, values.Max()));
            values = Tick(values, end);
        }

        box.Operations += (long)bounds.Count * (chain.Moves.Length + chain.States) / ProductsPerOperation;
        return [.. bounds, end == End.Lower ? values.Min() : values.Max()];
    }

    private double[] Tick(double[] values, End end)
    {
        double[] before = [.. values];
        for (var i = 0; i < moveChances.Length; i++)
        {
            var (from, to, _) = chain.Moves[i];
            var gain = values[to] - values[from];
            before[from] += gain * ((gain > 0) == (end == End.Upper) ? moveChances[i].High : moveChances[i].Low);
        }

        return before;
    }

    private double AtTime(List<double> bounds, double time)
    {
        var meanTicks = tickRate * time;
        if (double.IsInfinity(meanTicks))
            return bounds[^1];

        box.Operations += bounds.Count / TermsPerOperation;
        var poisson = Real.Exp(-meanTicks);
        double sum = 0,
            poissonSoFar = 0;
        for (var ticks = 0; ticks < bounds.Count - 1; ticks++)
        {
            if (ticks > meanTicks && (double)poisson == 0)
                return sum;

            sum += (double)poisson * bounds[ticks];
            poissonSoFar += (double)poisson;
            poisson *= meanTicks / (ticks + 1);
        }

        return sum + (Math.Max(0, 1 - poissonSoFar) * bounds[^1]);
    }
}
