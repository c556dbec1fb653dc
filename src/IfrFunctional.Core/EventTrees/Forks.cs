using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.EventTrees;

/// <summary>If-then-else on events. As in a fault tree, a structure stands for the event that it has failed.</summary>
internal static class Forks
{
    public static Structure Certain { get; } = new Constant(works: false);

    public static Structure Impossible { get; } = new Constant(works: true);

    /// <summary>
    /// The first event where the barrier works, and the second where it fails. It has no NOT that it does not need.
    /// </summary>
    public static Structure Of(Structure barrier, Structure ifWorks, Structure ifFails)
    {
        var barrierWorks = new Not(barrier);
        if (ReferenceEquals(ifWorks, ifFails))
            return ifWorks;
        if (ReferenceEquals(ifFails, Certain))
            return Or(barrier, ifWorks);
        if (ReferenceEquals(ifWorks, Certain))
            return Or(barrierWorks, ifFails);
        return Or(And(barrier, ifFails), And(barrierWorks, ifWorks));
    }

    private static Structure And(Structure one, Structure other) =>
        ReferenceEquals(other, Impossible) ? other : new AtLeast(1, [one, other]);

    private static Structure Or(Structure one, Structure other)
    {
        if (ReferenceEquals(one, Impossible))
            return other;
        return ReferenceEquals(other, Impossible) ? one : new AtLeast(2, [one, other]);
    }
}
