using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>w(t), and with no time its limit.</summary>
internal sealed record FrequencyQuery() : QueryOfFailures("frequency")
{
    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        [
            .. base.Problems(system),
            Requirements.Time(system, Time, hasSteadyState: true),
            Time == 0 ? Requirements.UnboundedAtZero(system) : NoProblem,
        ];

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        RangeOf(system, options, critical => new FailureFrequency(system, critical, Time ?? double.PositiveInfinity));
}
