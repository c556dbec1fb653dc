using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Extension.Operations;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>The measures of two systems, and their difference.</summary>
/// <param name="First">The measure of the first system.</param>
/// <param name="Second">The measure of the second.</param>
/// <param name="Difference">The first minus the second, where what they share has one value in both.</param>
public sealed record MeasurePair(Number First, Number Second, Number Difference);

/// <summary>
/// Compares two designs. Their bands may overlap though one always wins, because a pump that is worse than was thought
/// is worse in both. So the difference is taken first, for each value of the parameters, and its range afterwards.
/// </summary>
public static class Comparisons
{
    /// <summary>
    /// The two share each named parameter, and each value of a component that has the same name and that value in both.
    /// </summary>
    public static Validation<Problem, MeasurePair> Of(
        Structure first,
        Structure second,
        Objective objective,
        SolveOptions? options = null)
    {
        options ??= SolveOptions.Default;
        var (one, other) = CommonValues.Named(first, second);
        Number Reported(Number measure) => objective.IsComplement ? Arithmetic.Complement(measure) : measure;

        // Whoever cuts the difference at only a few levels cuts each design at one, where no proof pays.
        var ofDesigns = options.ShareForProof < 1 ? options with { ShareForProof = 0 } : options;

        // (1 − x) − (1 − y) = y − x.
        var (minuend, subtrahend) = objective.IsComplement ? (other, one) : (one, other);
        return from measures in All([objective.Measure(first, ofDesigns), objective.Measure(second, ofDesigns)])
               from difference in Difference(WithCausesInSeries(minuend), WithCausesInSeries(subtrahend), objective, options)
               select new MeasurePair(Reported(measures[0]), Reported(measures[1]), difference);
    }

    /// <summary>
    /// The frequencies of two outcomes. They also share the frequency of an initiating event that is the same in both.
    /// Where either lies behind a tested barrier both are means, unless one instant is asked for.
    /// </summary>
    internal static Validation<Problem, MeasurePair> Of(
        CompiledOutcome first,
        CompiledOutcome second,
        double? time = null,
        bool isInstant = false,
        SolveOptions? options = null)
    {
        options ??= SolveOptions.Default;
        var period = new Period(time, IsMean: !isInstant && (first.IsMean || second.IsMean));
        return from measures in All([.. new[] { first, second }.Select(each => OutcomeMeasures.During(each, period, options))])
               from difference in DownDifference.Of(first.Scenarios, second.Scenarios, period, options)
               select new MeasurePair(measures[0], measures[1], difference);
    }

    /// <summary>
    /// What both have in series is taken out first: C·x − C·y = C·(x − y) for chances, and (C + x) − (C + y) = x − y
    /// for hazards.
    /// That leaves the search with the parts in which they differ.
    /// </summary>
    private static Validation<Problem, Number> Difference(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options)
    {
        if (one == other)
            return Trapezoidal.Point(WithComplement.Zero);

        if (ThroughAnotherMeasure(one, other, objective, options) is { } found)
            return found;

        var isProduct = objective.Composition is Composition.Chance or Composition.Survival;
        if (!isProduct && objective.Composition != Composition.Sum)
            return OfOwnParts(one, other, objective, options);

        // Capacities and crews hold a written structure together, and its static form shows what is in series.
        var (common, first, second) = SeriesFactors.Shared(StaticForm.Of(one).IfFail(one), StaticForm.Of(other).IfFail(other));
        var difference = OfOwnParts(first, second, objective, options);
        return isProduct && common is not Constant
            ? All([objective.Measure(common, options), difference])
                .Map(factors => ExtensionPrinciple.Apply(new Product(), factors, options))
            : difference;
    }

    /// <summary>A difference that is one of another measure, in which more cancels; null for any other.</summary>
    private static Validation<Problem, Number>? ThroughAnotherMeasure(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options) =>
        objective.Query switch
        {
            ProductionQuery { Time: var time } when Demand.In(one) is null && Demand.In(other) is null =>
                Difference(one, other, Objective.Of(Query.Availability(time)), options),
            ProductionQuery { Time: var time } => OutputDifference.Of(one, other, time ?? double.PositiveInfinity, options),
            SpuriousTripsQuery when TripStructure.OfEach(one, other) is var trips =>
                Difference(trips[0], trips[1], Objective.Of(Query.Frequency()), options),
            BetweenQuery { Age: null } window => OfWindow(one, other, window, options),
            _ => null,
        };

