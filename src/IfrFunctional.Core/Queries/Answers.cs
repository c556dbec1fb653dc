using IfrFunctional.Core.Analysis.Bounded;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Rigour;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>Puts a <see cref="Query"/> to a system. Every measure comes this way, and so does every refusal.</summary>
public static class Answers
{
    /// <summary>Why the system has no answer to the query; nothing where it has one. Nothing is solved.</summary>
    public static ImmutableArray<Problem> Refusals(CompiledSystem system, Query query, SolveOptions? options = null) =>
        [.. Obstacles(system, query, options ?? SolveOptions.Default).Somes().Distinct()];

    /// <summary>The same, where the diagram may be too large.</summary>
    public static ImmutableArray<Problem> Refusals(BoundedSystem system, Query query, SolveOptions? options = null) =>
        system.IsExact || IsEnclosed(system, query)
            ? Refusals(system.Sides.Lower, query, options)
            : [.. system.Exact.Problems()];

    /// <summary>A number whose cuts are the measure's range over the cuts of the system's inputs.</summary>
    public static Validation<Problem, Number> Of(CompiledSystem system, Query query, SolveOptions? options = null) =>
        Checked(system, query, options, valid => query.Solve(system, valid));

    /// <summary>The same, where a diagram that is too large gives enclosures of a chance of working.</summary>
    public static Validation<Problem, Number> Of(BoundedSystem system, Query query, SolveOptions? options = null) =>
        IsEnclosed(system, query)
            ? Checked(system.Sides.Lower, query, options, valid => Enclosures.At(system, query.Time, valid))
            : system.Exact.Bind(exact => Of(exact, query, options));

    /// <summary>The answers with each of many times in place of the query's own.</summary>
    public static Validation<Problem, TimeBand> Over(
        CompiledSystem system,
        Query query,
        IEnumerable<double> times,
        SolveOptions? options = null)
    {
        ImmutableArray<double> all = [.. times];
        return Checked(system, query, all, options, valid => query.Solve(system, all, valid));
    }

    /// <summary>The same, where a diagram that is too large gives enclosures of a chance of working.</summary>
    public static Validation<Problem, TimeBand> Over(
        BoundedSystem system,
        Query query,
        IEnumerable<double> times,
        SolveOptions? options = null)
    {
        ImmutableArray<double> all = [.. times];
        return IsEnclosed(system, query)
            ? Checked(system.Sides.Lower, query, all, options, valid =>
                TimeBand.Of(all, time => Enclosures.At(system, time, valid)))
            : system.Exact.Bind(exact => Over(exact, query, all, options));
    }

    private static bool IsEnclosed(BoundedSystem system, Query query) =>
        !system.IsExact && query.IsChanceOfWorking(system.Sides.Lower);

    private static Validation<Problem, Number> Checked(
        CompiledSystem system,
        Query query,
        SolveOptions? options,
        Func<SolveOptions, Validation<Problem, Number>> solve) =>
        UnlessThen(Obstacles(system, query, options ??= SolveOptions.Default), () => solve(options))
            .Map(value => query.IsComplement ? Arithmetic.Complement(value) : value);

    private static Validation<Problem, TimeBand> Checked(
        CompiledSystem system,
        Query query,
        ImmutableArray<double> times,
        SolveOptions? options,
        Func<SolveOptions, Validation<Problem, TimeBand>> solve)
    {
        options ??= SolveOptions.Default;

        // What can be asked at the first time and at the last can be asked between them.
        double[] ends = times.IsEmpty ? [1] : [times.Min(), times.Max()];
        var atEnds = ends.SelectMany(time => Obstacles(system, query with { Time = time }, options));
        return UnlessThen([.. times.Select(time => NotNegative("the time", time)), .. atEnds], () => solve(options))
            .Map(band => query.IsComplement ? TimeBand.Complement(band) : band);
    }

    private static Option<Problem>[] Obstacles(CompiledSystem system, Query query, SolveOptions options) =>
        system.First(unit => unit is PhasedMission) is not null && query is not ReliabilityQuery { Age: null }
            ? [Bad($"a mission in phases has one chance of success; ask for its reliability or unreliability, with no age.")]
            : OfMeasure(system, query, options);

    private static Option<Problem>[] OfMeasure(CompiledSystem system, Query query, SolveOptions options) =>
        [
            .. query.NeedsOf(system).Select(need => need.Unmet(system, query.Name)),
            .. query.Problems(system),
            .. CompiledSystem.Unfit(options),
            query.IsChanceOfWorking(system) ? NoProblem : Rigorous.Refusal(options, query.Name),
        ];
}
