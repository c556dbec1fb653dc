using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Designs;

/// <summary>What a search for designs may rely on in a block or a gate.</summary>
internal enum JointKind
{
    /// <summary>It only names its one part.</summary>
    Name,
    Series,
    Parallel,

    /// <summary>A part that works never harms it, as in a vote or a network.</summary>
    Monotone,
    /// <summary>It holds its one part to a demand. A perfect part is the best, but a part's chance of working does not give its own.</summary>
    Demand,

    Not,
    Unknown,
}

/// <summary>
/// How an <see cref="Assembly"/> joins its parts. A join that fails marks a design that cannot exist.
/// </summary>
internal sealed record Joint(JointKind Kind, Func<ImmutableArray<Structure>, Validation<Problem, Structure>> Join)
{
    public static Joint Series { get; } =
        new(JointKind.Series, parts => Valid<Structure>(new AtLeast(parts.Length, parts)));

    public static Joint Parallel { get; } = new(JointKind.Parallel, parts => Valid<Structure>(new AtLeast(1, parts)));

    public bool IsMonotone => Kind is not (JointKind.Demand or JointKind.Not or JointKind.Unknown);

    public static Joint Naming(string name) => new(JointKind.Name, parts => Blocks.Named(name, parts[0]));
}

/// <summary>
/// Where a <see cref="Stock"/> comes from: a name, the cost of one unit, and the units for any count.
/// </summary>
internal sealed record Supply(
    string Name,
    double UnitCost,
    Func<int, Validation<Problem, ImmutableArray<Structure>>> Units);
