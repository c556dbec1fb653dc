using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>An event whose probability is given time by time, as in an Open-PSA file. It has no lifetime, and so no hazard.</summary>
public sealed record VaryingProbability : Behaviour
{
    /// <summary>An event from a pure function, which gives a <see cref="FixedProbability"/> for each time.</summary>
    public VaryingProbability(Func<double, Validation<Problem, Behaviour>> at)
        : base([]) => At = at;

    /// <summary>The fixed probability that holds at a time.</summary>
    public Func<double, Validation<Problem, Behaviour>> At { get; }

    /// <summary>A short description.</summary>
    public override string ToString() => "a probability that varies with time";
}
