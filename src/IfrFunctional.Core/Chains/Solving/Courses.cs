using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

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
        if (!T.HoldsRanges)
            return Direct(chain, inputs);
        if (Calculations.BoxOf(inputs) is { } box)
            return OverBox(chain, inputs, box);

        var course = Direct(chain, Calculations.Least(inputs));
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

    private static Course<T> OverBox<T>(Chain chain, WithComplement<T>[] inputs, SlopedBox box)
        where T : INonNegative<T>
    {
        var direct = Direct(chain, inputs);
        Course<T>? bounded = null;

        // A side that starts at 0 spans endless decades, over which slopes in logarithms say little of the values.
        var isSecondBoundWanted = chain.Tests.IsEmpty && box.Radii.Contains(double.PositiveInfinity);
        return (start, offset) =>
        {
            if (!HasSlopes(chain, isLongRun: double.IsInfinity(start)))
                return (bounded ??= BoundingChains.Course(chain, inputs))(start, offset);

            var condition = direct(start, offset);
            if (isSecondBoundWanted)
                condition = Narrowed(condition, (bounded ??= BoundingChains.Course(chain, inputs))(start, offset));
            if (condition.Chances.Works.High > Calculations.Faint || double.IsInfinity(start))
                return condition;

            var works = T.Within(new(0, Calculations.Faint), inputs);
            return new(new(works, condition.Chances.Fails), T.Within(new(0, double.PositiveInfinity), inputs));
        };
    }

    private static Condition<T> Narrowed<T>(Condition<T> condition, Condition<T> bounds)
        where T : INonNegative<T>
    {
        var (works, fails) = condition.Chances;
        return new(
            new(T.Narrowed(works, bounds.Chances.Works), T.Narrowed(fails, bounds.Chances.Fails)),
            T.Narrowed(condition.FailureRate, bounds.FailureRate));
    }

    private static Course<T> Direct<T>(Chain chain, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var rates = chain.RatesAt<T>(inputs);
        var atStart = chain.IsSettled ? Periodic.ChancesAtCycleStart(chain, rates, inputs) : chain.StartAt<T>(inputs);
        var readout = new Readout<T>(chain, rates);
        Course<T>? overTime = null;
        var oneWay = chain.States > MostStatesWithSlopes && !T.HoldsRanges ? MoveLists.Of(chain) : null;
        return (start, offset) =>
        {
            if (oneWay is { Order: { } order } && OneWayChains.IsAtRest(oneWay, start + offset, inputs))
                return readout.Of(OneWayChains.LongRun<T>(chain, order, inputs));
            if (double.IsFinite(start))
                return (overTime ??= OverTime(new(chain, rates, atStart), readout))(start, offset);

            var elimination = new Elimination<T>(chain, rates, atStart);
            return elimination.MayJump
                ? BoundingChains.Course(chain, inputs)(start, offset)
                : readout.Of(elimination.LongRunWeights());
        };
    }

    private static Course<T> OverTime<T>(Transient<T> transient, Readout<T> readout)
        where T : INonNegative<T> =>
        transient.RepeatsSpans
            ? new RepeatingCourse<T>(transient, readout).At
            : (start, offset) => readout.Of(transient.At(start, offset));
}
