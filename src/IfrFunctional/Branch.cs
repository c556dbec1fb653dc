using IfrFunctional.Core.EventTrees;

namespace IfrFunctional;

/// <summary>A point of an <see cref="EventTree"/>. A plain name converts to the outcome of that name.</summary>
public sealed class Branch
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
}
