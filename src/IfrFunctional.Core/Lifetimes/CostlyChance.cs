using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>The chance that one unit works at a time, for a unit that is slow to bound.</summary>
internal sealed record CostlyChance(Behaviour Unit, double Time) : IMeasure, IIsWorthAProof
{
    public bool IsProbability => true;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(Unit.ChancesAt(Time, inputs));

    public Effect EffectOf(int input) => Unit.EffectOf(input);
}
