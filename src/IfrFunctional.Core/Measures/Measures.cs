using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Rigour;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The measures of a system, each a number whose cuts are the measure's range over its components' cuts.
/// Unreliability and unavailability are the <see cref="Arithmetic.Complement"/> of their opposites, which loses no
/// digits.
/// </summary>
public static class Measures
{
    /// <summary>
    /// The chance that the system has not failed yet, while any parts that can be repaired are.
    /// The time may be left out where no component changes with it.
    /// </summary>
    public static Validation<Problem, Number> Reliability(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        Unrepaired(system, options)
            .Bind(plain => Working(plain, [Requirements.Time(system, time, hasSteadyState: false)], time, options));

    /// <summary>Reliability at many times.</summary>
    public static Validation<Problem, TimeBand> ReliabilityBand(
        CompiledSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null) =>
        Unrepaired(system, options)
            .Bind(plain => WorkingBand(plain, Requirements.FewTests(system, times), [.. times], options));

    /// <summary>
    /// The chance that the system works at a time, or with no time in the steady state, in which every unit that is not
    /// repaired has worn out.
    /// </summary>
    public static Validation<Problem, Number> Availability(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) =>
        Working(system, [Requirements.Time(system, time, hasSteadyState: true)], time, options);

    /// <summary>Availability at many times.</summary>
    public static Validation<Problem, TimeBand> AvailabilityBand(
        CompiledSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null) => WorkingBand(system, Requirements.FewTests(system, times), [.. times], options);

    /// <summary>The failure rate of a coherent system at a time, given that it has lasted until then.</summary>
    public static Validation<Problem, Number> Hazard(
        CompiledSystem system,
        double time,
        SolveOptions? options = null) => HazardBand(system, [time], options).Map(band => band.Values[0]);

    /// <summary>Hazard at many times.</summary>
    public static Validation<Problem, TimeBand> HazardBand(
        CompiledSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null)
    {
        ImmutableArray<double> all = [.. times];
        Option<Problem>[] problems =
        [
            .. Unfit(all),
            .. Requirements.SystemLife(system, "hazard"),
            .. Requirements.Searchable(system, "hazard", _ => true),
        ];
        return Given(options, problems, valid =>
                UnlessThen(Requirements.DefinedHazard(system, all), () => Analysis.Hazard.Of(system, valid)))
            .Map(hazard => new TimeBand(all, [.. all.Select(hazard)]));
    }

    /// <summary>
    /// P(from ≤ life ≤ to) for a coherent system.
    /// From 0 it is the unreliability, and counts a system that has failed from the start.
    /// </summary>
    public static Validation<Problem, Number> Between(
        CompiledSystem system,
        double from,
        double to,
        SolveOptions? options = null) =>
        Given(
            options,
            [
                .. Unfit([from, to]),
                to < from
                    ? Bad($"the window from {from} to {to} runs backwards; give the earlier time first.")
                    : NoProblem,
                .. Requirements.SystemLife(system, "between"),
                .. Requirements.Searchable(system, "between", _ => from > 0),
            ],
            valid =>
                from == 0
                    ? Reliability(system, to, valid).Map(Arithmetic.Complement)
                    : FailureBetween.Of(system, from, to, valid));

    /// <summary>
    /// The mean time to failure of a coherent system; with repair, to its first failure.
    /// It is infinite where the system may last for ever, as through a rate of 0 or a path of fixed probabilities.
    /// </summary>
    public static Validation<Problem, Number> Mttf(CompiledSystem system, SolveOptions? options = null) =>
        Given(
            options,
            [
                Requirements.Coherent(system, "mttf"),
                Requirements.AllLives(system, "mttf"),
                Requirements.SomeLifetime(system),
                .. Requirements.Searchable(system, "mttf", effect => !effect.HasOneDirection()),
            ],
            valid => FirstFailure.MeanTime(system, valid));

    /// <summary>
    /// The time at which a coherent system's reliability falls to a value; 0.9 gives the B10 life.
    /// It is infinite where it never does.
    /// </summary>
    public static Validation<Problem, Number> Life(
        CompiledSystem system,
        double reliability,
        SolveOptions? options = null) =>
        Given(
            options,
            [
                ProperFraction("the reliability at which life ends", reliability),
                .. Requirements.SystemLife(system, "life"),
            ],
            valid => Valid(LifeQuantile.Of(system, DecimalText.Typed(reliability), valid)));

    internal static Validation<Problem, T> Given<T>(
        SolveOptions? options,
        IEnumerable<Option<Problem>> problems,
        Func<SolveOptions, Validation<Problem, T>> measure) =>
        UnlessThen(
            [.. problems, .. CompiledSystem.Unfit(options ??= SolveOptions.Default), Rigorous.Refusal(options)],
            () => measure(options));

    private static Validation<Problem, CompiledSystem> Unrepaired(CompiledSystem system, SolveOptions? options) =>
        !system.HasRepair
            ? system
            : Given(options, [], valid => FirstFailure.WithoutRepair(system, "reliability", valid));

    private static IEnumerable<Option<Problem>> Unfit(ImmutableArray<double> times) =>
        times.Select(time => NotNegative("the time", time));

    private static Validation<Problem, Number> Working(
        CompiledSystem system,
        Option<Problem>[] problems,
        double? time,
        SolveOptions? options)
    {
        if (options is { Rigorous: true })
        {
            return Working(system, problems, time, options with { Rigorous = false })
                .Bind(chance => Rigorous.Of(system, chance, options));
        }

        return Given(options, problems, valid => WorkingOverTime.At(system, time ?? double.PositiveInfinity, valid));
    }

    private static Validation<Problem, TimeBand> WorkingBand(
        CompiledSystem system,
        Option<Problem> problem,
        ImmutableArray<double> times,
        SolveOptions? options)
    {
        Option<Problem>[] problems = [problem, .. Unfit(times)];
        if (options is { Rigorous: true })
        {
            return UnlessThen(problems, () => All(times.Select(time => Working(system, [], time, options))))
                .Map(values => new TimeBand(times, values));
        }

        return Given(options, problems, valid => WorkingOverTime.Band(system, times, valid));
    }
}
