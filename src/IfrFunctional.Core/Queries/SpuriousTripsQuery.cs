using IfrFunctional.Core.Analysis;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Maintenance;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Queries;

/// <summary>The steady frequency of failure of the <see cref="TripStructure"/>.</summary>
internal sealed record SpuriousTripsQuery() : QueryOfCourse("spurious-trips")
{
    private static readonly Need SafeRates = new(
        "Spurious trips come from safe failures, which only a tested unit with a `safe-rate` has.",
        (system, measure) =>
            TripStructure.HasSafeRate(system.Written)
                ? NoProblem
                : Bad($"{measure} needs safe failures, but no unit has any; give the tested units their safe-rate."));

    protected override IEnumerable<Need> Needs => [SafeRates];

    internal override IEnumerable<Option<Problem>> Problems(CompiledSystem system) => [TripStructure.Obstacle(system.Written)];

    internal override Validation<Problem, Number> Solve(CompiledSystem system, SolveOptions options) =>
        from trips in CompiledSystem.Compile(TripStructure.Of(system.Written), options)
        from frequency in Answers.Of(trips, Frequency(), options)
        select ExtensionPrinciple.Apply(new FirstInput(), [frequency, .. system.Inputs.Numbers], options);

    /// <summary>Keeps the result a function of all the system's inputs, as a ranking needs it to be.</summary>
    private sealed record FirstInput : IMeasure
    {
        public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
            where T : IReal<T> => inputs[0];

        public Effect EffectOf(int input) => input == 0 ? Effect.Raises : Effect.None;
    }
}
