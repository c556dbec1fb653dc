using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The chances of a chain's states at any time, for one choice of its rates. It keeps what later times can use.
/// </summary>
internal sealed class Transient<T>
    where T : INonNegative<T>
{
    // Up to this size it pays to keep, for each span, where each state leads.
    private const int FewStates = 8;

    // A product within a row of a matrix costs about this share of one in a tick, which jumps about in memory.
    private const double RowProductCost = 0.25;

    // Spans that differ only by the rounding of the times around them are taken as one: their last binary digits are
    // left out.
    private const int RoundedDigits = 8;

    /// <summary>The shortest step of a squaring holds at most so many ticks on average.</summary>
    public const double TicksInShortestStep = 0.25;

    private readonly Chain chain;
    private readonly T[] rates;
    private readonly Uniformization<T> ticks;
    private readonly Cycles<T>? cycles;
    private readonly TestTimes[] testTimes;
    private readonly IEnumerator<(double Time, int[] Series)> comingTests;
    private readonly Dictionary<long, T[][]> rowsBySpan = [];

    // The chances at time 0, just after each test so far, and for a large chain at each time that was asked for.
    private readonly List<double> knownTimes = [0];
    private readonly List<T[]> knownChances;

    // The states that can be left.
    private int[]? moving;
    private Squaring<T>? squaring;
    private double workBetweenTests;

    public Transient(Chain chain, T[] rates, T[] start)
    {
        (this.chain, this.rates) = (chain, rates);
        ticks = new(chain, rates);
        cycles = chain.Tests.IsEmpty ? null : Cycles<T>.Of(chain, TestByTest);
        knownChances = [start];
        testTimes = [.. chain.Tests.Select(test => test.Times)];
        comingTests = TestTimes.Merged(testTimes).GetEnumerator();
        comingTests.MoveNext();
    }

    /// <summary>The chances at the time start + offset, where no test comes after the start.</summary>
    public T[] At(double start, double offset)
    {
        if (cycles?.AreManyIn(knownTimes[^1], start - knownTimes[^1]) == true)
        {
            MakeTestsUpTo(0);
            return After(Onward(knownChances[^1], knownTimes[^1], start - knownTimes[^1]), offset);
        }

        MakeTestsUpTo(start * (1 + TestTimes.SameInstant));
        var found = knownTimes.BinarySearch((KeepsEachTime ? start + offset : start) * (1 + TestTimes.SameInstant));
        var latest = found >= 0 ? found : ~found - 1;
        var chances = AfterOnce([knownChances[latest]], Math.Max(0, (start - knownTimes[latest]) + offset))[0];
        if (KeepsEachTime && start + offset > knownTimes[latest])
        {
            knownTimes.Insert(latest + 1, start + offset);
            knownChances.Insert(latest + 1, chances);
        }

        return chances;
    }

    /// <summary>The same at several offsets.</summary>
    public T[][] At(double start, double[] offsets) =>
        KeepsEachTime || offsets.Length == 1
            ? Array.ConvertAll(offsets, offset => At(start, offset))
            : Array.ConvertAll(Cross([At(start, 0)], offsets), rows => rows[0]);

    /// <summary>Whether the same spans come again after each test, and it pays to keep where each state leads.</summary>
    public bool RepeatsSpans => chain.States <= FewStates && !chain.Tests.IsEmpty;

    // A large chain steps on from the last time that was asked for.
    private bool KeepsEachTime => chain.States > FewStates && T.IsDouble && chain.Tests.IsEmpty;

    /// <summary>For each span and each state, the chances so long after it was in that state, with no test between.</summary>
    public T[][][] FromEachState(double[] spans)
    {
        var surely = Vectors.EachSurely<T>(chain.States);
        moving ??= [.. chain.Moves.Select(move => move.From).Distinct()];
        T[][] WithResting(T[][] crossed)
        {
            T[][] rows = [.. surely];
            for (var i = 0; i < moving.Length; i++)
                rows[moving[i]] = crossed[i];
            return rows;
        }

        return Array.ConvertAll(Cross(Array.ConvertAll(moving, state => surely[state]), spans), WithResting);
    }

    /// <summary>The chances a span after a time, from those at that time, with the tests that come after it.</summary>
    public T[] Onward(T[] chances, double from, double span) => Onward([chances], from, span)[0];

    /// <summary>The same for several rows of chances.</summary>
    public T[][] Onward(T[][] rows, double from, double span) =>
        cycles?.AreManyIn(from, span) == true ? cycles.Onward(rows, from, span) : TestByTest(rows, from, span);

    /// <summary>The chances a span later, with no test between.</summary>
    private T[] After(T[] chances, double span) => After([chances], span)[0];

    private T[][] After(T[][] rows, double span)
    {
        if (span == 0 || !RepeatsSpans)
            return AfterOnce(rows, span);

        if (!rowsBySpan.TryGetValue(Rounded(span), out var matrix))
            matrix = rowsBySpan[Rounded(span)] = FromEachState([span])[0];
        return Vectors.Means(rows, matrix);
    }

    /// <summary>The same for a span that will not come again, and so is not worth its matrix.</summary>
    private T[][] AfterOnce(T[][] rows, double span) => span == 0 || ticks.TickRate == 0 ? rows : Cross(rows, [span])[0];

    private T[][] TestByTest(T[][] rows, double from, double span)
    {
        var reached = from;
        foreach (var (time, series) in TestTimes.Within(testTimes, from, span))
            (rows, reached) = (Array.ConvertAll(After(rows, time - reached), chances => Tested(chances, series)), time);
        return AfterOnce(rows, Math.Max(0, span - (reached - from)));
    }

    /// <summary>The chances just after some of the series have made a test.</summary>
    private T[] Tested(T[] chances, int[] series)
    {
        foreach (var one in series)
            chances = chain.Tested(chances, one, rates);
        return chances;
    }

    public static long Rounded(double span) => BitConverter.DoubleToInt64Bits(span) >> RoundedDigits;

    private void MakeTestsUpTo(double time)
    {
        while (!chain.Tests.IsEmpty && comingTests.Current.Time <= time)
        {
            var (instant, series) = comingTests.Current;
            var tested = Tested(After(knownChances[^1], instant - knownTimes[^1]), series);
            if (instant == 0)
            {
                // At a test's instant the test has been made, at time 0 too.
                knownChances[0] = tested;
            }
            else
            {
                knownChances.Add(tested);
                knownTimes.Add(instant);
            }

            comingTests.MoveNext();
        }
    }

    private T[][][] Cross(T[][] rows, double[] spans)
    {
        var (longest, longestFirstStep) = (spans.Max(), TicksInShortestStep / ticks.TickRate);
        if (longest <= (squaring is null ? longestFirstStep : 0))
            return ticks.After(rows, spans);

        // The first span is often the only one, and a step that doubles to just that span leaves no rest to cross.
        squaring ??= new(chain.States, Math.ScaleB(longest, Math.ILogB(longestFirstStep) - Math.ILogB(longest) - 1), ticks.After);

        // Bounds widen with each tick, but hardly with a squaring. So only single numbers have the choice.
        var workOfTicks = rows.Length * ticks.TickRate * longest * ticks.WorkPerTick;
        var workOfSquaring = RowProductCost * squaring.WorkFor(rows.Length * spans.Length, longest);
        if (!T.IsDouble || workOfSquaring <= workOfTicks + workBetweenTests)
            return squaring.After(rows, spans);

        // The span between tests comes again and again, so in the end its matrix pays.
        workBetweenTests += chain.Tests.IsEmpty ? 0 : workOfTicks;
        return ticks.After(rows, spans);
    }
}
