using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>How one module fails. A problem is worded to follow the name of its gate.</summary>
internal static class ModuleLives
{
    public static Validation<Problem, Behaviour> Of(Governed module, Dormancies dormancies) =>
        AsPlainGroup(module, dormancies)
        ?? ColdGroups.AsSum(module, dormancies)
        ?? WithBystanders(module, dormancies)
        ?? AsChain(module, dormancies).Map(Behaviour (chain) => chain);

    /// <summary>For a module of units with constant rates and no repair.</summary>
    public static Validation<Problem, DynamicModule> AsChain(Governed module, Dormancies dormancies) =>
        Fit(module).Bind(_ => ModuleChain.Of(module, dormancies));

    /// <summary>The chain of a module whose whole has several parts to be watched, such as the phases of a mission.</summary>
    public static Validation<Problem, WatchedChains> Watching(Governed module, Dormancies dormancies) =>
        !HasNegation(module) && new Bystanders(module, dormancies) is { HasRepair: true } bystanders
            ? bystanders.WithRepair()
            : Fit(module).Bind(_ => ModuleChain.Watching(module, dormancies));

    private static bool HasNegation(Governed module) => Folds.Parts(module).Any(part => part is Not or Xor);

    /// <summary>Null for a module without any that its own chain cannot follow.</summary>
    private static Validation<Problem, Behaviour>? WithBystanders(Governed module, Dormancies dormancies)
    {
        if (HasNegation(module))
            return null;

        var bystanders = new Bystanders(module, dormancies);
        if (!bystanders.HasRepair)
            return PivotedModule.Of(module, bystanders, dormancies);

        // Trips and fault tolerance are read off the static gates, which a module hides.
        if (Folds.Units(module).FirstOrDefault(IsSafetyElement) is { } element)
            return Bad($"shares units or spares across '{element}', whose trips and type are followed only under static gates; leave those out.");

        return Watching(new(new Watched([module.Whole]), module.Rules), dormancies)
            .Map(Behaviour (joint) => new DynamicModule(module, joint.Inputs, joint.Chains[0]));
    }

    private static bool IsSafetyElement(Unit unit) =>
        unit.Component.Behaviour is TestedUnit { IsCertified: true } or TestedUnit { Plan.TripsOnDetection: true };

    private static Validation<Problem, Governed> Fit(Governed module) =>
        Unless([FirstOf(Folds.Parts(module).Select(Unfit))], () => module);

    /// <summary>A group of units with constant rates and one dormancy, which may be repaired; else null.</summary>
    private static Validation<Problem, Behaviour>? AsPlainGroup(Governed module, Dormancies dormancies)
    {
        static bool IsPlain(Structure member) => member is Unit unit && StandbyGroup.Takes(unit.Component.Behaviour);
        if (module is not { Whole: StandbyGate group, Rules.IsEmpty: true } || !group.Parts.All(IsPlain))
            return null;

        Unit[] members = [.. group.Parts.Cast<Unit>()];
        var ofSpares = members[group.K..].Select(spare => Shared(dormancies[spare]!, group));
        if (ofSpares.Distinct().DefaultIfEmpty(group.Dormancy).ToArray() is not [var dormancy])
            return null;

        return StandbyGroup.Create(
            group.K,
            [.. members.Select(unit => new StandbyMember(unit.Name, unit.Component.Name, unit.Component.Behaviour))],
            dormancy,
            group.SwitchChance,
            group.Crews);
    }

    // A component's own dormancy is one value in every group that holds a copy of it.
    private static Number Shared(NamedParameter dormancy, StandbyGate group) =>
        dormancy == group.NamedDormancy ? dormancy.Value : ModuleInputs.Shared(dormancy);

    private static Option<Problem> Unfit(Structure part) =>
        part switch
        {
            Not or Xor => Bad(
                $"shares units or spares across the gate '{part}', but order is followed only through gates that stay failed; keep what they share on one side of that gate."),
            Unit { Component.Behaviour: Repairable { AsChain: null } } => Bad(
                $"holds '{part}', whose repair-time reaches 0; keep all of it above 0."),
            Unit { Component.Behaviour: var unit } when unit.IsRepaired || unit.Tests.Any() => Bad(
                $"depends on '{part}', which is repaired or tested. Where order matters, repair is followed only in a standby group of exponential and repairable components that stand nowhere else and wait alike; write this part as a markov component."),
            Unit { Component.Behaviour: { AsChain: null } unit } => Bad(
                $"depends on '{part}', which is '{unit}', but order is followed only for constant rates, and for cold spares of one group with one member running; make it exponential, with a mean above 0, or gamma with a whole shape, or write this part as a markov component."),
            _ => NoProblem,
        };
}
