using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>
/// A mean over the cycles of failure and repair in the long run. Tests leave no steady state, so with them the
/// frequency and the unavailability are their long-run means.
/// </summary>
internal abstract record QueryOfCycles(string Name) : QueryOfFailures(Name)
{
    protected sealed override IEnumerable<Need> Needs => [.. base.Needs, Need.Repair];

    internal sealed override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        [.. base.Problems(system), system.IsTested ? Mission.NoLongRun(system, Name, Remedy) : NoProblem];

    internal sealed override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        system.IsTested
            ? Mission
                .Of(system, Name, time: null, options)
                .Bind(longRun => RangeOf(system, options, critical => InLongRun(system, critical, longRun)))
            : RangeOf(system, options, critical => InSteadyState(system, critical));

    protected abstract IMeasure InSteadyState(CompiledSystem system, CriticalDiagram critical);

    protected abstract IMeasure InLongRun(CompiledSystem system, CriticalDiagram critical, Mission longRun);

    private const string Remedy = "ask for pfd, pfh or failures up to a time, or for mttf";
}

/// <summary>MTBF = 1/w.</summary>
internal sealed record MtbfQuery() : QueryOfCycles("mtbf")
{
    protected override IMeasure InSteadyState(CompiledSystem system, CriticalDiagram critical) =>
        new MeanTimeBetweenFailures(system, critical);

    protected override IMeasure InLongRun(CompiledSystem system, CriticalDiagram critical, Mission longRun) =>
        new LongRunTimeBetweenFailures(system, critical, longRun);
}

/// <summary>MDT = U/w.</summary>
internal sealed record MdtQuery() : QueryOfCycles("mdt")
{
    protected override IMeasure InSteadyState(CompiledSystem system, CriticalDiagram critical) =>
        new MeanDownTime(system, critical);

    protected override IMeasure InLongRun(CompiledSystem system, CriticalDiagram critical, Mission longRun) =>
        new LongRunDownTime(system, critical, longRun);
}
