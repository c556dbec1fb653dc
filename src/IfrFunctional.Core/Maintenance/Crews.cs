using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Maintenance;

/// <summary>Repairers who are shared among units anywhere in a system.</summary>
internal static class Crews
{
    /// <summary>The whole, in which so many repairers work on the first failed units of a list.</summary>
    public static Validation<Problem, Structure> With(Structure whole, string name, int count, IEnumerable<Structure> serves) =>
        Of(name, count, serves).Bind(crew => Under(whole, [crew]));

    public static Validation<Problem, Crew> Of(string name, int count, IEnumerable<Structure> serves)
    {
        // Of a unit with a common cause it is the unit that waits for the crew, and not the cause.
        ImmutableArray<Structure> units = [.. serves.Select(part => CommonCause.OfAll([part])?.Own[0] ?? part)];
        Option<Problem>[] problems =
        [
            string.IsNullOrWhiteSpace(name) ? Bad($"the name of a crew is blank; give it one.") : NoProblem,
            count >= 1 ? NoProblem : Bad($"the count of the crew '{name}' is {count}; give 1 or more."),
            units.IsEmpty ? Bad($"the crew '{name}' serves nothing; list at least one component.") : NoProblem,
            FirstOf(units.Select(unit => Unfit(name, unit))),
            .. units.CountBy(unit => unit)
                .Where(uses => uses.Value > 1)
                .Select(uses => Bad($"the crew '{name}' has '{uses.Key}' twice on its list; keep one.")),
        ];
        return Unless(problems, () => new Crew(name, count, units, new(name)));
    }

    /// <summary>The whole under some more crews.</summary>
    public static Validation<Problem, Structure> Under(Structure whole, IEnumerable<Crew> crews)
    {
        var governed = whole is Governed old ? new Governed(old.Whole, [.. old.Rules, .. crews]) : new Governed(whole, crews);
        return Unless<Structure>([ServedTwice(Folds.Parts(governed).OfType<Crew>())], () => governed);
    }

    public static Option<Problem> ServedTwice(IEnumerable<Crew> crews)
    {
        var uses = crews.Distinct().SelectMany(crew => crew.Parts.OfType<Unit>().Select(unit => (Unit: unit, Crew: crew)));
        return uses.GroupBy(use => use.Unit.Identity).FirstOrDefault(same => same.Count() > 1)?.ToArray() is [var one, var other, ..]
            ? other.Crew.Naming(Bad($"serves '{one.Unit}', and so does '{one.Crew.Name}'; give each unit one crew, with a greater count."))
            : NoProblem;
    }

    private static Option<Problem> Unfit(string crew, Structure part) =>
        part switch
        {
            Unit { Component.Behaviour: Repairable { AsChain: not null } } => NoProblem,
            Unit { Component.Behaviour: Repairable } =>
                Bad($"the crew '{crew}' serves '{part}', whose repair-time reaches 0; keep all of it above 0."),
            Unit { Component.Behaviour: var unit } =>
                Bad($"the crew '{crew}' serves '{part}', which is '{unit}'; make it repairable, or take it off the list."),
            _ => Bad($"the crew '{crew}' serves '{part}', which is no component; list its components."),
        };
}
