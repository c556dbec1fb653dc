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
            critical => new FailureFrequency(system, critical, time ?? double.PositiveInfinity));

    /// <summary>
    /// The mean time from one failure of the system to the next in the steady state, which includes the time down.
    /// </summary>
    public static Validation<Problem, Number> Mtbf(CompiledSystem system, SolveOptions? options = null) =>
        Counting(system, "mtbf", Cycling(system, "mtbf"), options, critical =>
            new MeanTimeBetweenFailures(system, critical));

    /// <summary>The mean time that a failure of the system lasts, in the steady state.</summary>
    public static Validation<Problem, Number> Mdt(CompiledSystem system, SolveOptions? options = null) =>
        Counting(system, "mdt", Cycling(system, "mdt"), options, critical => new MeanDownTime(system, critical));

    /// <summary>The expected number of the system's failures from time 0 to a time.</summary>
    public static Validation<Problem, Number> Failures(
        CompiledSystem system,
        double time,
        SolveOptions? options = null) =>
        system.HasRepair
            ? MeanFrequency(system, "failures", time, per: time, options)
            : OnlyFailure(system, "failures", time, options);

    /// <summary>
    /// The mean frequency of the system's failures from time 0 to a time, or with no time in the long run.
    /// </summary>
    public static Validation<Problem, Number> Pfh(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        time is > 0 and var end && !system.HasRepair
            ? OnlyFailure(system, "pfh", end, options)
                .Bind(failures => Arithmetic.LinearCombination([(1 / end, failures)]))
            : UnlessThen([time == 0 ? Requirements.UnboundedAtZero(system) : NoProblem], () =>
                MeanFrequency(system, "pfh", time, per: 1, options));

    /// <summary>The mean unavailability of the system from time 0 to a time, or with no time in the long run.</summary>
    public static Validation<Problem, Number> Pfd(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        Measures.Given(options, [], valid =>
            MeanUnavailability
                .Of(system, "pfd", time, valid)
                .Map(mean => ExtensionPrinciple.Apply(mean, system.Inputs.Numbers, valid)));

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
        Requirements.Followable(system, measure, effect => measure != "pfd" || !effect.HasOneDirection());

    private static Validation<Problem, Number> MeanFrequency(
        CompiledSystem system,
        string measure,
        double? time,
        double per,
        SolveOptions? options) =>
        Measures.Given(options, [], valid =>
            Mission
                .Of(system, measure, time, valid)
                .Bind(mission =>
                    Counting(system, measure, [], valid, critical =>
                        new MeanFrequency(system, critical, mission, per))));

    /// <summary>
    /// A coherent system that is never repaired fails at most once, so its expected number of failures is a chance.
    /// </summary>
    private static Validation<Problem, Number> OnlyFailure(
        CompiledSystem system,
        string measure,
        double time,
        SolveOptions? options) =>
        Measures.Given(options, [NotNegative("the time", time), .. Countable(system, measure)], valid =>
            from atStart in Measures.Reliability(system, 0, valid)
            let startsWorking = Cuts.OuterSupport(atStart).Low.Complement == 0
            from chance in startsWorking
                ? Measures.Reliability(system, time, valid).Map(Arithmetic.Complement)
                : FailureBetween.Of(system, 0, time, valid)
            select chance);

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
        Func<CriticalDiagram, IMeasure> formula) =>
        Measures.Given(options, [.. Countable(system, measure), .. problems], valid =>
            CriticalDiagram
                .Of(system.Diagram, valid)
                .Map(critical => ExtensionPrinciple.Apply(formula(critical), system.Inputs.Numbers, valid)));

    private static Option<Problem>[] Countable(CompiledSystem system, string measure)
    {
        var uncounted = system.First(unit =>
            unit is not (ChainBehaviour or VaryingProbability) && unit.FailureRateAt(0) is null);
        return
        [
            system.Incoherence is { } obstacle
                ? Bad($"{measure} needs a coherent system, but {obstacle}; ask for unavailability or pfd.")
                : NoProblem,
            uncounted is null
                ? NoProblem
                : Bad(
                    $"{measure} needs each unit's rate of failing, but '{uncounted.Name}' has none; ask for unavailability or pfd."),
            .. Requirements.Followable(system, measure, isSearched: _ => true),
        ];
    }
}
