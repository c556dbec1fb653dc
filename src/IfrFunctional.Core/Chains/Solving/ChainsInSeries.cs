using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using MathNet.Numerics.Integration;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>What a span of time does to independent chains, from each way of starting them together.</summary>
/// <param name="Chances">For each chain and each of its starts, the chances of its states after the span.</param>
/// <param name="Times">For each choice of one start for every chain, the mean time that counts. The last chain varies fastest.</param>
internal sealed record Passage<T>(T[][][] Chances, T[] Times);

/// <summary>
/// Follows independent chains and the time for which all of them work. Each keeps its own small matrix, and only that
/// time is kept for their states together. The matrix of one chain for them all would take the cube of those.
/// </summary>
internal sealed class ChainsInSeries<T>
    where T : INonNegative<T>
{
    // Over a shortest step the chances hardly bend, and so few points integrate them to the last digit.
    private static readonly GaussLegendreRule Gauss = new(0, 1, order: 5);

    // What it takes to lay out one time for one chain's mean, in steps of a search.
    private const int StepsPerTime = 8;

    private readonly ImmutableArray<SeriesPart> parts;
    private readonly SlopedBox? box;
    private readonly T[][] rates;
    private readonly Uniformization<T>[] ticks;
    private readonly Dictionary<long, Passage<T>> passagesBySpan = [];

    public ChainsInSeries(ImmutableArray<SeriesPart> parts, WithComplement<T>[] inputs)
    {
        (this.parts, box) = (parts, Calculations.BoxOf(inputs));
        rates = [.. parts.Select(part => part.Chain.RatesAt<T>(inputs[part.Inputs]))];
        ticks = [.. parts.Zip(rates, (part, own) => new Uniformization<T>(part.Chain, own))];
    }

    /// <summary>For each chain, a start in each of its living states.</summary>
    public T[][][] EachSurely =>
        [.. parts.Select(part => Array.ConvertAll(part.Living, state => Vectors.Surely<T>(state, part.Chain.States)))];

    /// <summary>The passage of a span after a time, with the tests that come in it.</summary>
    public Passage<T> Across(T[][][] starts, double from, double span)
    {
        (int Part, int Series)[] owners = [.. parts.SelectMany((part, i) => part.Chain.Tests.Select((_, series) => (i, series)))];
        TestTimes[] allTimes = [.. parts.SelectMany(part => part.Chain.Tests.Select(test => test.Times))];
        var passage = new Passage<T>(starts, Vectors.Zeros<T>(starts.Aggregate(1, (count, rows) => count * rows.Length)));
        var reached = from;
        foreach (var (time, due) in TestTimes.Within(allTimes, from, span))
        {
            passage = After(passage, time - reached);
            foreach (var (part, series) in due.Select(test => owners[test]))
                passage = Tested(passage, part, series);
            reached = time;
        }

        return After(passage, span - (reached - from));
    }

    private Passage<T> Tested(Passage<T> passage, int part, int series)
    {
        var tested = Array.ConvertAll(passage.Chances[part], row => parts[part].Chain.Tested(row, series, rates[part]));
        return passage with { Chances = [.. passage.Chances[..part], tested, .. passage.Chances[(part + 1)..]] };
    }

    private Passage<T> After(Passage<T> passage, double span)
    {
        if (span <= 0)
            return passage;
        if (!passagesBySpan.TryGetValue(Transient<T>.Rounded(span), out var next))
            next = passagesBySpan[Transient<T>.Rounded(span)] = WithoutTests(span);
        return Joined(passage, next);
    }

    /// <summary>A short step from each living state, doubled until it is the span.</summary>
    private Passage<T> WithoutTests(double span)
    {
        var meanTicks = span * ticks.Sum(clock => clock.TickRate);
        var doublings = (int)Math.Max(0, Math.Ceiling(Math.Log2(meanTicks / Transient<T>.TicksInShortestStep)));
        var passage = OfShortStep(Math.ScaleB(span, -doublings));
        for (var i = 0; i < doublings; i++)
            passage = Joined(passage, passage);
        return passage;
    }

    private Passage<T> OfShortStep(double step)
    {
        double[] spans = [.. Gauss.Abscissas.Select(share => share * step), step];
        T[][][][] bySpan = [.. ticks.Zip(EachSurely, (clock, starts) => clock.After(starts, spans))];
        T[][][] ChancesAt(Index span) => Array.ConvertAll(bySpan, own => own[span]);

        T[] counts = [1];
        foreach (var part in parts)
            counts = Vectors.Products(counts, Array.ConvertAll(part.Living, T (state) => part.CountsIn(state) ? 1 : 0));

        var times = Vectors.Zeros<T>(counts.Length);
        foreach (var (point, weight) in Gauss.Weights.Index())
            Vectors.AddMultiple<T>(times, weight * step, Expected(counts, ChancesAt(point)));
        return new(ChancesAt(^1), times);
    }

    /// <summary>One passage, and then another that starts in each living state.</summary>
    private Passage<T> Joined(Passage<T> first, Passage<T> second)
    {
        T[][] Onward(SeriesPart part, int i) =>
            Vectors.Means(first.Chances[i], part.WithFinal(second.Chances[i], Vectors.Surely<T>(Math.Max(0, part.Final), part.Chain.States)));

        var laterTimes = Expected(second.Times, first.Chances);
        return new([.. parts.Select(Onward)], [.. first.Times.Zip(laterTimes, (early, late) => early + late)]);
    }

    /// <summary>
    /// The mean of a value of the living states together, which is 0 once a chain has ended. The chains are independent,
    /// so the mean is taken over one after the other.
    /// </summary>
    private T[] Expected(T[] values, T[][][] chances)
    {
        foreach (var (part, rows) in parts.Zip(chances))
        {
            box?.Spend(StepsPerTime * values.Length);
            var others = values.Length / part.Living.Length;
            var means = Vectors.Means(rows, part.WithFinal([.. values.Chunk(others)], Vectors.Zeros<T>(others)));

            // This chain now varies fastest, which brings the next to the front.
            values = new T[others * means.Length];
            for (var i = 0; i < values.Length; i++)
                values[i] = means[i % means.Length][i / means.Length];
        }

        return values;
    }
}
