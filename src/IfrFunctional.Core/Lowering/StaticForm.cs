using System.Runtime.CompilerServices;
using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>
/// The lowering pass: a structure of static gates over independent units that fails exactly when a given one does.
/// Each smallest independent module in which order matters becomes one helper unit, whose
/// <see cref="Component.Origin"/> is that module.
/// </summary>
internal static class StaticForm
{
    // A chain may take long to list, and a structure never changes.
    private static readonly ConditionalWeakTable<Structure, StrongBox<Validation<Problem, Structure>>> Known = [];

    /// <summary>The static form, or why the structure has none that can be solved.</summary>
    public static Validation<Problem, Structure> Of(Structure structure) =>
        structure.IsStatic ? structure : Known.GetValue(structure, written => new(Lowered(written))).Value;

    /// <summary>
    /// The orders at one instant that the structure leaves open and depends on, such as <c>a before b</c>. Each is a
    /// named parameter from 0 to 1, so every cut covers every order, and the nominal value takes each as even.
    /// </summary>
    public static ImmutableArray<string> OpenOrders(Structure structure) =>
        structure.IsStatic
            ? []
            :
            [
                .. NamedParameters
                    .In(Folds.Units(Of(structure).IfFail(structure)).SelectMany(unit => unit.Component.Behaviour.Parameters))
                    .Where(parameter => ReferenceEquals(parameter.Value, ModuleInputs.AnyOrder))
                    .Select(parameter => parameter.Name),
            ];

    /// <summary>The units that a unit of a static form stands for, without the number of its own copy.</summary>
    internal static IEnumerable<Unit> WrittenUnits(Unit unit) =>
        Walk.PostOrder<Structure>([unit], WrittenParts)
            .OfType<Unit>()
            .Where(each => each.Component.Origin is null);

    private static Validation<Problem, Structure> Lowered(Structure written) =>
        Folds.Parts(written).OfType<Observed>().FirstOrDefault() is { } observed
            ? observed.Refusal("this calculation")
            : UnlessThen([.. ChanceForm.Clashes(written)], () => PlantForm.Of(ChanceForm.Of(written)).Bind(WithoutChances));

    private static Validation<Problem, Structure> WithoutChances(Structure written)
    {
        if (written.IsStatic)
            return written;

        var system = Gathering.Of(written);
        var missions = Folds.Parts(system).OfType<Phased>().ToArray();
        if (missions.Length == 0)
            return WithoutOrder(system, written, (rest, _, helpers) => Valid(helpers.SharingParameters(rest.Whole)));

        var mission = missions[0];
        if (missions.Length > 1 || Missions.In(system) is null)
            return mission.Naming(Bad($"has phases, so it cannot be a part of something else; put what it needs into each phase."));

        var stresses = new Stresses(mission);
        return stresses
            .Marking(new(mission, system.Rules))
            .Bind(marked =>
                WithoutOrder(marked, written, (rest, dormancies, helpers) =>
                    new PhasedForm(mission, stresses, dormancies).Of(rest).Map(life => helpers.OfMission(rest, life))));
    }

    private static Validation<Problem, Structure> WithoutOrder(
        Governed system,
        Structure written,
        Func<Governed, Dormancies, HelperUnits, Validation<Problem, Structure>> finish) =>
        from dormancies in Dormancies.Of(system)
        let helpers = new HelperUnits(written, dormancies)
        from simpler in Dependencies.AsGates(HotGroups.AsVotes(system, dormancies), helpers)
        from rest in WithoutModules(simpler, dormancies, helpers)
        from lowered in finish(rest, dormancies, helpers)
        select lowered;

    /// <summary>Takes the innermost modules, round after round, until no order is left.</summary>
    private static Validation<Problem, Governed> WithoutModules(Governed system, Dormancies dormancies, HelperUnits helpers)
    {
        while (new Modules(new Wiring(system, dormancies)).Innermost() is [_, ..] modules)
        {
            Validation<Problem, Governed> Simpler(Governed module) =>
                Splitting.Of(module, dormancies) is { } split ? Valid(split) : helpers.InPlaceOf(module);

            var simpler = All(modules.Select(Simpler));
            if (simpler.IsFail)
                return Validation<Problem, Governed>.Fail(simpler.Problems().ToSeq());

            system = Replaced(system, modules, simpler.Value());
        }

        return system;
    }

    private static ImmutableArray<Structure> WrittenParts(Structure part) =>
        part is Unit { Component.Origin: { } origin and not (Dependency or ChanceGate) } ? [origin] : part.Parts;

    private static Governed Replaced(Governed system, List<Governed> modules, ImmutableArray<Governed> simpler)
    {
        var inPlaceOf = new Dictionary<Structure, Structure>(ReferenceEqualityComparer.Instance);
        foreach (var (module, replacement) in modules.Zip(simpler))
            inPlaceOf[module.Whole] = replacement.Whole;

        var otherRules = system.Rules.Except<Structure>(modules.SelectMany(module => module.Rules), ReferenceEqualityComparer.Instance);
        var rest = Rewriting.Of(new(system.Whole, otherRules), (part, rebuilt) => inPlaceOf.GetValueOrDefault(part, rebuilt));
        return Gathering.Pruned(rest.Whole, [.. rest.Rules, .. simpler.SelectMany(each => each.Rules)]);
    }
}
