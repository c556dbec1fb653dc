using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>One way to an outcome: how often it begins, and the event that then leads there.</summary>
public sealed record Scenario
{
    private Scenario(string name, Number frequency, Structure leadsThere) =>
        (Name, Frequency, Event) = (name, frequency, leadsThere);

    /// <summary>The name of its initiating event.</summary>
    public string Name { get; }

    /// <summary>
    /// How often it begins; or any other weight, such as the share of the time that a phase lasts.
    /// It is 1 where a unit's failure begins it: that unit's rate takes its place once a time is asked for.
    /// </summary>
    public Number Frequency { get; private init; }

    /// <summary>The structure whose failure leads to the outcome.</summary>
    public Structure Event { get; private init; }

    /// <summary>
    /// True where a barrier of its tree holds a tested unit, on this path or another.
    /// All outcomes of such a tree are means over time, so that they add up to its frequency.
    /// </summary>
    public bool InTestedTree { get; init; }

    /// <summary>In a bow-tie, the unit whose failure begins it.</summary>
    internal Trigger? Trigger { get; init; }

    /// <summary>A scenario whose frequency is finite and never negative.</summary>
    public static Validation<Problem, Scenario> Create(string name, Number frequency, Structure leadsThere) =>
        Unless(Unfit(name, frequency), () => new Scenario(name, frequency, leadsThere));

    /// <summary>The scenarios of one event tree: one for each of its outcomes, in the order of its paths.</summary>
    internal static Validation<Problem, ImmutableArray<(string Outcome, Scenario Scenario)>> OfTree(
        string name,
        Number frequency,
        Branching start) => Unless(Unfit(name, frequency), () =>
        {
            var events = start.Events();
            var isTested = Upkeep.LongestTestInterval(new AtLeast(1, [.. events.Values])) is not null;
            Scenario Towards(Structure leadsThere) => new(name, frequency, leadsThere) { InTestedTree = isTested };
            return events.Select(each => (each.Key, Towards(each.Value))).ToImmutableArray();
        });

    /// <summary>The same scenario with a frequency that the caller knows to be in range, and another event.</summary>
    internal Scenario Over(Number frequency, Structure leadsThere) => this with { Frequency = frequency, Event = leadsThere };

    private static Option<Problem>[] Unfit(string name, Number frequency)
    {
        var range = Cuts.OuterSupport(frequency);
        var isSound = range.Lower >= 0 && double.IsFinite(range.Upper);
        return
        [
            string.IsNullOrWhiteSpace(name) ? Bad($"an initiating event has an empty name; give it one.") : NoProblem,
            isSound
                ? NoProblem
                : Bad(
                    $"the frequency {frequency} of '{name}' ranges over {range}; keep all of it finite and at or above 0."),
        ];
    }
}
