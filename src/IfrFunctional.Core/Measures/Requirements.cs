using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>What each measure asks of a system. A problem names the gate or the component in the way.</summary>
internal static class Requirements
{
    public static Option<Problem> NoRepair(CompiledSystem system, string measure) =>
        system.First(unit => unit.IsRepaired) is { } repaired
            ? Bad(
                $"{measure} is not offered with the repairable unit '{repaired.Name}'; ask for availability, frequency, reliability or mttf.")
            : NoProblem;

    public static Option<Problem> Coherent(CompiledSystem system, string measure) =>
        system.Incoherence is { } obstacle
            ? Bad(
                $"{measure} needs a coherent system, but {obstacle}; ask for reliability or unreliability, or analyse a part without that gate.")
            : NoProblem;

    /// <summary>
    /// A time may be left out where nothing changes with it, or where the steady state is meant and there is one.
    /// </summary>
    public static Option<Problem> Time(CompiledSystem system, double? time, bool hasSteadyState)
    {
        if (time is { } given)
            return FirstOf(NotNegative("the time", given), FewTests(system, [given]));
        if (hasSteadyState && system.First(unit => unit.Tests.Any()) is { } tested)
        {
            return Bad(
                $"the tests of '{tested.Name}' leave no steady state; give a time (--time, or times: in a model file), or ask for the means pfd and pfh.");
        }

        var timed = system.First(unit => !unit.HasSteadyState)
            ?? (hasSteadyState ? null : system.First(unit => unit.ChangesWithTime));
        return timed is null
            ? NoProblem
            : Bad(
                $"'{timed.Name}' changes with time, but no time is given; give one (--time, or times: in a model file).");
    }

    /// <summary>The system has a life: it is coherent, and each unit fails at most once.</summary>
    public static Option<Problem>[] SystemLife(CompiledSystem system, string measure) =>
        [Coherent(system, measure), NoRepair(system, measure), AllLives(system, measure)];

    public static Option<Problem> AllLives(CompiledSystem system, string measure) =>
        system.First(unit => unit.Life is null && !unit.IsRepaired) is { } varying
            ? Bad(
                $"{measure} needs lifetimes, but '{varying.Name}' has only a probability at each time; ask for reliability or unreliability.")
            : NoProblem;

    public static Option<Problem> FewTests(CompiledSystem system, IEnumerable<double> times) =>
        Upkeep.TooManyTests(system.Components, times.Where(double.IsFinite).DefaultIfEmpty().Max());

    /// <summary>A system in which nothing ages has failed from the start or lasts for ever.</summary>
    public static Option<Problem> SomeLifetime(CompiledSystem system) =>
        system is { ChangesWithTime: false, Components: [var first, ..] }
            ? Bad(
                $"mttf needs a lifetime, but '{first.Name}' has a fixed probability, as every component here does; give the components distributions.")
            : NoProblem;

    /// <summary>A mean over time, or a frequency, needs to know how each unit's chance goes on from time to time.</summary>
    public static IEnumerable<Option<Problem>> Followable(
        CompiledSystem system,
        string measure,
        Func<Effect, bool> isSearched) =>
        [
            system.First(unit => unit is VaryingProbability || !unit.HasKnownCourse) is { } varying
                ? Bad(
                    $"{measure} needs each unit's course in time, but '{varying.Name}' has only a probability at each time; ask for unavailability at some times.")
                : NoProblem,
            .. Searchable(system, measure, isSearched),
        ];

    /// <summary>A search over a fuzzy input of a user's distribution needs its bounds.</summary>
    public static IEnumerable<Option<Problem>> Searchable(
        CompiledSystem system,
        string measure,
        Func<Effect, bool> isSearched)
    {
        bool HasSearchedInput(Behaviour unit) =>
            unit
                .Inputs.Where((_, input) => isSearched(unit.EffectOf(input)))
                .Any(number => Cuts.OuterSupport(number).Width > 0);

        return system.Components.Select(component =>
            component.Behaviour.Life?.UnboundedDistribution is { } distribution && HasSearchedInput(component.Behaviour)
                ? Bad(
                    $"{measure} needs a search over the fuzzy parameters of '{component.Name}', but the distribution '{distribution}' has no bounds; implement IBoundedLifetimeDistribution, or give crisp parameters.")
                : NoProblem);
    }

    /// <summary>
    /// A hazard is a rate among survivors, so there must be some; and at time 0 each unit's own must be finite.
    /// </summary>
    public static Option<Problem>[] DefinedHazard(CompiledSystem system, ImmutableArray<double> times) =>
        [
            system.Diagram.Modules[^1].Root == Edge.False
                ? Bad(
                    $"the system has failed from the start, so it has no hazard; check the components whose reliability is 0.")
                : NoProblem,
            times.Contains(0) ? UnboundedAtZero(system) : NoProblem,
        ];

    public static Option<Problem> UnboundedAtZero(CompiledSystem system) =>
        system.First(unit => unit.AsChain is null && unit.Life is not null && IsUnboundedAtZero(unit)) is { } component
            ? Bad($"the hazard of '{component.Name}' can be infinite at time 0; start from a time above 0.")
            : NoProblem;

    private static bool IsUnboundedAtZero(Behaviour unit)
    {
        Bounds[] box = [.. unit.Inputs.Select(number => Cuts.OuterSupport(number).Bounds)];
        var hazard = Tape.Record(0, () =>
            unit.Life!.HazardAt<Gradient>(0, [.. box.Select(side => Complements.Of(Gradient.Constant(side)))]));
        return !hazard.Value.High.IsFinite;
    }
}