    /// <summary>
    /// The chance of failing in a window is R(from) − R(to), so two of them differ by ΔR(from) − ΔR(to).
    /// Null where that subtracts greater numbers than the two chances are, as for a short window.
    /// </summary>
    private static Validation<Problem, Number>? OfWindow(Structure one, Structure other, BetweenQuery window, SolveOptions options)
    {
        Validation<Problem, Number> GapAt(double time) => Difference(one, other, Objective.Of(Query.Reliability(time)), options);
        static double SizeOf(Validation<Problem, ImmutableArray<Number>> terms) => terms.Match(Subtraction.SizeOf, _ => double.NaN);

        var gaps = All([GapAt(window.From), GapAt(window.To)]);
        var chances = All(new[] { one, other }.Select(design => Objective.Of(window).Measure(design, options)));
        if (SizeOf(gaps) <= SizeOf(chances))
            return gaps.Map(both => Subtraction.Of(both[0], both[1], options));
        return null;
    }

    /// <summary>A vote of copies with a common cause is that cause in series with the vote of their own failures.</summary>
    private static Structure WithCausesInSeries(Structure structure) =>
        Folds.Parts(structure).Any(part => part is DynamicPart)
            ? structure
            : Folds.Map(structure, part =>
                part is AtLeast { K: > 0 } vote && CommonCause.OfAll(vote.Parts) is var (own, cause)
                    ? SeriesFactors.InSeries([cause, new AtLeast(vote.K, [.. own])])
                    : part);

    /// <summary>
    /// Chances of being down, frequencies and mean lives differ by the states in which the systems do.
    /// Any other measures are subtracted.
    /// </summary>
    private static Validation<Problem, Number> OfOwnParts(
        Structure one,
        Structure other,
        Objective objective,
        SolveOptions options) =>
        CompiledSystem.CompileAll([one, other], options).Bind(systems =>
        {
            var (first, second) = (systems[0].Structure, systems[1].Structure);
            var periods = ImmutableArray.CreateRange(systems, system => objective.Query?.PeriodFor(system));

            // At one time the objective measures the chance of working, and R₁ − R₂ = Q₂ − Q₁.
            if (periods is [{ } period, not null])
            {
                var (minuend, subtrahend) = period.IsMean ? (first, second) : (second, first);
                return DownDifference.Of(minuend, subtrahend, period, options);
            }

            return objective.Query switch
            {
                MttfQuery { Age: null } query when systems.All(system => IsIntegrated(system, query)) =>
                    Subtraction.UnlessEndless(one, other, objective, options, () => MeanLifeDifference.Of(Departure.Of(first, second), options)),
                MttfQuery { Age: null } query =>
                    Subtraction.Of(one, other, objective, options, LostLifeDifference.Operands(first, second, query, options)),
                PfhQuery { Time: not 0 } or FrequencyQuery { Time: not 0 } or FailuresQuery =>
                    OfFailures(systems, objective.Query, options),
                _ => Subtraction.Of(one, other, objective, options),
            };
        });

    private static bool IsIntegrated(CompiledSystem system, Query query) =>
        !system.HasRepair && !system.IsTested && FirstFailure.AsOneChain(system, query) is null;

    /// <summary>A system that works at first and is never repaired has failed once if it is down.</summary>
    private static Validation<Problem, Number> OfFailures(ImmutableArray<CompiledSystem> systems, Query query, SolveOptions options)
    {
        Structure Counted(CompiledSystem system) => query is PfhQuery ? DetectedTrips.Uncounted(system.Structure) : system.Structure;

        var (first, second) = (Counted(systems[0]), Counted(systems[1]));
        var per = query is FailuresQuery ? query.Time!.Value : 1;
        bool FailsOnce(CompiledSystem system) => system.UnitsFailOnce && FailuresQuery.StartsWorking(system, options);
        if (query is not FrequencyQuery && query.Time is > 0 and var end && systems.All(FailsOnce))
        {
            return DownDifference
                .Of(first, second, new(end, IsMean: false), options)
                .Map(chance => ExtensionPrinciple.Apply(new WeightedSum([per / end]), [chance], options));
        }

        var (common, one, other) = SeriesFactors.Shared(first, Departure.WithOwnNames(second, first));
        return MeanDifference.OfFrequency([common, one, other], query, per, options);
    }
}
