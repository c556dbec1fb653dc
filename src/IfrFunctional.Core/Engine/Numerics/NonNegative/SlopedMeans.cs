using System.Numerics;
using System.Runtime.CompilerServices;
using Doubles = System.Numerics.Vector<double>;

namespace IfrFunctional.Core.Engine.Numerics.NonNegative;

/// <summary>
/// The mean of some rows over a box, under chances that add up to 1. Each entry is bounded twice, term by term: as a
/// sum, which is the tighter for a slow rate, and as a mean, which is the tighter once a fast one has made all rows alike.
/// </summary>
internal sealed class SlopedMeans(LogSloped[][] rows, SlopedBox box)
{
    // The rounding of the sum may double with each squaring of a matrix, so it must never be inward.
    private const double Rounding = 1e-14;

    // What a term counts for in a search's budget.
    private const int StepsPerTerm = 4;

    private readonly SlopedLanes sum = new(box);
    private readonly SlopedLanes mean = new(box);
    private readonly SlopedLanes value = new(box);
    private readonly SlopedLanes term = new(box);

    /// <summary>Writes a row of means for each lane of the chances.</summary>
    public void Under(SlopedLanes[] chances, Span<LogSloped[]> results)
    {
        var weights = WeightsOf(chances);
        for (var lane = 0; lane < results.Length; lane++)
            results[lane] = new LogSloped[rows[0].Length];

        for (var column = 0; column < rows[0].Length; column++)
        {
            FindMean(weights, column);
            for (var lane = 0; lane < results.Length; lane++)
                results[lane][column] = mean.In(lane);
        }
    }

    private List<Weight> WeightsOf(SlopedLanes[] chances)
    {
        List<Weight> weights = new(chances.Length);
        var before = new SlopedLanes(box);
        for (var state = 0; state < chances.Length; state++)
        {
            if (chances[state].IsZero)
                continue;

            var odds = SlopedLanes.Ratio(before, chances[state]);
            var weight = new Weight(rows[state], chances[state], before, After: new(box), odds, Splits.Of(odds));
            weight.After.SetSum(before, weight.Own, weight.Shares);
            weights.Add(weight);
            before = weight.After;
        }

        return weights;
    }

    private void FindMean(List<Weight> weights, int column)
    {
        sum.SetAll(0);
        mean.SetAll(0);
        foreach (var weight in weights)
        {
            ref var entry = ref weight.Row[column];
            if (!entry.IsZero)
                Include(weight, entry);
            else if (!mean.IsZero)
                IncludeZero(weight);
        }

        Settle(weights[^1].After);
    }

    /// <summary>One step of <see cref="LogSloped.Mean"/>, beside one of the sum.</summary>
    private void Include(Weight weight, in LogSloped entry)
    {
        box.Spend(StepsPerTerm);
        value.SetAll(entry);
        term.SetProduct(weight.Own, entry);
        var parts = Splits.Of(SlopedLanes.Ratio(sum, term));
        var pull = Extents.Select(weight.IsAlone, default, Splits.Pull(weight.Odds, SlopedLanes.Ratio(mean, value)));
        sum.Add(term, parts);

        for (var i = 0; i < mean.Slopes.Length; i++)
        {
            var throughValues = parts.Mean(mean.Slopes[i], value.Slopes[i]);
            var throughWeights = pull * weight.SlopeOfOdds(i);
            Narrow(i, throughValues + throughWeights, weight.After);
        }

        mean.Centre = sum.Centre / weight.After.Centre;
        mean.Range = weight.Shares.Mean(mean.Range, value.Range);
    }

    private void IncludeZero(Weight weight)
    {
        box.Spend(steps: 1);
        var pull = weight.Shares.OfSecond;
        for (var i = 0; i < mean.Slopes.Length; i++)
            Narrow(i, mean.Slopes[i] + (pull * weight.SlopeOfOdds(i)), weight.After);

        mean.Centre = sum.Centre / weight.After.Centre;
        mean.Range = weight.Shares.Mean(mean.Range, default);
    }

    /// <summary>The mean is the sum over the weights, so the slope of each bounds that of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(int side, Extents ofMean, SlopedLanes weights)
    {
        var (ofSum, ofWeights) = (sum.Slopes[side], weights.Slopes[side]);
        mean.Slopes[side] = ofMean.Intersect(ofSum - ofWeights);
        sum.Slopes[side] = ofSum.Intersect(ofMean + ofWeights);
    }

    /// <summary>All weights add up to 1, so at last the sum is the mean. Only rounding can put 1 outside their range.</summary>
    private void Settle(SlopedLanes weights)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Extents SlopeOfOdds(int side) => Before.Slopes[side] - Own.Slopes[side];
    }
}
