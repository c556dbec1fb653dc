using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Units;

/// <summary>A time or a rate that was written with no unit.</summary>
/// <param name="Quantity">What it is.</param>
/// <param name="Text">What was written.</param>
/// <param name="Place">Where, unless the caller gives its errors a place.</param>
internal sealed record BareValue(Quantity Quantity, string Text, string? Place = null);

/// <summary>
/// What some input shows of its units. With no time-unit, bare values beside hours alone are in hours. Beside any other
/// unit nothing says what they are in, and no unit is guessed.
/// </summary>
/// <param name="Named">The units of time that it names.</param>
/// <param name="Bare">Its first value with no unit, the model's own list of times aside.</param>
internal sealed record UnitsSeen(IReadOnlyList<string> Named, BareValue? Bare)
{
    /// <summary>Input that has a time-unit, which settles every bare value.</summary>
    public static UnitsSeen Settled { get; } = new([], null) { HasTimeUnit = true };

    public bool HasTimeUnit { get; init; }

    /// <summary>The first of the model's own times with no unit. Other times may be asked for in their place.</summary>
    public BareValue? BareTime { get; init; }

    /// <summary>Where the model has a rate with no unit.</summary>
    public IReadOnlySet<Node> BareRates { get; init; } = new HashSet<Node>();

    /// <summary>This input, with the units and the bare value of some more.</summary>
    public UnitsSeen And(UnitsSeen more) => this with { Named = [.. Named.Union(more.Named)], Bare = Bare ?? more.Bare };

    /// <exception cref="IfrException">A bare value stands beside a unit other than hours.</exception>
    public void RequireClear()
    {
        var other = Named.FirstOrDefault(unit => unit != TimeUnit.Hour.Symbol);
        if (HasTimeUnit || other is null || (Bare ?? BareTime) is not var (quantity, text, place))
            return;

        throw Refusal.Bad(
            $"the {quantity.Name} '{Spelling.Short(text)}' lacks a unit, other values name '{other}', and the model has no time-unit; give every time and rate its unit, or say what those without one are in, with {Remedy.TimeUnit.With("h")} or {Remedy.TimeUnit.With(other)}, or with the key time-unit in a model file.",
            place);
    }
}
