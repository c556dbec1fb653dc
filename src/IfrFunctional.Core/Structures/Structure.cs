using System.Text.Json.Serialization;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Json;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// A structure function: which states of the units make the system work. A fault tree is the same thing read from the
/// other side, so one closed set of records serves both. Build them with <see cref="Blocks"/> and <see cref="Gates"/>.
/// </summary>
[JsonConverter(typeof(SystemJsonConverter<Structure>))]
public abstract record Structure
{
    // Each part has worked out its own, so hashing never goes down a deep structure.
    private readonly int hashOfParts;

    private protected Structure(ImmutableArray<Structure> parts)
    {
        Parts = parts;
        hashOfParts = parts.Aggregate(parts.Length, HashCode.Combine);
        IsStatic = this is not DynamicPart && parts.All(part => part.IsStatic);
        HasCertificate = parts.Any(part => part.HasCertificate);
    }

    /// <summary>The structures that this one is made of.</summary>
    public ImmutableArray<Structure> Parts { get; }

    /// <summary>True when it holds no <see cref="DynamicPart"/>, so that only the states of its units matter.</summary>
    public bool IsStatic { get; }

    /// <summary>True when it holds a unit with a safe rate or a type.</summary>
    internal bool HasCertificate { get; private protected init; }

    /// <summary>Whether both are built alike, in the same order, from equal components.</summary>
    public virtual bool Equals(Structure? other) =>
        other?.EqualityContract == EqualityContract
        && hashOfParts == other.hashOfParts
        && StructureEquality.OfParts(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(EqualityContract, hashOfParts);

    /// <summary>The name of a unit or a named block, or else the kind of block.</summary>
    public sealed override string ToString() =>
        this switch
        {
            Unit unit => unit.Name,
            Named named => named.Name,
            AtLeast { K: var k, IsUnanimousVote: var isVote } => k == Parts.Length && !isVote ? "series"
            : k == 1 ? "parallel"
            : FormattableString.Invariant($"{k}-out-of-{Parts.Length}"),
            Constant constant => constant.Works ? "always works" : "always failed",
            DynamicPart part => part.Label + part.Tag.Copy,
            Not => "not",
            Xor => "xor",
            _ => "network",
        };

    /// <summary>The same kind of structure over other parts.</summary>
    internal abstract Structure Over(ImmutableArray<Structure> parts);
}

/// <summary>One physical unit.</summary>
public sealed record Unit : Structure
{
    internal Unit(Component component, string copy)
        : base([]) => (Component, Copy, HasCertificate) = (component, copy, component.Behaviour is TestedUnit { IsCertified: true });

    /// <summary>What kind of unit it is.</summary>
    public Component Component { get; }

    /// <summary>The component's name, followed for a copy by its number, as in <c>pump#2</c>.</summary>
    public string Name => Component.Name + Copy;

    internal string Copy { get; }

    internal (string Component, string Copy) Identity => (Component.Name, Copy);

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    internal override Structure Over(ImmutableArray<Structure> parts) => this;
}

/// <summary>Works when at least K of its parts do. A series has K = n, and a parallel block K = 1.</summary>
public sealed record AtLeast : Structure
{
    internal AtLeast(int k, ImmutableArray<Structure> parts)
        : base(parts) => K = k;

    /// <summary>How many parts must work.</summary>
    public int K { get; }

    /// <summary>True where it was written with a k, and not as a series or a parallel block.</summary>
    internal bool IsVote { get; init; }

    /// <summary>True for n-out-of-n where it is no series: a safety function trips only when all parts do, and a plant adds them.</summary>
    internal bool IsUnanimousVote => IsVote && (HasCertificate || IsInPlant) && K > 1 && K == Parts.Length;

    /// <summary>True under a demand.</summary>
    internal bool IsInPlant { get; init; }

    /// <summary>Whether both need as many of equal parts. How it was written counts only where that changes a result.</summary>
    public bool Equals(AtLeast? other) => base.Equals(other) && K == other.K && IsUnanimousVote == other.IsUnanimousVote;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), K);

    internal override Structure Over(ImmutableArray<Structure> parts) => new AtLeast(K, parts) { IsVote = IsVote, IsInPlant = IsInPlant };
}

/// <summary>Works when its one part has failed.</summary>
public sealed record Not : Structure
{
    internal Not(Structure part)
        : base([part]) { }

    internal override Structure Over(ImmutableArray<Structure> parts) => new Not(parts[0]);
}

/// <summary>Has failed when an odd number of its parts have.</summary>
public sealed record Xor : Structure
{
    internal Xor(ImmutableArray<Structure> parts)
        : base(parts) { }

    internal override Structure Over(ImmutableArray<Structure> parts) => new Xor(parts);
}

/// <summary>Always works, or never does: a house event.</summary>
public sealed record Constant : Structure
{
    internal Constant(bool works)
        : base([]) => Works = works;

    /// <summary>Its state.</summary>
    public bool Works { get; }

    internal override Structure Over(ImmutableArray<Structure> parts) => this;
}

/// <summary>A name for its one part.</summary>
public sealed record Named : Structure
{
    internal Named(string name, Structure part)
        : base([part]) => Name = name;

    /// <summary>The name of the block or gate.</summary>
    public string Name { get; }

    internal override Structure Over(ImmutableArray<Structure> parts) => new Named(Name, parts[0]);
}

/// <summary>Works when the links whose parts work lead from the source to the sink.</summary>
public sealed record Network : Structure
{
    internal Network(string source, string sink, ImmutableArray<Link> links, ImmutableArray<Structure> parts)
        : base(parts) => (Source, Sink, Links) = (source, sink, links);

    /// <summary>The node where a path starts.</summary>
    public string Source { get; }

    /// <summary>The node where a path ends.</summary>
    public string Sink { get; }

    /// <summary>The links: link i is open while part i works.</summary>
    public ImmutableArray<Link> Links { get; }

    /// <summary>Whether both have the same terminals, links and parts.</summary>
    public bool Equals(Network? other) =>
        base.Equals(other) && (Source, Sink) == (other.Source, other.Sink) && Links.SequenceEqual(other.Links);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Source, Sink);

    internal override Structure Over(ImmutableArray<Structure> parts) => new Network(Source, Sink, Links, parts);
}
