using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Models.Plants;

/// <summary>A model's demand and capacities. Every part that is analysed, and holds a capacity, is held to that demand.</summary>
internal sealed class PlantDemand(ComponentSet components)
{
    public const string Key = "demand";

    private readonly Findings findings = components.Reading.Findings;
    private readonly Amounts amounts = new(components.Reading);
    private readonly Dictionary<string, Capacity> capacities = [];
    private double demand = 1;

    /// <summary>The demand as it is written or set; null where it is neither.</summary>
    public Node? Written { get; private set; }

    public bool HasCapacities => capacities.Count > 0;

    public void ReadCapacity(ComponentEntry entry, Block? one)
    {
        if (entry.Extra("capacity") is not { } node || amounts.Capacity(node) is not { } capacity || one?.Structure is not Unit unit)
            return;

        foreach (var problem in Capacities.Unfit(unit.Component, capacity))
            findings.Error(node.Place, $"{problem.Message}");
        capacities[entry.Name.Text] = Capacities.Unfit(unit.Component, capacity).IsSome ? 1 : capacity;
    }

    // A parameter of that name keeps its setting.
    public void ReadDemand(ModelSpec spec, Settings settings)
    {
        Written = (spec.Parameters.ContainsKey(Key) ? null : settings.Take(Key)) ?? spec.Demand;
        if (amounts.Read(Written, Key) is not { } amount)
            return;

        foreach (var problem in Capacities.UnfitDemand(amount))
            findings.Error(Written!.Place, $"{problem.Message}");
        demand = Capacities.UnfitDemand(amount).IsSome ? 1 : amount;
    }

    /// <summary>What shows only once all components are read.</summary>
    public void Check()
    {
        amounts.RequireOneUnit(hasDemand: Written is not null);
        if (demand != 1 && components.All.All(component => component.Entry.Extra("capacity") is null))
            findings.Error(Written!.Place, $"the demand is {Written}, but no component has a capacity; give some one, or leave the demand out.");
    }

    /// <summary>The part under the demand, whether it can meet that or not.</summary>
    public Block? Over(Block? part) =>
        part is not null && HasCapacities && Within(part) is { Count: > 0 } own
            ? new(Capacities.Unchecked(part.Structure, own, demand))
            : part;

    /// <summary>A part that is too small for the demand, such as one train, works while it delivers anything.</summary>
    public Block? OverIfMet(Block? part) =>
        Over(part) is { } plant && !ReferenceEquals(plant, part) && !Capacities.Unmet(plant.Structure).Any() ? plant : part;

    /// <exception cref="IfrException">One of the plants in a block can never meet the demand.</exception>
    public Block RequireMet(Block block, string? top = null)
    {
        var plants = HasCapacities ? Folds.Parts(block.Structure).Where(part => Demand.On(part) is not null) : [];
        Problem Placed(Problem problem) =>
            problem with
            {
                Message = top is null ? problem.Message : $"in '{top}' {problem.Message}",
                Place = problem.Place ?? (Written ?? FirstCapacity()).Place.ToString(),
            };

        Problem[] problems = [.. plants.SelectMany(Capacities.Unmet).Select(Placed).Distinct()];
        return problems.Length > 0 ? throw new IfrException(problems) : block;
    }

    private Node FirstCapacity() => components.All.Select(component => component.Entry.Extra("capacity")).OfType<Node>().First();

    private Dictionary<string, Capacity> Within(Block part) =>
        Folds.Units(part.Structure)
            .Select(unit => unit.Component.Name)
            .Distinct()
            .Where(capacities.ContainsKey)
            .ToDictionary(name => name, name => capacities[name]);
}
