using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Rankings;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.EventTrees;

/// <summary>The unit whose failure starts a scenario of a bow-tie.</summary>
/// <param name="Unit">Its name.</param>
/// <param name="Component">The name of its component.</param>
internal sealed record Trigger(string Unit, string Component)
{
    /// <summary>True once the scenario's frequency is this unit's rate of failing.</summary>
    public bool IsRated { get; init; }
}

/// <summary>A trigger's rate of failing may change with time, so its scenario has a frequency only once the time is known.</summary>
internal static class Triggers
{
    private static readonly Number One = Trapezoidal.Point(WithComplement.One);

    /// <summary>The scenarios with the rates of their triggers as their frequencies.</summary>
    public static Validation<Problem, ImmutableArray<Scenario>> Rated(
        IReadOnlyList<Scenario> scenarios,
        Period period,
        SolveOptions options)
    {
        var names = scenarios.Select(each => each.Trigger).OfType<Trigger>().Select(trigger => trigger.Component).ToHashSet();
        var subject = new Subject([.. scenarios.Select(each => each.Event)], []);
        var rules = Folds.Parts(subject.AnyEvent).OfType<Governed>().SelectMany(part => part.Rules);
        if (rules.SelectMany(rule => Folds.Units(rule)).FirstOrDefault(unit => names.Contains(unit.Component.Name)) is { } ruled)
            return Bad($"'{ruled.Name}' starts an event tree, but a rule or a crew ties it to other units; give the tree's frequency as a number.");

        var named = subject.WithBehaviours(component => names.Contains(component.Name) ? WithNames(component) : component.Behaviour);
        Component[] triggers = [.. named.Components.Where(component => names.Contains(component.Name))];

        Scenario WithRate(Scenario scenario, Structure leadsThere, Dictionary<string, Number> rates) =>
            scenario.Trigger is { } trigger
                ? scenario.Over(rates[trigger.Component], leadsThere) with { Trigger = trigger with { IsRated = true } }
                : scenario.Over(scenario.Frequency, leadsThere);

        return from found in All(triggers.Select(trigger => RateOf(trigger, period, options)))
               let rates = triggers.Zip(found, (trigger, rate) => (trigger.Name, rate)).ToDictionary()
               select scenarios.Zip(named.Events, (scenario, leadsThere) => WithRate(scenario, leadsThere, rates)).ToImmutableArray();
    }

    /// <summary>A number enters both the rate and the chances, and needs a name to be one value in them.</summary>
    private static Behaviour WithNames(Component component)
    {
        var behaviour = component.Behaviour;
        var owner = (behaviour as TestedUnit)?.Plan.Owner ?? component.Name;
        Number Named(string quantity, Number number) =>
            number is Parameters.Formula { IsOneValue: true }
                ? number
                : NamedParameters.AfterItsPlace(quantity.Contains('.', StringComparison.Ordinal) ? quantity : $"{owner}.{quantity}", number);

        var numbers = behaviour is ChainBehaviour ? behaviour.Inputs : behaviour.Parameters;
        return behaviour.WithParameters([.. behaviour.ParameterNames.Zip(numbers, Named)]);
    }

    /// <summary>Its rate of failing, given that it works.</summary>
    private static Validation<Problem, Number> RateOf(Component trigger, Period period, SolveOptions options)
    {
        var unit = trigger.Behaviour;
        if (unit.AsChain is { FailsAtTests: false } chain && chain.Works.Count(works => works) == 1)
        {
            var failures = chain.Moves.Where(move => chain.Works[move.From]);
            return All(failures.Select(move => ValueOf(move.Rate, unit.Inputs)))
                .Map(rates => rates is [var only] ? only : Arithmetic.Sum(rates));
        }

        if (period.IsMean)
        {
            return Bad(
                $"'{trigger.Name}' starts an event tree at a rate that changes with time, which has no mean behind tested barriers; give it a constant rate, or ask with {Remedy.Instant}.");
        }

        return CompiledSystem.Compile(new Unit(trigger, ""), options).Bind(alone =>
            unit.IsRepaired
                ? from frequency in Answers.Of(alone, Query.Frequency(period.Time), options)
                  from availability in Answers.Of(alone, Query.Availability(period.Time), options)
                  from rate in Arithmetic.Divide(frequency, availability)
                  select rate
                : Answers.Of(alone, Query.Hazard(period.Time), options));
    }

    private static Validation<Problem, Number> ValueOf(Chains.Term term, ImmutableArray<Number> inputs)
    {
        Validation<Problem, Number> Value(Factor factor) =>
            factor.Form switch
            {
                FactorForm.Itself => inputs[factor.Input],
                FactorForm.Complement => Arithmetic.Complement(inputs[factor.Input]),
                _ => Arithmetic.Divide(One, inputs[factor.Input]),
            };

        return from factors in All(term.Factors.SelectMany(factor => Enumerable.Repeat(Value(factor), factor.Power)))
               let product = factors.DefaultIfEmpty(One).Aggregate(Arithmetic.Multiply)
               from scaled in term.Constant == 1 ? Valid(product) : Arithmetic.LinearCombination([(term.Constant, product)])
               select scaled;
    }
}
