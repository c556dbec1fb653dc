using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// MDT = U/w in the steady state, where U is the unavailability: how long a failure of the system lasts on average.
/// The system is restored as often as it fails, so w/U is its rate of being restored, given that it is down.
/// That is a weighted mean of repair rates, which has far closer bounds than a quotient of two rare things.
/// </summary>
internal sealed record MeanDownTime(CompiledSystem System, CriticalDiagram Critical) : MeasureOfCourse(System)
{
    // At a rate of 0 there is no failure to last. The limit is taken, from a rate that is 0 for every other purpose.
    private const double NearlyZero = 1e-30;

    public static WithComplement<T>[] WithRatesAboveZero<T>(CompiledSystem system, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        bool IsOfRepairedUnit(int place) => system.Inputs.Behaviours[system.Inputs.ComponentOf(place)].IsRepaired;
        WithComplement<T> Positive(WithComplement<T> input, int place) =>
            input.Value.IsZero && IsOfRepairedUnit(place) ? input with { Value = NearlyZero } : input;
        return [.. inputs.Select(Positive)];
    }

    public override T[] At<T>(WithComplement<T>[] inputs)
    {
        var system = OfSystem(inputs);
        if (system.Chances.Fails.IsZero)
            system = OfSystem(WithRatesAboveZero(System, inputs));
        return [1 / system.Rate];
    }

    private Restoring<T> OfSystem<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        var components = System.Inputs.Each<T, Restoring<T>>(inputs, (unit, own) => OfUnit(unit, own.ToArray()));
        return Shannon.Fold(System.Diagram, unit => components[System.ComponentOf[unit]], OfModule)[^1];
    }

    private static Restoring<T> OfUnit<T>(Behaviour unit, WithComplement<T>[] inputs)
        where T : INonNegative<T>
    {
        if (unit.AsChain is { } chain)
        {
            var opposite = Courses.Of(chain.Opposite(), inputs).At(double.PositiveInfinity, 0);
            return new(opposite.Chances.Swapped, opposite.FailureRate);
        }

        var (chances, failureRate) = unit.CourseOf(inputs, withRate: true).At(double.PositiveInfinity, 0);
        return new(chances, unit.IsRepaired ? chances.Works * failureRate / chances.Fails : 0);
    }

    /// <summary>
    /// A part's rate is a mean of its rates with a unit working and with it failed, each weighted by its chance of
    /// being down so.
    /// </summary>
    private Restoring<T> OfModule<T>(int index, Restoring<T>[] inputs)
        where T : INonNegative<T>
    {
        var module = System.Diagram.Modules[index];
        var (nodes, criticalStates) = Critical.Modules[index];
        var chances = Shannon.Edges(nodes, Array.ConvertAll(inputs, input => input.Chances), new(1, 0));
        var rates = Vectors.Zeros<T>(module.Nodes.Length);
        for (var i = 1; i < rates.Length; i++)
        {
            var (variable, ifWorks, ifFailed) = nodes[i];
            var (unit, unitRate) = inputs[variable];
            var downIfWorks = Shannon.At(chances, ifWorks).Fails;
            var downIfFailed = Shannon.At(chances, ifFailed).Fails;

            // The unit's own repair counts in the share of the down states in which it is critical.
            var criticalShare = Vectors.ShareOf(chances[criticalStates[i].Index], downIfWorks);
            var rateIfFailed = rates[ifFailed.Node] + (unitRate * criticalShare);
            rates[i] = T.Mean(unit.Fails * downIfFailed, rateIfFailed, unit.Works * downIfWorks, rates[ifWorks.Node]);
        }

        return new(Shannon.At(chances, module.Root), rates[module.Root.Node]);
    }

    /// <summary>A part's chances, and the rate at which it is restored, given that it is down.</summary>
    private readonly record struct Restoring<T>(Chances<T> Chances, T Rate);
}
