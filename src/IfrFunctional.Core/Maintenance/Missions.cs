using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;
using Unit = IfrFunctional.Core.Structures.Unit;

namespace IfrFunctional.Core.Maintenance;

/// <summary>The combinators of missions in phases.</summary>
internal static class Missions
{
    private const int MostPhases = 1000;

    /// <summary>A mission of one phase, throughout which a structure must work.</summary>
    /// <param name="name">The phase's name.</param>
    /// <param name="duration">How long it lasts.</param>
    /// <param name="structure">What it needs.</param>
    /// <param name="stress">The components that age so many times as fast in it, by name.</param>
    public static Validation<Problem, Structure> Phase(
        string name,
        Number duration,
        Structure structure,
        IReadOnlyDictionary<string, Number>? stress = null)
    {
        (string Component, Number Factor)[] factors =
        [
            .. stress?.OrderBy(each => each.Key, StringComparer.Ordinal).Select(each => (each.Key, each.Value)) ?? [],
        ];
        Option<Problem>[] problems =
        [
            string.IsNullOrWhiteSpace(name) ? Bad($"the name of a phase is blank; give it one.") : NoProblem,
            Negative("duration", duration),
            .. factors.Select(each => Negative($"stress on '{each.Component}'", each.Factor)),
        ];
        return Unless<Structure>(problems, () => new Phased([structure], [new(name, duration, factors)], new("mission")));
    }

    /// <summary>Some missions, one after another, as one.</summary>
    /// <param name="missions">The missions, mostly of one phase each.</param>
    /// <param name="otherComponents">Components that a stress may name though no phase holds them, such as triggers.</param>
    public static Validation<Problem, Structure> InTurn(IEnumerable<Structure> missions, IEnumerable<string>? otherComponents = null)
    {
        Structure[] given = [.. missions];
        Phased[] all = [.. given.OfType<Phased>()];
        Phase[] phases = [.. all.SelectMany(mission => mission.Phases)];
        var known = Walk.PostOrder(given, part => part.Parts).OfType<Unit>().Select(unit => unit.Component.Name).Concat(otherComponents ?? []).ToHashSet();
        Option<Problem>[] problems =
        [
            given.Length == 0 ? Bad($"a mission has no phases; give it at least one.") : NoProblem,
            phases.Length > MostPhases ? Limit($"a mission has {phases.Length} phases, and the limit is {MostPhases}; join like phases.") : NoProblem,
            .. given.Where(part => part is not Phased).Select(part => Bad($"'{part}' is no phase; give it a name and a duration first.")),
            .. phases.CountBy(phase => phase.Name).Where(name => name.Value > 1).Select(name => Bad($"'{name.Key}' names two phases; give each its own name.")),
            .. phases.SelectMany(phase =>
                phase.Stress.Where(each => !known.Contains(each.Component))
                    .Select(each => Bad($"the phase '{phase.Name}' stresses '{each.Component}', which is in no phase; name a component of the mission."))),
        ];
        return Unless<Structure>(problems, () => new Phased([.. all.SelectMany(mission => mission.Parts)], phases, all[0].Tag));
    }

    /// <summary>The mission that a structure is, under its names and rules; null if it is none.</summary>
    public static Phased? In(Structure structure)
    {
        while (structure is Named or Governed or AtLeast { Parts.Length: 1 })
            structure = structure.Parts[0];
        return structure as Phased;
    }

    /// <summary>The same mission up to the end of one of its phases.</summary>
    public static Validation<Problem, Structure> Until(Structure mission, string phase)
    {
        var whole = In(mission);
        var count = 1 + (whole?.Phases.Select(each => each.Name).ToList().IndexOf(phase) ?? -1);
        if (count == 0)
            return Bad($"'{mission}' has no phase '{phase}'; name one of a mission's phases.");

        var first = new Phased(whole!.Parts[..count], whole.Phases.Take(count), whole.Tag);
        return Folds.Map(mission, part => part is Phased ? first : part);
    }

    private static Option<Problem> Negative(string what, Number number) =>
        Cuts.OuterSupport(number) is { Lower: >= 0, Upper: < double.PositiveInfinity }
            ? NoProblem
            : Bad($"the {what} is {number}; keep all of it finite and at or above 0.");
}
