using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>The <see cref="Answers"/> for a system in service, which fails and is restored, by name.</summary>
public static class ServiceMeasures
{
    /// <inheritdoc cref="Query.Frequency"/>
    public static Validation<Problem, Number> Frequency(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Frequency(time), options);

    /// <inheritdoc cref="Query.Mtbf"/>
    public static Validation<Problem, Number> Mtbf(CompiledSystem system, SolveOptions? options = null) =>
        Answers.Of(system, Query.Mtbf(), options);

    /// <inheritdoc cref="Query.Mdt"/>
    public static Validation<Problem, Number> Mdt(CompiledSystem system, SolveOptions? options = null) =>
        Answers.Of(system, Query.Mdt(), options);

    /// <inheritdoc cref="Query.Failures"/>
    public static Validation<Problem, Number> Failures(
        CompiledSystem system,
        double time,
        SolveOptions? options = null) => Answers.Of(system, Query.Failures(time), options);

    /// <inheritdoc cref="Query.Pfh"/>
    public static Validation<Problem, Number> Pfh(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Pfh(time), options);

    /// <inheritdoc cref="Query.Pfd"/>
    public static Validation<Problem, Number> Pfd(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Pfd(time), options);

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
}
