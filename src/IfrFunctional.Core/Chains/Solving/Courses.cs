using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Chains;

/// <summary>Solves a chain in the way that suits its size and its inputs.</summary>
internal static class Courses
{
    // Past these sizes, the slopes over one box would take most of a search's budget.
    private const int MostStatesWithSlopes = 32;
    private const double MostEliminationWithSlopes = 300_000;

    /// <summary>The chain's condition over time.</summary>
    public static Course<T> Of<T>(Chain chain, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (inputs is not WithComplement<LogSloped>[] ranges)
            return Direct(chain, inputs);
        if (Calculations.Crisp<T>(inputs) is not { } numbers)
            return (Course<T>)(object)OverBox(chain, ranges);

        var course = Direct(chain, numbers);
        return (start, offset) =>
        {
            var ((works, fails), rate) = course(start, offset);
            return new(new(works.Value, fails.Value), rate.Value);
        };
    }

    /// <summary>
    /// Whether the chain is small enough for its slopes to be bounded, so that a search over its inputs can close.
    /// </summary>
    public static bool HasSlopes(Chain chain, bool isLongRun) =>
        isLongRun
            ? RateMatrix.WorkToEliminate(chain) <= MostEliminationWithSlopes
            : chain.States <= MostStatesWithSlopes;

    private static Course<LogSloped> OverBox(Chain chain, WithComplement<LogSloped>[] inputs)
    {
        var direct = Direct(chain, inputs);
        Course<LogSloped>? bounded = null;

        // A side that starts at 0 spans endless decades, over which slopes in logarithms say little of the values.
        var isSecondBoundWanted =
            chain.Tests.IsEmpty
            && inputs.Any(input => input.Value.Box?.Radii.Contains(double.PositiveInfinity) == true);
        return (start, offset) =>
        {
            if (!HasSlopes(chain, isLongRun: double.IsInfinity(start)))
                return (bounded ??= BoundingChains.Course(chain, inputs))(start, offset);

            var condition = direct(start, offset);
            if (isSecondBoundWanted)
                condition = Narrowed(condition, (bounded ??= BoundingChains.Course(chain, inputs))(start, offset));
            if (condition.Chances.Works.High > Calculations.Faint || double.IsInfinity(start))
                return condition;

            var works = LogSloped.Within(new(0, Calculations.Faint), inputs);
            return new(
                condition.Chances with
                {
                    Works = works,
                },
                LogSloped.Within(new(0, double.PositiveInfinity), inputs));
        };
    }

    private static Condition<LogSloped> Narrowed(Condition<LogSloped> condition, Condition<LogSloped> bounds)
    {
        static LogSloped Within(LogSloped x, LogSloped bound) =>
            x with
            {
                Range = x.Box is null ? x.Range : x.Range.Intersect(bound.Range),
            };

        var (works, fails) = condition.Chances;
        return new(
            new(Within(works, bounds.Chances.Works), Within(fails, bounds.Chances.Fails)),
            Within(condition.FailureRate, bounds.FailureRate));
    }

    private static Course<T> Direct<T>(Chain chain, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var rates = chain.RatesAt<T>(inputs);
        var atStart = chain.IsSettled ? Periodic.ChancesAtCycleStart(chain, rates, inputs) : chain.StartAt<T>(inputs);
        var readout = new Readout<T>(chain, rates);
        Transient<T>? transient = null;
        return (start, offset) =>
        {
            if (double.IsFinite(start))
                return readout.Of((transient ??= new(chain, rates, atStart)).At(start, offset));

            var elimination = new Elimination<T>(chain, rates, atStart);
            return elimination.MayJump && inputs is WithComplement<LogSloped>[] ranges
                ? (Condition<T>)(object)BoundingChains.Course(chain, ranges)(start, offset)
                : readout.Of(elimination.LongRunWeights());
        };
    }
}
