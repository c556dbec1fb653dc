using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering;

/// <summary>Finds the groups whose life is a <see cref="SumOfLives"/>, and that no chain can follow.</summary>
internal static class ColdGroups
{
    // Each member that is unlike the one before it takes a table of integrals, each over the last one's.
    private const int MostUnlikeMembers = 20;

    /// <summary>Null unless one member runs at a time, the others do not age, and none shares a unit or is repaired.</summary>
    public static Validation<Problem, Behaviour>? AsSum(Governed module, Dormancies dormancies)
    {
        if (module is not { Whole: StandbyGate { K: 1, Parts.Length: > 1 } group, Rules.IsEmpty: true })
            return null;

        var units = Folds.Units(group);
        var isSum =
            units.Any(unit => unit.Component.Behaviour.AsChain is null)
            && units.All(unit => unit.Component.Behaviour is { Life: not null, IsRepaired: false } life && !life.Tests.Any())
            && !Folds.Parts(group).Any(part => part is Not or Xor)
            && group.Parts.Sum(member => Folds.Units(member).Length) == units.Length
            && group.Spares.SelectMany(spare => Folds.Units(spare)).All(dormancies.Stops);
        if (!isSum)
            return null;

        var lateStarts = group.Parts.Select(member => LateStart(member, group));
        return UnlessThen([FirstOf([.. lateStarts, .. units.Select(Cornered)])], () => Sum(group));
    }

    private static Option<Problem> Cornered(Unit unit) =>
        unit.Component.Behaviour.Life!.HasCorners
            ? Bad($"holds '{unit}', whose formula has a min or a max, and a sum of lives is followed only where they are smooth; give it a smooth formula, or a Weibull life with a location.")
            : NoProblem;

    // The sum of lives that begin late is smooth only once each delay is taken out of it.
    private static Option<Problem> LateStart(Structure member, StandbyGate group) =>
        Folds.Units(member).FirstOrDefault(unit => unit.Component.Behaviour.Life!.Onset is not null) is { } late
        && (member is not Unit || !group.HasSureSwitch || Folds.Units(group).Any(unit => !unit.Component.Behaviour.ChangesWithTime))
            ? Bad($"holds '{late}', whose life has a location; that is followed only for a member that is one component, in a group that nothing can fail at once. Leave out the switch or the location.")
            : NoProblem;

    private static Validation<Problem, Behaviour> Sum(StandbyGate group)
    {
        List<(Structure Member, int Count)> runs = [(group.Parts[0], 1)];
        foreach (var spare in group.Spares)
        {
            if (runs.Count > 1 && (runs[^1].Member as Unit)?.Component is { } last && last == (spare as Unit)?.Component)
                runs[^1] = (spare, runs[^1].Count + 1);
            else
                runs.Add((spare, 1));
        }

        if (runs.Count > MostUnlikeMembers)
            return Limit($"has more unlike members than the limit of {MostUnlikeMembers} for lives that are not exponential; make like members one component with a count, and list them next to each other.");

        var inputs = new ModuleInputs();
        inputs.Add(group.NamedSwitch, Effect.Raises);
        return All(runs.Select(run => Members(run.Member, run.Count, inputs)))
            .Map(Behaviour (members) => new SumOfLives(group, members, inputs));
    }

    // A shape makes a life longer at some times and shorter at others, so it may do anything to a sum.
    private static Validation<Problem, ColdMembers> Members(Structure member, int count, ModuleInputs inputs) =>
        from system in CompiledSystem.Compile(member)
        from critical in CriticalDiagram.Of(system.Diagram, SolveOptions.Default)
        select new ColdMembers(new(system, critical, Time: 0, SolveOptions.Default), inputs.PlacesOf(system.Components), count);
}
