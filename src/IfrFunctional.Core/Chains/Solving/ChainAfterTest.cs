using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// A chain's chances a span after its latest test, or after its start. The span is its last input, and so may be a range.
/// </summary>
internal sealed record ChainAfterTest(Chain Chain, double Latest) : ICalculation
{
    /// <summary>The chances over a range of times; null where a test lies in it, or the chain is too large for slopes.</summary>
    public static Chances<T>? At<T>(Chain chain, T time, ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var (earliest, last) = ((double)T.RangeOf(time).Low, (double)T.RangeOf(time).High);
        var latest = chain.Tests.Select(test => test.Times.LatestBy(last)).DefaultIfEmpty().Max();
        if (latest >= earliest || !Courses.HasSlopes(chain, isLongRun: false))
            return null;

        var results = new ChainAfterTest(chain, latest).Run<T>([.. inputs, Complements.Of(latest == 0 ? time : time - latest)]);
        return T.RangeOf(results[0]).Low > Calculations.Faint ? new(results[0], results[1]) : null;
    }

    /// <summary>On a clock that shows 1 at the end of the span, the span is part of each rate.</summary>
    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var (rates, span) = (Chain.RatesAt<T>(inputs), inputs[^1].Value);
        var afterTest = new Transient<T>(Chain, rates, Chain.StartAt<T>(inputs)).At(Latest, 0);
        var untested = new Transient<T>(Chain with { Tests = [] }, Array.ConvertAll(rates, rate => rate * span), afterTest);
        var (works, fails) = new Readout<T>(Chain, rates).Of(untested.At(1, 0)).Chances;
        return [works, fails];
    }
}
