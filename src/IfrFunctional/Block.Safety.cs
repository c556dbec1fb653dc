using IfrFunctional.Core.Safety;
using IfrFunctional.Core.Structures;

namespace IfrFunctional;

public sealed partial class Block
{
    /// <summary>
    /// The steady frequency with which safe failures trip the plant.
    /// A series or a parallel block trips when any part does, and a vote of k when k do.
    /// </summary>
    public FuzzyNumber SpuriousTrips(SolveOptions? options = null) => Ask(Query.SpuriousTrips(), options);

    /// <summary>Copies of this block, such as a channel, in which some components have a cause that fails all their units.</summary>
    /// <param name="count">How many copies there are.</param>
    /// <param name="betas">The β of each such component, by its name.</param>
    /// <param name="detectedBetas">For tested ones, β of the failures that diagnostics find; by default the same.</param>
    public IReadOnlyList<Block> CopiesWithCommonCauses(
        int count,
        IReadOnlyDictionary<string, FuzzyNumber> betas,
        IReadOnlyDictionary<string, FuzzyNumber>? detectedBetas = null)
    {
        if (detectedBetas?.Keys.Except(NotNull(betas).Keys).FirstOrDefault() is { } stray)
            throw new IfrException(new Problem($"'{stray}' has a beta-detected but no beta; give that too."));

        var causes = NotNull(betas).ToDictionary(
            each => each.Key,
            each => (NotNull(each.Value).Number, detectedBetas?.GetValueOrDefault(each.Key)?.Number));
        return [.. CommonCause.CopiesOfBlock(Structure, count, causes).OrThrow().Select(copy => new Block(copy))];
    }

    /// <summary>What route 1H of IEC 61508-2 allows each subsystem; nothing where no unit has a type.</summary>
    public IReadOnlyList<ArchitecturalConstraint> Constraints(SolveOptions? options = null) =>
        Architecture.Of(Measured, options ?? SolveOptions.Default).OrThrow();
}
