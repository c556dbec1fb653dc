using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Designs;
using IfrFunctional.Formats.Models.Plants;

namespace IfrFunctional.Formats.Models;

/// <summary>A component that has been read. Its blocks are null where it has an error or lacks a value.</summary>
internal sealed record ReadComponent(ComponentEntry Entry, Block? One, int Count)
{
    public IReadOnlyList<Block>? Units => field ??= UnitsOf(Count);

    /// <summary>Its cost, and whether its count is open. <see cref="Count"/> is then the most.</summary>
    public Purchase Purchase { get; init; } = new(null, null);

    /// <summary>Its test intervals, where they are open. <see cref="One"/> then has the first.</summary>
    public OpenInterval? Interval { get; init; }

    public SharedCause? Cause { get; init; }

    /// <summary>Its own dormancy, in place of that of a group in which it waits.</summary>
    public FuzzyNumber? Dormancy { get; init; }

    public IReadOnlyList<Block>? UnitsOf(int count) =>
        One is null ? null : Cause?.Copies(One, count) ?? (count == 1 ? [One] : One.Copies(count));
}

/// <summary>The components of a model, and which of them its structure has asked for.</summary>
internal sealed class ComponentSet(Reading reading)
{
    private readonly Findings findings = reading.Findings;
    private readonly Dictionary<string, ReadComponent> components = [];
    private readonly HashSet<string> used = [];
    private long units,
        listed;

    /// <summary>True when the section could not be read, so that no name can be called unknown.</summary>
    public bool IsUnreadable { get; set; }

    /// <summary>True when the costs will be used.</summary>
    public bool IsForDesign { get; init; }

    /// <summary>Supplies a component that the model names but does not define.</summary>
    public Func<string, ComponentEntry?> Elsewhere { get; set; } = _ => null;

    public Reading Reading => reading;

    /// <summary>Their capacities, and the demand.</summary>
    public PlantDemand Demand => field ??= new(this);

    public IEnumerable<string> Names => components.Keys;

    public IEnumerable<ReadComponent> All => components.Values;

    public bool IsUsed(ReadComponent component) => used.Contains(component.Entry.Name.Text);

    public ReadComponent Add(ComponentEntry entry)
    {
        var (example, interval) = OpenInterval.Read(entry, reading);
        var behaviour = example.Build(reading);
        var (purchase, most) = Purchase.Read(entry, reading, IsForDesign);
        var count = Count(most);
        var one =
            behaviour is null || count is null
                ? null
                : findings.Try(entry.Name.Place, () => Block.Component(entry.Name.Text, behaviour));
        var cause = SharedCause.Read(entry, reading);
        if (one is not null && cause is not null && findings.Try(cause.Place, () => cause.Copies(one, 1)) is null)
            one = null;
        Demand.ReadCapacity(entry, one);
        var dormancy = reading.Number(entry.Extra("dormancy"), Quantity.Probability("dormancy"), entry.Name.Text);
        return components[entry.Name.Text] = new(entry, one, count ?? 1)
        {
            Purchase = purchase,
            Interval = interval,
            Cause = cause,
            Dormancy = dormancy,
        };
    }

    /// <summary>Whether there is such a component. To ask is not to use it.</summary>
    public bool Has(string name) => components.ContainsKey(name) || (Elsewhere(name) is { } entry && Add(entry) is not null);

    public ReadComponent? Find(string name)
    {
        used.Add(name);
        return components.GetValueOrDefault(name) ?? (Elsewhere(name) is { } entry ? Add(entry) : null);
    }

    /// <summary>A counted name is short to write and long to expand, so its uses have a limit too.</summary>
    public void Spend(long listedUnits, Place place)
    {
        if ((listed += listedUnits) > Limits.Values)
        {
            throw Refusal.Limit(
                $"with its counted names written out the model lists more units than the limit of {Limits.Values:N0}; name a repeated part once.",
                place.ToString());
        }
    }

    public int? Count(Node? node)
    {
        if (
            node is Word word
            && NumberText.TryParse(word.Text, out var size)
            && size > 0
            && (units += (long)Math.Min(size, int.MaxValue)) > Limits.Units)
        {
            throw Refusal.Limit(
                $"with the count {word} the model has more units than the limit of {Limits.Units:N0}; use fewer.",
                node.Place.ToString());
        }

        var count = node is null ? 1 : findings.Whole(node, "the count");
        return count < 1 ? findings.Fail<int?>(node!.Place, $"the count is {count}; give 1 or more.") : count;
    }
}
