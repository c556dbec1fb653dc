using LanguageExt;

namespace IfrFunctional.Core.Structures;

/// <summary>
/// The combinators of fault trees, in which a structure stands for the event that it has failed.
/// Each is the dual of a block.
/// </summary>
public static class Gates
{
    /// <summary>Occurs when all its events do: a parallel block.</summary>
    public static Validation<Problem, Structure> And(IEnumerable<Structure> events) => Blocks.Parallel(events);

    /// <summary>Occurs when any of its events does: a series.</summary>
    public static Validation<Problem, Structure> Or(IEnumerable<Structure> events) => Blocks.Series(events);

    /// <summary>Occurs when at least k of its events do: k-out-of-n:F.</summary>
    public static Validation<Problem, Structure> AtLeast(int k, IEnumerable<Structure> events) =>
        Blocks.FailsWith(k, events);

    /// <summary>Occurs when its event does not.</summary>
    public static Structure Not(Structure inverted) => new Not(inverted);

    /// <summary>Occurs when an odd number of its events do; for two, when exactly one does.</summary>
    public static Validation<Problem, Structure> Xor(IEnumerable<Structure> events)
    {
        ImmutableArray<Structure> all = [.. events];
        return Unless<Structure>(Blocks.ListProblems(all), () => new Xor(all));
    }

    /// <summary>Occurs when all its events have, from left to right.</summary>
    /// <param name="events">The events.</param>
    /// <param name="strict">True if events at one instant do not count as in order.</param>
    public static Validation<Problem, Structure> PriorityAnd(IEnumerable<Structure> events, bool strict = false) =>
        Priority([.. events], isAnd: true, strict);

    /// <summary>Occurs when its first event does, unless another has already.</summary>
    /// <param name="events">The events.</param>
    /// <param name="strict">True if another event at the same instant prevents it too.</param>
    public static Validation<Problem, Structure> PriorityOr(IEnumerable<Structure> events, bool strict = false) =>
        Priority([.. events], isAnd: false, strict);

    private static Validation<Problem, Structure> Priority(ImmutableArray<Structure> events, bool isAnd, bool strict)
    {
        var kind = $"{(strict ? "strict-" : "")}priority-{(isAnd ? "and" : "or")}";
        return Unless<Structure>(Blocks.ListProblems(events), () =>
            new Priority(events, isAnd, strict, DynamicPart.TagOf(kind, events)));
    }
}
