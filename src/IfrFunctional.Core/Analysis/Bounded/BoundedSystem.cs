using IfrFunctional.Core.Analysis.Bounded;
using IfrFunctional.Core.Engine.Diagrams.Bounding;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// A structure, compiled as far as the memory allows. A coherent one whose decision diagram is too large is bounded by
/// two smaller ones: one works only where it does, and the other wherever it does. Its <see cref="Answers"/> are
/// then enclosures.
/// </summary>
public sealed record BoundedSystem
{
    private readonly Bracket<CompiledSystem> sides;

    private BoundedSystem(Bracket<CompiledSystem> sides, SolveOptions options)
    {
        this.sides = sides;
        MemoryMegabytes = options.MemoryMegabytes;
    }

    /// <summary>The structure that was compiled.</summary>
    public Structure Structure => sides.Lower.Structure;

    /// <summary>The memory that it was given. With more, its bounds come closer.</summary>
    public int MemoryMegabytes { get; }

    /// <summary>True when the whole diagram was built.</summary>
    public bool IsExact => sides.IsExact;

    /// <summary>
    /// The system for all <see cref="Answers"/> and rankings, or the limit that it passed.
    /// </summary>
    public Validation<Problem, CompiledSystem> Exact =>
        IsExact
            ? sides.Lower
            : Limit(
                $"the decision diagram cannot be built within {MemoryMegabytes} MB, so this system gives only bounds on its reliability, availability and their opposites; ask for one of those, allow more memory ({Remedy.MemoryMegabytes}), or analyse a part of the system on its own.");

    /// <summary>
    /// The system's units over each of the two diagrams. Unless they are exact, neither need be monotone.
    /// </summary>
    internal Bracket<CompiledSystem> Sides => sides;

    /// <summary>Builds the decision diagram, or bounds on it, within the options' memory.</summary>
    public static Validation<Problem, BoundedSystem> Compile(Structure structure, SolveOptions? options = null) =>
        CompileAll([structure], options).Map(all => all[0]);

    /// <summary>The same for several structures. A gate that they share is built once.</summary>
    internal static Validation<Problem, ImmutableArray<BoundedSystem>> CompileAll(
        IEnumerable<Structure> structures,
        SolveOptions? options = null)
    {
        options ??= SolveOptions.Default;
        return CompiledSystem
            .Brackets([.. structures], TypicalChances.OfFailing, options)
            .Map(all => all.Select(sides => new BoundedSystem(sides, options)).ToImmutableArray());
    }

    /// <summary>The structure's name and size.</summary>
    public override string ToString() =>
        IsExact ? sides.Lower.ToString() : $"{sides.Lower}, in the lower of two bounds";
}
