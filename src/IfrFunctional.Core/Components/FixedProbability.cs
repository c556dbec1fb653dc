using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>A unit that has failed from the start or never fails.</summary>
public sealed record FixedProbability : Behaviour
{
    private FixedProbability(Number probability, bool isUnreliability)
        : base([probability])
    {
        IsUnreliability = isUnreliability;
        Reliability = !isUnreliability ? probability : probability is Trapezoidal typed ? typed.Mirrored() : Arithmetic.Complement(probability);
    }

    /// <summary>True when the parameter is the probability of failure, false when it is that of working.</summary>
    public bool IsUnreliability { get; }

    internal Number Reliability { get; }

    /// <summary>Whether a probability of exactly 1 or 0 leaves the unit working; null for any other.</summary>
    internal bool? Switch =>
        Reliability is Trapezoidal { IsPoint: true, Inner.A: var point } && (point.Value == 0 || point.Complement == 0) ? point.Value > 0 : null;

    /// <summary>A unit that works with the given probability.</summary>
    public static Validation<Problem, Behaviour> OfReliability(Number reliability) => Create(reliability, isUnreliability: false);

    /// <summary>A unit that has failed with the given probability.</summary>
    public static Validation<Problem, Behaviour> OfUnreliability(Number unreliability) => Create(unreliability, isUnreliability: true);

    /// <summary>Whether both were given on the same side, with equal numbers.</summary>
    public bool Equals(FixedProbability? other) => base.Equals(other) && IsUnreliability == other.IsUnreliability;

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>For example <c>reliability 0.9</c>.</summary>
    public override string ToString() => $"{(IsUnreliability ? "unreliability" : "reliability")} {Parameters[0]}";

    private static Validation<Problem, Behaviour> Create(Number probability, bool isUnreliability)
    {
        var range = Cuts.OuterSupport(probability);
        var what = isUnreliability ? "unreliability" : "reliability";
        return Unless<Behaviour>(
            [range.Lower >= 0 && range.High.Complement >= 0
                ? null
                : Bad($"the {what} {probability} leaves [0, 1]; a probability lies from 0 to 1, and a percentage needs its sign, as in 95%.")],
            () => new FixedProbability(probability, isUnreliability));
    }
}
