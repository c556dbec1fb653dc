using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis;

/// <summary>R(t) of a coherent system, as a function of its components' inputs.</summary>
internal sealed record ReliabilityAtTime(CompiledSystem System, double Time) : IMeasure, IHasPulls
{
    public bool IsProbability => true;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T> => Complements.Of(MeanTimeToFailure.ReliabilityAt(System, Time, inputs.ToArray()));

    public Effect EffectOf(int input) => System.Inputs.EffectOnUnit(input);

    /// <summary>The chances at its time × haste; null if a unit has no slope in the time.</summary>
    public Chances<T>? Hastened<T>(T haste, WithComplement<T>[] inputs)
        where T : IReal<T>
    {
        var units = System.Inputs.Each<T, Chances<T>?>(inputs, (unit, own) => unit.ChancesAt(Time, haste, own));
        return units.Contains(null) ? null : Reliability.OfSystem(System, Array.ConvertAll(units, chances => chances!.Value));
    }

    /// <summary>R at any time. The times share the work on each chain.</summary>
    public Func<double, WithComplement<T>> OverTime<T>(WithComplement<T>[] inputs)
        where T : IReal<T>
    {
        var components = System.Inputs.ChancesOverTime(inputs);
        return time => Complements.Of(Reliability.OfSystem(System, Array.ConvertAll(components, chancesAt => chancesAt(time))));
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
