using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Estimation;

/// <summary>
/// The log-likelihood of some lives under the cumulative hazard H(t) = c·tᵏ: the Weibull life, and for k = 1 the
/// exponential (Meeker and Escobar, Statistical Methods for Reliability Data, chapters 8 and 11). Each unit adds
/// <code>
/// −(H(a) − H(entry))             for working from its entry to the age a, and then
/// ln h(a)                        if it failed at a, or
/// ln(1 − exp(−(H(b) − H(a))))    if it was found failed at b.
/// </code>
/// Times are measured in the longest life, and powers are kept as logarithms, so that none overflows.
/// </summary>
internal sealed class WeibullLikelihood
{
    public WeibullLikelihood(IEnumerable<ObservedLife> observed)
    {
        ObservedLife[] all = [.. observed.Where(life => life.Count > 0 && life.Time > life.Entry)];
        ObservedLife[] timed = [.. all.Where(life => life is { HasFailed: true, WasFoundLater: false })];
        LogLongest = Math.Log(all.Max(life => life.Time));
        Working = Spans(all, life => (life.Entry, life.LastWorking));
        Failing = Spans(all, life => (life.LastWorking, life.Time));
        TimedFailures = timed.Sum(life => (double)life.Count);
        FoundFailures = Failing.Sum(span => span.Count);
        SumOfLogFailureTimes = timed.Sum(life => life.Count * (Math.Log(life.Time) - LogLongest));
    }

    public double LogLongest { get; }

    /// <summary>The spans of age through which units are known to have worked.</summary>
    public AgeSpan[] Working { get; }

    /// <summary>The spans of age within which units are known to have failed.</summary>
    public AgeSpan[] Failing { get; }

    /// <summary>How many units failed at a known age.</summary>
    public double TimedFailures { get; }

    /// <summary>How many were found failed at an inspection.</summary>
    public double FoundFailures { get; }

    public double Failures => TimedFailures + FoundFailures;

    public double SumOfLogFailureTimes { get; }

    /// <summary>ln Σ(aᵏ − entryᵏ): the time worked, on the clock by which the hazard is the constant c.</summary>
    public double LogExposure(double shape)
    {
        var logGains = Array.ConvertAll(Working, span => span.LogGain(shape));
        var greatest = logGains.Max();
        return greatest + Math.Log(Working.Select((span, i) => span.Count * Math.Exp(logGains[i] - greatest)).Sum());
    }

    private AgeSpan[] Spans(ObservedLife[] lives, Func<ObservedLife, (double From, double To)> ends) =>
        [
            .. lives
                .GroupBy(ends)
                .Where(like => like.Key.From < like.Key.To)
                .Select(like => new AgeSpan(
                    LogEnd: Math.Log(like.Key.To) - LogLongest,
                    LogRatio: Precise.LogOnePlus((like.Key.To - like.Key.From) / Math.Abs(like.Key.From)),
                    Count: like.Sum(life => (double)life.Count))),
        ];
}

/// <summary>The ages from a to b, for some units.</summary>
/// <param name="LogEnd">ln b.</param>
/// <param name="LogRatio">ln(b/a), which is infinite for a = 0.</param>
/// <param name="Count">How many units.</param>
internal readonly record struct AgeSpan(double LogEnd, double LogRatio, double Count)
{
    /// <summary>ln(bᵏ − aᵏ).</summary>
    public double LogGain(double shape) =>
        (shape * LogEnd) + (double.IsFinite(LogRatio) ? Math.Log(Precise.OneMinusExp(shape * LogRatio)) : 0);

    /// <summary>The slope of <see cref="LogGain"/> in k.</summary>
    public double LogGainSlope(double shape) =>
        LogEnd + (double.IsFinite(LogRatio) ? LogRatio / -Precise.OneMinusExp(-shape * LogRatio) : 0);
}
