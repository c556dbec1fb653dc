using IfrFunctional.Core;
using IfrFunctional.Core.EventTrees;

namespace IfrFunctional;

/// <summary>
/// An initiating event, and the barriers that decide what comes of it.
/// It is immutable and safe to share between threads.
/// </summary>
public sealed record EventTree
{
    private readonly IReadOnlyList<(string Outcome, Scenario Scenario)> scenarios;
    private readonly FuzzyNumber? frequency;

    /// <summary>A tree that begins with an event of some frequency.</summary>
    /// <exception cref="IfrException">The name is empty, or the frequency can be negative.</exception>
    public EventTree(string name, FuzzyNumber frequency, Branch start)
    {
        (Name, this.frequency, Start) = (NotNull(name), NotNull(frequency), NotNull(start));
        scenarios = ValueList.Of(Scenario.OfTree(name, frequency.Number, start.Branching).OrThrow());
    }

    /// <summary>A bow-tie: a tree that begins whenever a block fails, or a gate occurs. Barriers may share its units.</summary>
    /// <exception cref="IfrException">The name is empty, or the initiator has no frequency of failure.</exception>
    public EventTree(string name, Block initiator, Branch start)
    {
        (Name, Initiator, Start) = (NotNull(name), NotNull(initiator), NotNull(start));
        scenarios = ValueList.Of(BowTies.Scenarios(name, initiator.Measured, start.Branching).OrThrow());
    }

    /// <summary>The name of the initiating event.</summary>
    public string Name { get; }

    /// <summary>How often that occurs; in a bow-tie, in the steady state.</summary>
    public FuzzyNumber Frequency => frequency ?? Initiator!.Frequency();

    /// <summary>In a bow-tie, the block whose failure starts the tree; else null.</summary>
    public Block? Initiator { get; }

    /// <summary>The first question.</summary>
    public Branch Start { get; }

    /// <summary>
    /// The outcomes of some trees, in the order in which they first occur.
    /// Each gathers every path that ends in its name.
    /// </summary>
    public static IReadOnlyList<Outcome> Outcomes(params IEnumerable<EventTree> trees) =>
        [
            .. NotNull(trees)
                .SelectMany(tree => NotNull(tree).scenarios)
                .GroupBy(each => each.Outcome, each => each.Scenario)
                .Select(ways => new Outcome(ways.Key, ways)),
        ];

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
