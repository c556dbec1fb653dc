using IfrFunctional.Core.Expressions;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Mef.Quantities;

/// <summary>
/// The arguments of the format's failure models, under the names that tables and --set have for them.
/// </summary>
internal static class FailureModelKind
{
    public static readonly Quantity Unreliability = Quantity.Probability("unreliability");

    // A second choice is the reciprocal of the argument.
    private static readonly Dictionary<string, Slot> Slots = new()
    {
        ["failure rate"] = Slot.Optional(Kinds.FailureRate, Kinds.MeanLife),
        ["repair rate"] = Slot.Optional(Kinds.RepairRate, Kinds.RepairTime),
        ["probability on demand"] = Slot.Optional(Quantity.Probability("on-demand")),
        ["scale"] = Slot.Optional(Quantity.Time("scale")),
        ["shape"] = Slot.Optional(Quantity.Pure("shape")),
        ["time shift"] = Slot.Optional(Quantity.Time("location")),
        ["test interval"] = Slot.Optional(Quantity.Time("interval")),
        ["first test"] = Slot.Optional(Quantity.Time("first-test")),
        ["test coverage"] = Slot.Optional(Quantity.Probability("test-coverage")),
    };

    /// <summary>
    /// A kind of component whose values are all optional: the failure model's arguments, or a probability in place of
    /// the failure model.
    /// </summary>
    public static ComponentKind Of(Operator failureModel)
    {
        var whole = Slot.Optional(Unreliability, Quantity.Probability("reliability"));
        return new(
            failureModel.Name,
            [.. failureModel.ArgumentNames.Where(Slots.ContainsKey).Select(name => Slots[name]), whole],
            _ => null);
    }

    /// <summary>The expression with the values of an entry in its failure model; null where one has an error.</summary>
    public static Expression? Over(Expression expression, ComponentEntry entry, Reading reading)
    {
        foreach (var (argument, slot) in Slots)
        {
            var (name, node) = entry.Parameters.FirstOrDefault(given => slot.Names.Contains(given.Name));
            if (node is null)
                continue;
            var choice = Array.IndexOf(slot.Names, name);
            if (reading.Number(node, slot.Choices[choice], entry.Name.Text) is not { } number)
                return null;

            var value = Overrides.AsParameter(number, $"{entry.Name.Text}.{name}");
            expression = expression.With(
                argument,
                choice == 0 ? value : Expression.Of("div", null, Expression.Of(1), value));
            if (expression.Fault is { } fault)
                return reading.Findings.Fail<Expression>(node.Place, $"for {entry.Name}, {fault.Message}");
        }

        return expression;
    }
}
