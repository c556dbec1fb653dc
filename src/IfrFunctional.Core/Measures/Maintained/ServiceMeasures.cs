using IfrFunctional.Core.Diagrams;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The measures of a system in service, which fails and is restored again and again.
/// They are numbers as those of <see cref="Measures"/> are.
/// </summary>
public static class ServiceMeasures
{
    /// <summary>
    /// A coherent system's failures per unit of time: at a time, or with no time in the steady state.
    /// </summary>
    public static Validation<Problem, Number> Frequency(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        Counting(
            system,
            "frequency",
            [
                Requirements.Time(system, time, hasSteadyState: true),
                time == 0 ? Requirements.UnboundedAtZero(system) : NoProblem,
            ],
            options,
            (critical, _) => new FailureFrequency(system, critical, time ?? double.PositiveInfinity));

    /// <summary>
    /// The mean time from one failure of the system to the next in the steady state, which includes the time down.
    /// </summary>
    public static Validation<Problem, Number> Mtbf(CompiledSystem system, SolveOptions? options = null) =>
        Counting(system, "mtbf", Cycling(system, "mtbf"), options, (critical, _) =>
            new MeanTimeBetweenFailures(system, critical));

    /// <summary>The mean time that a failure of the system lasts, in the steady state.</summary>
    public static Validation<Problem, Number> Mdt(CompiledSystem system, SolveOptions? options = null) =>
        Counting(system, "mdt", Cycling(system, "mdt"), options, (critical, _) => new MeanDownTime(system, critical));

    /// <summary>The expected number of the system's failures from time 0 to a time.</summary>
    public static Validation<Problem, Number> Failures(
        CompiledSystem system,
        double time,
        SolveOptions? options = null) =>
        Counting(
            system,
            "failures",
            [Requirements.Time(system, time, hasSteadyState: false)],
            options,
            (critical, valid) => new MeanFrequency(system, critical, new(system, time, valid), Per: time));

    /// <summary>
    /// The mean frequency of the system's failures over a mission, which by default is <see cref="UsualMission"/>.
    /// </summary>
    public static Validation<Problem, Number> Pfh(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        MissionTime(system, "pfh", time)
            .Bind(end =>
                Counting(
                    system,
                    "pfh",
                    [end == 0 ? Requirements.UnboundedAtZero(system) : NoProblem],
                    options,
                    (critical, valid) => new MeanFrequency(system, critical, new(system, end, valid), Per: 1)));

    /// <summary>
    /// The mean unavailability of the system over a mission, which by default is <see cref="UsualMission"/>.
    /// </summary>
    public static Validation<Problem, Number> Pfd(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        MissionTime(system, "pfd", time)
            .Bind(end =>
                Measures.Given(options, Followable(system, "pfd"), valid =>
                    Valid(
                        ExtensionPrinciple.Apply(
                            new MeanUnavailability(system, new(system, end, valid)),
                            system.Inputs.Numbers,
                            valid))));

    /// <summary>
    /// The longest test interval.
    /// It is refused where some failures pile up for ever, since the mean then grows with the mission.
    /// </summary>
    public static Validation<Problem, double> UsualMission(CompiledSystem system) => MissionTime(system, "pfd", null);

    internal static Validation<Problem, double> MissionTime(CompiledSystem system, string measure, double? time)
    {
        const string Remedy = "give the mission time (--time, or times: in a model file)";
        if (time is null && Upkeep.FailingForGood(system.Structure) is [var lasting, ..])
        {
            return Bad(
                $"some failures of '{lasting}' are never found or repaired, so the {measure} grows with the time in service; {Remedy}.");
        }

        if ((time ?? Upkeep.LongestTestInterval(system.Structure)) is not { } end)
        {
            return Bad(
                $"the {measure} is a mean over time, and no unit has a test interval to take it over; {Remedy}.");
        }

        return Unless([Requirements.Time(system, end, hasSteadyState: false)], () => end);
    }

    internal static IEnumerable<Option<Problem>> Followable(CompiledSystem system, string measure) =>
        [
            system.First(unit => unit is VaryingProbability || !unit.HasKnownCourse) is { } varying
                ? Bad(
                    $"{measure} needs each unit's course in time, but '{varying.Name}' has only a probability at each time; ask for unavailability at some times.")
                : NoProblem,
            .. Requirements.Searchable(system, measure, effect => measure != "pfd" || !effect.HasOneDirection()),
        ];

    /// <summary>A time between failures needs a steady state in which the system goes on failing.</summary>
    private static Option<Problem>[] Cycling(CompiledSystem system, string measure) =>
        [
            system.First(unit => unit.Tests.Any()) is { } tested
                ? Bad(
                    $"{measure} needs a steady state, but the tests of '{tested.Name}' keep it from settling; ask for pfh, failures or mttf.")
                : NoProblem,
            system.HasRepair
                ? NoProblem
                : Bad($"{measure} needs a system that is repaired, but no unit of this one is; ask for mttf."),
        ];

    private static Validation<Problem, Number> Counting(
        CompiledSystem system,
        string measure,
        Option<Problem>[] problems,
        SolveOptions? options,
        Func<CriticalDiagram, SolveOptions, IMeasure> formula)
    {
        var uncounted = system.First(unit =>
            unit is not (ChainBehaviour or VaryingProbability) && unit.FailureRateAt(0) is null);
        Option<Problem>[] all =
        [
            system.Incoherence is { } obstacle
                ? Bad($"{measure} needs a coherent system, but {obstacle}; ask for unavailability or pfd.")
                : NoProblem,
            uncounted is null
                ? NoProblem
                : Bad(
                    $"{measure} needs each unit's rate of failing, but '{uncounted.Name}' has none; ask for unavailability or pfd."),
            .. Followable(system, measure),
            .. problems,
        ];
        return Measures.Given(options, all, valid =>
            CriticalDiagram
                .Of(system.Diagram, valid)
                .Map(critical => ExtensionPrinciple.Apply(formula(critical, valid), system.Inputs.Numbers, valid)));
    }
}
