using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The time at which a reliability falls to a value, for crisp inputs: the root of R(t) = r.
/// <see cref="LifeQuantile"/> finds its cuts sooner; this is for a formula that shares a named parameter with it.
/// </summary>
/// <param name="reliabilityAt">R at a time, as a function of the inputs.</param>
/// <param name="reliability">r.</param>
internal sealed class LifeUntil(Func<double, IMeasure> reliabilityAt, WithComplement reliability) : IMeasure, IFunction
{
    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(T.Apply(this, Complements.Values(inputs)));

    /// <summary>What raises R at every time makes it fall later.</summary>
    public Effect EffectOf(int input) =>
        reliabilityAt(0).EffectOf(input) is var effect && effect.HasOneDirection() ? effect : Effect.Unknown;

    Real IFunction.At(ReadOnlySpan<Real> point)
    {
        var inputs = Array.ConvertAll(point.ToArray(), Complements.Of);
        return FallsAt(
            reliabilityAt(0) is ReliabilityAtTime ofSystem
                ? ofSystem.OverTime(inputs)
                : time => WithComplement.From(reliabilityAt(time).At<Real>(inputs)));
    }

    // The life is no shorter than that of the lower bound on R, and no longer than that of the upper one.
    Bounds IFunction.Over(ReadOnlySpan<Bounds> box)
    {
        var inputs = Array.ConvertAll(box.ToArray(), side => Complements.Of(Gradient.Constant(side)));
        var tape = Tape.Current;
        Bounds RangeAt(double time)
        {
            var found = Tape.Record(0, () => reliabilityAt(time).At<Gradient>(inputs).Value);
            tape.Operations += found.Operations;
            return found.Value;
        }

        var shortest = FallsAt(time => WithComplement.Of((double)RangeAt(time).Low));
        var longest = FallsAt(time => WithComplement.Of((double)RangeAt(time).High));
        return new(shortest, longest);
    }

    Bounds IFunction.SlopeOver(ReadOnlySpan<Bounds> box, int argument) => EffectOf(argument).Slopes();

    private double FallsAt(Func<double, WithComplement> chanceAt) =>
        FallingTime.Of(chanceAt, reliability, FallingTime.ToTheLastDigits);
}

/// <summary>R(t) of a coherent system, as a function of its components' inputs.</summary>
internal sealed record ReliabilityAtTime(CompiledSystem System, double Time) : IMeasure, IHasPulls
{
    public bool IsProbability => true;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(MeanTimeToFailure.ReliabilityAt(System, Time, inputs.ToArray()));

    public Effect EffectOf(int input) => System.Inputs.EffectOnUnit(input);

    /// <summary>R at any time, for crisp inputs. The times share the work on each chain.</summary>
    public Func<double, WithComplement> OverTime(WithComplement<Real>[] inputs)
    {
        var components = System.Inputs.ChancesOverTime(inputs);
        return time =>
        {
            var chances = Reliability.OfSystem(System, Array.ConvertAll(components, chancesAt => chancesAt(time)));
            return WithComplement.From(Complements.Of(chances));
        };
    }

    /// <summary>What pulls every unit one way pulls the system so.</summary>
    public Pulls? PullsOver(WithComplement<Gradient>[] inputs)
    {
        if (System.First(unit => unit is ChainBehaviour) is null)
            return null;

        var units = System.Inputs.Each<Gradient, Pulls?>(inputs, (unit, own) => new CostlyChance(unit, Time).PullsOver([.. own]));
        if (units.Contains(null))
            return null;

        return point => units
            .Select((pulls, component) => pulls!(point[System.Inputs.PlacesOf(component)]))
            .Aggregate((all, one) => [.. all.Zip(one, Effects.Plus)]);
    }
}
