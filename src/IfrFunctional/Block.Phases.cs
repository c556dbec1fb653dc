using IfrFunctional.Core.Maintenance;

namespace IfrFunctional;

// A mission in phases. Its Reliability, with no time, is its chance of success.
public sealed partial class Block
{
    /// <summary>Some phases, one after another. A unit keeps its age and its failure from each to the next.</summary>
    public static Block Mission(params IEnumerable<Block> phases) => new(Missions.InTurn(Unwrap(phases)).OrThrow());

    /// <summary>A phase of a <see cref="Mission"/>, throughout which this block must work.</summary>
    /// <param name="phase">Its name.</param>
    /// <param name="duration">How long it lasts.</param>
    /// <param name="stress">The components that age so many times as fast in it, by name.</param>
    public Block During(string phase, FuzzyNumber duration, IReadOnlyDictionary<string, FuzzyNumber>? stress = null) =>
        new(Missions.Phase(NotNull(phase), NotNull(duration).Number, Structure, Unwrap(stress)).OrThrow());

    /// <summary>This mission up to the end of one of its phases.</summary>
    public Block Until(string phase) => new(Missions.Until(Structure, NotNull(phase)).OrThrow());
}
