using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>h(t), and after an age h(age + t).</summary>
internal sealed record HazardQuery() : QueryOfLife("hazard")
{
    // Where nothing changes with time, any time serves.
    private double Instant => (Age ?? 0) + (Time ?? 1);

    internal override IEnumerable<Need> NeedsOf(CompiledSystem system) => [.. base.NeedsOf(system), Need.NoFailureAtTests];

    protected override IEnumerable<Option<Problem>> ProblemsOfMeasure(CompiledSystem system) =>
        [
            Requirements.Time(system, Time, hasSteadyState: false),
            .. Requirements.DefinedHazard(system, Instant),
            .. Requirements.Searchable(system, Name, _ => true),
        ];

    protected override Validation<Problem, Number> OfNew(CompiledSystem life, SolveOptions options) =>
        OfNew(life, [Instant], options).Map(band => band.Values[0]);

    protected override Validation<Problem, TimeBand> OfNew(
        CompiledSystem life,
        ImmutableArray<double> times,
        SolveOptions options) =>
        Analysis.Hazard.Of(life, options).Map(hazardAt => new TimeBand(times, [.. times.Select(hazardAt)]));

    protected override Validation<Problem, Number> OfAged(CompiledSystem life, double age, SolveOptions options) =>
        OfNew(life, options);
}
