using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Models.Designs;

/// <summary>
/// What a model says of buying a component: the cost of a unit, and the least count where the count is open.
/// </summary>
internal sealed record Purchase(double? Cost, int? LeastCount)
{
    /// <summary>The cost of one proof test of one unit.</summary>
    public double? TestCost { get; private init; }

    /// <summary>A table's price that is no cost. It is an error only once a design needs it.</summary>
    private Node? OddPrice { get; init; }

    /// <summary>Reads both, and gives the node of the greatest count.</summary>
    public static (Purchase Purchase, Node? Count) Read(ComponentEntry entry, Reading reading, bool isForDesign)
    {
        var priced = Priced(entry.Extra("cost"), reading, isForDesign);
        var ofTest = Priced(entry.Extra("test-cost"), reading, isForDesign);
        priced = priced with { TestCost = ofTest.Cost, OddPrice = priced.OddPrice ?? ofTest.OddPrice };
        if (ofTest.Cost > 0 && entry.Kind is { Name: not "tested" })
            reading.Findings.Error(entry.Extra("test-cost")!.Place, $"{entry.Name} has a test-cost, but is not tested; leave it out.");
        if (entry.Count is not MapNode range)
            return (priced, reading.Resolved(entry.Count, "count"));

        var findings = reading.Findings;
        var fields = Fields.Of(range, "the count", Keys.CountRange, findings)!;
        var least = findings.Whole(reading.Resolved(fields.Required("from", "1"), "count"), "the least count");
        var last = reading.Resolved(fields.Required("to", "4"), "count");
        var most = findings.Whole(last, "the greatest count");
        if (least < 1)
        {
            findings.Error(
                range.Place,
                $"the count starts at {least}; give 1 or more. To leave a part out, choose between blocks with and without it.");
        }
        else if (most < least)
        {
            findings.Error(
                range.Place,
                $"the count runs from {least} back to {most}; give the smaller number as 'from'.");
        }

        return (priced with { LeastCount = least >= 1 && least < most ? least : null }, most >= 1 ? last : null);
    }

    /// <summary>What one unit costs, with its proof tests over the time in service.</summary>
    /// <exception cref="IfrException">Its tests have a cost, and there is no such time.</exception>
    public static double CostOf(ReadComponent component, double? timeInService)
    {
        var (price, ofTest) = (component.Purchase.Cost ?? 0, component.Purchase.TestCost ?? 0);
        if (ofTest == 0 || component.One?.Structure is not Unit { Component.Behaviour: TestedUnit tested })
            return price;
        return timeInService is { } time
            ? price + (ofTest * tested.Plan.Times.MadeBy(time))
            : throw Refusal.Bad(
                $"the tests of {component.Entry.Name} have a cost, which adds up over the time in service; give that one time ({Remedy.Times}, or times: in a model file).",
                component.Entry.Extra("test-cost")!.Place.ToString());
    }

    /// <exception cref="IfrException">A table's price is no cost.</exception>
    public static void RequireCosts(IEnumerable<ReadComponent> components)
    {
        var findings = new Findings();
        foreach (var component in components)
            CostIn(component.Purchase.OddPrice, findings);
        findings.ThrowIfAny();
    }

    private static double? CostIn(Node? node, Findings findings)
    {
        var cost = findings.Real(node, "the cost");
        return cost < 0 ? findings.Fail<double?>(node!.Place, $"the cost is {cost.Value}; give 0 or more.") : cost;
    }

    // A parts list may have prices in any form, and only a design needs them.
    private static Purchase Priced(Node? node, Reading reading, bool isForDesign)
    {
        var isCell = node?.Place is { Line: > 0, Column: 0 };
        if (node is null || (isCell && !isForDesign))
            return new(null, null);

        var price = reading.Resolved(node, "cost");
        var cost = CostIn(price, isCell ? new() : reading.Findings);
        return new(cost, null) { OddPrice = cost is null ? price : null };
    }
}
