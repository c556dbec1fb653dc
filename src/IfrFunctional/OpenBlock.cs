using System.Collections.Immutable;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Designs;
using IfrFunctional.Core.Structures;
using IfrFunctional.Json;
using LanguageExt;

namespace IfrFunctional;

/// <summary>
/// A system with costs, in which counts and choices are still open.
/// Deciding them all gives one design, which is a <see cref="Block"/>.
/// In a fault tree an OR gate is a series and an AND gate a parallel block.
/// A design that cannot exist, such as 2-out-of-1, is passed over.
/// </summary>
[JsonConverter(typeof(SystemJsonConverter<OpenBlock>))]
public sealed class OpenBlock
{
    /// <summary>Wraps an open structure of the functional core.</summary>
    public OpenBlock(OpenStructure structure) => Structure = NotNull(structure);

    /// <summary>The same for the functions of the core.</summary>
    public OpenStructure Structure { get; }

    /// <summary>A part that is decided, and costs nothing.</summary>
    public static implicit operator OpenBlock(Block block) => Fixed(block);

    /// <summary>A part that is decided, and costs nothing.</summary>
    public static OpenBlock Fixed(Block block) => new(OpenStructures.Fixed(NotNull(block).Measured));

    /// <summary>
    /// From so many to so many copies of a unit or a named block, at a cost for each. In a list it stands for them all.
    /// </summary>
    public static OpenBlock Units(Block unit, double cost, int from = 1, int to = 1) =>
        new(OpenStructures.Units(NotNull(unit).Structure, cost, from, to).OrThrow());

    /// <summary>
    /// The same, where a function gives the units for each count, as for units with a common cause of failure.
    /// </summary>
    public static OpenBlock Units(string name, Func<int, IEnumerable<Block>> units, double cost, int from, int to)
    {
        NotNull(units);
        return new(
            OpenStructures
                .Units(
                    NotNull(name),
                    count => Attempt(() => ImmutableArray.CreateRange(Block.Unwrap(units(count)))),
                    cost,
                    from,
                    to)
                .OrThrow());
    }

    /// <summary>One of some options, each under the name by which a design reports it.</summary>
    public static OpenBlock Choose(string name, params IEnumerable<(string Name, OpenBlock Part)> options) =>
        new(
            OpenStructures
                .Choose(
                    NotNull(name),
                    NotNull(options).Select(option => (NotNull(option.Name), NotNull(option.Part).Structure)))
                .OrThrow());

    /// <summary>
    /// One of several lists that <c>Units</c> has made, such as the same valves with one test interval or another.
    /// In a list it stands for all the units of its option.
    /// </summary>
    public static OpenBlock ChooseUnits(string name, params IEnumerable<(string Name, OpenBlock Units)> options)
    {
        var stocks = NotNull(options).Select(option => (NotNull(option.Name), NotNull(option.Units).Structure));
        return new(Stocks.OneOf(NotNull(name), stocks).OrThrow());
    }

    /// <summary>Works when all its parts do.</summary>
    public static OpenBlock Series(params IEnumerable<OpenBlock> parts) =>
        new(OpenStructures.Series(Unwrap(parts)).OrThrow());

    /// <summary>Works when any of its parts does.</summary>
    public static OpenBlock Parallel(params IEnumerable<OpenBlock> parts) =>
        new(OpenStructures.Parallel(Unwrap(parts)).OrThrow());

    /// <summary>Works when at least k parts do.</summary>
    public static OpenBlock AtLeast(int k, params IEnumerable<OpenBlock> parts) =>
        new(OpenStructures.AtLeast(k, Unwrap(parts)).OrThrow());

    /// <summary>Fails when at least k parts have.</summary>
    public static OpenBlock FailsWith(int k, params IEnumerable<OpenBlock> parts) =>
        new(OpenStructures.FailsWith(k, Unwrap(parts)).OrThrow());

    /// <summary>
    /// A block that a function builds of any parts, and that a working part never harms, such as a network.
    /// </summary>
    public static OpenBlock Monotone(Func<IReadOnlyList<Block>, Block> join, params IEnumerable<OpenBlock> parts) =>
        new(OpenStructures.Monotone(Unwrap(parts), Attempting(NotNull(join))).OrThrow());

