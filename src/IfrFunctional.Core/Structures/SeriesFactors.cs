namespace IfrFunctional.Core.Structures;

internal static class SeriesFactors
{
    /// <summary>What two structures both have in series, and what is left of each. Where that is nothing, it always works.</summary>
    public static (Structure Common, Structure One, Structure Other) Shared(Structure one, Structure other)
    {
        var (ones, others) = (Of(one), Of(other));
        Structure[] common = [.. ones.Intersect(others)];
        return (InSeries(common), InSeries(ones.Except(common)), InSeries(others.Except(common)));
    }

    public static Structure InSeries(IEnumerable<Structure> factors) =>
        factors.ToImmutableArray() is [_, ..] some ? new AtLeast(some.Length, some) : Blocks.Constant(works: true);

    /// <summary>
    /// Structures in series that make up the given one and share no component, so that their hazards add independently.
    /// </summary>
    public static ImmutableArray<Structure> Of(Structure structure)
    {
        static bool IsSeries(Structure part) => part is Named || (part is AtLeast vote && vote.K == vote.Parts.Length);
        var members = Walk.PostOrder([structure], part => IsSeries(part) ? part.Parts : [])
            .FindAll(part => !IsSeries(part));

        var owners = new Dictionary<object, int>();
        var leaders = Enumerable.Range(0, members.Count).ToArray();
        int Leader(int member)
        {
            while (leaders[member] != member)
                member = leaders[member] = leaders[leaders[member]];
            return member;
        }

        for (var member = 0; member < members.Count; member++)
        {
            for (var pending = new Stack<Structure>([members[member]]); pending.TryPop(out var part);)
            {
                object key = part is Unit unit ? unit.Component.Name : part;
                if (!owners.TryAdd(key, member))
                    leaders[Leader(owners[key])] = Leader(member);
                else
                    part.Parts.ToList().ForEach(pending.Push);
            }
        }

        return
        [
            .. Enumerable
                .Range(0, members.Count)
                .GroupBy(Leader, i => members[i])
                .Select(group => new AtLeast(group.Count(), [.. group])),
        ];
    }
}
