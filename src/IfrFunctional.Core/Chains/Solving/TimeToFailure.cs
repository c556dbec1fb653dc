using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>
/// The mean time until a chain first fails. Let it start anew, on average one unit of time after each failure.
/// In the long run, its time up to its time down is then the mean that is sought, and <see cref="Elimination{T}"/>
/// gives both.
/// </summary>
/// <param name="chain">A chain with no tests and one failed state, which it never leaves.</param>
/// <param name="age">An age at which it is known to work, and from which the time counts; null for none.</param>
internal sealed class TimeToFailure(Chain chain, double? age = null) : ICalculation
{
    /// <summary>A box of so many states takes much of a search's budget, but nothing else bounds a mean with tests or after an age.</summary>
    public const int MostStatesWithSlopes = 64;

    private readonly int failed = chain.Works.IndexOf(false);

    public T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (failed < 0)
            return [double.PositiveInfinity];
        if (age is not null)
            return [AfterAge(inputs)];

        var restarts = chain
            .Start.Where(start => start.State != failed)
            .Select(start => new Move(failed, start.State, start.Chance));
        var renewed = chain with { Moves = [.. chain.Moves, .. restarts] };
        var (works, fails) = Courses.Of(renewed, inputs).At(double.PositiveInfinity, 0).Chances;
        return [works / fails];
    }

    public static T Unknown<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T> => T.Within(new(0, double.PositiveInfinity), inputs);

    /// <summary>The chances of a chain's states at time 0, or at an age given that it works then.</summary>
    public static T[] ChancesAtAge<T>(Chain chain, double? age, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var chances = new Transient<T>(chain, chain.RatesAt<T>(inputs), chain.StartAt<T>(inputs)).At(age ?? 0, 0);
        return age is null ? chances : Vectors.Shares<T>([.. chances.Select((chance, state) => chain.Works[state] ? chance : 0)]);
    }

    /// <summary>
    /// In proportion to the long run, the time in each working state and the time down, where the failed state leads
    /// to a new start. Null where the long run can jump within a box.
    /// </summary>
    public static (T[] Up, T Down)? UpAndDown<T>(IEnumerable<(Move Move, T Rate)> moves, T[] restart, int failed)
        where T : INonNegative<T>
    {
        var states = Enumerable.Range(0, restart.Length);
        var restarts = states.Where(state => state != failed).Select(state => (new Move(failed, state, Term.One), restart[state]));
        (Move Move, T Rate)[] all = [.. moves, .. restarts];
        var renewed = new Chain([.. states.Select(state => state != failed)], Start: [], [.. all.Select(each => each.Move)], Tests: []);
        var elimination = new Elimination<T>(renewed, [.. all.Select(each => each.Rate)], restart);
        if (elimination.MayJump)
            return null;

        var weights = elimination.LongRunWeights();
        var down = weights[failed];
        weights[failed] = 0;
        return (weights, down);
    }

    private T AfterAge<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (Calculations.BoxOf(inputs) is { } box && chain.States > MostStatesWithSlopes)
        {
            box.Spend(Courses.StepsOfMatrices(chain));
            return Unknown(inputs);
        }

        var times = UpAndDown(chain.Moves.Zip(chain.RatesAt<T>(inputs)), restart: ChancesAtAge(chain, age, inputs), failed);
        return times is var (up, down) ? Vectors.Sum<T>(up) / down : Unknown(inputs);
    }
}
