using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>What measures ask of their times and their inputs. A problem names the component in the way.</summary>
internal static class Requirements
{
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
                $"the tests of '{tested.Name}' leave no steady state; give a time ({Remedy.Times}, or times: in a model file), or ask for the means pfd and pfh.");
        }

        var timed = system.First(unit => !unit.HasSteadyState)
            ?? (hasSteadyState ? null : system.First(unit => unit.ChangesWithTime));
        return timed is null
            ? NoProblem
            : Bad(
                $"'{timed.Name}' changes with time, but no time is given; give one ({Remedy.Times}, or times: in a model file).");
    }

    /// <summary>What is given an age is a ratio, and no end of a cut need give its extremes.</summary>
    public static Option<Problem>[] Age(CompiledSystem system, double age) =>
        [NotNegative("the age", age), .. Searchable(system, "an age", _ => true)];

    /// <summary>To look arbitrarily far ahead, whole cycles of tests are crossed at once.</summary>
    public static Option<Problem> TestsRepeat(CompiledSystem system, string measure) =>
        system.First(unit => unit.AsChain is { Tests.IsEmpty: false, Cycle: null }) is null
            ? NoProblem
            : Bad(
                $"{measure} needs test intervals with a common multiple of at most {Chain.LongestCycle} times the shortest; round them, as to whole months.");

    /// <summary>
    /// A table gives a chance for each state of its causes, and does not say how those of two states go together.
    /// A life needs that too, unless the causes only ever add up, and each makes the gate more probable.
    /// </summary>
    public static Option<Problem> TablesHaveHistories(CompiledSystem system, string measure)
    {
        var parts = system.Written.IsStatic ? [] : Folds.Parts(system.Written);
        var hasPhases = parts.Any(part => part is Phased);
        bool IsOpen(ChanceTableGate table) =>
            Traits.Of(table) is var traits && ((traits.HasRepair && table.Parts.Length > 1) || (hasPhases && traits is { IsCoherent: false, ChangesWithTime: true }));

        return parts.OfType<ChanceTableGate>().FirstOrDefault(IsOpen) is { } open
            ? Bad($"{measure} follows '{open}' from one state of its causes to the next, and its table does not say what it does as it leaves a row or comes back to one; write it as a noisy-or, or ask for unavailability at one time.")
            : NoProblem;
    }

    public static Option<Problem> FewTests(CompiledSystem system, IEnumerable<double> times) =>
        Upkeep.TooManyTests(system.Components, times.Where(double.IsFinite).DefaultIfEmpty().Max());

    /// <summary>A mean over time, or a frequency, needs to know how each unit's chance goes on from time to time.</summary>
    public static IEnumerable<Option<Problem>> Followable(
        CompiledSystem system,
        string measure,
        Func<Effect, bool> isSearched) =>
        [Need.KnownCourse.Unmet(system, measure), .. Searchable(system, measure, isSearched)];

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
    public static Option<Problem>[] DefinedHazard(CompiledSystem system, double time) =>
        [
            system.Diagram.Modules[^1].Root == Edge.False
                ? Bad(
                    $"the system has failed from the start, so it has no hazard; check the components whose reliability is 0.")
                : NoProblem,
            time == 0 ? UnboundedAtZero(system) : NoProblem,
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
