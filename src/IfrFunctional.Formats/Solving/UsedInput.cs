using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Formulas;

namespace IfrFunctional.Formats.Solving;

/// <summary>One number as the formulas take it: in the model's unit, and after any spread.</summary>
/// <param name="Owner">The component, gate, parameter or initiating event.</param>
/// <param name="Quantity">What it is; empty for a component that has no number.</param>
/// <param name="Ranges">Its values.</param>
internal sealed record UsedInput(string Owner, string Quantity, UsedInput.Extent? Ranges)
{
    /// <summary>How many units a component has.</summary>
    public int? Units { get; init; }

    /// <summary>The whole component, or the number alone, as it is used.</summary>
    public string Description { get; init; } = "";

    /// <summary>What its author wrote for it.</summary>
    public IReadOnlyList<Input> Given { get; init; } = [];

    /// <summary>The parameters, the components, the gates that have numbers, and the initiating events.</summary>
    public static UsedInput[] Of(Model model)
    {
        Structure[] systems = [.. model.Tops.Select(top => top.Block).Concat(OfOptions(model)).Select(block => block.Structure)];
        var parts = Folds.Parts(new AtLeast(1, [.. systems])).ToArray();
        var components = parts.OfType<Unit>().DistinctBy(unit => unit.Name).GroupBy(unit => unit.Component.Name).ToArray();
        var gates = parts.OfType<DynamicPart>().DistinctBy(gate => gate.Label).ToArray();
        var numbers = components
            .SelectMany(units => units.First().Component.Behaviour.Parameters)
            .Concat(gates.SelectMany(gate => gate.Numbers).Select(number => number.Value));

        UsedInput[] all =
        [
            .. NamedParameters.In([.. numbers]).Select(each => Of(each.Name, ParameterSet.Quantity.Name, each.Value)),
            .. components.SelectMany(units => OfComponent(units.First().Component, units.Count())),
            .. parts.OfType<Demand>().Take(1).SelectMany(OfDemand),
            .. from gate in gates
            from number in gate.Numbers
            select Of(gate.Label, number.Name.Replace($"{gate.Label}.", "", StringComparison.Ordinal), number.Value),
            .. from tree in model.Paths
            where tree.Frequency is not null
            select Of(tree.Name, "frequency", tree.Frequency!.Number),
        ];
        var written = model.Inputs.ToLookup(input => input.Owner);
        return [.. all.GroupBy(used => used.Owner).SelectMany(same => WithGiven([.. same], [.. written[same.Key]]))];
    }

    // An open model is only one of its designs, and the others have components of their own.
    private static IEnumerable<Block> OfOptions(Model model) =>
        model.Openings is { Choices.Count: > 0 } openings
            ? openings.UsedComponents().SelectMany(component => component.Units ?? []).Select(openings.Rewrite)
            : [];

    // A mean that was given becomes a rate, so what fits no number by its name stands beside the first.
    private static IEnumerable<UsedInput> WithGiven(UsedInput[] numbers, Input[] written)
    {
        int PlaceOf(Input input) => Math.Max(0, Array.FindIndex(numbers, used => used.Quantity == input.Quantity.Name));
        var places = written.ToLookup(PlaceOf);
        return numbers.Select((used, place) => used with { Given = [.. places[place]] });
    }

    private static IEnumerable<UsedInput> OfComponent(Component component, int units)
    {
        var behaviour = component.Behaviour;
        UsedInput[] tests = behaviour is TestedUnit tested ? [Crisp(component.Name, "interval", tested.Interval)] : [];
        return behaviour
            .ParameterNames.Zip(behaviour.Parameters, (name, number) => Of(component.Name, name, number))
            .Concat(tests)
            .DefaultIfEmpty(new(component.Name, "", null))
            .Select(used => used with { Units = units, Description = behaviour.ToString() });
    }

    private static IEnumerable<UsedInput> OfDemand(Demand demand) =>
        demand
            .Capacities.Select(each => Crisp(each.Component, "capacity", each.Capacity.Most) with { Description = each.Capacity.ToString() })
            .Append(Crisp(demand.Label, ParameterSet.Quantity.Name, demand.Amount));

    private static UsedInput Crisp(string owner, string quantity, double value) => Of(owner, quantity, FuzzyNumber.Crisp(value).Number);

    private static UsedInput Of(string owner, string quantity, Number value)
    {
        var number = new FuzzyNumber(value);
        return new(owner, quantity, new(number.Nominal(), number.AlphaCut(0), number.BetaCut(1))) { Description = number.ToString() };
    }

    internal sealed record Extent(double Nominal, Cut Support, Cut OuterSupport);
}
