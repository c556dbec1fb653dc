namespace IfrFunctional.Formats.Models.ComponentKinds;

/// <summary>
/// A component's numbers, read and in the model's unit of time, from which its <see cref="ComponentKind"/> builds the
/// behaviour.
/// </summary>
internal sealed record KindValues(
    ComponentEntry Entry,
    IReadOnlyDictionary<string, FuzzyNumber> Numbers,
    Reading Reading)
{
    /// <summary>A number that was given.</summary>
    public FuzzyNumber this[string quantity] => Numbers[quantity];

    public bool Has(string quantity) => Numbers.ContainsKey(quantity);

    public FuzzyNumber? Optional(string quantity) => Numbers.GetValueOrDefault(quantity);

    /// <summary>A number that must be crisp, or null if it was not given.</summary>
    /// <exception cref="IfrException">It is not crisp.</exception>
    public double? Crisp(string quantity) =>
        Optional(quantity) switch
        {
            null => null,
            { Form: NumberForm.Crisp } number => number.Nominal(),
            var number => throw Refusal.Bad(
                $"the {quantity} is {number}; give one crisp value.",
                Entry[quantity]!.Place.ToString()),
        };
}
