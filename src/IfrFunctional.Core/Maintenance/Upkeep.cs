using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Maintenance;

/// <summary>What a structure's units say about its tests and repairs.</summary>
internal static class Upkeep
{
    private const int MostNames = 3;

    /// <summary>The longest time between two proof tests of one unit; null if no unit is tested.</summary>
    /// <remarks>A mission has one chance of success, whatever is tested on the way, and so has none.</remarks>
    public static double? LongestTestInterval(Structure structure) =>
        Missions.In(structure) is null
            ? Components(structure).SelectMany(component => component.Behaviour.Tests).Max(test => (double?)test.Interval)
            : null;

    /// <summary>
    /// The components that work at first, and can fail in a way that is never found or never repaired.
    /// </summary>
    public static ImmutableArray<string> FailingForGood(Structure structure) =>
        [
            .. Components(structure)
                .Where(component => CanFailForGood(component.Behaviour))
                .Select(component => component.Name),
        ];

    /// <summary>
    /// The parts that stand in series at the top of a structure. A name ends the search, unless it is the whole's own.
    /// </summary>
    public static ImmutableArray<Structure> Subsystems(Structure structure)
    {
        while (structure is Named or AtLeast { Parts.Length: 1 })
            structure = structure.Parts[0];

        static bool IsSeries(Structure part) => part is AtLeast { IsUnanimousVote: false } vote && vote.K == vote.Parts.Length;
        return
        [
            .. Walk.PostOrder([structure], part => IsSeries(part) ? part.Parts : []).Where(part => !IsSeries(part)),
        ];
    }

    /// <summary>A block without a name goes by its components, but for their common causes.</summary>
    public static string NameOf(Structure subsystem)
    {
        var names = Components(subsystem).Where(component => !CommonCause.IsCause(component)).Select(component => component.Name);
        return subsystem is Structures.Unit or Named or Constant ? subsystem.ToString() : $"{Listed([.. names])} ({subsystem})";
    }

    public static string Listed(string[] names) => string.Join(", ", names.Take(MostNames)) + (names.Length > MostNames ? ", …" : "");

    internal static Option<Problem> TooManyTests(IEnumerable<Component> components, double time)
    {
        var tests = components.SelectMany(component =>
            component.Behaviour.Tests.Select(times => (component.Name, Made: times.MadeBy(time))));
        return tests.FirstOrDefault(test => test.Made > TestTimes.MostTests) is (string name, _)
            ? Limit(
                $"by the time {time}, '{name}' has had more tests than the limit of {TestTimes.MostTests}; check the units of the time and of its interval.")
            : NoProblem;
    }

    internal static bool CanFailForGood(Behaviour unit) =>
        unit.ChangesWithTime && (unit.AsChain?.CanFailForGood ?? !unit.IsRepaired);

    private static IEnumerable<Component> Components(Structure structure) =>
        Folds.Units(structure).Select(unit => unit.Component).DistinctBy(component => component.Name);
}
