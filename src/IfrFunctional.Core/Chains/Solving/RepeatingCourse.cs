using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The course of a small tested chain. From each state, it does the same after one test as after any other. So its
/// condition at an offset is worked out once for each state, and then only weighted by the chances at each start.
/// </summary>
internal sealed class RepeatingCourse<T>(Transient<T> transient, Readout<T> readout)
    where T : INonNegative<T>
{
    private const int ValuesInCondition = 3;

    private readonly Dictionary<long[], Func<Condition<T>[]>> byOffsets = new(SequenceComparer<long>.Instance);
    private double lastStart = double.NaN;
    private T[] chances = [];

    public Condition<T>[] At(double start, double[] offsets)
    {
        if (start != lastStart)
            (lastStart, chances) = (start, transient.At(start, 0));
        if (offsets is [0])
            return [readout.Of(chances)];

        var key = Array.ConvertAll(offsets, Transient<T>.Rounded);
        if (!byOffsets.TryGetValue(key, out var weighted))
            weighted = byOffsets[key] = Weighting(offsets);
        return weighted();
    }

    /// <summary>The conditions at some offsets, under whatever the chances are when it is called.</summary>
    private Func<Condition<T>[]> Weighting(double[] offsets)
    {
        var byOffset = Array.ConvertAll(transient.FromEachState(offsets), rows => Array.ConvertAll(rows, readout.Of));
        if (T.HoldsRanges)
            return () => Array.ConvertAll(byOffset, MeanOfRanges);

        var byState = new T[chances.Length][];
        for (var state = 0; state < byState.Length; state++)
        {
            var row = byState[state] = new T[ValuesInCondition * offsets.Length];
            for (int offset = 0, i = 0; offset < offsets.Length; offset++)
            {
                var ((works, fails), rate) = byOffset[offset][state];
                (row[i++], row[i++], row[i++]) = (works, fails, works * rate);
            }
        }

        return () => MeansOfNumbers(byState);
    }

    private Condition<T>[] MeansOfNumbers(T[][] byState)
    {
        var means = Vectors.Mean(chances, byState);
        var conditions = new Condition<T>[means.Length / ValuesInCondition];
        for (int offset = 0, i = 0; offset < conditions.Length; offset++)
        {
            var (up, down, failures) = (means[i++], means[i++], means[i++]);
            conditions[offset] = new(new(up, down), failures / up);
        }

        return conditions;
    }

    // Bounds on a mean are tighter where it is taken as one, step by step.
    private Condition<T> MeanOfRanges(Condition<T>[] fromState)
    {
        T chanceSoFar = 0;
        T failureRate = 0;
        Chances<T> sum = new(0, 0);
        Chances<T> mean = new(0, 0);
        for (var state = 0; state < chances.Length; state++)
        {
            var chance = chances[state];
            if (chance.IsZero)
                continue;

            var ((works, fails), rate) = fromState[state];
            var working = chance * works;
            if (!working.IsZero && !EqualityComparer<T>.Default.Equals(failureRate, rate))
                failureRate = T.Mean(sum.Works, failureRate, working, rate);
            mean = new(T.Mean(chanceSoFar, mean.Works, chance, works), T.Mean(chanceSoFar, mean.Fails, chance, fails));
            sum = new(sum.Works + working, sum.Fails + (chance * fails));
            chanceSoFar += chance;
        }

        var up = Settled(sum.Works, chanceSoFar, mean.Works);
        var down = Settled(sum.Fails, chanceSoFar, mean.Fails);
        return new(new(up, down), failureRate);
    }

    /// <summary>
    /// A mean over a box, from two bounds on it. The sum is the tighter for a slow rate, and the mean for a fast
    /// one, after which all rows are alike.
    /// </summary>
    private static T Settled(T sum, T ofChances, T mean)
    {
        // The chances add up to 1, so only rounding can put 1 outside the range of their sum.
        var nearestToOne = Math.Min(Math.Max(1, ofChances.Low), ofChances.High);
        return T.Narrowed(mean, nearestToOne == 1 ? sum : sum / nearestToOne);
    }
}
