using IfrFunctional.Core.EventTrees;

namespace IfrFunctional;

/// <summary>A point of an <see cref="EventTree"/>. A plain name converts to the outcome of that name.</summary>
public sealed record Branch
{
    private Branch(Branching branching) => Branching = branching;

    /// <summary>The same point for the functions of the core, and for walking through the tree.</summary>
    public Branching Branching { get; }

    /// <summary>The outcome of this name.</summary>
    public static implicit operator Branch(string outcome) => FromString(outcome);

    /// <summary>The outcome of this name.</summary>
    public static Branch FromString(string outcome) => new(Branching.End(NotNull(outcome)).OrThrow());

    /// <summary>Asks whether a barrier works. A gate of a fault tree has failed when it occurs.</summary>
    public static Branch Ask(Block barrier, Branch works, Branch fails) =>
        new(Branching.Ask(NotNull(barrier).Structure, NotNull(works).Branching, NotNull(fails).Branching));

    /// <summary>Whether both ask equal barriers in the same order, and lead to the same outcomes.</summary>
    public bool Equals(Branch? other)
    {
        if (other is null)
            return false;

        var seen = new HashSet<(Branching, Branching)>();
        var pending = new Stack<(Branching Mine, Branching Theirs)>([(Branching, other.Branching)]);
        while (pending.TryPop(out var pair))
        {
            if (pair.Mine.Outcome != pair.Theirs.Outcome || pair.Mine.Barrier != pair.Theirs.Barrier)
                return false;
            foreach (var next in pair.Mine.Next.Zip(pair.Theirs.Next).Where(seen.Add))
                pending.Push(next);
        }

        return true;
    }

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Branching.Outcome, Branching.Barrier);
}
