namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>What a number measures, which decides the units that may follow it.</summary>
internal enum Dimension
{
    Pure,
    Probability,
    Time,
    Rate,

    /// <summary>Whatever its unit says, as for a named parameter or a target.</summary>
    Any,
}

/// <summary>A number that a model asks for.</summary>
/// <param name="Name">Its key in a model file, and its header in a table.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Aliases">Other keys and headers for it.</param>
internal sealed record Quantity(string Name, Dimension Dimension, params string[] Aliases)
{
    /// <summary>Whether t stands for the time in its formula.</summary>
    public bool IsOfTime { get; init; }

    public bool IsProbability => Dimension == Dimension.Probability;

    public IEnumerable<string> Keys => Aliases.Prepend(Name);

    /// <summary>The end of a sentence about a unit that does not fit.</summary>
    public string Wants =>
        Dimension switch
        {
            Dimension.Time => "is a time; give one such as 8 h or 2 yr.",
            Dimension.Rate => "is a rate; give one such as 48 FIT, 0.5/yr or 20 per 1e6 h.",
            Dimension.Probability =>
                "is a probability; give it with no unit, or give a rate as in exponential: {rate: 48 FIT}.",
            _ => "has no unit; leave the unit out.",
        };

    public static Quantity Time(string name, params string[] aliases) => new(name, Dimension.Time, aliases);

    public static Quantity Rate(string name, params string[] aliases) => new(name, Dimension.Rate, aliases);

    public static Quantity Probability(string name, params string[] aliases) =>
        new(name, Dimension.Probability, aliases);

    public static Quantity Pure(string name, params string[] aliases) => new(name, Dimension.Pure, aliases);
}
