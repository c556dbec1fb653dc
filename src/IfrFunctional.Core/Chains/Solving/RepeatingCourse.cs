using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The course of a small tested chain. From each state, it does the same after one test as after any other. So its
/// condition at an offset is worked out once for each state, and then only weighted by the chances at each start.
/// </summary>
internal sealed class RepeatingCourse<T>(Transient<T> transient, Readout<T> readout)
    where T : INonNegative<T>
{
    private readonly Dictionary<long, Condition<T>?[]> byOffset = [];
    private double lastStart = double.NaN;
    private T[] chances = [];

    public Condition<T> At(double start, double offset)
    {
        if (start != lastStart)
            (lastStart, chances) = (start, transient.At(start, 0));
        if (offset == 0)
            return readout.Of(chances);

        var key = Transient<T>.Rounded(offset);
        if (!byOffset.TryGetValue(key, out var fromState))
            fromState = byOffset[key] = new Condition<T>?[chances.Length];

        T chanceSoFar = 0;
        T failureRate = 0;
        Chances<T> sum = new(0, 0);
        Chances<T> mean = new(0, 0);
        for (var state = 0; state < chances.Length; state++)
        {
            var chance = chances[state];
            if (chance.IsZero)
                continue;

            var ((works, fails), rate) = fromState[state] ??= readout.Of(transient.From(state, offset));
            var working = chance * works;
            if (!working.IsZero && !EqualityComparer<T>.Default.Equals(failureRate, rate))
                failureRate = T.Mean(sum.Works, failureRate, working, rate);
            if (T.HoldsRanges)
                mean = new(T.Mean(chanceSoFar, mean.Works, chance, works), T.Mean(chanceSoFar, mean.Fails, chance, fails));
            sum = new(sum.Works + working, sum.Fails + (chance * fails));
            chanceSoFar += chance;
        }

        var up = Vectors.Settled(sum.Works, chanceSoFar, mean.Works);
        var down = Vectors.Settled(sum.Fails, chanceSoFar, mean.Fails);
        return new(new(up, down), failureRate);
    }
}
