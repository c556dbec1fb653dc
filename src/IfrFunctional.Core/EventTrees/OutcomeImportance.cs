using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>What matters to an outcome. Its frequency stands in the place of the chance of being down.</summary>
internal static class OutcomeImportance
{
    /// <summary>For <see cref="OutcomeMeasures.Frequency"/>, which behind a tested barrier is a mean.</summary>
    public static Validation<Problem, ImportanceQuery> Of(
        CompiledOutcome outcome,
        double? time = null,
        SolveOptions? options = null) => During(outcome, new(time, outcome.IsMean), options);

    /// <summary>For <see cref="OutcomeMeasures.FrequencyAt"/>.</summary>
    public static Validation<Problem, ImportanceQuery> At(
        CompiledOutcome outcome,
        double? time = null,
        SolveOptions? options = null) => During(outcome, new(time, IsMean: false), options);

    private static Validation<Problem, ImportanceQuery> During(
        CompiledOutcome outcome,
        Period period,
        SolveOptions? options) => Measures.Given(options, [], valid =>
        {
            Validation<Problem, Number> Frequency(CompiledOutcome any) => OutcomeMeasures.During(any, period, valid);
            Validation<Problem, Number> Solve(Subject other) =>
                All(other.Weights.Zip(other.Events, (start, leads) => Scenario.Create(start.Name, start.Value, leads)))
                    .Bind(scenarios => CompiledOutcome.Compile(scenarios, valid))
                    .Bind(Frequency);

            var subject = new Subject(
                [.. outcome.Scenarios.Select(each => StaticForm.Of(each.Event).IfFail(each.Event))],
                [.. outcome.Scenarios.Select(each => new NamedParameter(OwnerOfStart(each), each.Frequency))])
            {
                Triggers = [.. outcome.Scenarios.Select(each => each.Trigger?.Unit)],
            };
            return from value in Frequency(outcome)
                   from frozen in subject.InForceDuring(period)
                   select new ImportanceQuery(frozen, value, Solve, DowntimeOf(outcome, subject, period, valid), valid);
        });

    // A trigger's rate is its component's data, and is known as well as they are.
    private static string OwnerOfStart(Scenario scenario) =>
        scenario.Trigger is { } trigger ? trigger.Component.Replace(CommonCause.NameFor(""), "", StringComparison.Ordinal) : scenario.Name;

    private static Downtime DowntimeOf(CompiledOutcome outcome, Subject subject, Period period, SolveOptions options)
    {
        // The mixture of one scenario is that scenario's own event.
        Validation<Problem, ImmutableArray<CompiledSystem>> Events() =>
            outcome.Events.Length == outcome.Scenarios.Length
                ? outcome.Events
                : CompiledSystem.CompileAll(subject.Events, options);
        Validation<Problem, (double, CompiledSystem)> OneEvent() =>
            (outcome.Mixture is null ? Mixture.Of(outcome.Scenarios, options) : Valid(outcome.Mixture)).Map(mixture =>
                (mixture.Total, mixture.System));
        return new(subject, Events, OneEvent, period, options);
    }
}
