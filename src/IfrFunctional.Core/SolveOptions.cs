using System.Text.Json.Serialization;

namespace IfrFunctional;

/// <summary>
/// How much a calculation may spend, and how to watch or stop it. Budgets count work and never time, so results repeat.
/// </summary>
public sealed record SolveOptions
{
    /// <summary>About 2 GB of memory and a search effort of 1.</summary>
    public static SolveOptions Default { get; } = new();

    /// <summary>
    /// The memory that decision diagrams may take, in megabytes. A structure that needs more is refused.
    /// </summary>
    public int MemoryMegabytes { get; init; } = 2048;

    /// <summary>
    /// A multiplier on the work spent on each end of a cut that needs a search.
    /// A search that runs out gives an enclosure.
    /// </summary>
    public double SearchEffort { get; init; } = 1;

    /// <summary>
    /// Rounds outwards, so that each cut of a reliability or an availability contains the exact range for the decimals
    /// that were typed.
    /// Any other measure, and a component for which that cannot be promised, is refused.
    /// </summary>
    public bool Rigorous { get; init; }

    /// <summary>
    /// The share of its budget for a proof of directions. That serves all levels, so it is worth less where a result is
    /// cut at few, and nothing at one.
    /// </summary>
    internal double ShareForProof { get; init; } = 1;

    /// <summary>Told how far the construction of a large diagram has come. It may be called from any thread.</summary>
    [JsonIgnore]
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Stops the calculation, and any later cut of its result, with an <see cref="OperationCanceledException"/>.
    /// </summary>
    [JsonIgnore]
    public CancellationToken Cancellation { get; init; }
}

/// <summary>How far the construction of a decision diagram has come.</summary>
/// <param name="GatesDone">The gates of the current module that are built.</param>
/// <param name="Gates">All gates of that module.</param>
/// <param name="Nodes">The nodes in memory.</param>
public readonly record struct SolveProgress(int GatesDone, int Gates, long Nodes);
