using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The mean time until a chain first fails. Let it start anew, on average one unit of time after each failure.
/// In the long run, its time up to its time down is then the mean that is sought, and <see cref="Elimination{T}"/>
/// gives both.
/// </summary>
/// <param name="chain">A chain with one failed state, which it never leaves.</param>
/// <param name="age">An age at which it is known to work, and from which the time counts; null for none.</param>
internal sealed class TimeToFailure(Chain chain, double? age = null) : ICalculation
{
    // A state that takes this share of the working chance in a cycle disturbs no digit, and measures the time at work.
    private const double Leak = 1e-20;

    // A box of so many states takes much of a search's budget, but nothing else bounds this mean.
    private const int MostStatesWithSlopes = 64;

    private readonly int failed = chain.Works.IndexOf(false);

    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (failed < 0)
            return [double.PositiveInfinity];
        if (!chain.Tests.IsEmpty || age is not null)
        {
            if (Calculations.BoxOf(inputs) is { } box && chain.States > MostStatesWithSlopes)
            {
                box.Spend(Courses.StepsOfMatrices(chain));
                return [Unknown(inputs)];
            }

            return [chain.Tests.IsEmpty ? WithoutTests(inputs) : WithTests(inputs)];
        }

        var restarts = chain
            .Start.Where(start => start.State != failed)
            .Select(start => new Move(failed, start.State, start.Chance));
        var renewed = chain with { Moves = [.. chain.Moves, .. restarts] };
        var (works, fails) = Courses.Of(renewed, inputs).At(double.PositiveInfinity, 0).Chances;
        return [works / fails];
    }

    private static T Unknown<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T> => T.Within(new(0, double.PositiveInfinity), inputs);

    /// <summary>The chances of the states at the age, given that the chain works then.</summary>
    private T[] ChancesAtAge<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        T[] chances = [.. new Transient<T>(chain, chain.RatesAt<T>(inputs), chain.StartAt<T>(inputs)).At(age ?? 0, 0)];
        if (age is null)
            return chances;

        chances[failed] = 0;
        return Vectors.Shares(chances);
    }

    private T WithoutTests<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T> =>
        UpOverDown([.. chain.Moves.Zip(chain.RatesAt<T>(inputs))], restart: ChancesAtAge(inputs), inputs);

    /// <summary>
    /// Once all tests have begun, each cycle is like the last. From each state, a cycle leads to each other with some
    /// chance and brings some time at work. A chain with no tests, whose rates are those chances over those times, has
    /// the same mean.
    /// </summary>
    private T WithTests<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var cycle = chain.Cycle!.Value;
        var leakRate = Leak / cycle;
        var leaked = chain.States;
        var leaks = Enumerable
            .Range(0, chain.States)
            .Where(state => state != failed)
            .Select(state => new Move(state, leaked, leakRate * Term.One));
        ImmutableArray<ProofTest> tests = [.. chain.Tests.Select(test => test.WithIdleState())];
        var leaking = new Chain(chain.Works.Add(false), chain.Start, [.. chain.Moves, .. leaks], tests);
        var transient = new Transient<T>(leaking, leaking.RatesAt<T>(inputs), leaking.StartAt<T>(inputs));

        var now = age ?? 0;
        var begun = Math.Max(now, chain.Tests.Max(test => test.Times.First));
        var atBegun = transient.Onward([.. ChancesAtAge(inputs), 0], now, begun - now);

        List<(Move Move, T Rate)> moves = [];
        int[] working = [.. Enumerable.Range(0, chain.States).Where(state => state != failed)];
        var aCycleLater = transient.Onward(Array.ConvertAll(working, state => Vectors.Surely<T>(state, leaking.States)), begun, cycle);
        foreach (var (from, chances) in working.Zip(aCycleLater))
        {
            var timeAtWork = chances[leaked] / leakRate;
            var targets = Enumerable.Range(0, chain.States).Where(to => to != from && !chances[to].IsZero);
            moves.AddRange(targets.Select(to => (new Move(from, to, Term.One), chances[to] / timeAtWork)));
        }

        var timeUntilBegun = atBegun[leaked] / leakRate;
        return timeUntilBegun + UpOverDown(moves, restart: atBegun[..leaked], inputs);
    }

    /// <summary>The time up over the time down in the long run, where the failed state leads to a new start.</summary>
    private T UpOverDown<T>(List<(Move Move, T Rate)> moves, T[] restart, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var restarts = Enumerable
            .Range(0, chain.States)
            .Where(state => state != failed)
            .Select(state => (new Move(failed, state, Term.One), restart[state]));
        (Move Move, T Rate)[] all = [.. moves, .. restarts];
        var renewed = chain with { Moves = [.. all.Select(each => each.Move)], Tests = [] };
        var elimination = new Elimination<T>(renewed, [.. all.Select(each => each.Rate)], restart);
        if (elimination.MayJump)
            return Unknown(inputs);

        var weights = elimination.LongRunWeights();
        var down = weights[failed];
        weights[failed] = 0;
        return Vectors.Sum<T>(weights) / down;
    }
}
