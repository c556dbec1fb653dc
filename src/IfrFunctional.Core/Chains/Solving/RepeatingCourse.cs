using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The course of a small tested chain. From each state, it does the same after one test as after any other. So its
/// condition at an offset is worked out once for each state, and then only weighted by the chances at each start.
/// </summary>
internal sealed class RepeatingCourse<T>(Transient<T> transient, Readout<T> readout)
    where T : INonNegative<T>
{
    private readonly Dictionary<long, Condition<T>[]> byOffset = [];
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
            fromState = byOffset[key] = Array.ConvertAll(transient.FromEachState(offset), readout.Of);

        return T.HoldsRanges ? MeanOfRanges(fromState) : MeanOfNumbers(fromState);
    }

    private Condition<T> MeanOfNumbers(Condition<T>[] fromState)
    {
        T up = 0;
        T down = 0;
        T failures = 0;
        for (var state = 0; state < chances.Length; state++)
        {
            var ((works, fails), rate) = fromState[state];
            var working = chances[state] * works;
            (up, down, failures) = (up + working, down + (chances[state] * fails), failures + (working * rate));
        }

        var all = up + down;
        return new(new(up / all, down / all), failures / up);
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

        var up = Vectors.Settled(sum.Works, chanceSoFar, mean.Works);
        var down = Vectors.Settled(sum.Fails, chanceSoFar, mean.Fails);
        return new(new(up, down), failureRate);
    }
}
