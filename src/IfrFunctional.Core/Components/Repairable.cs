using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A unit that works at time 0 and is repaired on its own. Its times to failure and to repair are exponential.</summary>
public sealed record Repairable : Behaviour
{
    private Repairable(Number rate, Number repairTime)
        : base([rate, repairTime])
    {
    }

    /// <summary>A unit with a failure rate and a mean time to repair, which are its two parameters.</summary>
    public static Validation<Problem, Behaviour> Create(Number rate, Number repairTime) =>
        Unless<Behaviour>([OutOfRange("rate", rate, true), OutOfRange("repair-time", repairTime, true)], () => new Repairable(rate, repairTime));

    /// <summary>For example <c>repairable, rate 0.001, repair-time 24</c>.</summary>
    public override string ToString() => $"repairable, rate {Parameters[0]}, repair-time {Parameters[1]}";
}
