using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// Where no order depends on a unit, a dependency is an OR: the unit is down once it or the trigger has failed.
/// The chance of a dependency becomes a unit that has failed from the start with that chance.
/// </summary>
internal static class Dependencies
{
    public static Validation<Problem, Governed> AsGates(Governed system, HelperUnits helpers) =>
        Unless(system.Rules.OfType<Dependency>().Select(Unfit), () =>
            WithGates(new(system.Whole, system.Rules.Select(rule => Certain(rule, helpers)))));

    private static Option<Problem> Unfit(Dependency dependency)
    {
        var parts = Folds.Parts(dependency);
        if (parts.OfType<Unit>().FirstOrDefault(unit => unit.Component.Behaviour.IsRepaired) is { } repaired)
            return dependency.Naming(Bad($"involves '{repaired}', which is repaired, and a dependency acts only once; if its units are down just while the trigger is, put the trigger in series with each."));

        return parts.Any(part => part is Not or Xor)
            ? dependency.Naming(Bad($"has a not or an xor in its trigger, which could cease to have occurred; give it a trigger without them."))
            : NoProblem;
    }

    private static Structure Certain(Structure rule, HelperUnits helpers)
    {
        if (rule is not Dependency { IsCertain: false } dependency)
            return rule;

        var triggerAndChance = new AtLeast(1, [dependency.Trigger, helpers.ChanceOf(dependency)]);
        return new Dependency([triggerAndChance, .. dependency.Dependents], Trapezoidal.Point(WithComplement.One), dependency.Tag);
    }

    // A trigger may hold dependent units too, even in a ring. Each round follows the failures one dependency further.
    private static Governed WithGates(Governed system)
    {
        var ordered = Ordered(system);
        Dependency[] dependencies = [.. system.Rules.OfType<Dependency>()];
        var causesOf = dependencies
            .SelectMany((dependency, place) => dependency.Dependents.Select(unit => (Unit: unit, Cause: place)))
            .Where(each => !ordered.Contains(each.Unit))
            .ToLookup(each => each.Unit, each => each.Cause);
        if (causesOf.Count == 0)
            return system;

        var objects = new Dictionary<Structure, Structure>();
        Structure One(Structure part) => part is not AtLeast and not Named || objects.TryAdd(part, part) ? part : objects[part];

        var plain = new Governed(system.Whole, dependencies.Select(dependency => dependency.Trigger));
        var current = plain;
        for (var round = 0; round <= dependencies.Length; round++)
        {
            var triggers = current.Rules;
            Structure WithCauses(Structure part, Structure rebuilt) =>
                part is Unit && causesOf[part].Select(cause => triggers[cause]).ToArray() is [_, ..] causes
                    ? One(new AtLeast(causes.Length + 1, [part, .. causes]))
                    : ReferenceEquals(part, rebuilt) ? part : One(rebuilt);

            current = Rewriting.Of(plain, WithCauses);
            if (current.Rules.SequenceEqual<Structure>(triggers, ReferenceEqualityComparer.Instance))
                break;
        }

        Structure Rest(Structure rule) =>
            rule is Dependency dependency ? rule.Over([dependency.Trigger, .. dependency.Dependents.Where(ordered.Contains)]) : rule;
        return Gathering.Pruned(current.Whole, system.Rules.Select(Rest));
    }

    /// <summary>The parts under a dynamic gate or a restriction, and those whose failure sets one of them off.</summary>
    private static System.Collections.Generic.HashSet<Structure> Ordered(Governed system)
    {
        var triggersOf = system
            .Rules.OfType<Dependency>()
            .SelectMany(dependency => dependency.Dependents.Select(unit => (Unit: unit, dependency.Trigger)))
            .ToLookup(each => each.Unit, each => each.Trigger);
        var gates = Folds.Parts(system).Where(part => part is Priority or StandbyGate or Restriction);
        return new(Walk.PostOrder(gates, part => part is Unit ? [.. triggersOf[part]] : part.Parts), ReferenceEqualityComparer.Instance);
    }
}
