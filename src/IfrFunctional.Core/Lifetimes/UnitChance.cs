using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>The simplest measure: the chance that one unit works at a time.</summary>
internal sealed record UnitChance(Behaviour Behaviour, double Time) : IMeasure, IHasShortcut, IHasBound
{
    public bool IsProbability => true;

    public static WithComplement ValueAt(Behaviour unit, double time, ReadOnlySpan<WithComplement> inputs) =>
        unit.Life?.PlainChanceAt(time, inputs)
        ?? WithComplement.From(Complements.Of(unit.ChancesAt<Real>(time, WithComplement.AllAs<Real>(inputs))));

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(Behaviour.ChancesAt(Time, inputs));

    public Effect EffectOf(int input) => Behaviour.EffectOf(input);

    WithComplement IMeasure.ValueAt(ReadOnlySpan<WithComplement> inputs) => ValueAt(Behaviour, Time, inputs);

    // A chain is too slow to solve again at levels whose cuts are the same.
    CutTable? IHasShortcut.CutsOf(ImmutableArray<Number> inputs, InputCuts cuts) =>
        Behaviour.Life is null or ChainBehaviour ? null : AtEnds.CutsOf(this, inputs, cuts);

    WithComplement? IHasBound.Bound(Cut[] box, End end, long work) =>
        Behaviour is ChainBehaviour unit
            ? PayoffSearch.Of(unit.Chain, box, Time, span: null, work, CancellationToken.None)?.BoundOnChance(end, work).Bound
            : null;
}
