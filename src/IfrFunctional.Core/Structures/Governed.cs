using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// Works when its first part does. The others are the rules under which that part's units fail: each is a
/// <see cref="Dependency"/>, a <see cref="Restriction"/>, or a <see cref="StandbyGate"/> that may take its spares.
/// A rule holds for its units wherever they stand in a system.
/// </summary>
public sealed record Governed : DynamicPart
{
    internal Governed(Structure whole, IEnumerable<Structure> rules)
        : base([whole, .. rules], new(whole.ToString())) { }

    /// <summary>The part that works or fails.</summary>
    public Structure Whole => Parts[0];

    /// <summary>The rules.</summary>
    public ImmutableArray<Structure> Rules => Parts[1..];

    internal override Structure Over(ImmutableArray<Structure> parts) => new Governed(parts[0], parts[1..]);
}

/// <summary>A rule: just after its first part fails, the others do, all with one chance.</summary>
public sealed record Dependency : DynamicPart
{
    internal Dependency(ImmutableArray<Structure> parts, Number chance, Tag tag)
        : base(parts, tag) => Chance = chance;

    /// <summary>The part whose failure sets it off.</summary>
    public Structure Trigger => Parts[0];

    /// <summary>The units that then fail.</summary>
    public ImmutableArray<Structure> Dependents => Parts[1..];

    /// <summary>The chance that they do.</summary>
    public Number Chance { get; }

    /// <inheritdoc/>
    public override ImmutableArray<NamedParameter> Numbers => [new($"{Label}.probability", Chance)];

    internal bool IsCertain => Cuts.OuterSupport(Chance).Low.Complement == 0;

    internal override Structure Over(ImmutableArray<Structure> parts) => new Dependency(parts, Chance, Tag);

    internal override DynamicPart WithNumbers(Func<NamedParameter, Number> change) =>
        new Dependency(Parts, change(Numbers[0]), Tag);
}

/// <summary>
/// A rule that forbids failures. In a sequence the parts can fail only from left to right.
/// In an exclusion only one of them can fail.
/// </summary>
public sealed record Restriction : DynamicPart
{
    internal Restriction(ImmutableArray<Structure> parts, bool isSequence, Tag tag)
        : base(parts, tag) => IsSequence = isSequence;

    /// <summary>True for a sequence, false for an exclusion.</summary>
    public bool IsSequence { get; }

    /// <summary>The parts whose failure it can hold back.</summary>
    internal ImmutableArray<Structure> Restrained => IsSequence ? Parts[1..] : Parts;

    internal override Structure Over(ImmutableArray<Structure> parts) => new Restriction(parts, IsSequence, Tag);
}
