using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>The mean of w(t) over a mission, or in the long run. A failure that trips the plant is not counted.</summary>
internal sealed record PfhQuery() : QueryOfFailures("pfh")
{
    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        [
            .. base.Problems(system),
            .. Mission.Problems(system, Name, Time),
            Time == 0 ? Requirements.UnboundedAtZero(system) : NoProblem,
        ];

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        Time is > 0 and var end && system.UnitsFailOnce
            ? FailuresQuery
                .OnlyFailure(system, end, options)
                .Bind(failures => Arithmetic.LinearCombination([(1 / end, failures)]))
            : DetectedTrips.Uncounted(system, options).Bind(counted => MeanFrequency(counted, per: 1, options));
}
