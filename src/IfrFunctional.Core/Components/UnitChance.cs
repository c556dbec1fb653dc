using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>The simplest measure: the chance that one unit works at a time.</summary>
internal sealed record UnitChance(Behaviour Behaviour, double Time) : IMeasure, IHasShortcut
{
    public bool IsProbability => true;

    public static Paired ValueAt(Behaviour unit, double time, ReadOnlySpan<Paired> inputs) =>
        unit.Life?.PlainChanceAt(time, inputs) ?? Paired.From(Pair.Of(unit.ChancesAt<Real>(time, Paired.AllAs<Real>(inputs))));

    public Paired<T> At<T>(ReadOnlySpan<Paired<T>> inputs)
        where T : IReal<T> => Pair.Of(Behaviour.ChancesAt(Time, inputs));

    public Effect EffectOf(int input) => Behaviour.EffectOf(input);

    Paired IMeasure.ValueAt(ReadOnlySpan<Paired> inputs) => ValueAt(Behaviour, Time, inputs);

    CutTable? IHasShortcut.CutsOf(ImmutableArray<Number> inputs, InputCuts cuts) => Behaviour.Life is null ? null : AtEnds.CutsOf(this, inputs, cuts);
}
