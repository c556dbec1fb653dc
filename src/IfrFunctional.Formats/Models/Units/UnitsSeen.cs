namespace IfrFunctional.Formats;

/// <summary>A time or a rate that was written with no unit.</summary>
/// <param name="Quantity">What it is.</param>
/// <param name="Text">What was written.</param>
/// <param name="Place">Where, unless the caller gives its errors a place.</param>
internal sealed record BareValue(Quantity Quantity, string Text, string? Place = null);

/// <summary>
/// What some input with no time-unit shows of its units. Bare values beside hours alone are in hours. Beside any other
/// unit nothing says what they are in, and no unit is guessed.
/// </summary>
/// <param name="Named">The units of time that it names.</param>
/// <param name="Bare">Its first value with no unit, the model's own list of times aside.</param>
internal sealed record UnitsSeen(IReadOnlyList<string> Named, BareValue? Bare)
{
    /// <summary>The first of the model's own times with no unit. Other times may be asked for in their place.</summary>
    public BareValue? BareTime { get; init; }

    /// <summary>What this input and some more show together.</summary>
    public UnitsSeen And(UnitsSeen more) =>
        new([.. Named.Union(more.Named)], Bare ?? more.Bare) { BareTime = BareTime ?? more.BareTime };

    /// <exception cref="IfrException">A bare value stands beside a unit other than hours.</exception>
    public void RequireClear()
    {
        var other = Named.FirstOrDefault(unit => unit != TimeUnit.Hour.Symbol);
        if (other is null || (Bare ?? BareTime) is not var (quantity, text, place))
            return;

        throw Refusal.Bad(
            $"the {quantity.Name} '{Spelling.Short(text)}' has no unit, other values name '{other}', and there is no time-unit; give every time and rate its unit, or say what those without one are in: 'time-unit: h' or 'time-unit: {other}' in the model, or the same with --time-unit.",
            place);
    }
}
