using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Analysis.Rankings;

/// <summary>What a result is of: one system, or the events of a sum.</summary>
/// <param name="Events">The system, or each event.</param>
/// <param name="Weights">For a sum, each event's frequency under the name of its initiating event; else none.</param>
internal sealed record Subject(ImmutableArray<Structure> Events, ImmutableArray<NamedParameter> Weights)
{
    /// <summary>For each event of a sum, the unit whose failure starts it, if one does.</summary>
    public ImmutableArray<string?> Triggers { get; init; } = [];

    /// <summary>The structure that fails when any of the events occurs.</summary>
    public Structure AnyEvent => Events is [var only] ? only : new AtLeast(Events.Length, Events);

    public ImmutableArray<Component> Components =>
        [.. Folds.Units(AnyEvent).Select(unit => unit.Component).DistinctBy(component => component.Name)];

    /// <summary>The same subject with each unit replaced. Events that share a gate go on sharing it.</summary>
    public Subject WithUnits(Func<Unit, Structure> replace) =>
        this with
        {
            Events = Folds.Map(new AtLeast(1, Events), part => part is Unit unit ? replace(unit) : part).Parts,
        };

    /// <summary>The same subject where a unit is down, or where it never fails and so starts nothing.</summary>
    public Subject Given(string unit, bool works)
    {
        var given = WithUnits(each => each.Name == unit ? new Constant(works) : each);
        var events = given.Events.Select((each, i) => Triggers.ElementAtOrDefault(i) == unit ? new Constant(works: true) : each);
        return given with { Events = [.. events] };
    }

    public Subject WithBehaviours(Func<Component, Behaviour> behaviourOf)
    {
        var changed = Components.ToDictionary(old => old.Name, old => new Component(old.Name, behaviourOf(old)) { Origin = old.Origin });
        return WithUnits(unit => new Unit(changed[unit.Component.Name], unit.Copy));
    }

    /// <summary>A probability that is given time by time has numbers only once the time is known.</summary>
    public Validation<Problem, Subject> InForceDuring(Period period)
    {
        static bool HasNoNumbers(Component each) => each.Behaviour is { HasSteadyState: false, Parameters: [] };
        var components = Components;
        if (period.IsMean || !components.Any(HasNoNumbers))
            return this;

        return All(components.Select(each =>
                HasNoNumbers(each) ? each.Behaviour.InForceAt(period.Instant) : Valid(each.Behaviour)))
            .Map(inForce => components.Zip(inForce, (each, behaviour) => (each.Name, behaviour)).ToDictionary())
            .Map(inForce => WithBehaviours(each => inForce[each.Name]));
    }
}
