using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// A chain that never meets a state twice, as where nothing is repaired. One pass through its states in their order
/// gives its long run and its mean life, whatever its size.
/// </summary>
internal static class OneWayChains
{
    /// <summary>Such a chain needs no square matrix, so only the time to list its states limits it.</summary>
    public const int MostStates = 200_000;
    public const int MostMoves = 2_500_000;

    // Each round of the choice of ends improves on the last, and a few settle it.
    private const int MostRounds = 20;
    private const int ProductsPerMove = 10;

    // A chance below e^−750 is 0 in a double.
    private const double Underflow = 750;

    /// <summary>
    /// Whether it has surely come to rest by a time: its longest way, with the slowest stay at each step, would have.
    /// Chernoff's bound on a sum of n such stays is 2ⁿ·exp(−rate·time/2).
    /// </summary>
    public static bool IsAtRest<T>(MoveLists lists, double time, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var rates = TermsAt<T>(lists, inputs);
        bool IsLeftInTime(double rate) => rate == 0 || rate * time / 2 > Underflow + (lists.LongestWay * Math.Log(2));
        return lists.Order!.All(state => IsLeftInTime(Leaving(lists, rates, state).Low));
    }

    /// <summary>The chances of the states in which it comes to rest.</summary>
    public static T[] LongRun<T>(Chain chain, int[] order, ReadOnlySpan<WithComplement<T>> inputs)
        where T : INonNegative<T>
    {
        var lists = MoveLists.Of(chain);
        var rates = TermsAt(lists, inputs);
        var chances = chain.StartAt(inputs);
        foreach (var state in order)
        {
            var leaving = Leaving(lists, rates, state);
            if (leaving.IsZero)
                continue;

            foreach (var (to, term) in lists.From(state))
                chances[to] += chances[state] * (rates[term] / leaving);
            chances[state] = 0;
        }

        return chances;
    }

    /// <summary>
    /// The mean life from a state is its mean stay, and then the mean of the lives from where it goes.
    /// A working state that is never left lasts for ever.
    /// </summary>
    public static double MeanLife(Chain chain, int[] order, Plain[] terms)
    {
        var lists = MoveLists.Of(chain);
        var lives = new Plain[chain.States];
        foreach (var state in Enumerable.Reverse(order).Where(state => chain.Works[state]))
        {
            Plain gains = 1;
            foreach (var (to, term) in lists.From(state))
                gains += terms[term] * lives[to];
            lives[state] = gains / Leaving(lists, terms, state);
        }

        return lists.Start.Sum(start => (terms[start.Term] * lives[start.State]).Value);
    }

    /// <summary>The same over a box. The slope in a move's rate is the time spent where it starts, times what it gains.</summary>
    public static Enclosed MeanLife(TermBox terms, int[] order)
    {
        var (chain, lists) = (terms.Chain, terms.Lists);
        var lives = new Extent[chain.States];
        foreach (var state in Enumerable.Reverse(order).Where(state => chain.Works[state]))
            lives[state] = new(LifeFrom(state, End.Lower, terms, lives), LifeFrom(state, End.Upper, terms, lives));

        var slopes = new Extent[terms.Ranges.Length];
        var range = terms.AtStart(lives, slopes);
        var visits = new Extent[chain.States];
        foreach (var (state, term) in lists.Start)
            visits[state] += terms.Ranges[term];

        foreach (var state in order.Where(state => chain.Works[state]))
        {
            var visited = visits[state].Intersect(new(0, 1));
            var leaving = terms.Leaving[state];
            var stay = Extent.Quotient(visited, leaving);
            foreach (var (to, term) in lists.From(state))
            {
                var rate = terms.Ranges[term];
                var share = new Extent(ShareOf(rate.Low, leaving.High - rate.High), ShareOf(rate.High, leaving.Low - rate.Low));
                visits[to] += visited * share;
                slopes[term] += stay * (lives[to] - lives[state]);
            }
        }

        terms.Spend(ProductsPerMove * (double)lists.Moves.Length);
        var centre = MeanLife(chain, order, Array.ConvertAll(terms.Centres, value => (Plain)value));
        var inInputs = terms.InInputs(slopes);
        return new(centre, range, double.IsFinite(range.High) ? inInputs : Array.ConvertAll(inInputs, _ => Extent.Entire));
    }

    public static T[] TermsAt<T>(MoveLists lists, ReadOnlySpan<WithComplement<T>> inputs)
        where T : INonNegative<T>
    {
        var values = new T[lists.Terms.Length];
        for (var term = 0; term < values.Length; term++)
            values[term] = lists.Terms[term].At(inputs);
        return values;
    }

    private static double ShareOf(double part, double rest) => part == 0 ? 0 : part / (part + Math.Max(0, rest));

    private static T Leaving<T>(MoveLists lists, T[] rates, int state)
        where T : INonNegative<T>
    {
        T leaving = 0;
        foreach (var (_, term) in lists.From(state))
            leaving += rates[term];
        return leaving;
    }

    /// <summary>
    /// An end of the life from a state. For the longest, a move is fast if it leads to a longer life than the state's
    /// own, and slow if not; for the shortest it is the other way round.
    /// </summary>
    private static double LifeFrom(int state, End end, TermBox terms, Extent[] lives)
    {
        var life = double.PositiveInfinity;
        for (var round = 0; round < MostRounds; round++)
        {
            var (gains, leaving) = (1.0, 0.0);
            foreach (var (to, term) in terms.Lists.From(state))
            {
                var next = end == End.Upper ? lives[to].High : lives[to].Low;
                var rate = (next >= life) == (end == End.Upper) ? terms.Ranges[term].High : terms.Ranges[term].Low;
                gains += Extent.Times(rate, next);
                leaving += rate;
            }

            if (gains / leaving == life)
                break;
            life = gains / leaving;
        }

        return life;
    }
}

/// <summary>The mean life of a chain that never meets a state twice.</summary>
internal sealed class OneWayMeanLife(Chain chain, int[] order) : ICalculation
{
    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T> =>
        Calculations.BoxOf(inputs) is not null
            ? [OneWayChains.MeanLife(TermBox.Of(chain, inputs), order).As(inputs)]
            : [OneWayChains.MeanLife(chain, order, OneWayChains.TermsAt<Plain>(MoveLists.Of(chain), Calculations.Least(inputs)))];
}
