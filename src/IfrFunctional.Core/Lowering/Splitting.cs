using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering;

/// <summary>Rewrites a module so that it falls into smaller ones. Each rewriting keeps the instant at which it fails.</summary>
internal static class Splitting
{
    /// <summary>Null where neither way applies.</summary>
    public static Governed? Of(Governed module, Dormancies dormancies)
    {
        var wiring = new Wiring(module, dormancies);
        return IntoIndependentGroups(module, wiring) ?? WithoutFatalUnits(module, wiring);
    }

    /// <summary>and(a, b, c) = and(and(a, c), b), where a and c share nothing with b; and so for an or.</summary>
    private static Governed? IntoIndependentGroups(Governed module, Wiring wiring)
    {
        if (module.Whole is not AtLeast { Parts.Length: > 1 } gate || wiring.Parents[wiring.Top].Count > 0)
            return null;
        if (gate.K != 1 && gate.K != gate.Parts.Length)
            return null;

        var isSeries = gate.K > 1;
        int Needed(int parts) => isSeries ? parts : 1;
        bool IsOpened(int node) =>
            wiring.Nodes[node] is Named || (wiring.Nodes[node] is AtLeast vote && vote.K == Needed(vote.Parts.Length));

        // A gate is opened only if nothing else uses it.
        HashSet<int> opened = [wiring.Top];
        for (var node = wiring.Top - 1; node >= 0; node--)
        {
            if (IsOpened(node) && wiring.Parents[node].TrueForAll(opened.Contains))
                opened.Add(node);
        }

        var groupOf = new int?[wiring.Nodes.Count];
        int[] members = [.. opened.SelectMany(node => wiring.Children[node]).Except(opened).Order()];
        foreach (var member in members)
        {
            for (var pending = new Stack<int>([member]); pending.TryPop(out var node);)
            {
                if (groupOf[node] is not null || opened.Contains(node))
                    continue;

                groupOf[node] = member;
                foreach (var next in wiring.Children[node].Concat(wiring.Parents[node]))
                    pending.Push(next);
            }
        }

        ImmutableArray<Structure> groups =
        [
            .. members
                .GroupBy(member => groupOf[member], member => wiring.Nodes[member])
                .Select(group => group.Count() == 1 ? group.First() : new AtLeast(Needed(group.Count()), [.. group])),
        ];
        return groups.Length == 1 ? null : new(new AtLeast(Needed(groups.Length), groups), module.Rules);
    }

    /// <summary>
    /// Until a unit fails, all goes on as if it never would. So where its failure alone fails the module,
    /// the module is that unit in series with a module in which the unit never fails.
    /// </summary>
    private static Governed? WithoutFatalUnits(Governed module, Wiring wiring)
    {
        var ordered = wiring.Under(wiring.All.Where(node => wiring.Nodes[node] is DynamicPart));
        bool IsFree(int node) =>
            wiring.Nodes[node] is Unit unit
            && !wiring.SteerersOf(node).Any()
            && wiring.Callers[node].Count == 0
            && !(unit.Component.Behaviour.IsRepaired && ordered.Contains(node));

        var fatal = new int[wiring.Top + 1][];
        for (var node = 0; node <= wiring.Top; node++)
        {
            var failuresBorne = wiring.Nodes[node] switch
            {
                Named => 0,
                AtLeast vote => vote.Parts.Length - vote.K,
                _ => int.MaxValue,
            };
            var counts = wiring.Children[node].SelectMany(child => fatal[child]).CountBy(unit => unit);
            fatal[node] = IsFree(node) ? [node] : [.. counts.Where(each => each.Value > failuresBorne).Select(each => each.Key)];
        }

        Structure[] units = [.. fatal[wiring.Top].Select(unit => wiring.Nodes[unit])];
        if (units.Length == 0)
            return null;

        var isFatal = units.ToHashSet<Structure>(ReferenceEqualityComparer.Instance);
        var rest = Rewriting.Of(module, (part, rebuilt) => isFatal.Contains(part) ? new Constant(works: true) : WithoutConstants(rebuilt));
        return new(new AtLeast(units.Length + 1, [.. units, rest.Whole]), rest.Rules);
    }

    // A constant that several votes shared would still tie them together.
    private static Structure WithoutConstants(Structure part) =>
        part is AtLeast vote && vote.Parts.Any(inner => inner is Constant)
            ? vote.Over([.. vote.Parts.Select(inner => inner is Constant constant ? new Constant(constant.Works) : inner)])
            : part;
}
