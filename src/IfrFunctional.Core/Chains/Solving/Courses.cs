using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;

namespace IfrFunctional.Core.Chains.Solving;

/// <summary>Solves a chain in the way that suits its size and its inputs.</summary>
internal static class Courses
{
    // Past these sizes, the slopes over one box would take most of a search's budget.
    private const int MostStatesWithSlopes = 32;
    private const double MostEliminationWithSlopes = 300_000;

    // What a solution takes beside its arithmetic, in steps of a search.
    private const int StepsToSetUp = 200;
    private const int CellsPerStep = 8;

    /// <summary>The chain's condition over time.</summary>
    public static Course<T> Of<T>(Chain chain, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (!T.HoldsRanges)
            return Direct(chain, inputs);
        if (Calculations.BoxOf(inputs) is { } box)
            return OverBox(chain, inputs, box);

        var course = Direct(chain, Calculations.Least(inputs));
        static Condition<T> AsConstant(Condition<Plain> condition) =>
            new(new(condition.Chances.Works.Value, condition.Chances.Fails.Value), condition.FailureRate.Value);
        return (start, offsets) => Array.ConvertAll(course(start, offsets), AsConstant);
    }

    /// <summary>A course whose times have no work to share.</summary>
    public static Course<T> TimeByTime<T>(Func<double, double, Condition<T>> conditionAt) =>
        (start, offsets) => Array.ConvertAll(offsets, offset => conditionAt(start, offset));

    public static Condition<T> At<T>(this Course<T> course, double start, double offset) => course(start, [offset])[0];

    /// <summary>Some times as a course takes them: each run of them that has one start, with its offsets.</summary>
    public static IEnumerable<(double Start, double[] Offsets)> Runs(IEnumerable<(double Start, double Offset)> times)
    {
        const int LongestRun = 64;
        List<double> offsets = [];
        var lastStart = double.NaN;
        foreach (var (start, offset) in times)
        {
            if (offsets.Count == LongestRun || (offsets.Count > 0 && start != lastStart))
            {
                yield return (lastStart, [.. offsets]);
                offsets.Clear();
            }

            lastStart = start;
            offsets.Add(offset);
        }

        if (offsets.Count > 0)
            yield return (lastStart, [.. offsets]);
    }

    /// <summary>
    /// Whether the chain is small enough for its slopes to be bounded, so that a search over its inputs can close.
    /// </summary>
    public static bool HasSlopes(Chain chain, bool isLongRun) =>
        chain.States <= MostStatesWithSlopes || (isLongRun && RateMatrix.WorkToEliminate(chain) <= MostEliminationWithSlopes);

    /// <summary>
    /// What a box of a large tested chain counts for. Its bounds cost nothing, but a search counts each value at a point
    /// as a share of a box, and that value takes products of matrices.
    /// </summary>
    public static long StepsOfMatrices(Chain chain) => (long)Math.Pow(chain.States, 3);

    private static Course<T> OverBox<T>(Chain chain, WithComplement<T>[] inputs, SlopedBox box)
        where T : INonNegative<T>
    {
        box.Spend(StepsToSetUp + (2 * chain.Moves.Length) + ((long)chain.States * chain.States / CellsPerStep));
        var direct = Direct(chain, inputs);
        Course<T>? bounded = null;
        if (!chain.Tests.IsEmpty && !HasSlopes(chain, isLongRun: false))
            box.Spend(StepsOfMatrices(chain));

        // A side that starts at 0 spans endless decades, over which slopes in logarithms say little of the values.
        var isSecondBoundWanted = chain.Tests.IsEmpty && box.Radii.Contains(double.PositiveInfinity);
        Condition<T>[] Bounded(double start, double[] offsets) => (bounded ??= BoundingChains.Course(chain, inputs))(start, offsets);
        Condition<T> WithDigits(Condition<T> condition)
        {
            if (condition.Chances.Works.High > Calculations.Faint)
                return condition;

            var works = T.Within(new(0, Calculations.Faint), inputs);
            return new(new(works, condition.Chances.Fails), T.Within(new(0, double.PositiveInfinity), inputs));
        }

        return (start, offsets) =>
        {
            if (!HasSlopes(chain, isLongRun: double.IsInfinity(start)))
                return Bounded(start, offsets);

            var conditions = direct(start, offsets);
            if (isSecondBoundWanted)
                conditions = [.. conditions.Zip(Bounded(start, offsets), Narrowed)];
            return double.IsInfinity(start) ? conditions : Array.ConvertAll(conditions, WithDigits);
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
        Condition<T>[] OverTime(double start, double[] offsets) =>
            (overTime ??= Following(new(chain, rates, atStart), readout))(start, offsets);

        Condition<T> OfOneWay(double start, double offset) =>
            OneWayChains.IsAtRest(oneWay!, start + offset, inputs)
                ? readout.Of(OneWayChains.LongRun<T>(chain, oneWay!.Order!, inputs))
                : OverTime(start, [offset])[0];

        Condition<T> InLongRun(double start, double offset)
        {
            var elimination = new Elimination<T>(chain, rates, atStart);
            return elimination.MayJump ? BoundingChains.Course(chain, inputs).At(start, offset) : readout.Of(elimination.LongRunWeights());
        }

        if (oneWay?.Order is not null)
            return TimeByTime(OfOneWay);
        return (start, offsets) => double.IsFinite(start) ? OverTime(start, offsets) : TimeByTime(InLongRun)(start, offsets);
    }

    private static Course<T> Following<T>(Transient<T> transient, Readout<T> readout)
        where T : INonNegative<T> =>
        transient.RepeatsSpans
            ? new RepeatingCourse<T>(transient, readout).At
            : (start, offsets) => Array.ConvertAll(transient.At(start, offsets), readout.Of);
}
