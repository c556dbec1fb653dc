using IfrFunctional.Core.Engine.Numerics;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// An event whose probability is given time by time, as in an Open-PSA file. It has no lifetime, and so no hazard.
/// </summary>
internal sealed record VaryingProbability : Behaviour
{
    /// <summary>An event from a pure function, which gives a <see cref="FixedProbability"/> for each time.</summary>
    public VaryingProbability(Func<double, Validation<Problem, Behaviour>> at)
        : base([]) => At = at;

    /// <summary>The fixed probability that holds at a time.</summary>
    public Func<double, Validation<Problem, Behaviour>> At { get; }

    internal override bool HasSteadyState => false;

    /// <summary>A short description.</summary>
    public override string ToString() => "a probability that varies with time";

    internal override Validation<Problem, Behaviour> InForceAt(double time) =>
        At(time)
            .Bind(found =>
                found is FixedProbability
                    ? Valid(found)
                    : Bad($"its function gave {found}; it must give a fixed probability."));

    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs) =>
        throw new InvalidOperationException($"Only the behaviour that {nameof(InForceAt)} gives has a formula.");

    internal override Effect EffectOf(int input) => Effect.None;

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        new VaryingProbability(time => At(time).Bind(found => found.Widened(widen)));
}
