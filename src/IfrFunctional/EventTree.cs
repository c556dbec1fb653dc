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

    /// <summary>A tree that begins with an event of some frequency.</summary>
    /// <exception cref="IfrException">The name is empty, or the frequency can be negative.</exception>
    public EventTree(string name, FuzzyNumber frequency, Branch start)
    {
        (Name, Frequency, Start) = (NotNull(name), NotNull(frequency), NotNull(start));
        scenarios = ValueList.Of(Scenario.OfTree(name, frequency.Number, start.Branching).OrThrow());
    }

    /// <summary>The name of the initiating event.</summary>
    public string Name { get; }

    /// <summary>How often that occurs.</summary>
    public FuzzyNumber Frequency { get; }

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
