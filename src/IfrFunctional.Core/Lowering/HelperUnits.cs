using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// Makes the units that stand for modules, and names them. The copies of one module become copies of one component.
/// </summary>
internal sealed class HelperUnits(Structure written, Dormancies dormancies)
{
    private readonly System.Collections.Generic.HashSet<string> names = [.. Folds.Units(written).Select(unit => unit.Component.Name)];
    private readonly System.Collections.Generic.HashSet<string> withinModules = [];
    private readonly Dictionary<(Structure, IReadOnlyList<NamedParameter?>), Validation<Problem, Component>> made = [];

    /// <summary>A component's behaviour with its numbers under names, so that each is one value wherever the component is.</summary>
    public static Behaviour Shared(Component component)
    {
        var behaviour = component.Behaviour;
        var numbers = NamesOf(component).Zip(behaviour.Parameters, (name, number) => new NamedParameter(name, number));
        ImmutableArray<Number> named = [.. numbers.Select(ModuleInputs.Shared)];
        return named.SequenceEqual(behaviour.Parameters) ? behaviour : behaviour.WithParameters(named);
    }

    /// <summary>Such as <c>pump.rate</c>. The numbers of a helper's own units have such names already.</summary>
    public static IEnumerable<string> NamesOf(Component component) =>
        component.Behaviour.ParameterNames.Select(quantity =>
            component.Origin is not null && quantity.Contains('.', StringComparison.Ordinal) ? quantity : $"{component.Name}.{quantity}");

    public Validation<Problem, Governed> InPlaceOf(Governed module)
    {
        var gates = Folds.Parts(module).OfType<DynamicPart>().Where(part => part is not Governed);
        var gate = gates.MaxBy(part => ReferenceEquals(part, module.Whole))!;
        var units = Folds.Units(module);
        withinModules.UnionWith(units.Select(unit => unit.Component.Name));

        var copy = units.All(unit => IsWithin(unit, gate.Tag.Copy)) ? gate.Tag.Copy : "";
        var original = Rewriting.Of(module, (_, part) => Uncopied(part, copy));
        var key = ((Structure)original, ValueList.Of(units.Select(unit => dormancies[unit])));
        if (!made.TryGetValue(key, out var component))
        {
            var name = ReferenceEquals(gate, module.Whole) ? gate.Label : $"the module with {gate.Label}";
            made[key] = component = ModuleLives
                .Of(original, dormancies.For(units.Zip(Folds.Units(original))))
                .MapFail(gate.Naming)
                .Map(life => new Component(Fresh(name), life) { Origin = original.Rules.IsEmpty ? original.Whole : original });
        }

        return component.Map(helper => new Governed(new Unit(helper, copy), []));
    }

    public Structure OfMission(Governed mission, Behaviour success) =>
        new Unit(new(Fresh(mission.Label), success) { Origin = mission }, "");

    /// <summary>A unit that has failed from the start where a dependency would act.</summary>
    public Unit ChanceOf(Dependency dependency)
    {
        var chance = ChainBehaviour.Shared(dependency.Label, "probability", dependency.Chance);
        var behaviour = FixedProbability.OfUnreliability(chance).Value();
        return new(new(Fresh(dependency.Label + dependency.Tag.Copy), behaviour) { Origin = dependency }, "");
    }

    /// <summary>Where some copies of a component went into a module, the others must still share its numbers.</summary>
    public Structure SharingParameters(Structure lowered)
    {
        var shared = Folds
            .Units(lowered)
            .Select(unit => unit.Component)
            .Where(component => withinModules.Contains(component.Name))
            .DistinctBy(component => component.Name)
            .Select(component => new Component(component.Name, Shared(component)) { Origin = component.Origin })
            .ToDictionary(component => component.Name);
        Structure Sharing(Structure part, Structure rebuilt) =>
            part is Unit unit && shared.TryGetValue(unit.Component.Name, out var component) ? new Unit(component, unit.Copy) : rebuilt;

        return Rewriting.Of(new(lowered, []), Sharing).Whole;
    }

    /// <summary>Whether a unit belongs to one copy of a block: pump#1 and pump#1#2 belong to #1, and pump#12 does not.</summary>
    private static bool IsWithin(Unit unit, string copy) =>
        unit.Copy.StartsWith(copy, StringComparison.Ordinal) && unit.Copy[copy.Length..] is "" or ['#', ..];

    private static Structure Uncopied(Structure part, string copy) =>
        part switch
        {
            _ when copy.Length == 0 => part,
            Unit unit => new Unit(unit.Component, unit.Copy[copy.Length..]),
            Named named when named.Name.EndsWith(copy, StringComparison.Ordinal) => new Named(named.Name[..^copy.Length], named.Parts[0]),
            _ => part,
        };

    private string Fresh(string wanted)
    {
        var name = wanted;
        for (var number = 2; !names.Add(name); number++)
            name = FormattableString.Invariant($"{wanted} {number}");
        return name;
    }
}
