using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Lowering.Plants;

/// <summary>A standby group, which delivers the sum of its running members: the first k that have not failed.</summary>
internal sealed class Running : Supply
{
    private readonly Supply ofMembers;
    private readonly decimal? levelOfAll;

    private Running(StandbyGate group, Supply ofMembers, decimal? levelOfAll)
        : base(ofMembers.Levels, []) => (Group, this.ofMembers, this.levelOfAll) = (group, ofMembers, levelOfAll);

    public StandbyGate Group { get; }

    public override Structure Written => Group;

    /// <summary>Null if it has too many levels.</summary>
    /// <param name="group">The group.</param>
    /// <param name="amounts">What each member delivers while it runs.</param>
    /// <param name="outputs">The demand.</param>
    public static Running? Of(StandbyGate group, decimal[] amounts, Outputs outputs)
    {
        List<Like> sets = [];
        foreach (var (member, amount) in group.Parts.Zip(amounts))
        {
            if (sets.Count == 0 || sets[^1].Amount != amount)
                sets.Add(new([], amount));
            sets[^1].Members.Add(member);
        }

        // From the last set to the first: what it and the later ones deliver, for each number of places left to fill.
        var hasLargerSpare = Enumerable.Range(group.K, group.Spares.Length).Any(spare => amounts[spare] > amounts[..spare].Min());
        var byPlaces = Enumerable.Repeat<Supply>(new AllOrNothing(Never, 0), group.K + 1).ToArray();
        foreach (var like in Enumerable.Reverse(sets))
        {
            var later = byPlaces;
            byPlaces = [.. later.Select((_, places) => new Shift(like, Rests(later, places, like), hasLargerSpare, outputs))];
            if (byPlaces[^1].Levels.Length > Outputs.MostLevels)
                return null;
        }

        var needsAll = sets is [var only] && outputs.Capped((group.K - 1) * only.Amount) < byPlaces[^1].Most;
        return new(group, byPlaces[^1], needsAll ? byPlaces[^1].Most : null);
    }

    /// <summary>False where a level is reached just while the group works, so that the group can stay as it is written.</summary>
    public bool LooksAtMembers(decimal level) => level != levelOfAll;

    public override Structure Reaching(decimal level, Reach reach) => LooksAtMembers(level) ? reach(ofMembers, level) : Group;

    private static ImmutableArray<Supply> Rests(Supply[] later, int places, Like like) =>
        [.. Enumerable.Range(0, Math.Min(places, like.Members.Count) + 1).Select(running => later[places - running])];

    /// <summary>Neighbours in the list that deliver the same.</summary>
    private sealed record Like(List<Structure> Members, decimal Amount);

    /// <summary>Some like members. Its parts are what the later ones deliver when none of these runs, when one does, and so on.</summary>
    private sealed class Shift(Like like, ImmutableArray<Supply> rests, bool hasLargerSpare, Outputs outputs)
        : Supply(outputs.Levels(rests.SelectMany((rest, running) => rest.Levels.Prepend(0).Select(Beside(like, running)))), rests)
    {
        public override Structure Reaching(decimal level, Reach reach)
        {
            // Where no spare is larger, one more sound member can only help, so "at least so many" will do for "just so many".
            Structure With(Supply rest, int running) =>
                AllOf(
                    Vote(running, like.Members),
                    hasLargerSpare && running < Parts.Length - 1 ? new Not(Vote(running + 1, like.Members)) : Always,
                    reach(rest, outputs.Lacking(running * like.Amount, level)));

            return AnyOf(Parts.Select(With));
        }

        private static Func<decimal, decimal> Beside(Like like, int running) => ofRest => (running * like.Amount) + ofRest;
    }
}
