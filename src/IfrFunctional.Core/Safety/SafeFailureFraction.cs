using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Safety;

/// <summary>SFF = (λS + λDD)/(λS + λDD + λDU): the share of an element's failures that are safe or detected.</summary>
/// <param name="HasTwoRates">True where its first two inputs are λDU and λDD; else they are λD and the diagnostic coverage.</param>
internal sealed record SafeFailureFraction(bool HasTwoRates) : IMeasure
{
    private static readonly Number Zero = Trapezoidal.Point(WithComplement.Zero);

    public bool IsProbability => true;

    /// <summary>Only a tested unit says which of its failures are safe or detected, so any other has none.</summary>
    public static Number Of(Behaviour element, SolveOptions options) =>
        element is TestedUnit unit
            ? ExtensionPrinciple.Apply(
                new SafeFailureFraction(HasTwoRates: unit[TestedPlan.UndetectedRate] is not null),
                [unit.Parameters[0], unit.Parameters[1], unit[TestedPlan.SafeRate] ?? Zero],
                options)
            : Zero;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var undetected = HasTwoRates ? inputs[0].Value : inputs[0].Value * inputs[1].Complement;
        var detected = HasTwoRates ? inputs[1].Value : inputs[0].Value * inputs[1].Value;
        var harmless = inputs[2].Value + detected;
        return new(T.Mean(harmless, 1, undetected, 0), T.Mean(harmless, 0, undetected, 1));
    }

    public Effect EffectOf(int input) => input == 0 ? Effect.Lowers : Effect.Raises;
}
