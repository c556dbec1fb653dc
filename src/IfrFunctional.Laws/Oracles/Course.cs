namespace IfrFunctional.Laws.Oracles;

/// <summary>Where a listed chain stands at a time.</summary>
/// <param name="Time">The time.</param>
/// <param name="Chances">The chance of each state.</param>
/// <param name="Spent">The time that was spent in each, since the count began.</param>
/// <param name="Failures">The expected count of moves from a working state to a failed one, since then.</param>
internal sealed record Moment(double Time, double[] Chances, double[] Spent, double Failures)
{
    /// <summary>A moment at which the count begins.</summary>
    public static Moment Of(double time, double[] chances) => new(time, chances, new double[chances.Length], 0);
}

/// <summary>Follows a listed chain through time: Kolmogorov's equations p′ = p·Q(t), by Taylor's series.</summary>
internal sealed class Course(ListedChain chain)
{
    // No state is left more than once in a step on average, so this many terms are exact in doubles.
    private const int Terms = 22;

    // Two instants this close are one.
    private const double Instant = 1e-11;

    // A unit has worn out once its cumulative hazard is this. Its rate then stops growing, so that steps stay long.
    private const double WornOut = 40;

    public Moment Start => Moment.Of(0, chain.StartChances);

    /// <summary>The time from which no rate grows any more.</summary>
    public double EndOfWear => chain.Wear.Select(wear => EndOf(wear.Slope)).DefaultIfEmpty(0).Max();

    public Moment At(double time) => After(Start, time);

    public Moment After(Moment moment, double time)
    {
        var tests =
            from test in chain.Tests
            from count in Enumerable.Range(0, (int)(time / test.Interval) + 2)
            let instant = test.First + (count * test.Interval)
            where (moment.Time == 0 || instant > moment.Time + Instant) && instant <= time + Instant
            orderby instant
            select (Instant: instant, test.LeadsTo);
        foreach (var (instant, leadsTo) in tests)
        {
            moment = Untested(moment, instant);
            var tested = new double[leadsTo.Length];
            for (var state = 0; state < leadsTo.Length; state++)
                tested[leadsTo[state]] += moment.Chances[state];
            moment = moment with { Chances = tested };
        }

        return Untested(moment, time);
    }

    /// <summary>The flow from working states into failed ones.</summary>
    public double Failing(Moment moment) =>
        MovesAt(moment.Time).Where(move => move.Fails).Sum(move => moment.Chances[move.From] * move.Rate);

    private static double EndOf(double slope) => Math.Sqrt(2 * WornOut / slope);

    private Move[] MovesAt(double time)
    {
        Move Of(int from, int to, double rate, double slope) =>
            new(from, to, rate, slope, Fails: chain.Works[from] && !chain.Works[to]);
        var constant = chain.Moves.Where(move => move.Rate > 0).Select(move => Of(move.From, move.To, move.Rate, 0));
        var growing =
            from wear in chain.Wear
            let end = EndOf(wear.Slope)
            select Of(wear.From, wear.To, wear.Slope * Math.Min(time, end), time < end ? wear.Slope : 0);
        return [.. constant, .. growing];
    }

    private Moment Untested(Moment moment, double time)
    {
        var span = time - moment.Time;
        if (span <= 0)
            return moment;

        var moves = MovesAt(time);
        var leaving = new double[chain.Works.Length];
        foreach (var move in moves)
            leaving[move.From] += move.Rate;

        var steps = Math.Max(1, Math.Ceiling(span * leaving.Max()));
        for (var step = 0; step < steps; step++)
            moment = Step(moment, chain.Wear.Length == 0 ? moves : MovesAt(moment.Time), span / steps);
        return moment with { Time = time };
    }

    // With Q(t + s) = Q + s·Q′, the series has the terms cₙ = (cₙ₋₁·Q + cₙ₋₂·Q′·step)·step/n.
    private static Moment Step(Moment moment, Move[] moves, double step)
    {
        double[] chances = [.. moment.Chances];
        double[] spent = [.. moment.Spent];
        var failures = moment.Failures;
        var before = new double[chances.Length];
        var term = moment.Chances;
        for (var order = 1; order <= Terms; order++)
        {
            var share = step / order;
            var next = new double[chances.Length];
            foreach (var (from, to, rate, slope, fails) in moves)
            {
                var flow = ((term[from] * rate) + (before[from] * slope * step)) * share;
                next[from] -= flow;
                next[to] += flow;
                failures += fails ? flow : 0;
            }

            for (var state = 0; state < chances.Length; state++)
            {
                spent[state] += term[state] * share;
                chances[state] += next[state];
            }

            (before, term) = (term, next);
        }

        return new(moment.Time + step, chances, spent, failures);
    }

    private readonly record struct Move(int From, int To, double Rate, double Slope, bool Fails);
}
