using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Maintenance;

/// <summary>Finds which rules, and which standby groups outside a part, can change when that part fails.</summary>
internal sealed class RuleReach
{
    private readonly Structure[] candidates;
    private readonly ILookup<(string, string), int> rulesOver;
    private readonly ILookup<(string, string), int> groupsOver;

    public RuleReach(IEnumerable<Structure> candidates)
    {
        this.candidates = [.. candidates];
        rulesOver = ByUnit(rule => (rule as Dependency)?.Dependents ?? (rule as Restriction)?.Restrained ?? []);
        groupsOver = ByUnit(rule => (rule as StandbyGate)?.Parts ?? []);
    }

    /// <summary>Those that reach the part, or reach one that does, in their order. None of them is inside it.</summary>
    public Structure[] RulesOf(Structure part)
    {
        if (candidates.Length == 0 || (part.IsStatic && rulesOver.Count == 0))
            return [];

        var inside = Folds.Parts(part).OfType<DynamicPart>().ToHashSet<Structure>();
        var found = new SortedSet<int>();

        // A unit that may be waiting depends on each group that could call it.
        var seen = new Dictionary<Structure, bool>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<(Structure Part, bool MayWait)>([(part, false)]);
        while (pending.TryPop(out var next))
        {
            if (seen.TryGetValue(next.Part, out var asWaiting) && (asWaiting || !next.MayWait))
                continue;

            seen[next.Part] = next.MayWait;
            foreach (var (place, inner) in next.Part.Parts.Index())
            {
                if (next.Part is not Dependency || place == 0)
                    pending.Push((inner, next.MayWait || place >= (next.Part as StandbyGate)?.K));
            }

            if (next.Part is not Unit { Identity: var unit })
                continue;

            foreach (var rule in rulesOver[unit].Concat(next.MayWait ? groupsOver[unit] : []).Where(found.Add))
                pending.Push((candidates[rule], candidates[rule] is not StandbyGate));
        }

        return [.. found.Select(rule => candidates[rule]).Where(rule => !inside.Contains(rule))];
    }

    private ILookup<(string, string), int> ByUnit(Func<Structure, ImmutableArray<Structure>> partsOf) =>
        candidates
            .SelectMany((rule, place) =>
                Walk.PostOrder(partsOf(rule), part => part.Parts).OfType<Unit>().Select(unit => (unit.Identity, place)))
            .ToLookup(each => each.Identity, each => each.place);
}
