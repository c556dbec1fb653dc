using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>
/// A system whose units are not all independent. Some share a crew, some wait for each other in a group that the
/// system looks into, and some are views of one <see cref="Graded"/> unit.
/// </summary>
internal sealed class Ties
{
    private readonly Func<Unit, (string, string)> keyOf;
    private readonly ILookup<(string, string), DynamicPart> links;
    private readonly System.Collections.Generic.HashSet<(string, string)> viewedTwice;

    private Ties(Governed system, DynamicPart[] crewsAndGroups)
    {
        System = system;
        keyOf = Connected.KeysUnder(crewsAndGroups);
        links = crewsAndGroups.ToLookup(link => keyOf((Unit)link.Parts[0]));
        viewedTwice = [.. Folds.Units(system.Whole).CountBy(Graded.SourceOf).Where(views => views.Value > 1).Select(views => views.Key)];
    }

    /// <summary>The system with votes in place of those groups, and without its crews.</summary>
    public Governed System { get; }

    public static Validation<Problem, Ties> Of(Governed system, IReadOnlySet<StandbyGate> opened)
    {
        Crew[] crews = [.. system.Rules.OfType<Crew>().Select(Serving).Where(crew => !crew.Parts.IsEmpty)];
        var crewOf = crews.SelectMany(crew => crew.Parts.Select(unit => (unit, crew))).ToLookup(each => each.unit, each => each.crew);
        Crew? CrewIn(StandbyGate group) => Folds.Units(group).SelectMany(unit => crewOf[unit]).FirstOrDefault();

        var gates = system.Parts.SelectMany(part => Walk.PostOrder([part], each => each.IsStatic ? [] : each.Parts)).OfType<StandbyGate>();
        StandbyGate[] groups = [.. opened.Union(gates.Where(group => CrewIn(group) is not null))];

        // A failure that brings in a larger spare is a NOT. Within a chain it keeps no measure from the system.
        var hasNot = groups.Length > 0 && Folds.Parts(system.Whole).Any(part => part is Not);
        var waiting = Array.FindAll(groups, group => !IsHot(group) || (hasNot && Unfit(group).IsNone));
        Option<Problem>[] problems =
        [
            Crews.ServedTwice(crews),
            .. groups.Select(group => TwoCrews(group, CrewIn(group))),
            .. waiting.Select(Unfit),
            SharedMember(waiting),
        ];
        return UnlessThen(problems, () =>
        {
            var rest = new Governed(system.Whole, system.Rules.Where(rule => rule is not Crew && !groups.Contains(rule)));
            var voting = Rewriting.Of(rest, (part, rebuilt) =>
                part is StandbyGate group && groups.Contains(group) ? new AtLeast(group.K, rebuilt.Parts) : rebuilt);

            // With a repairer for each unit, nobody waits.
            var ties = new Ties(voting, [.. crews.Where(crew => crew.Count < crew.Parts.Length), .. waiting]);
            return Unless([ties.InOrder()], () => ties);
        });
    }

    /// <summary>The same for all units that depend on each other.</summary>
    public (string, string) KeyOf(Unit unit) => keyOf(unit);

    public bool IsTied(Unit unit) => links.Contains(keyOf(unit)) || viewedTwice.Contains(Graded.SourceOf(unit));

    /// <summary>The crews and groups that act on a unit, directly or through others.</summary>
    public DynamicPart[] LinksOf(Unit unit) => [.. links[keyOf(unit)]];

    /// <summary>The dormancies that a group's spares wait with.</summary>
    public static NamedParameter[] DormanciesIn(StandbyGate group)
    {
        var own = group.Dormancies.ToDictionary(each => each.Component, StandbyGate.Named);
        var spares = group.Spares.SelectMany(spare => Folds.Units(spare));
        return [.. spares.Select(unit => own.GetValueOrDefault(unit.Component.Name, group.NamedDormancy)).DistinctBy(each => each.Value)];
    }

    // A unit that is taken as given is never repaired.
    private static Crew Serving(Crew crew) =>
        (Crew)crew.Over([.. crew.Parts.Where(part => part is Unit { Component.Behaviour: Repairable })]);

    /// <summary>Whether a group's members fail and are repaired as if they stood alone.</summary>
    private static bool IsHot(StandbyGate group) =>
        (group.Spares.IsEmpty || group.HasSureSwitch)
        && DormanciesIn(group).All(dormancy => Cuts.OuterSupport(dormancy.Value).Low.Complement == 0)
        && (group.Crews >= group.Parts.Length || !Traits.Of(group).HasRepair);

    private static Option<Problem> TwoCrews(StandbyGate group, Crew? crew) =>
        crew is not null && group.Crews < group.Parts.Length
            ? group.Naming(Bad($"has crews of its own, and '{crew.Name}' serves its members too; leave out the group's crews."))
            : NoProblem;

    private static Option<Problem> Unfit(StandbyGate group) =>
        group.Parts.FirstOrDefault(member => member is not Unit unit || !StandbyGroup.Takes(unit.Component.Behaviour)) is { } other
            ? group.Naming(Bad($"is followed member by member, for its output or for a shared crew, but '{other}' is no exponential or repairable component; make it one, or let one member run, with one capacity for all and no shared crew."))
        : DormanciesIn(group).Length > 1
            ? group.Naming(Bad($"is followed member by member, for its output or for a shared crew, so its spares must wait alike; give them one dormancy."))
        : NoProblem;

    private static Option<Problem> SharedMember(StandbyGate[] groups) =>
        groups.SelectMany(group => group.Parts).CountBy(member => member).FirstOrDefault(uses => uses.Value > 1).Key is { } member
            ? Bad($"'{member}' is a member of two standby groups, which is not followed together with their output or a shared crew; give each group its own spares.")
            : NoProblem;

    /// <summary>What is left to the lowering of order must not reach a unit that a chain of its own stands for.</summary>
    private Option<Problem> InOrder()
    {
        var replaced = Folds.Units(System.Whole).Where(unit => IsTied(unit) || unit.Component.Origin is Unit).Select(keyOf).ToHashSet();
        var gates = System.Parts.SelectMany(part => Walk.PostOrder([part], each => each.IsStatic ? [] : each.Parts)).OfType<DynamicPart>();
        return FirstOf(
            gates.Select(gate =>
                replaced.Count > 0 && Folds.Units(gate).FirstOrDefault(unit => replaced.Contains(keyOf(unit))) is { } unit
                    ? Beyond(gate, unit)
                    : NoProblem));
    }

    public static Option<Problem> Beyond(DynamicPart gate, Unit unit) =>
        gate.Naming(Bad($"involves '{unit}', whose state goes together with others through a crew, a standby group's output or a capacity by state; that is not followed here, so leave one of the two out."));
}
