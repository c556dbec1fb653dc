namespace IfrFunctional.Core.Chains;

/// <summary>Like members that stand next to each other in a group's list. They are counted, not listed.</summary>
/// <param name="Count">How many they are.</param>
/// <param name="FailureRate">The rate at which one fails while it runs.</param>
/// <param name="RepairRate">The rate at which one crew repairs one; null if they are not repaired.</param>
internal sealed record LikeMembers(int Count, Term FailureRate, Term? RepairRate);

/// <summary>
/// The chain of a standby group. A state is the number that have failed, for each set of like members.
/// </summary>
/// <param name="K">How many members must not have failed. The first so many of them run, and the others wait.</param>
/// <param name="Members">The members, in the order in which they run and are repaired.</param>
/// <param name="Dormancy">The share of its rate at which a waiting member fails.</param>
/// <param name="Switch">The chance that a waiting member starts when it is called.</param>
/// <param name="Crews">How many members can be under repair at once.</param>
internal sealed record StandbyChain(int K, ImmutableArray<LikeMembers> Members, Share Dormancy, Share Switch, int Crews)
{
    /// <summary>
    /// Whether a higher failure rate or dormancy, a slower repair and a worse switch can only make the group fail
    /// sooner and stay down longer. In each of three cases a better and a worse group can be run on the same chance
    /// events so that the worse never has fewer failures:
    /// <list type="bullet">
    /// <item>Like members.
    /// A state is one count, and from a higher count no still higher one is reached more slowly.</item>
    /// <item>A sure switch. More failures of others only make a member run sooner and wait longer for a crew.</item>
    /// <item>No repair. A member that is called sooner fails sooner, and so calls the next one sooner.</item>
    /// </list>
    /// Otherwise a member that had to start early has escaped a later failure of the switch, and the order can break.
    /// </summary>
    public bool IsMonotone =>
        Members.Length == 1 || Switch.No.IsZero || K == Size || Members.All(like => like.RepairRate is null);

    private int Size { get; } = Members.Sum(like => like.Count);

    /// <summary>The chain, or null if it is too large.</summary>
    public Chain? Build()
    {
        var noneFailed = new int[Members.Length];
        var rules = new Rules(
            Start: [(noneFailed, Term.One)],
            Works: failed => Size - failed.Sum() >= K,
            Moves: failed => Failures(failed).Concat(Repairs(failed)),
            Tests: []);
        return rules.Explore();
    }

    private static int[] With(int[] failed, int set, int change) =>
        [.. failed[..set], failed[set] + change, .. failed[(set + 1)..]];

    public IEnumerable<(int[], Term)> Failures(int[] failed)
    {
        var running = new int[Members.Length];
        var waiting = new int[Members.Length];
        var needed = K;
        foreach (var (set, like) in Members.Index())
        {
            var sound = like.Count - failed[set];
            running[set] = Math.Min(sound, needed);
            waiting[set] = sound - running[set];
            needed -= running[set];
        }

        foreach (var (set, like) in Members.Index())
        {
            if (waiting[set] > 0)
                yield return (With(failed, set, +1), waiting[set] * like.FailureRate * Dormancy.Yes);
            if (running[set] == 0)
                continue;

            foreach (var (after, chance) in SwitchOver(With(failed, set, +1), waiting))
                yield return (after, running[set] * like.FailureRate * chance);
        }
    }

    /// <summary>
    /// The waiting members are called in turn until one starts. Each that does not start has failed too.
    /// </summary>
    private IEnumerable<(int[] Failed, Term Chance)> SwitchOver(int[] failed, int[] waiting)
    {
        var missed = 0;
        foreach (var set in waiting.SelectMany((count, set) => Enumerable.Repeat(set, count)))
        {
            yield return (failed, Switch.No.ToThe(missed) * Switch.Yes);
            if (Switch.No.IsZero)
                yield break;

            failed = With(failed, set, +1);
            missed++;
        }

        yield return (failed, Switch.No.ToThe(missed));
    }

    public IEnumerable<(int[], Term)> Repairs(int[] failed)
    {
        var freeCrews = Crews;
        foreach (var (set, like) in Members.Index())
        {
            var underRepair = Math.Min(failed[set], freeCrews);
            if (like.RepairRate is null || underRepair == 0)
                continue;

            freeCrews -= underRepair;
            yield return (With(failed, set, -1), underRepair * like.RepairRate);
        }
    }
}
