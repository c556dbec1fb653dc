using System.Collections.Immutable;
using IfrFunctional.Formats.Mef.Files;

namespace IfrFunctional.Formats.Mef.EventTrees;

/// <summary>A formula or an expression that a path has collected, and the flavour to read it in.</summary>
internal readonly record struct Collected(Element Holder, Flavour Flavour);

/// <summary>
/// An element that is still to be run, in its event tree, and the rules, branches and trees that led to it.
/// </summary>
internal readonly record struct Step(Element Element, Element? Tree, ImmutableHashSet<Element> Callers);

/// <summary>One path through an event tree, as far as it has been walked.</summary>
internal sealed record Route(Flavour Flavour)
{
    public ImmutableStack<Step> Ahead { get; init; } = [];

    public ImmutableList<Collected> Collected { get; init; } = [];

    /// <summary>The functional events that it has passed, with their states.</summary>
    public ImmutableList<Answer> Answers { get; init; } = [];

    /// <summary>How much it had collected as it came to each fork.</summary>
    public ImmutableList<int> CollectedAtForks { get; init; } = [];

    /// <summary>The sequence that it ends in.</summary>
    public string? Sequence { get; init; }

    /// <summary>The route with some elements to run first, in their order.</summary>
    public Route Then(IEnumerable<Element> elements, Step origin) =>
        this with
        {
            Ahead = elements
                .Reverse()
                .Aggregate(Ahead, (ahead, element) => ahead.Push(origin with { Element = element })),
        };
}
