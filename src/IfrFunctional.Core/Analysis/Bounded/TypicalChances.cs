using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Analysis.Bounded;

/// <summary>
/// Where the bounds on a diagram should be narrow. They are built before a time is asked for, and hold at every time.
/// </summary>
internal static class TypicalChances
{
    // Bounds that are narrow where units fail this often are narrower still where they fail less.
    private const double Typical = 0.01;

    /// <summary>
    /// Each unit's nominal chance of having failed, at the time when those that change have the typical one on average.
    /// </summary>
    public static double[] OfFailing(ImmutableArray<Unit> units)
    {
        var behaviours = units.Select(unit => unit.Component.Behaviour).ToArray();
        var nominals = behaviours.Distinct().ToDictionary(behaviour => behaviour, NominalInputs);
        double Failing(Behaviour behaviour, double time) =>
            behaviour.HasSteadyState
                ? ((IMeasure)new UnitChance(behaviour, time)).ValueAt(nominals[behaviour]).Complement
                : Typical;

        var changing = nominals
            .Keys.Where(behaviour => behaviour is { ChangesWithTime: true, HasSteadyState: true })
            .ToArray();
        var time =
            changing.Length == 0
                ? 0
                : Bisection.First(at => changing.Average(behaviour => Failing(behaviour, at)) >= Typical);
        return Array.ConvertAll(behaviours, behaviour => Failing(behaviour, time));
    }

    private static WithComplement[] NominalInputs(Behaviour behaviour) =>
        [.. behaviour.Inputs.Select(input => Cuts.NominalWithComplement(input))];
}
