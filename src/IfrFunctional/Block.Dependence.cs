using IfrFunctional.Core.Maintenance;

namespace IfrFunctional;

// Rules by which one failure brings others about, or holds them back. Each holds for its units wherever they stand.
public sealed partial class Block
{
    /// <summary>This block, in which some units fail just after a trigger does.</summary>
    /// <param name="trigger">A unit or a block, in this block or not.</param>
    /// <param name="fails">The units.</param>
    /// <param name="probability">The chance that they all do; by default 1.</param>
    public Block WithDependency(Block trigger, IEnumerable<Block> fails, FuzzyNumber? probability = null) =>
        With(Dependence.WithDependency(Structure, NotNull(trigger).Structure, Unwrap(fails), probability?.Number).OrThrow());

    /// <summary>This block, in which some parts can fail only from left to right.</summary>
    public Block WithSequence(params IEnumerable<Block> parts) =>
        With(Dependence.WithSequence(Structure, Unwrap(parts)).OrThrow());

    /// <summary>This block, in which only one of some parts can fail.</summary>
    public Block WithExclusion(params IEnumerable<Block> parts) =>
        With(Dependence.WithExclusion(Structure, Unwrap(parts)).OrThrow());

    /// <summary>
    /// This block as it behaves within a system: under the system's rules, and beside the groups that share its spares.
    /// </summary>
    public Block Within(Block system) => With(Dependence.Within([NotNull(system).Structure])(Structure));

    private static Dictionary<string, Core.Numbers.Number>? Unwrap(IReadOnlyDictionary<string, FuzzyNumber>? byName) =>
        byName?.ToDictionary(each => each.Key, each => NotNull(each.Value).Number);
}
