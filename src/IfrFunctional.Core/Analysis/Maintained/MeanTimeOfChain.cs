using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes.Maintained;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>The mean life of a system that is one chain with no tests, or its mean remaining life after an age.</summary>
internal sealed record MeanTimeOfChain(UntilFirstFailure Unit, double? Age) : IMeasure, IIsWorthAProof
{
    private readonly ICalculation mean =
        Age is null && MoveLists.Of(Unit.Chain) is { Order: { } order } lists && (!Courses.HasSlopes(Unit.Chain, isLongRun: false) || MayLast(Unit.Chain, lists))
            ? new OneWayMeanLife(Unit.Chain, order)
            : new TimeToFailure(Unit.Chain, Age);

    public static Number Of(UntilFirstFailure unit, double? age, SolveOptions options) =>
        ExtensionPrinciple.Apply(new MeanTimeOfChain(unit, age), unit.Inputs, options);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(mean.Run(inputs)[0]);

    /// <summary>A better unit can keep a system alive, at its age, in a state that is about to fail.</summary>
    public Effect EffectOf(int input) => Age is null ? Unit.EffectOf(input) : Effect.Unknown;

    private static bool MayLast(Chain chain, MoveLists lists) => chain.Works.Where((works, state) => works && lists.From(state).IsEmpty).Any();
}
