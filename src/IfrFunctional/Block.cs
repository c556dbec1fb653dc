using System.Text.Json.Serialization;
using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Structures;
using IfrFunctional.Json;

namespace IfrFunctional;

/// <summary>
/// A component, or a system of components. Blocks nest freely, and a name used twice is one physical unit.
/// A block is immutable and safe to share between threads.
/// A member that is given a bad value throws an <see cref="IfrException"/>.
/// </summary>
[JsonConverter(typeof(SystemJsonConverter<Block>))]
public sealed partial class Block
{
    /// <summary>Wraps a structure of the functional core.</summary>
    public Block(Structure structure) => Structure = NotNull(structure);

    /// <summary>
    /// The same block as plain records, for the functions of the core and for walking through its parts.
    /// </summary>
    public Structure Structure { get; }

    /// <summary>The outcome whose <see cref="Outcome.Event"/> this is, if it is one.</summary>
    internal string? OfOutcome { get; init; }

    /// <summary>The structure, for any measure of it.</summary>
    internal Structure Measured =>
        OfOutcome is null
            ? Structure
            : throw new IfrException(
                new Problem(
                    $"'{OfOutcome}' is an outcome, a sum over scenarios that each have a frequency, so its block has no measure of its own; ask the outcome, as in top.Outcome.Frequency()."));

    /// <summary>A unit that works with a fixed probability.</summary>
    public static Block Component(string name, FuzzyNumber reliability) =>
        Component(name, Failure.Reliability(reliability));

    /// <summary>A unit that fails in one of the ways of <see cref="Failure"/>.</summary>
    public static Block Component(string name, Behaviour behaviour) =>
        new(Blocks.Component(NotNull(name), NotNull(behaviour)).OrThrow());

    /// <summary>A part that always works, or never does.</summary>
    public static Block Constant(bool works) => new(Blocks.Constant(works));

    /// <summary>Works when all its parts do.</summary>
    public static Block Series(params IEnumerable<Block> parts) => new(Blocks.Series(Unwrap(parts)).OrThrow());

    /// <summary>Works when any of its parts does. One unit given twice is refused: use <see cref="Copies"/>.</summary>
    public static Block Parallel(params IEnumerable<Block> parts) => new(Blocks.Parallel(Unwrap(parts)).OrThrow());

    /// <summary>k-out-of-n:G, which works when at least k parts do.</summary>
    public static Block AtLeast(int k, params IEnumerable<Block> parts) =>
        new(Blocks.AtLeast(k, Unwrap(parts)).OrThrow());

    /// <summary>k-out-of-n:F, which fails when at least k parts have.</summary>
    public static Block FailsWith(int k, params IEnumerable<Block> parts) =>
        new(Blocks.FailsWith(k, Unwrap(parts)).OrThrow());

    /// <summary>A two-terminal network, which works while working links lead from the source to the sink.</summary>
    public static Block Network(string source, string sink, params IEnumerable<(Link Link, Block Via)> links) =>
        new(
            Blocks
                .Network(
                    NotNull(source),
                    NotNull(sink),
                    NotNull(links).Select(link => (NotNull(link.Link), NotNull(link.Via).Structure)))
                .OrThrow());

    /// <summary>This block under a name, for reports and messages.</summary>
    public Block Named(string name) => With(Blocks.Named(NotNull(name), Structure).OrThrow());

    /// <summary>
    /// Independent copies of this unit or block, named <c>pump#1</c>, <c>pump#2</c> and so on.
    /// They share its uncertain parameters.
    /// Copies with the same number are the same units, so for a second set start from another number.
    /// </summary>
    public IReadOnlyList<Block> Copies(int count, int first = 1) =>
        [.. Blocks.Copies(Structure, count, first).OrThrow().Select(copy => new Block(copy))];

    /// <summary>This block with one unit known to work, or known to have failed.</summary>
    public Block Given(string unit, bool works) => With(Blocks.Given(Structure, NotNull(unit), works).OrThrow());

    /// <summary>
    /// This block with each crisp failure probability, rate, mean and scale widened as
    /// <see cref="Estimate.FromSpread"/> does.
    /// A crisp reliability r widens through 1 − r. Shapes, repair times and probabilities of exactly 0 or 1 stay.
    /// </summary>
    public Block WithSpread(double spread, double? outerSpread = null) =>
        With(Widening.WithSpread(Structure, spread, outerSpread ?? spread).OrThrow());

    /// <summary>The name of a unit or a named block, or else the kind of block.</summary>
    public override string ToString() => Structure.ToString();

    internal static IEnumerable<Structure> Unwrap(IEnumerable<Block> parts) =>
        NotNull(parts).Select(part => NotNull(part).Structure);

    private Block With(Structure changed) => new(changed) { OfOutcome = OfOutcome };
}
