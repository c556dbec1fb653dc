namespace IfrFunctional.Formats;

/// <summary>What the readers of one model share: its errors, its unit of time, and the inputs that have been read.</summary>
internal sealed class Reading(Findings findings, Clock clock)
{
    private readonly List<Input> inputs = [];

    public Findings Findings => findings;

    public Clock Clock => clock;

    public IReadOnlyList<Input> Inputs => inputs;

    /// <summary>Reads a number in any form and unit, and keeps how it was given. Null for a node that is null or wrong.</summary>
    /// <param name="node">What was written.</param>
    /// <param name="quantity">What the number is.</param>
    /// <param name="owner">The component, block or tree that it belongs to.</param>
    public FuzzyNumber? Number(Node? node, Quantity quantity, string owner)
    {
        var reader = new NumberReader(this, quantity);
        var number = node is null ? null : reader.Read(node);
        if (number is not null)
            inputs.Add(new(owner, quantity, node!, number) { Opinions = reader.Consensus });
        return number;
    }

    /// <summary>Reads one crisp value in any unit. Null for a node that is null or wrong.</summary>
    public double? Real(Node? node, Quantity quantity) => new NumberReader(this, quantity).Real(node);

    /// <summary>The steps behind each probability that experts gave, by its owner.</summary>
    public Dictionary<string, Consensus> Opinions() => inputs
        .Where(input => input.Opinions is not null)
        .DistinctBy(input => input.Owner)
        .ToDictionary(input => input.Owner, input => input.Opinions!);
}
