namespace IfrFunctional.Laws.Oracles;

/// <summary>Each measure of a listed chain, by its definition. The chain's tests must repeat after one cycle.</summary>
internal static class ListedAnswers
{
    public const double Cycle = 1;

    // The long run is 2 to this power of cycles.
    private const int Doublings = 36;
    private const int Halvings = 36;

    // Less than this is left of what dies away, in the long run.
    private const double Nothing = 1e-14;

    public static double Answer(this ListedChain chain, Query query) =>
        query.Name is "reliability" or "unreliability" or "hazard" or "between" or "life" or "mttf"
            ? OfLife(chain.UntilFirstFailure(), query)
            : OfCourse(chain, query);

    private static double OfLife(ListedChain life, Query query)
    {
        var course = new Course(life);
        var start = query.Age is { } age ? Surviving(life, course.At(age)) : course.Start;
        Moment After(double time) => course.After(start, start.Time + time);
        double Reliability(double time) => life.Up(After(time).Chances);

        var time = query.Time ?? 0;
        return query switch
        {
            { Name: "reliability" } => Reliability(time),
            { Name: "unreliability" } => life.Down(After(time).Chances),
            { Name: "hazard" } => course.Failing(After(time)) / Reliability(time),
            { Window: var (from, to) } => Reliability(from) - Reliability(to),
            { EndOfLife: { } reliability } => TimeOfFalling(life, start, reliability) - start.Time,
            _ => MeanLife(life, start),
        };
    }

    private static double OfCourse(ListedChain chain, Query query)
    {
        var course = new Course(chain);
        var start = query.Time is null ? LongRun(chain, course.Start).End : course.Start;
        var span = query.Time ?? Cycle;
        var end = course.After(start, start.Time + span);
        var timeDown = chain.Down(end.Spent);
        var failsAgain = end.Failures > Nothing;
        return query.Name switch
        {
            "availability" => chain.Up(end.Chances),
            "unavailability" => chain.Down(end.Chances),
            "frequency" => course.Failing(end),
            "failures" => end.Failures,
            "pfd" => timeDown / span,
            "pfh" => end.Failures / span,
            "mtbf" => failsAgain ? span / end.Failures : double.PositiveInfinity,
            "mdt" when failsAgain => timeDown / end.Failures,
            "mdt" when timeDown > Nothing => double.PositiveInfinity,

            // A system that in the end is never down has no failure whose length could be taken.
            "mdt" => throw new SkippedException(),
            _ => throw new ArgumentException($"The oracle has no '{query.Name}'.", nameof(query)),
        };
    }

    private static Moment Surviving(ListedChain life, Moment moment)
    {
        var reliability = life.Up(moment.Chances);
        var given = moment.Chances.Select((chance, state) => life.Works[state] ? chance / reliability : 0);
        return Moment.Of(moment.Time, [.. given]);
    }

    private static double MeanLife(ListedChain life, Moment start)
    {
        var (end, timeUp) = LongRun(life, start);
        return life.Up(end.Chances) > Nothing ? double.PositiveInfinity : timeUp;
    }

    private static double TimeOfFalling(ListedChain life, Moment start, double reliability)
    {
        bool IsAbove(Moment moment) => life.Up(moment.Chances) > reliability;
        if (!IsAbove(start))
            return start.Time;
        if (IsAbove(LongRun(life, start).End))
            return double.PositiveInfinity;

        var course = new Course(life);
        var latest = start;
        for (var halving = 0; halving < Halvings; halving++)
        {
            var step = Math.ScaleB(Cycle, -halving);
            while (course.After(latest, latest.Time + step) is var next && IsAbove(next))
                latest = next;
        }

        return latest.Time;
    }

    /// <summary>Where the chain stands after very many cycles, and how long it has worked until then.</summary>
    private static (Moment End, double TimeUp) LongRun(ListedChain chain, Moment start)
    {
        var course = new Course(chain);
        var repeating = course.After(start, Cycle * (1 + Math.Ceiling(Math.Max(start.Time, course.EndOfWear) / Cycle)));
        double[] Surely(int state) => [.. chain.Works.Select((_, other) => other == state ? 1.0 : 0)];
        var cycles = chain
            .Works.Select((_, state) => course.After(Moment.Of(repeating.Time, Surely(state)), repeating.Time + Cycle))
            .ToArray();

        // From each state: where some cycles lead, and the time up within them.
        var leads = Array.ConvertAll(cycles, cycle => cycle.Chances);
        var timesUp = Array.ConvertAll(cycles, cycle => chain.Up(cycle.Spent));
        for (var doubling = 0; doubling < Doublings; doubling++)
        {
            timesUp = [.. leads.Select((row, state) => timesUp[state] + Mean(row, timesUp))];
            leads = Array.ConvertAll(leads, row => Through(row, leads));
        }

        var end = Moment.Of(repeating.Time, Through(repeating.Chances, leads));
        return (end, chain.Up(repeating.Spent) + Mean(repeating.Chances, timesUp));
    }

    private static double Mean(double[] chances, double[] values) => chances.Zip(values, (p, value) => p * value).Sum();

    // The sum is set back to 1, since each doubling would double its rounding.
    private static double[] Through(double[] chances, double[][] leads)
    {
        var next = new double[chances.Length];
        for (var from = 0; from < chances.Length; from++)
        {
            var (chance, row) = (chances[from], leads[from]);
            for (var to = 0; chance != 0 && to < row.Length; to++)
                next[to] += chance * row[to];
        }

        var sum = next.Sum();
        return Array.ConvertAll(next, chance => chance / sum);
    }
}
