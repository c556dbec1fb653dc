using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>∫₀^T w(t) dt: the expected number of failures.</summary>
internal sealed record FailuresQuery() : QueryOfFailures("failures")
{
    /// <summary>
    /// A coherent system that is never repaired fails at most once, so its expected number of failures is a chance.
    /// </summary>
    public static Validation<Problem, Number> OnlyFailure(CompiledSystem system, double time, SolveOptions options) =>
        StartsWorking(system, options)
            ? WorkingOverTime.At(system, time, options).Map(Arithmetic.Complement)
            : FailureBetween.Of(system, 0, time, options);

    public static bool StartsWorking(CompiledSystem system, SolveOptions options) =>
        WorkingOverTime.At(system, 0, options).Satisfies(atStart => Cuts.OuterSupport(atStart).Low.Complement == 0);

    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) =>
        [
            .. base.Problems(system),
            Time is null
                ? Bad(
                    $"failures are counted up to a time, but none is given; give one ({Remedy.Times}, or times: in a model file).")
                : Requirements.Time(system, Time, hasSteadyState: false),
        ];

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        system.UnitsFailOnce
            ? OnlyFailure(system, Time!.Value, options)
            : MeanFrequency(system, per: Time!.Value, options);
}
