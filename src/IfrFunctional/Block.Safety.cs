using IfrFunctional.Core.Safety;

namespace IfrFunctional;

public sealed partial class Block
{
    /// <summary>
    /// The steady frequency with which safe failures trip the plant.
    /// A series or a parallel block trips when any part does, and a vote of k when k do.
    /// </summary>
    public FuzzyNumber SpuriousTrips(SolveOptions? options = null) => Ask(Query.SpuriousTrips(), options);

    /// <summary>What route 1H of IEC 61508-2 allows each subsystem; nothing where no unit has a type.</summary>
    public IReadOnlyList<ArchitecturalConstraint> Constraints(SolveOptions? options = null) =>
        Architecture.Of(Measured, options ?? SolveOptions.Default).OrThrow();
}
