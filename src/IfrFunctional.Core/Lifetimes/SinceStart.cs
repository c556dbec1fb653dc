using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// A formula of a life that has an onset, on a clock that shows 0 at a later start. Much of such a life can end so soon
/// after its onset that the times, counted from 0, would all be the same double.
/// </summary>
/// <param name="Formula">The formula, at the time since the start.</param>
/// <param name="Onset">Which input is the onset.</param>
/// <param name="Start">The start.</param>
internal sealed record SinceStart(IMeasure Formula, int Onset, double Start) : IMeasure
{
    public bool IsProbability => Formula.IsProbability;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var shifted = inputs.ToArray();
        shifted[Onset] = Complements.Of(inputs[Onset].Value - Start);
        return Formula.At<T>(shifted);
    }

    public Effect EffectOf(int input) => Formula.EffectOf(input);
}
