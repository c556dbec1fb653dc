using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// A gate whose causes bring it about only with some chance. It is an event of its own, so two such gates over the
/// same causes differ by their names, as two components do.
/// </summary>
internal abstract record ChanceGate : DynamicPart
{
    private protected ChanceGate(ImmutableArray<Structure> causes, IEnumerable<NamedParameter> chances, Tag tag)
        : base(causes, tag) => Chances = ValueList.Of(chances);

    /// <summary>Its chances, under names such as <c>ignition.leak</c>.</summary>
    public IReadOnlyList<NamedParameter> Chances { get; private init; }

    public override ImmutableArray<NamedParameter> Numbers => [.. Chances];

    public virtual bool Equals(ChanceGate? other) =>
        base.Equals(other) && (Label, Tag.Copy) == (other.Label, other.Tag.Copy) && Chances.Equals(other.Chances);

    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Label);

    internal override DynamicPart WithNumbers(Func<NamedParameter, Number> change) =>
        this with { Chances = ValueList.Of(Chances.Select(chance => chance with { Value = change(chance) })) };
}

/// <summary>
/// Each cause that has occurred brings it about with its own chance, independently of the others.
/// One more chance after those of the causes is the leak: that of its coming about with no cause.
/// </summary>
internal sealed record NoisyOr : ChanceGate
{
    public NoisyOr(ImmutableArray<Structure> causes, IEnumerable<NamedParameter> chances, Tag tag)
        : base(causes, chances, tag) { }

    public NamedParameter? Leak => Chances.ElementAtOrDefault(Parts.Length);

    internal override Structure Over(ImmutableArray<Structure> parts) => new NoisyOr(parts, Chances, Tag);
}

/// <summary>
/// Occurs with the chance of the row that lists exactly the causes that have occurred.
/// One more chance after those of the rows holds for every state that has no row.
/// </summary>
internal sealed record ChanceTableGate : ChanceGate
{
    public ChanceTableGate(
        ImmutableArray<Structure> causes,
        IEnumerable<IReadOnlyList<int>> rows,
        IEnumerable<NamedParameter> chances,
        Tag tag)
        : base(causes, chances, tag) => Rows = ValueList.Of(rows);

    /// <summary>For each row, the places of its causes in rising order, as a list that is a value.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Rows { get; }

    public NamedParameter? Otherwise => Chances.ElementAtOrDefault(Rows.Count);

    internal override Structure Over(ImmutableArray<Structure> parts) => new ChanceTableGate(parts, Rows, Chances, Tag);
}
