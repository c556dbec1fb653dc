using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.EventTrees;

/// <summary>
/// A point of an event tree: an outcome, or a barrier with what follows when it works and when it fails.
/// </summary>
public sealed class Branching
{
    private Branching() { }

    /// <summary>The outcome's name, where the path ends here.</summary>
    public string? Outcome { get; private init; }

    /// <summary>The barrier that is asked, where the path goes on.</summary>
    public Structure? Barrier { get; private init; }

    /// <summary>
    /// What follows when the barrier works, and then what follows when it fails; nothing at an outcome.
    /// </summary>
    public ImmutableArray<Branching> Next { get; private init; } = [];

    /// <summary>The end of a path.</summary>
    internal static Validation<Problem, Branching> End(string outcome) =>
        string.IsNullOrWhiteSpace(outcome)
            ? Bad($"an outcome has an empty name; give it one, such as safe or fire.")
            : new Branching { Outcome = outcome };

    /// <summary>A fork. Barriers may share units, within a tree and between trees.</summary>
    internal static Branching Ask(Structure barrier, Branching works, Branching fails) =>
        new() { Barrier = barrier, Next = [works, fails] };

    /// <summary>
    /// For each outcome, the event that the path from here ends in it. Exactly one path is taken in any state of the
    /// units, so however many paths lead to an outcome, it is one Boolean function.
    /// </summary>
    internal OrderedDictionary<string, Structure> Events()
    {
        var events = new Dictionary<Branching, OrderedDictionary<string, Structure>>();
        foreach (var point in Walk.PostOrder([this], point => point.Next))
        {
            if (point is not { Barrier: { } barrier, Next: [var works, var fails] })
            {
                events[point] = new() { [point.Outcome!] = Forks.Certain };
                continue;
            }

            events[point] = [];
            foreach (var outcome in events[works].Keys.Union(events[fails].Keys))
            {
                var ifWorks = events[works].GetValueOrDefault(outcome, Forks.Impossible);
                var ifFails = events[fails].GetValueOrDefault(outcome, Forks.Impossible);
                events[point][outcome] = Forks.Of(barrier, ifWorks, ifFails);
            }
        }

        return events[this];
    }
}
