using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

internal static class HotGroups
{
    /// <summary>
    /// A group whose spares are its own, always start and age as if they ran is a vote, whatever their lives are.
    /// </summary>
    public static Governed AsVotes(Governed system, Dormancies dormancies)
    {
        var groups = Folds.Parts(system).OfType<StandbyGate>().ToArray();
        var members = groups.SelectMany(group => group.Parts);
        var uses = members.CountBy<Structure, Structure>(member => member, ReferenceEqualityComparer.Instance);
        var shared = uses.Where(use => use.Value > 1).Select(use => use.Key).ToHashSet<Structure>(ReferenceEqualityComparer.Instance);

        bool IsHot(StandbyGate group) =>
            group.HasSureSwitch
            && !group.Parts.Any(shared.Contains)
            && !Folds.Units(group).Any(unit => dormancies.Slows(unit) || unit.Component.Behaviour.IsRepaired);

        var rewritten = Rewriting.Of(system, (part, rebuilt) =>
            part is StandbyGate group && IsHot(group) ? new AtLeast(group.K, rebuilt.Parts) : rebuilt);
        return Gathering.Pruned(rewritten.Whole, rewritten.Rules);
    }
}
