using IfrFunctional.Core.Structures;

namespace IfrFunctional;

/// <summary>
/// The gates of a fault tree. Here a <see cref="Block"/> stands for the event that it has failed,
/// so the top event's probability is its <see cref="Block.Unreliability"/>. Gates and blocks mix freely.
/// </summary>
public static class FaultTree
{
    /// <summary>A basic event that has occurred with a fixed probability.</summary>
    public static Block Event(string name, FuzzyNumber probability) =>
        Block.Component(name, Failure.Unreliability(probability));

    /// <summary>Occurs when all its events do.</summary>
    public static Block And(params IEnumerable<Block> events) => new(Gates.And(Block.Unwrap(events)).OrThrow());

    /// <summary>Occurs when any of its events does.</summary>
    public static Block Or(params IEnumerable<Block> events) => new(Gates.Or(Block.Unwrap(events)).OrThrow());

    /// <summary>Occurs when at least k of its events do.</summary>
    public static Block AtLeast(int k, params IEnumerable<Block> events) =>
        new(Gates.AtLeast(k, Block.Unwrap(events)).OrThrow());

    /// <summary>Occurs when its event does not.</summary>
    public static Block Not(Block inverted) => new(Gates.Not(NotNull(inverted).Structure));

    /// <summary>Occurs when an odd number of its events do; for two, when exactly one does.</summary>
    public static Block Xor(params IEnumerable<Block> events) => new(Gates.Xor(Block.Unwrap(events)).OrThrow());

    /// <summary>Occurs when all its events have, from left to right. Events at one instant count as in order.</summary>
    public static Block PriorityAnd(params IEnumerable<Block> events) =>
        new(Gates.PriorityAnd(Block.Unwrap(events)).OrThrow());

    /// <summary>Occurs when its first event does, unless another has already.</summary>
    public static Block PriorityOr(params IEnumerable<Block> events) =>
        new(Gates.PriorityOr(Block.Unwrap(events)).OrThrow());

    /// <summary>As <see cref="PriorityAnd"/>, but events at one instant are out of order.</summary>
    public static Block StrictPriorityAnd(params IEnumerable<Block> events) =>
        new(Gates.PriorityAnd(Block.Unwrap(events), strict: true).OrThrow());

    /// <summary>As <see cref="PriorityOr"/>, but another event at the same instant prevents it too.</summary>
    public static Block StrictPriorityOr(params IEnumerable<Block> events) =>
        new(Gates.PriorityOr(Block.Unwrap(events), strict: true).OrThrow());
}
