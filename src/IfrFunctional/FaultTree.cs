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

    /// <summary>An event that each cause which has occurred brings about with its own chance.</summary>
    /// <param name="name">Its name. Like a component, it is one event wherever it is used.</param>
    /// <param name="causes">The causes, each with its chance.</param>
    /// <param name="leak">The chance that it occurs with no cause; by default 0.</param>
    public static Block NoisyOr(string name, IEnumerable<(Block Cause, FuzzyNumber Chance)> causes, FuzzyNumber? leak = null) =>
        BareNoisyOr(name, causes, leak).Named(name);

    /// <summary>An event that occurs with the probability of the row which lists exactly the causes that have occurred.</summary>
    /// <param name="name">Its name. Like a component, it is one event wherever it is used.</param>
    /// <param name="causes">The causes.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="otherwise">The probability in every state without a row. Without it, each state needs one.</param>
    public static Block Conditional(
        string name,
        IEnumerable<Block> causes,
        IEnumerable<(IEnumerable<Block> When, FuzzyNumber Probability)> rows,
        FuzzyNumber? otherwise = null) => BareConditional(name, causes, rows, otherwise).Named(name);

    // A model file names a gate by its definition.
    internal static Block BareNoisyOr(string name, IEnumerable<(Block Cause, FuzzyNumber Chance)> causes, FuzzyNumber? leak)
    {
        var acting = NotNull(causes).Select(each => (NotNull(each.Cause).Structure, NotNull(each.Chance).Number));
        return new(ChanceGates.NoisyOr(NotNull(name), acting, leak?.Number).OrThrow());
    }

    internal static Block BareConditional(
        string name,
        IEnumerable<Block> causes,
        IEnumerable<(IEnumerable<Block> When, FuzzyNumber Probability)> rows,
        FuzzyNumber? otherwise)
    {
        var table = NotNull(rows).Select(row => (Block.Unwrap(row.When), NotNull(row.Probability).Number));
        return new(ChanceGates.Table(NotNull(name), Block.Unwrap(causes), table, otherwise?.Number).OrThrow());
    }
}