    /// <summary>Works when its part has failed.</summary>
    public static OpenBlock Not(OpenBlock part) => new(OpenStructures.Not(NotNull(part).Structure).OrThrow());

    /// <summary>
    /// Any other block or gate, such as a standby group.
    /// Where the function throws an <see cref="IfrException"/>, the design is passed over.
    /// </summary>
    public static OpenBlock Join(Func<IReadOnlyList<Block>, Block> join, params IEnumerable<OpenBlock> parts) =>
        new(OpenStructures.Join(Unwrap(parts), Attempting(NotNull(join))).OrThrow());

    /// <summary>Each design as a plant, as <see cref="Block.WithCapacities"/> makes one. One that can never meet the demand is passed over.</summary>
    public OpenBlock WithCapacities(IReadOnlyDictionary<string, Capacity> capacities, double demand = 1) =>
        new(OpenPlants.WithCapacities(Structure, NotNull(capacities), demand).OrThrow());

    /// <summary>Each design under the demand that a function puts on it.</summary>
    internal OpenBlock Delivering(Func<Block, Block> demand) =>
        new(OpenPlants.Delivering(Structure, design => Attempt(() => demand(new(design)).Structure)));

    /// <summary>This part under a name.</summary>
    public OpenBlock Named(string name) => new(OpenStructures.Named(NotNull(name), Structure).OrThrow());

    /// <summary>From so many to so many copies of this part, each at its cost. What is open in it is decided once for all.</summary>
    internal OpenBlock Copies(string name, Func<Block, int, IEnumerable<Block>> copies, int from, int to)
    {
        Validation<Problem, ImmutableArray<Structure>> Copied(Structure one, int count) =>
            Attempt(() => ImmutableArray.CreateRange(Block.Unwrap(copies(new(one), count))));
        return new(Stocks.Copies(name, Structure, Copied, (from, to)).OrThrow());
    }

    /// <summary>By rising cost, the designs that no other matches at the same cost or less.</summary>
    public DesignFront Front(Goal goal, SolveOptions? options = null) =>
        Fronts.Of(Structure, NotNull(goal).Objective, options).OrThrow();

    /// <summary>
    /// The cheapest design whose measure is at least the target, or at most the target where less is better.
    /// </summary>
    public DesignAnswer Cheapest(Goal goal, double target, double? budget = null, SolveOptions? options = null) =>
        Fronts.Answer(Structure, NotNull(goal).Objective, target, budget, options).OrThrow();

    /// <summary>The best design that a budget buys.</summary>
    public DesignAnswer Best(Goal goal, double budget, SolveOptions? options = null) =>
        Fronts.Answer(Structure, NotNull(goal).Objective, null, budget, options).OrThrow();

    /// <summary>One of its designs, for any further measure.</summary>
    public Block Build(Design design) => new(Fronts.Build(Structure, NotNull(design)).OrThrow());

    /// <summary>The design with these counts and choices.</summary>
    public Block Build(IReadOnlyDictionary<string, int> counts, IReadOnlyDictionary<string, string> choices) =>
        new(Fronts.Build(Structure, NotNull(counts), NotNull(choices)).OrThrow());

    /// <summary>The name of a count or a choice, or else whether anything in it is open.</summary>
    public override string ToString() => Structure.ToString();

    /// <summary>
    /// A refusal as a value. A limit is thrown on, since a design that is too large to build does exist.
    /// </summary>
    internal static Validation<Problem, T> Attempt<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (IfrException refusal) when (!refusal.IsLimit)
        {
            return Prelude.toSeq(refusal.Problems);
        }
    }

    private static Func<ImmutableArray<Structure>, Validation<Problem, Structure>> Attempting(
        Func<IReadOnlyList<Block>, Block> join) =>
        parts => Attempt(() => join([.. parts.Select(part => new Block(part))]).Structure);

    private static IEnumerable<OpenStructure> Unwrap(IEnumerable<OpenBlock> parts) =>
        NotNull(parts).Select(part => NotNull(part).Structure);
}
