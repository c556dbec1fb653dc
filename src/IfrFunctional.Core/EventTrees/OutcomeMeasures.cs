using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// The measures of an outcome. A barrier counts with its chance of being down at the time of the demand.
/// The time may be left out where no barrier changes with it, or where repair leads to a steady state.
/// </summary>
internal static class OutcomeMeasures
{
    /// <summary>
    /// How often the outcome occurs. A demand comes at any moment, so where a barrier holds a tested unit this is the
    /// mean from 0 to the time, or with no time in the long run.
    /// </summary>
    public static Validation<Problem, Number> Frequency(
        CompiledOutcome outcome,
        double? time = null,
        SolveOptions? options = null) => During(outcome, new(time, outcome.IsMean), options);

    /// <summary>How often the outcome occurs at one instant.</summary>
    public static Validation<Problem, Number> FrequencyAt(
        CompiledOutcome outcome,
        double? time = null,
        SolveOptions? options = null) =>
        Measures.Given(options, outcome.Events.Select(system => UnfitTime(system, time)), valid =>
            outcome.Mixture is var (total, system)
                ? Answers.Of(system, Query.Unavailability(time), valid).Map(down => Scaled(down, total))
                : OutcomeFrequency.Of(outcome, time ?? double.PositiveInfinity, valid));

    internal static Validation<Problem, Number> During(CompiledOutcome outcome, Period period, SolveOptions? options) =>
        period.IsMean
            ? Measures.Given(options, [], valid => Mean(outcome, period.Time, valid))
            : FrequencyAt(outcome, period.Time, options);

    private static Validation<Problem, Number> Mean(CompiledOutcome outcome, double? time, SolveOptions options) =>
        outcome.Mixture is var (total, system)
            ? MeanUnavailability
                .Of(system, "frequency", time, options)
                .Map(mean => Scaled(ExtensionPrinciple.Apply(mean, system.Inputs.Numbers, options), total))
            : MeanOutcome
                .Of(outcome, time, options)
                .Map(mean => ExtensionPrinciple.Apply(mean.Measure, mean.Numbers, options));

    private static Number Scaled(Number number, double factor) =>
        factor == 1 ? number : Arithmetic.LinearCombination([(factor, number)]).Value();

    // A barrier that wears out and is never repaired would be certain to have failed in the steady state, which nobody
    // means.
    private static Option<Problem> UnfitTime(CompiledSystem system, double? time) =>
        Requirements.Time(system, time, hasSteadyState: system.First(Upkeep.CanFailForGood) is null);
}
