using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Rigour;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// The <see cref="Answers"/> to the usual queries, by name.
/// Unreliability and unavailability are the <see cref="Arithmetic.Complement"/> of their opposites.
/// </summary>
public static class Measures
{
    /// <inheritdoc cref="Query.Reliability"/>
    public static Validation<Problem, Number> Reliability(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Reliability(time), options);

    /// <summary>Reliability at many times.</summary>
    public static Validation<Problem, TimeBand> ReliabilityBand(
        CompiledSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null) => Answers.Over(system, Query.Reliability(), times, options);

    /// <inheritdoc cref="Query.Availability"/>
    public static Validation<Problem, Number> Availability(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Availability(time), options);

    /// <summary>Availability at many times.</summary>
    public static Validation<Problem, TimeBand> AvailabilityBand(
        CompiledSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null) => Answers.Over(system, Query.Availability(), times, options);

    /// <inheritdoc cref="Query.Hazard"/>
    public static Validation<Problem, Number> Hazard(
        CompiledSystem system,
        double time,
        SolveOptions? options = null) => Answers.Of(system, Query.Hazard(time), options);

    /// <summary>Hazard at many times.</summary>
    public static Validation<Problem, TimeBand> HazardBand(
        CompiledSystem system,
        IEnumerable<double> times,
        SolveOptions? options = null) => Answers.Over(system, Query.Hazard(), times, options);

    /// <inheritdoc cref="Query.Between"/>
    public static Validation<Problem, Number> Between(
        CompiledSystem system,
        double from,
        double to,
        SolveOptions? options = null) => Answers.Of(system, Query.Between(from, to), options);

    /// <inheritdoc cref="Query.Mttf"/>
    public static Validation<Problem, Number> Mttf(CompiledSystem system, SolveOptions? options = null) =>
        Answers.Of(system, Query.Mttf(), options);

    /// <inheritdoc cref="Query.Life"/>
    public static Validation<Problem, Number> Life(
        CompiledSystem system,
        double reliability,
        SolveOptions? options = null) => Answers.Of(system, Query.Life(reliability), options);

    internal static Validation<Problem, T> Given<T>(
        SolveOptions? options,
        IEnumerable<Option<Problem>> problems,
        Func<SolveOptions, Validation<Problem, T>> measure) =>
        UnlessThen(
            [.. problems, .. CompiledSystem.Unfit(options ??= SolveOptions.Default), Rigorous.Refusal(options)],
            () => measure(options));
}
