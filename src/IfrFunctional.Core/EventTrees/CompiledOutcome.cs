using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// An outcome of event trees with its decision diagrams.
/// Compile once, then take any of the <see cref="OutcomeMeasures"/>.
/// </summary>
internal sealed class CompiledOutcome
{
    private CompiledOutcome(
        ImmutableArray<Scenario> scenarios,
        ImmutableArray<CompiledSystem> events,
        Mixture? mixture) => (Scenarios, Events, Mixture) = (scenarios, events, mixture);

    /// <summary>The ways to it.</summary>
    public ImmutableArray<Scenario> Scenarios { get; }

    /// <summary>True where a barrier holds a tested unit, so that its frequency is a mean over time.</summary>
    public bool IsMean =>
        Scenarios.Any(scenario => scenario.InTestedTree)
        || Events.Any(system => system.First(unit => unit.Tests.Any()) is not null);

    /// <summary>Each scenario's event; or the one event of the mixture.</summary>
    internal ImmutableArray<CompiledSystem> Events { get; }

    /// <summary>The whole outcome as one event, where every frequency is crisp.</summary>
    internal Mixture? Mixture { get; }

    /// <summary>Builds the diagrams within the options' memory. A barrier that scenarios share is built once.</summary>
    public static Validation<Problem, CompiledOutcome> Compile(
        IEnumerable<Scenario> scenarios,
        SolveOptions? options = null)
    {
        ImmutableArray<Scenario> all = [.. scenarios];
        options ??= SolveOptions.Default;
        if (all.IsEmpty)
            return Bad($"the outcome has no scenario; give at least one.");
        if (all.Any(each => each.Trigger is { IsRated: false }))
            throw new InvalidOperationException("A bow-tie is compiled only once its triggers have their rates.");
        if (all.All(each => each.Frequency is Trapezoidal { IsPoint: true, IsPlainSet: true }))
            return Mixture.Of(all, options).Map(mixture => new CompiledOutcome(all, [mixture.System], mixture));

        return CompileAll(all.Select(each => each.Event), options)
            .Bind(events => Unless(Clashes(all, events), () => new CompiledOutcome(all, events, null)));
    }

    internal static Validation<Problem, ImmutableArray<CompiledSystem>> CompileAll(
        IEnumerable<Structure> events,
        SolveOptions options) => CompiledSystem.CompileAll(events, options);

    // A name must mean one thing in all the scenarios, as it does within each.
    private static IEnumerable<Option<Problem>> Clashes(
        ImmutableArray<Scenario> scenarios,
        ImmutableArray<CompiledSystem> events)
    {
        var components = events.SelectMany(system => system.Components).ToArray();
        var numbers = components
            .SelectMany(component => component.Behaviour.Parameters)
            .Concat(scenarios.Select(each => each.Frequency));
        return components
            .GroupBy(component => component.Name, component => component.Behaviour)
            .Select(group =>
                group.Distinct().ToArray() is [var one, var other, ..]
                    ? Bad(
                        $"'{group.Key}' names two different components, one with {one} and one with {other}; give each its own name.")
                    : NoProblem)
            .Concat(NamedParameters.Clashes(numbers));
    }
}
