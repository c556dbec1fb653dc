using IfrFunctional.Core.Analysis.Production;
using IfrFunctional.Core.Lowering.Plants;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Structures;

namespace IfrFunctional;

// Systems that deliver amounts, crews that are shared across them, and rows that bridge short gaps.
public sealed partial class Block
{
    /// <summary>Consecutive k-out-of-n:F, which fails when k neighbours have. It serves as a gate too.</summary>
    /// <param name="k">How many neighbours must fail.</param>
    /// <param name="parts">The parts in their order.</param>
    /// <param name="circular">True if the last is a neighbour of the first.</param>
    public static Block Consecutive(int k, IEnumerable<Block> parts, bool circular = false) =>
        new(Core.Structures.Consecutive.FailsWith(k, Unwrap(parts), circular).OrThrow());

    /// <summary>This block as a plant, which works while it delivers a demand. Within another block it only works or fails.</summary>
    /// <param name="capacities">What each working unit delivers, by its component's name. Any other limits nothing.</param>
    /// <param name="demand">What is asked of it, in the same terms.</param>
    public Block WithCapacities(IReadOnlyDictionary<string, Capacity> capacities, double demand = 1) =>
        With(Capacities.With(Structure, NotNull(capacities).ToDictionary(each => each.Key, each => NotNull(each.Value)), demand).OrThrow());

    /// <summary>This block, in which some repairable units share a crew.</summary>
    /// <param name="name">The crew's name.</param>
    /// <param name="count">How many units it can repair at once.</param>
    /// <param name="serves">The units. It works on the first that have failed, and drops a later one for an earlier one.</param>
    public Block WithCrew(string name, int count, params IEnumerable<Block> serves) =>
        With(Crews.With(Structure, NotNull(name), count, Unwrap(serves)).OrThrow());

    /// <inheritdoc cref="Query.Production"/>
    public FuzzyNumber Production(double? time = null, SolveOptions? options = null) => Ask(Query.Production(time), options);

    /// <summary>The chance of each level of output, from the highest down: at a time, or with no time in the steady state.</summary>
    public IReadOnlyList<OutputLevel> OutputLevels(double? time = null, SolveOptions? options = null) =>
        Core.Analysis.Production.OutputLevels
            .Of(Producing(time, options), time ?? double.PositiveInfinity, options ?? SolveOptions.Default)
            .OrThrow();

    /// <summary>Each component's share of the lost production, the greatest first.</summary>
    public IReadOnlyList<ProductionLoss> ProductionLosses(double? time = null, SolveOptions? options = null) =>
        Losses.Of(Producing(time, options), time ?? double.PositiveInfinity, options ?? SolveOptions.Default).OrThrow();

    private Structure Producing(double? time, SolveOptions? options) =>
        Refusals(Query.Production(time), options) is [_, ..] problems ? throw new IfrException(problems) : Structure;
}
