namespace IfrFunctional.Core.Chains;

/// <summary>Tests at a first time, and at equal intervals after it.</summary>
internal readonly record struct TestSchedule(double Interval, double First)
{
    // 0.9 is three intervals of 0.3, though in doubles a sliver of this share is left over.
    private const double Sliver = 1e-15;

    /// <summary>The whole intervals since the first test, and the time since the latest one.</summary>
    public (double Intervals, double SinceTest) Split(double time)
    {
        var elapsed = time - First;
        var rest = elapsed % Interval;
        return (Math.Round((elapsed - rest) / Interval), rest > elapsed * Sliver ? rest : 0);
    }

    /// <summary>The time since the start or the latest test. A test at this very instant has not been made yet.</summary>
    public double Untested(double time)
    {
        if (time <= First)
            return time;
        var sinceTest = Split(time).SinceTest;
        return sinceTest == 0 ? Interval : sinceTest;
    }
}
