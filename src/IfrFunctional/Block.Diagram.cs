using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Structures;

namespace IfrFunctional;

// The first measure builds the block's decision diagram, and later ones use it again.
public sealed partial class Block
{
    // Racing threads would only build equal diagrams.
    private volatile BoundedSystem? compiled;

    /// <summary>
    /// Builds the decision diagrams of several blocks together, for their measures to use.
    /// A gate that they share is built once, so this is quicker than to let the first measure of each build its own.
    /// </summary>
    internal static void CompileAll(IEnumerable<Block> blocks, SolveOptions? options = null)
    {
        Block[] missing = [.. NotNull(blocks).Where(block => NotNull(block).CompiledFor(options) is null)];
        var systems = BoundedSystem.CompileAll(Unwrap(missing), options).OrThrow();
        foreach (var (block, system) in missing.Zip(systems))
            block.compiled = system;
    }

    /// <summary>
    /// Whether the decision diagram fits in the options' memory. If not, a coherent system still has a reliability and
    /// an availability, whose cuts are enclosures that narrow with more memory. Its other measures are refused.
    /// </summary>
    public bool FitsInMemory(SolveOptions? options = null) => Diagram(Structure, options).IsExact;

    // Bounds depend on the memory, and a result must not depend on what was asked before.
    private BoundedSystem? CompiledFor(SolveOptions? options) =>
        compiled is { } known
        && (known.IsExact || known.MemoryMegabytes == (options ?? SolveOptions.Default).MemoryMegabytes)
            ? known
            : null;

    private BoundedSystem Diagram(Structure structure, SolveOptions? options) =>
        CompiledFor(options) ?? (compiled = BoundedSystem.Compile(structure, options).OrThrow());

    private BoundedSystem Bounded(SolveOptions? options) => Diagram(Measured, options);

    private CompiledSystem Compiled(SolveOptions? options) => Bounded(options).Exact.OrThrow();
}
