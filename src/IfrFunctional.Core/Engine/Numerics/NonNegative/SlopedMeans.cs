using System.Numerics;
using Doubles = System.Numerics.Vector<double>;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// The mean of some rows over a box, under chances that add up to 1. Each entry is bounded twice, term by term: as a
/// sum, which is the tighter for a slow rate, and as a mean, which is the tighter once a fast one has made all rows alike.
/// </summary>
internal sealed class SlopedMeans(SlopedBox box)
{
    // The rounding of the sum may double with each squaring of a matrix, so it must never be inward.
    private const double Rounding = 1e-14;

    private const int StepsPerTerm = 5;

    private readonly SlopedLanes sum = new(box);
    private readonly SlopedLanes mean = new(box);
    private readonly SlopedLanes value = new(box);
    private readonly SlopedLanes term = new(box);

    public static LogSloped[][] Of(SlopedLanes[] chances, int count, LogSloped[]?[] rows, SlopedBox box)
    {
        var weights = Weight.Each(chances, rows, box);
        var means = new SlopedMeans(box);
        var results = new LogSloped[count][];
        for (var lane = 0; lane < count; lane++)
            results[lane] = new LogSloped[weights[0].Row.Length];

        for (var column = 0; column < results[0].Length; column++)
        {
            var entry = means.OfColumn(weights, column);
            for (var lane = 0; lane < count; lane++)
                results[lane][column] = entry.In(lane);
        }

        return results;
    }

    private SlopedLanes OfColumn(List<Weight> weights, int column)
    {
        sum.SetAll(0);
        mean.SetAll(0);
        var steps = 0;
        foreach (var weight in weights)
        {
            ref var entry = ref weight.Row[column];
            if (!entry.IsZero)
                Include(weight, entry);
            else if (!mean.IsZero)
                IncludeZero(weight);
            steps += entry.IsZero ? 1 : StepsPerTerm;
        }

        box.Spend(steps);
        Settle(weights[^1].After);
        return mean;
    }

    private void Include(Weight weight, in LogSloped entry)
    {
        value.SetAll(entry);
        term.SetProduct(weight.Own, value);
        var parts = Splits.Of(SlopedLanes.Ratio(sum, term, box.Radii));
        var pull = Extents.Select(weight.IsAlone, default, Splits.Pull(weight.Odds, SlopedLanes.Ratio(mean, value, box.Radii)));
        sum.Add(term, parts);

        for (var i = 0; i < mean.Slopes.Length; i++)
        {
            var ofValues = parts.Mean(mean.Slopes[i], value.Slopes[i]);
            var ofWeights = pull * (weight.Before.Slopes[i] - weight.Own.Slopes[i]);
            Narrow(i, asMean: ofValues + ofWeights, weight.After);
        }

        (mean.Centre, mean.Range) = (sum.Centre / weight.After.Centre, weight.Shares.Mean(mean.Range, value.Range));
    }

    private void IncludeZero(Weight weight)
    {
        var pull = weight.Shares.OfSecond;
        for (var i = 0; i < mean.Slopes.Length; i++)
            Narrow(i, asMean: mean.Slopes[i] + (pull * (weight.Before.Slopes[i] - weight.Own.Slopes[i])), weight.After);
        (mean.Centre, mean.Range) = (sum.Centre / weight.After.Centre, weight.Shares.Mean(mean.Range, default));
    }

    /// <summary>The mean is the sum over the weights, so the slope of each bounds that of the other.</summary>
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private void Narrow(int side, Extents asMean, SlopedLanes weights)
    {
        var ofSum = sum.Slopes[side];
        mean.Slopes[side] = asMean.Intersect(ofSum - weights.Slopes[side]);
        sum.Slopes[side] = ofSum.Intersect(asMean + weights.Slopes[side]);
    }

    /// <summary>All weights add up to 1, so at last the sum is the mean. Only rounding can put 1 outside their range.</summary>
    private void Settle(SlopedLanes weights)
    {
        static Extents Padded(Extents x) => new(x.Low - (Rounding * Vector.Abs(x.Low)), x.High + (Rounding * Vector.Abs(x.High)));

        var nearestToOne = Vector.MinNative(Vector.MaxNative(Doubles.One, weights.Range.Low), weights.Range.High);
        mean.Range = mean.Range.Intersect(Padded(new(sum.Range.Low / nearestToOne, sum.Range.High / nearestToOne)));
        for (var i = 0; i < mean.Slopes.Length; i++)
            mean.Slopes[i] = mean.Slopes[i].Intersect(Padded(sum.Slopes[i]));
    }

    /// <summary>One row's chance, the sums of the chances before it and with it, and the odds of those before against it.</summary>
    private sealed record Weight(LogSloped[] Row, SlopedLanes Own, SlopedLanes Before, SlopedLanes After, Extents Odds, Splits Shares)
    {
        /// <summary>The lanes in which there is nothing to weigh against each other.</summary>
        public Vector<long> IsAlone => Own.Range.AreZero | Before.Range.AreZero;

        public static List<Weight> Each(SlopedLanes[] chances, LogSloped[]?[] rows, SlopedBox box)
        {
            List<Weight> weights = new(chances.Length);
            var before = new SlopedLanes(box);
            for (var state = 0; state < chances.Length; state++)
            {
                if (chances[state].IsZero)
                    continue;

                var odds = SlopedLanes.Ratio(before, chances[state], box.Radii);
                var shares = Splits.Of(odds);
                var after = new SlopedLanes(box);
                after.Set(before);
                after.Add(chances[state], shares);
                weights.Add(new(rows[state]!, chances[state], before, after, odds, shares));
                before = after;
            }

            return weights;
        }
    }
}
