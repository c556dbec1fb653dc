using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Production;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>E[min(output, demand)]/demand at a time, and with no time its limit.</summary>
internal sealed record ProductionQuery() : QueryOfCourse("production")
{
    public override bool IsMonotone => true;

    protected override IEnumerable<Need> Needs => [];

    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        [Requirements.Time(system, Time, hasSteadyState: true)];

    internal override Query OfFailing() => Opposite("shortfall");

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        from plant in Plant.Of(system.Written, options)
        from chances in plant.ChancesAt(Time ?? double.PositiveInfinity, options)
        select plant.Apply(new MeanOutput(plant), chances, options);
}
