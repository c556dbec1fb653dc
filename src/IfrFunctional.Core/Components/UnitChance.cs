using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>The simplest measure: the chance that one unit works at a time.</summary>
internal sealed record UnitChance(Behaviour Behaviour, double Time) : IMeasure
{
    public bool IsProbability => true;

    public Paired<T> At<T>(ReadOnlySpan<Paired<T>> inputs)
        where T : IReal<T> => Pair.Of(Behaviour.ChancesAt(Time, inputs));

    public Effect EffectOf(int input) => Behaviour.EffectOf(input);
}
