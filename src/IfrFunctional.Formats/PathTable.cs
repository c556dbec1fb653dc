using System.Collections.Immutable;
using IfrFunctional.Core.EventTrees;

namespace IfrFunctional.Formats;

/// <summary>What a fork asks, and the way that a path takes there, such as <c>works</c>.</summary>
internal readonly record struct Answer(string Question, string State);

/// <summary>One path of an event tree.</summary>
internal sealed record TreePath(IReadOnlyList<Answer> Answers, string Outcome);

/// <summary>
/// An event tree as the list of its paths, from top to bottom: all that a drawing needs.
/// An Open-PSA tree has no frequency.
/// </summary>
internal sealed record PathTable(string Name, FuzzyNumber? Frequency, IReadOnlyList<TreePath> Paths)
{
    /// <summary>The paths of a tree that was built in code.</summary>
    public static PathTable Of(EventTree tree)
    {
        var paths = new List<TreePath>();
        var pending = new Stack<(Branching Point, ImmutableList<Answer> Answers)>([(tree.Start.Branching, [])]);
        while (pending.TryPop(out var visit))
        {
            if (visit.Point is { Barrier: { } barrier, Next: [var works, var fails] })
            {
                pending.Push((fails, visit.Answers.Add(new(barrier.ToString(), "fails"))));
                pending.Push((works, visit.Answers.Add(new(barrier.ToString(), "works"))));
                continue;
            }

            paths.Add(new(visit.Answers, visit.Point.Outcome!));
            if (paths.Count > Limits.Entries)
            {
                throw Refusal.Limit(
                    $"the event tree '{tree.Name}' has more paths than the limit of {Limits.Entries:N0} for a model; ask EventTree.Outcomes, which lists none.");
            }
        }

        return new(tree.Name, tree.Frequency, paths);
    }
}
