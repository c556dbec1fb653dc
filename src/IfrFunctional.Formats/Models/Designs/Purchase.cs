namespace IfrFunctional.Formats;

/// <summary>
/// What a model says of buying a component: the cost of a unit, and the least count where the count is open.
/// </summary>
internal sealed record Purchase(double? Cost, int? LeastCount)
{
    /// <summary>Reads both, and gives the node of the greatest count.</summary>
    public static (Purchase Purchase, Node? Count) Read(ComponentEntry entry, Reading reading, bool isForDesign)
    {
        var cost = ReadCost(entry.Extra("cost"), reading, isForDesign);
        if (entry.Count is not MapNode range)
            return (new(cost, null), reading.Resolved(entry.Count, "count"));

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

        return (new(cost, least >= 1 && least < most ? least : null), most >= 1 ? last : null);
    }

    // A parts list may have prices in any form, and only a design needs them.
    private static double? ReadCost(Node? node, Reading reading, bool isForDesign)
    {
        var isCell = node?.Place is { Line: > 0, Column: 0 };
        if (node is null || (isCell && !isForDesign))
            return null;
        var cost = reading.Findings.Real(reading.Resolved(node, "cost"), "the cost");
        return cost < 0
            ? reading.Findings.Fail<double?>(node.Place, $"the cost is {cost.Value}; give 0 or more.")
            : cost;
    }
}
