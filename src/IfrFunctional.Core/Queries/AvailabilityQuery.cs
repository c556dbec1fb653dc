using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>A(t), and with no time its limit.</summary>
internal sealed record AvailabilityQuery() : QueryOfCourse("availability")
{
    public override bool IsMonotone => true;

    protected override IEnumerable<Need> Needs => [];

    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        [Requirements.Time(system, Time, hasSteadyState: true)];

    internal override Query OfFailing() => Opposite("unavailability");

    internal override bool IsChanceOfWorking(CompiledSystem system) => true;

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        WorkingOverTime.At(system, Time ?? double.PositiveInfinity, options);

    internal override Validation<Problem, TimeBand> Solve(
        CompiledSystem system,
        ImmutableArray<double> times,
        SolveOptions options) => WorkingOverTime.Band(system, times, options);
}
