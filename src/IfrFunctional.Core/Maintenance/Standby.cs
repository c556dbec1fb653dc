using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>The combinator of units that wait for each other, or for a crew.</summary>
public static class Standby
{
    private const int MostNamesShown = 4;

    /// <summary>
    /// A group that works while k members have not failed. It is one unit of the structure that it stands in.
    /// </summary>
    /// <param name="k">
    /// How many members run. They are the first of the list that have not failed; the others wait.
    /// </param>
    /// <param name="members">Exponential or repairable units that occur nowhere else.</param>
    /// <param name="dormancy">The share of its rate at which a waiting member fails; by default 0.</param>
    /// <param name="switchChance">
    /// The chance that a waiting member starts, or else has failed too; by default 1.
    /// </param>
    /// <param name="crews">How many of the first failed members are repaired at once; by default all.</param>
    public static Validation<Problem, Structure> Group(
        int k,
        IEnumerable<Structure> members,
        Number? dormancy = null,
        Number? switchChance = null,
        int? crews = null)
    {
        ImmutableArray<Structure> all = [.. members];
        if (CommonCause.OfAll(all) is var (own, common))
        {
            return Group(k, own, dormancy, switchChance, crews)
                .Map<Structure>(group => new AtLeast(2, [group, common]));
        }

        var blocks = all.Where(member => member is not Unit)
            .Select(member =>
                CommonCause.OfAll([member]) is not null
                    ? Bad(
                        $"the standby member '{member.Parts[0]}' has a common cause that other members lack; put a unit for that cause in series with the group instead.")
                    : Bad(
                        $"the standby member '{member}' is a block; list only components, or write the group as a markov component."));
        return UnlessThen([.. Blocks.ListProblems(all), .. blocks.Take(1)], () =>
        {
            Unit[] units = [.. all.Cast<Unit>()];
            return UnlessThen(Unlike(units), () =>
                    StandbyGroup.Create(
                        k,
                        [
                            .. units.Select(unit => new StandbyMember(
                                unit.Name,
                                unit.Component.Name,
                                unit.Component.Behaviour)),
                        ],
                        dormancy ?? Trapezoidal.Point(WithComplement.Zero),
                        switchChance ?? Trapezoidal.Point(WithComplement.One),
                        crews ?? units.Length))
                .Bind(group => Blocks.Component(NameOf(units), group));
        });
    }

    /// <summary>
    /// The structure, if each member of its groups stands in one place only. Compiling it checks that too.
    /// </summary>
    public static Validation<Problem, Structure> Checked(Structure structure) =>
        Unless(MembersUsedElsewhere([.. Folds.Parts(structure).OfType<Unit>()]), () => structure);

    /// <summary>
    /// A group's chain holds the states of its members, so no other part of the structure can depend on them.
    /// </summary>
    internal static IEnumerable<Option<Problem>> MembersUsedElsewhere(IReadOnlyList<Unit> units)
    {
        var members = units
            .Where(unit => unit.Component.Behaviour is StandbyGroup)
            .DistinctBy(unit => unit.Identity)
            .SelectMany(unit =>
                ((StandbyGroup)unit.Component.Behaviour).Members.Select(member => (Group: unit, Member: member)))
            .ToArray();
        if (members.Length == 0)
            return [];

        var outside = units.Select(unit => unit.Component.Name).ToHashSet();
        var inTwoGroups = members
            .GroupBy(each => (each.Member.Name, each.Group.Copy))
            .Where(uses => uses.Count() > 1)
            .Select(uses => uses.First());
        var usedTwice = members
            .Where(each => outside.Contains(each.Member.Component))
            .Concat(inTwoGroups)
            .DistinctBy(each => each.Member.Component);
        return
        [
            .. usedTwice.Select(each =>
                Bad(
                    $"'{each.Member.Component}' is a member of '{each.Group.Name}' and occurs elsewhere too, but a standby member can stand in one place only; name the group and use that twice, or give the other place a component of its own.")),
        ];
    }

    private static IEnumerable<Option<Problem>> Unlike(Unit[] units) =>
        units
            .GroupBy(unit => unit.Component.Name, unit => unit.Component.Behaviour)
            .Select(copies =>
                copies.Distinct().Count() > 1
                    ? Bad($"'{copies.Key}' names two different components; give each its own name.")
                    : NoProblem);

    /// <summary>
    /// Such as <c>standby(main, spare)</c>. Copies that are numbered from 1 go by their component's name.
    /// </summary>
    private static string NameOf(Unit[] units)
    {
        string[] names =
        [
            .. units
                .GroupBy(unit => unit.Component.Name)
                .Select(copies =>
                    copies.First() is { Copy: not ("" or "#1") } first
                        ? $"{first.Name}{(copies.Count() > 1 ? "…" : "")}"
                        : copies.Key),
        ];
        return $"standby({string.Join(", ", names.Take(MostNamesShown))}{(names.Length > MostNamesShown ? ", …" : "")})";
    }
}
