namespace IfrFunctional.Core.Chains;

/// <summary>The instants First, First + Interval, First + 2·Interval and so on.</summary>
internal readonly record struct TestTimes(double First, double Interval)
{
    /// <summary>A calculation steps from test to test, so this bounds its work.</summary>
    public const int MostTests = 100_000;

    /// <summary>Two times that agree to this share are one instant, as 3 × 0.1 and 0.3 are.</summary>
    public const double SameInstant = 1e-13;

    /// <summary>The time of a test, counted from 0.</summary>
    public double this[double test] => First + (test * Interval);

    /// <summary>How many tests have been made at a time. At a test's instant, that test has been made.</summary>
    public double MadeBy(double time) => Math.Max(0, Math.Floor(((time * (1 + SameInstant)) - First) / Interval) + 1);

    /// <summary>The instant of the last of those; 0 if there is none.</summary>
    public double LatestBy(double time) => MadeBy(time) is > 0 and var made ? this[made - 1] : 0;

    /// <summary>The same tests as if they had always been made, without the one that is due at time 0.</summary>
    public TestTimes Settled()
    {
        var earlierTests = Math.Floor(First * (1 + SameInstant) / Interval);
        var phase = First - (earlierTests * Interval);
        return new(phase > SameInstant * First ? phase : Interval, Interval);
    }

    /// <summary>
    /// The span after which several series all repeat; null if it is more than so many times their shortest interval.
    /// </summary>
    public static double? Cycle(IEnumerable<TestTimes> all, int mostIntervals)
    {
        double[] intervals = [.. all.Select(series => series.Interval).Distinct().DefaultIfEmpty(1)];
        if (intervals is [var only])
            return only;

        bool Fits(double span, double interval) =>
            Math.Abs(span - (Math.Round(span / interval) * interval)) <= SameInstant * span / 10;

        var multiples = Enumerable.Range(1, mostIntervals).Select(count => count * intervals.Max());
        var usable = multiples.TakeWhile(span => span <= mostIntervals * intervals.Min());
        return usable.Cast<double?>().FirstOrDefault(span => intervals.All(interval => Fits(span!.Value, interval)));
    }

    /// <summary>The instants of <see cref="Merged"/> in a span after a time, with the one at its end.</summary>
    public static IEnumerable<(double Time, int[] Series)> Within(TestTimes[] all, double from, double span) =>
        Merged(all, after: from, until: (from + span) * (1 + SameInstant));

    /// <summary>
    /// The instants of several series together, in order, each with the series that test then.
    /// </summary>
    /// <param name="all">The series.</param>
    /// <param name="after">The tests that have been made at this time are left out.</param>
    /// <param name="until">So are those after this time.</param>
    public static IEnumerable<(double Time, int[] Series)> Merged(TestTimes[] all, double after = -1, double until = double.PositiveInfinity)
    {
        var made = Array.ConvertAll(all, series => series.MadeBy(after));
        List<int> due = [];
        while (all.Length > 0)
        {
            var time = double.PositiveInfinity;
            for (var series = 0; series < all.Length; series++)
                time = Math.Min(time, all[series][made[series]]);
            if (time > until)
                yield break;

            due.Clear();
            for (var series = 0; series < all.Length; series++)
            {
                if (all[series][made[series]] <= time * (1 + SameInstant))
                    due.Add(series);
            }

            foreach (var series in due)
                made[series]++;
            yield return (time, [.. due]);
        }
    }
}
