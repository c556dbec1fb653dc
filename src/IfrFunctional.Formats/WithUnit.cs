namespace IfrFunctional.Formats;

/// <summary>Reads numbers with units as a model file does, and gives them in the unit that the program counts in.</summary>
public static class WithUnit
{
    /// <summary>A rate such as <c>480 FIT</c> or <c>(0.1, 0.2, 0.5) per yr</c>, as a rate per a unit of time.</summary>
    /// <exception cref="IfrException">The text is no number, or its unit is missing or is none of a rate.</exception>
    public static FuzzyNumber Rate(string text, TimeUnit per) => Read(text, Quantity.Rate("value"), per, "480 FIT");

    /// <summary>A time such as <c>6 months</c> or <c>[20, 30] yr</c>, in a unit of time.</summary>
    /// <exception cref="IfrException">The text is no number, or its unit is missing or is none of time.</exception>
    public static FuzzyNumber Time(string text, TimeUnit unit) => Read(text, Quantity.Time("value"), unit, "6 months");

    private static FuzzyNumber Read(string text, Quantity quantity, TimeUnit unit, string example)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(unit);
        var clock = new Clock(unit.Symbol);
        var number = clock.Number(text.Trim(), quantity);
        return clock.HasUnit(text.Trim())
            ? number
            : throw Refusal.Bad($"'{Spelling.Short(text)}' has no unit; write one after it, as in {example}.");
    }
}
