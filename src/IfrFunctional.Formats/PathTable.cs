using System.Collections.Immutable;
using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Formats;

/// <summary>What a fork asks, and the way that a path takes there, such as <c>works</c>.</summary>
internal readonly record struct Answer(string Question, string State);

/// <summary>One path of an event tree.</summary>
internal sealed record TreePath(IReadOnlyList<Answer> Answers, string Outcome)
{
    /// <summary>What it takes to reach the first fork, and then to pass each; nothing where that is not known.</summary>
    public IReadOnlyList<Passage> Passages { get; init; } = [];

    /// <summary>How many forks it passes in the same way as another path.</summary>
    public int SharedWith(TreePath other) => Answers.Zip(other.Answers, (x, y) => x == y).TakeWhile(isSame => isSame).Count();
}

/// <summary>One stretch of a path: the events that must all occur, and a factor. A structure stands for its failure.</summary>
internal sealed record Passage(double Factor, IReadOnlyList<Structure> Events)
{
    /// <summary>The start of a path that has nothing before its first fork.</summary>
    public static ImmutableList<Passage> Start { get; } = [new(1, [])];

    public static Passage Works(Structure barrier) => new(1, [new Not(barrier)]);

    public static Passage Fails(Structure barrier) => new(1, [barrier]);
}

/// <summary>
/// An event tree as the list of its paths, from top to bottom: all that a drawing needs.
/// An Open-PSA tree has no frequency.
/// </summary>
internal sealed record PathTable(string Name, FuzzyNumber? Frequency, IReadOnlyList<TreePath> Paths)
{
    public const int MostDrawnPaths = 64,
        MostDrawnTrees = 12;

    /// <summary>In a bow-tie, what starts the tree in place of a frequency.</summary>
    public Block? Initiator { get; init; }

    /// <summary>What a model file calls that.</summary>
    public string? InitiatorName { get; init; }

    /// <summary>False where its paths have only chances, given that it has started.</summary>
    public bool HasFrequency => Frequency is not null || Initiator is not null;

    /// <summary>The paths of a tree that was built in code.</summary>
    public static PathTable Of(EventTree tree)
    {
        var paths = new List<TreePath>();
        var pending = new Stack<(Branching Point, ImmutableList<Answer> Answers, ImmutableList<Passage> Passages)>();
        pending.Push((tree.Start.Branching, [], Passage.Start));
        while (pending.TryPop(out var visit))
        {
            if (visit.Point is { Barrier: { } barrier, Next: [var works, var fails] })
            {
                pending.Push((fails, visit.Answers.Add(new(barrier.ToString(), "fails")), visit.Passages.Add(Passage.Fails(barrier))));
                pending.Push((works, visit.Answers.Add(new(barrier.ToString(), "works")), visit.Passages.Add(Passage.Works(barrier))));
                continue;
            }

            paths.Add(new(visit.Answers, visit.Point.Outcome!) { Passages = visit.Passages });
            if (paths.Count > Limits.Entries)
            {
                throw Refusal.Limit(
                    $"the event tree '{tree.Name}' has more paths than the limit of {Limits.Entries:N0} for a model; ask EventTree.Outcomes, which lists none.");
            }
        }

        return new(tree.Name, tree.Initiator is null ? tree.Frequency : null, paths) { Initiator = tree.Initiator };
    }
}
