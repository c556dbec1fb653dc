using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>The combinator of parts that wait for each other, or for a crew.</summary>
public static class Standby
{
    /// <summary>
    /// A group that works while k members run. A spare of several groups goes to the first that needs it.
    /// </summary>
    /// <param name="k">
    /// How many members run. They are the first of the list that have not failed; the others wait.
    /// </param>
    /// <param name="members">Units or whole blocks.</param>
    /// <param name="dormancy">The share of its rate at which a waiting unit fails; by default 0.</param>
    /// <param name="switchChance">
    /// The chance that a waiting member starts, or else has failed too; by default 1.
    /// </param>
    /// <param name="crews">How many of the first failed members are repaired at once; by default all.</param>
    /// <param name="dormancies">The components that have a dormancy of their own, by name.</param>
    public static Validation<Problem, Structure> Group(
        int k,
        IEnumerable<Structure> members,
        Number? dormancy = null,
        Number? switchChance = null,
        int? crews = null,
        IReadOnlyDictionary<string, Number>? dormancies = null)
    {
        ImmutableArray<Structure> all = [.. members];
        if (TooMany(all.Length).Case is Problem tooMany)
            return tooMany;

        if (CommonCause.OfAll(all) is var (own, common))
        {
            return Group(k, own, dormancy, switchChance, crews, dormancies)
                .Map<Structure>(group => new AtLeast(2, [group, common]));
        }

        dormancy ??= Trapezoidal.Point(WithComplement.Zero);
        switchChance ??= Trapezoidal.Point(WithComplement.One);
        (string Component, Number Dormancy)[] ofComponents =
        [
            .. dormancies?.OrderBy(each => each.Key, StringComparer.Ordinal).Select(each => (each.Key, each.Value)) ?? [],
        ];

        Option<Problem>[] problems =
        [
            .. Blocks.ListProblems(all),
            FirstOf(all.Select(LoneCommonCause)),
            all.IsEmpty || (k >= 1 && k <= all.Length)
                ? NoProblem
                : Bad($"k is {k}, but the list has {all.Length} parts; give a k from 1 to {all.Length}."),
            crews < 1
                ? Bad($"crews is {crews}; give 1 or more, or make the members exponential if nobody repairs them.")
                : NoProblem,
            ChainBehaviour.NoShare("dormancy", dormancy),
            ChainBehaviour.NoShare("switch", switchChance),
            .. ofComponents.Select(each => ChainBehaviour.NoShare($"dormancy of '{each.Component}'", each.Dormancy)),
            .. Strangers(all, [.. ofComponents.Select(each => each.Component)]),
        ];
        return Unless<Structure>(problems, () =>
            new StandbyGate(
                k,
                all,
                dormancy,
                switchChance,
                crews ?? all.Length,
                ofComponents,
                DynamicPart.TagOf("standby", all)));
    }

    /// <summary>A reader asks this before it builds the members.</summary>
    internal static Option<Problem> TooMany(long members) =>
        members > OneWayChains.MostStates
            ? Limit($"a standby group of {members:N0} members passes the limit of {OneWayChains.MostStates:N0}; use fewer members.")
            : NoProblem;

    private static Option<Problem> LoneCommonCause(Structure member) =>
        CommonCause.OfAll([member]) is null
            ? NoProblem
            : Bad(
                $"the standby member '{member.Parts[0]}' has a common cause that other members lack; put a unit for that cause in series with the group instead.");

    private static IEnumerable<Option<Problem>> Strangers(ImmutableArray<Structure> members, string[] components)
    {
        if (components.Length == 0)
            return [];

        var known = Walk.PostOrder(members, part => part.Parts).OfType<Unit>().Select(unit => unit.Component.Name);
        return
        [
            .. components
                .Except(known)
                .Select(name => Bad($"'{name}' has a dormancy, but is in no member of the group; name a component of one.")),
        ];
    }
}
