using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>The rate at which one unit fails at a time, given that it works then.</summary>
/// <param name="Life">Its life; null for a unit whose first input is that rate at all times.</param>
/// <param name="Time">The time.</param>
internal sealed record UnitFailureRate(ILife? Life, double Time) : IMeasure
{
    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Life is null ? inputs[0] : Complements.Of(Life.HazardAt(Time, inputs));

    public Effect EffectOf(int input) => Effect.Unknown;
}
