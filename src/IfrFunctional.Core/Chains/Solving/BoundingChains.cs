using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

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

    // Poisson's sum ends where its terms have fallen to this share of it, and each is less than half the last.
    private const double Negligible = 1e-17;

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
        return Courses.TimeByTime<T>((from, offset) =>
        {
            var down = fails(from + offset);
            var up = works(from + offset);
            var failureRate = Extent.Quotient(frequency(from + offset), up).Intersect(fastest);
            return new(new(T.Within(up, inputs), T.Within(down, inputs)), T.Within(failureRate, inputs));
        });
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
        var largest = values.Max(value => value.High);
        return time => Extent.Hull(AtTime(least, largest, time), AtTime(greatest, largest, time));
    }

    /// <summary>
    /// A bound after each number of ticks, worked out when it is first asked for.
    /// The last holds for all later ones too, since a mean never passes its values.
    /// </summary>
    private Func<int, (double Bound, bool IsLast)> Sequence(double[] start, double[] values, End end)
    {
        List<double> bounds = [];
        double? last = null;
        var mostTicks = chain.Tests.IsEmpty ? Math.Min(MostTicks, MostWork / (chain.Moves.Length + chain.States)) : 0;
        int[] firstStates = [.. chain.Start.Select(each => each.State).Distinct()];
        void Extend()
        {
            var (least, greatest) = (values.Min(), values.Max());
            if (bounds.Count >= mostTicks || !(greatest - least > (Settled * least) + Calculations.Faint))
            {
                last = end == End.Lower ? least : greatest;
                return;
            }

            bounds.Add(Math.Min(firstStates.Sum(state => start[state] * values[state]), greatest));
            values = Tick(values, end);
            box.Operations += 1 + ((chain.Moves.Length + chain.States) / ProductsPerOperation);
        }

        return ticks =>
        {
            while (last is null && bounds.Count <= ticks)
                Extend();
            return ticks < bounds.Count ? (bounds[ticks], false) : (last!.Value, true);
        };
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

    private double AtTime(Func<int, (double Bound, bool IsLast)> after, double largest, double time)
    {
        var meanTicks = tickRate * time;
        if (double.IsInfinity(meanTicks))
            return after(int.MaxValue).Bound;

        var poisson = Real.Exp(-meanTicks);
        double sum = 0,
            poissonSoFar = 0;
        for (var ticks = 0; ; ticks++)
        {
            box.Operations += ticks % TermsPerOperation == 0 ? 1 : 0;
            if (ticks > 2 * meanTicks && Extent.Times((double)poisson, largest) <= Negligible * sum)
                return sum;

            var (bound, isLast) = after(ticks);
            if (isLast)
                return sum + (Math.Max(0, 1 - poissonSoFar) * bound);

            sum += (double)poisson * bound;
            poissonSoFar += (double)poisson;
            poisson *= meanTicks / (ticks + 1);
        }
    }
}
