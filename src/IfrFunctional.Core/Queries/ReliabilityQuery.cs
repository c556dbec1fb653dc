using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Aged;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>R(t), and after an age R(age + t)/R(age).</summary>
internal sealed record ReliabilityQuery() : QueryOfLife("reliability")
{
    public override bool IsMonotone => Age is null;

    // Without repair it is the chance of working at the time, which any system has.
    internal override IEnumerable<Need> NeedsOf(CompiledSystem system) =>
        Age is not null ? base.NeedsOf(system)
        : system.HasRepair ? [Need.Coherence, Need.ConstantRates]
        : [];

    internal override Query OfFailing() => Opposite("unreliability");

    internal override bool IsChanceOfWorking(CompiledSystem system) => Age is null && !system.HasRepair;

    protected override IEnumerable<Option<Problem>> ProblemsOfMeasure(CompiledSystem system) =>
        [Requirements.Time(system, Time, hasSteadyState: false)];

    protected override Validation<Problem, Number> OfNew(CompiledSystem life, SolveOptions options) =>
        WorkingOverTime.At(life, Time ?? double.PositiveInfinity, options);

    protected override Validation<Problem, TimeBand> OfNew(
        CompiledSystem life,
        ImmutableArray<double> times,
        SolveOptions options) => WorkingOverTime.Band(life, times, options);

    protected override Validation<Problem, Number> OfAged(CompiledSystem life, double age, SolveOptions options) =>
        Survival.OverTime(life, age, options).Map(survivalAfter => survivalAfter(Time ?? 0));
}
