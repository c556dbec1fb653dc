using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Aged;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>
/// A measure of the time to the first failure. Each is written for a system without repair, and
/// <see cref="FirstFailure"/> gives any other system one such with the same life.
/// </summary>
internal abstract record QueryOfLife(string Name) : Query(Name)
{
    /// <summary>The last moment that the query looks at, counted from the age; null if it looks at none or at all.</summary>
    protected virtual double? LastTime => Time;

    /// <summary>True where it looks arbitrarily far ahead.</summary>
    protected virtual bool IsEndless => false;

    internal override IEnumerable<Need> NeedsOf(CompiledSystem system) =>
        [Need.Coherence, Need.Lifetimes, Need.ConstantRates];

    internal sealed override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        [
            .. ProblemsOfMeasure(system),
            .. Age is { } age ? Requirements.Age(system, age) : [],
            Requirements.TablesHaveHistories(system, Name),
            Requirements.FewTests(system, [(Age ?? 0) + (LastTime ?? 0)]),
        ];

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        LifeOf(system, options).Bind(life => OfLife(life, options));

    internal override Validation<Problem, TimeBand> Solve(
        CompiledSystem system,
        ImmutableArray<double> times,
        SolveOptions options) =>
        LifeOf(system, options)
            .Bind(life =>
                Age is null
                    ? OfNew(life, times, options)
                    : TimeBand.Of(times, time => (this with { Time = time }).OfLife(life, options)));

    protected abstract IEnumerable<Option<Problem>> ProblemsOfMeasure(CompiledSystem system);

    /// <summary>The measure of a new system without repair.</summary>
    protected abstract Validation<Problem, Number> OfNew(CompiledSystem life, SolveOptions options);

    protected virtual Validation<Problem, TimeBand> OfNew(
        CompiledSystem life,
        ImmutableArray<double> times,
        SolveOptions options) => TimeBand.Of(times, time => (this with { Time = time }).OfNew(life, options));

    /// <summary>The measure of a system without repair that works at an age.</summary>
    protected abstract Validation<Problem, Number> OfAged(CompiledSystem life, double age, SolveOptions options);

    private Validation<Problem, CompiledSystem> LifeOf(CompiledSystem system, SolveOptions options) =>
        FirstFailure
            .WithoutRepair(system, this, options)
            .Bind(life => Unless([IsEndless ? Requirements.TestsRepeat(life, Name) : NoProblem], () => life));

    private Validation<Problem, Number> OfLife(CompiledSystem life, SolveOptions options) =>
        Age is { } age
            ? UnlessThen([Survival.CannotWork(life, age, options)], () => OfAged(life, age, options))
            : OfNew(life, options);
}
