using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Plants;

/// <summary>Reads capacities and the demand. They are all shares, such as 50%, or all amounts in one unit, such as 120 t/h.</summary>
internal sealed class Amounts(Reading reading)
{
    private const string Percent = "%";

    // Beside shares, a plain number up to this is a share too. A greater one was meant as an amount.
    private const double LargestShare = 2;

    private readonly Findings findings = reading.Findings;
    private readonly List<(Word Word, string Unit)> seen = [];

    /// <summary>Null for a node that is null or wrong.</summary>
    public double? Read(Node? node, string what)
    {
        if (node is Word word && Plain(word.Text.Trim()) is var (value, unit))
        {
            if (unit.Length > 0 || value > LargestShare)
                seen.Add((word, unit));
            return unit == Percent ? value / 100 : value;
        }

        return node is null or Word { Text: not ['(' or '[', ..] } || reading.Parameters.AreIn($"{(node as Word)?.Text}")
            ? reading.Real(node, Quantity.Pure(what))
            : findings.Fail<double?>(node.Place, $"the {what} is {node}; give one number, such as 50% or 120. To try several, sweep it.");
    }

    /// <summary>A number, or a mapping from states to numbers.</summary>
    public Capacity? Capacity(Node node)
    {
        if (node is not MapNode { Entries.Count: > 0 } map)
            return Read(node, "capacity") is { } amount ? IfrFunctional.Capacity.Of(amount) : null;

        var states = map.Entries.Select(state => (State: state.Key.Text, Amount: Read(state.Value, "capacity"))).ToArray();
        return Array.Exists(states, state => state.Amount is null)
            ? null
            : IfrFunctional.Capacity.ByState(states.Select(state => (state.State, state.Amount!.Value)));
    }

    /// <summary>Nothing is converted, so all must be in the same terms. With no demand they are shares of it.</summary>
    public void RequireOneUnit(bool hasDemand)
    {
        var kinds = seen.DistinctBy(each => each.Unit).ToArray();
        if (!hasDemand && Array.Find(kinds, each => each.Unit != Percent).Word is { } amount)
        {
            findings.Error(
                amount.Place,
                $"the capacity is {amount}, but the model has no demand to hold it against; add one, as in demand: {amount.Text}, or give a share of the demand, such as 50%.");
        }
        else if (kinds is [var one, var other, ..])
        {
            findings.Error(
                other.Word.Place,
                $"{other.Word} and {one.Word} are not in the same terms; give the demand and all capacities as percentages, or all in one unit.");
        }
    }

    private (double Value, string Unit)? Plain(string text)
    {
        var words = text.Split(' ', 2, StringSplitOptions.TrimEntries);
        var (number, unit) =
            text.EndsWith('%') ? (text[..^1], Percent)
            : words is [var first, [var letter, ..] rest] && char.IsLetter(letter) ? (first, rest)
            : (text, "");
        var isFormula = unit.Length > 0 && reading.Parameters.AreIn(unit);
        return !isFormula && NumberText.TryParse(number.TrimEnd(), out var value) ? (value, unit) : null;
    }
}
