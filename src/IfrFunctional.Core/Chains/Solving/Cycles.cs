using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// Crosses many tests in few steps. Once all series of tests have begun, each cycle of them does to the chances what
/// the last one did, so the matrix of one cycle is squared as that of a short time is.
/// </summary>
internal sealed class Cycles<T>
    where T : INonNegative<T>
{
    // Fewer cycles than this, and some for each row of the matrix, are sooner followed one by one.
    private const int FewCycles = 16;
    private const int CyclesPerState = 4;

    private readonly double begun;
    private readonly double length;
    private readonly int states;
    private readonly Func<T[][], double, double, T[][]> testByTest;
    private readonly Squaring<T> squaring;

    private Cycles(Chain chain, double length, Func<T[][], double, double, T[][]> testByTest)
    {
        (this.length, this.testByTest, states) = (length, testByTest, chain.States);
        begun = chain.Tests.Max(test => test.Times.First);
        squaring = new(states, shortestStep: 1, (rows, spans) =>
            Array.ConvertAll(spans, cycles => testByTest(rows, begun, cycles * length)));
    }

    /// <summary>The cycles of a tested chain; null if its intervals have no common multiple of a usable length.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="testByTest">From the chances at a time, that time and a span, the chances after the span.</param>
    public static Cycles<T>? Of(Chain chain, Func<T[][], double, double, T[][]> testByTest) =>
        chain.Cycle is { } length ? new(chain, length, testByTest) : null;

    public bool AreManyIn(double from, double span) =>
        from + span - Math.Max(from, begun) > (FewCycles + (CyclesPerState * states)) * length;

    /// <summary>The chances a span after a time, from those at that time.</summary>
    public T[][] Onward(T[][] chances, double from, double span)
    {
        var cyclesBefore = Math.Max(0, Math.Ceiling((from - begun) / length));
        var untilCycle = Math.Max(0, begun + (cyclesBefore * length) - from);
        var atCycleStart = testByTest(chances, from, untilCycle);

        var rounding = TestTimes.SameInstant * (from + span);
        var wholeCycles = Math.Min(Math.Floor((span - untilCycle + rounding) / length), double.MaxValue);
        var rest = Math.Clamp(span - untilCycle - (wholeCycles * length), 0, length);
        return testByTest(squaring.After(atCycleStart, [wholeCycles])[0], begun, rest);
    }
}
