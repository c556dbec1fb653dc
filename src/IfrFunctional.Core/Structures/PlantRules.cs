namespace IfrFunctional.Core.Structures;

/// <summary>A rule: the whole that it governs works while it delivers so much.</summary>
internal sealed record Demand : DynamicPart
{
    public Demand(double amount, IEnumerable<(string Component, Capacity Capacity)> capacities)
        : base([], new("demand"))
    {
        Amount = amount;
        Capacities = ValueList.Of(capacities.OrderBy(each => each.Component, StringComparer.Ordinal));
    }

    public double Amount { get; }

    /// <summary>The components that have a capacity. Any other limits nothing while it works.</summary>
    public IReadOnlyList<(string Component, Capacity Capacity)> Capacities { get; }

    /// <summary>The demand on this very part, if it has one.</summary>
    public static Demand? On(Structure part) => (part as Governed)?.Rules.OfType<Demand>().FirstOrDefault();

    /// <summary>The demand on a structure as a whole, under its names and other rules.</summary>
    public static Demand? In(Structure structure) => On(Holder(structure));

    /// <summary>The part that <see cref="In"/> finds the demand on.</summary>
    public static Structure Holder(Structure structure)
    {
        while (On(structure) is null && structure is Named or Governed or AtLeast { Parts.Length: 1 })
            structure = structure.Parts[0];
        return structure;
    }

    internal override Structure Over(ImmutableArray<Structure> parts) => this;
}

/// <summary>A rule: so many repairers work on the first of its parts that have failed, and the others wait.</summary>
internal sealed record Crew : DynamicPart
{
    public Crew(string name, int count, ImmutableArray<Structure> served, Tag tag)
        : base(served, tag) => (Name, Count) = (name, count);

    public string Name { get; }

    public int Count { get; }

    internal override Structure Over(ImmutableArray<Structure> parts) => new Crew(Name, Count, parts, Tag);
}
