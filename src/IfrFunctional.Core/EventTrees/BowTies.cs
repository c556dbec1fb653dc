using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// An event tree that starts when a system, the initiator, fails. That happens when one of its units fails while it is
/// critical, so each unit starts a scenario of its own. The barriers then see that unit as failed, and any others that
/// they share with the initiator as they must have been.
/// </summary>
internal static class BowTies
{
    private static readonly Number One = Trapezoidal.Point(WithComplement.One);

    /// <summary>For each outcome, a scenario for each unit whose failure can start the tree.</summary>
    public static Validation<Problem, ImmutableArray<(string Outcome, Scenario Scenario)>> Scenarios(
        string name,
        Structure initiator,
        Branching start) =>
        from afterStart in Scenario.OfTree(name, One, start)
        from form in StaticForm.Of(initiator)
        let triggers = Folds.Units(form).Where(unit => unit.Component.Behaviour.ChangesWithTime).ToArray()
        let barriers = new AtLeast(1, [.. afterStart.Select(each => each.Scenario.Event)])
        let isTested = afterStart[0].Scenario.InTestedTree || triggers.Any(unit => unit.Component.Behaviour.Tests.Any())
        from scenarios in Unless(Problems(name, initiator, form, barriers), () =>
            afterStart.SelectMany(_ => triggers, (each, unit) => (each.Outcome, StartedBy(unit, form, each.Scenario, isTested))))
        select scenarios.ToImmutableArray();

    /// <summary>The unit works, the initiator works with it and fails without it, and the path leads to the outcome.</summary>
    private static Scenario StartedBy(Unit trigger, Structure initiator, Scenario afterStart, bool isTested)
    {
        Structure Given(Structure structure, bool works) =>
            Folds.Units(structure).Any(unit => unit.Identity == trigger.Identity)
                ? Blocks.Given(structure, trigger.Name, works).Value()
                : structure;

        var leadsThere = Given(afterStart.Event, works: false);
        var failsWithout = Forks.Of(Given(initiator, works: false), ifWorks: Forks.Impossible, ifFails: leadsThere);
        var isCritical = Forks.Of(Given(initiator, works: true), ifWorks: failsWithout, ifFails: Forks.Impossible);
        var whole = Forks.Of(trigger, ifWorks: isCritical, ifFails: Forks.Impossible);
        var scenario = Scenario.Create($"{afterStart.Name}, by {trigger.Name}", One, whole).Value();
        return scenario with { InTestedTree = isTested, Trigger = new(trigger.Name, trigger.Component.Name) };
    }

    private static Option<Problem>[] Problems(string name, Structure initiator, Structure form, Structure barriers)
    {
        static IEnumerable<string> UnitsOf(Structure structure) => Folds.Units(structure).Select(unit => unit.Name);
        static IEnumerable<string> InOrder(Structure structure) => Folds.Parts(structure).OfType<DynamicPart>().SelectMany(UnitsOf);
        var tangled = InOrder(initiator).Intersect(UnitsOf(barriers)).Concat(InOrder(barriers).Intersect(UnitsOf(initiator)));
        return
        [
            Signs.Of(Folds.Parts(form)).Incoherence is { } obstacle
                ? Bad($"'{initiator}' starts the event tree '{name}', so it needs a frequency of failure, but {obstacle}; give the frequency as a number.")
                : NoProblem,
            Folds.Units(form).Any(unit => unit.Component.Behaviour.ChangesWithTime)
                ? NoProblem
                : Bad($"'{initiator}' starts the event tree '{name}', but has only fixed probabilities, and so no frequency; give one of its events a rate."),
            tangled.FirstOrDefault() is { } shared
                ? Bad(
                    $"'{shared}' is in what starts the event tree '{name}' and in a barrier, and its order of failure matters in one of them; give the frequency as a number.")
                : NoProblem,
        ];
    }
}
