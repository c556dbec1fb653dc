using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// The measures of an outcome. A barrier counts with its chance of being down at the time of the demand.
/// The time may be left out where no barrier changes with it, or where repair leads to a steady state.
/// </summary>
public static class OutcomeMeasures
{
    /// <summary>
    /// How often the outcome occurs. A demand comes at any moment, so where a barrier holds a tested unit this is the
    /// mean from 0 to the time, or with no time in the long run.
    /// </summary>
    public static Validation<Problem, Number> Frequency(
        CompiledOutcome outcome,
        double? time = null,
        SolveOptions? options = null) =>
        outcome.IsMean
            ? Measures.Given(options, [], valid => Mean(outcome, time, valid))
            : FrequencyAt(outcome, time, options);

    /// <summary>How often the outcome occurs at one instant.</summary>
    public static Validation<Problem, Number> FrequencyAt(
        CompiledOutcome outcome,
        double? time = null,
        SolveOptions? options = null) =>
        AtTime(outcome, time, options, valid =>
            outcome.Mixture is var (total, system)
                ? Measures
                    .Availability(system, time, valid)
                    .Map(working => Scaled(Arithmetic.Complement(working), total))
                : Inputs(outcome, outcome.Events, time, valid).Map(inputs => inputs.Frequency));

    /// <summary>
    /// The classical measures of every unit at the nominal values, with the outcome's frequency in the place of Q.
    /// </summary>
    public static Validation<Problem, ImmutableArray<Importance>> Importance(
        CompiledOutcome outcome,
        double? time = null,
        SolveOptions? options = null) =>
        AtTime(outcome, time, options, valid =>
            from mixture in outcome.Mixture is null ? Mixture.Of(outcome.Scenarios, valid) : Valid(outcome.Mixture)
            from units in Importances.Of(mixture.System, time, valid)
            select units
                .RemoveAll(unit => Mixture.IsDraw(unit.Unit))
                .Select(unit => unit with { Birnbaum = mixture.Total * unit.Birnbaum, TextbookFussellVesely = null })
                .ToImmutableArray());

    /// <summary>
    /// The frequency given that a unit has failed, minus the frequency given that it works, as a fuzzy number.
    /// </summary>
    public static Validation<Problem, Number> Birnbaum(
        CompiledOutcome outcome,
        string unit,
        double? time = null,
        SolveOptions? options = null) => AtTime(outcome, time, options, valid =>
        {
            if (outcome.Mixture is var (total, system))
                return Importances.Birnbaum(system, unit, time, valid).Map(birnbaum => Scaled(birnbaum, total));

            var all = new AtLeast(1, [.. outcome.Scenarios.Select(each => each.Event)]);
            return from failed in Blocks.Given(all, unit, works: false)
                   from events in CompiledOutcome.CompileAll(
                       [.. failed.Parts, .. Blocks.Given(all, unit, works: true).Value().Parts],
                       valid)
                   from inputs in Inputs(outcome, events, time, valid)
                   select inputs.Frequency;
        });

    /// <summary>
    /// How much of the width of the frequency's cut each component, initiating event and named parameter causes.
    /// </summary>
    public static Validation<Problem, ImmutableArray<WidthShare>> WidthShares(
        CompiledOutcome outcome,
        Level level,
        double? time = null,
        SolveOptions? options = null) => AtTime(outcome, time, options, valid =>
        {
            if (outcome.Mixture is var (total, system))
            {
                return Importances
                    .WidthShares(system, level, time, valid)
                    .Map(shares =>
                        shares
                            .RemoveAll(share => Mixture.IsDraw(share.Component))
                            .Select(share => share with { Reduction = total * share.Reduction })
                            .ToImmutableArray());
            }

            return UnlessThen(Cuts.Problems([level]), () => Inputs(outcome, outcome.Events, time, valid))
                .Bind(inputs =>
                    Computed.HeightsOf(inputs.Numbers).Reaches(level)
                        ? Valid(inputs.Shares(level))
                        : Bad(
                            $"the cut at {level} is empty, so it has no width; choose a level within the outcome's heights."));
        });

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

    private static Validation<Problem, OutcomeInputs> Inputs(
        CompiledOutcome outcome,
        ImmutableArray<CompiledSystem> events,
        double? time,
        SolveOptions options) => OutcomeInputs.Of(outcome.Scenarios, events, time ?? double.PositiveInfinity, options);

    // A barrier that wears out and is never repaired would be certain to have failed in the steady state, which nobody
    // means.
    private static Validation<Problem, T> AtTime<T>(
        CompiledOutcome outcome,
        double? time,
        SolveOptions? options,
        Func<SolveOptions, Validation<Problem, T>> measure) =>
        Measures.Given(
            options,
            outcome.Events.Select(system =>
                Requirements.Time(system, time, hasSteadyState: system.First(Upkeep.CanFailForGood) is null)),
            measure);
}
