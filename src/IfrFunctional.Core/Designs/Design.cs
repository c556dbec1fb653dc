using System.Text.Json.Serialization;
using IfrFunctional.Core;
using IfrFunctional.Core.Designs;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>One way to decide every open count and choice, with its cost and its measure.</summary>
[JsonConverter(typeof(DesignJsonConverter))]
public sealed record Design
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

    private Cut NominalPoint { get; }

    private Picks Picks { get; }

    /// <summary>Whether both decide alike, with the same cost and measure.</summary>
    public bool Equals(Design? other) =>
        other is not null
        && (Cost, NominalPoint, Cut).Equals((other.Cost, other.NominalPoint, other.Cut))
        && Counts.ToHashSet().SetEquals(other.Counts)
        && Choices.ToHashSet().SetEquals(other.Choices);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Cost, Cut);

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
public sealed record DesignFront(IReadOnlyList<Design> Designs, bool IsExact)
{
    /// <summary>The designs.</summary>
    public IReadOnlyList<Design> Designs { get; init => field = ValueList.Of(value); } = ValueList.Of(Designs);
}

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
