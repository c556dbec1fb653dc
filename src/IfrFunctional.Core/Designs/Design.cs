using IfrFunctional.Core.Designs;

namespace IfrFunctional;

/// <summary>One way to decide every open count and choice, with its cost and its measure.</summary>
public sealed class Design
{
    internal Design(double cost, Picks picks, Cut nominal, Cut cut) =>
        (Cost, Picks, NominalPoint, Cut) = (cost, picks, nominal, cut);

    /// <summary>What the units that it uses cost together.</summary>
    public double Cost { get; }

    /// <summary>The number of units of each component that it uses and whose count was open.</summary>
    public IReadOnlyDictionary<string, int> Counts =>
        Picks
            .Each()
            .Where(pick => !pick.Decision.IsChoice)
            .ToDictionary(pick => pick.Decision.Name, pick => pick.Value);

    /// <summary>The option that it takes in each choice that it comes to.</summary>
    public IReadOnlyDictionary<string, string> Choices =>
        Picks
            .Each()
            .Where(pick => pick.Decision.IsChoice)
            .ToDictionary(pick => pick.Decision.Name, pick => pick.Decision.Options[pick.Value]);

    /// <summary>The measure with every input at the middle of its core.</summary>
    public double Nominal => NominalPoint.Lower;

    /// <summary>1 minus the nominal value, with all its digits.</summary>
    public double NominalComplement => NominalPoint.Complement().Lower;

    /// <summary>The range of the measure: its outer support, or the cut that was asked for.</summary>
    public Cut Cut { get; }

    internal Cut NominalPoint { get; }

    internal Picks Picks { get; }

    /// <summary>For example <c>2 × pump, 1 × proven-valve, valves: proven-valves</c>.</summary>
    public override string ToString()
    {
        string[] picks =
        [
            .. Counts.Select(count => FormattableString.Invariant($"{count.Value} × {count.Key}")),
            .. Choices.Select(choice => $"{choice.Key}: {choice.Value}"),
        ];
        return picks.Length == 0 ? "the only design" : string.Join(", ", picks);
    }
}

/// <summary>Designs by rising cost, each better than all that cost less.</summary>
/// <param name="Designs">The designs.</param>
/// <param name="IsExact">
/// True when no other design is better at the same cost or less. False when the budget of work ran out: the values of
/// each design still hold, but a better design may have been missed.
/// </param>
public sealed record DesignFront(IReadOnlyList<Design> Designs, bool IsExact);

/// <summary>The answer to a target or a budget.</summary>
/// <param name="Design">
/// The cheapest design that meets the target, or with no target the best. Null where there is none.
/// </param>
/// <param name="Closest">
/// Where there is none: the best design within the budget, or the cheapest of all if none is.
/// </param>
/// <param name="IsExact">
/// False when the budget of work ran out, so that a cheaper or better design may have been missed.
/// </param>
public sealed record DesignAnswer(Design? Design, Design? Closest, bool IsExact);
