using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Rigour;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// R(t) = R(R₁(t), …, Rₙ(t)) as a fuzzy number, at one time or at many. An infinite time is the steady state.
/// </summary>
internal static class WorkingOverTime
{
    public static Validation<Problem, Number> At(CompiledSystem system, double time, SolveOptions options) =>
        options.Rigorous
            ? At(system, time, options with { Rigorous = false }).Bind(chance => Rigorous.Of(system, chance, options))
            : system.ChancesAt(time, options).Map(chances => Reliability.Of(system, chances, options));

    public static Validation<Problem, TimeBand> Band(
        CompiledSystem system,
        ImmutableArray<double> times,
        SolveOptions options) =>
        options.Rigorous ? TimeBand.Of(times, time => At(system, time, options)) : Together(system, times, options);

    private static Validation<Problem, TimeBand> Together(
        CompiledSystem system,
        ImmutableArray<double> times,
        SolveOptions options) =>
        All(times.Select(system.InputsAt))
            .Map(inputs =>
            {
                ImmutableArray<Number> ChancesAt(int time) => inputs[time].ChancesAt(times[time], options);

                // Many times of many components would fill the memory, so a number without names makes its chances only
                // when it is cut.
                Number ValueAt(int time) =>
                    inputs[time].Numbers.Any(number => number is Formula)
                        ? Reliability.Of(system, ChancesAt(time), options)
                        : Computed.Later(inputs[time].Numbers, () => Reliability.Of(system, ChancesAt(time), options));
                ImmutableArray<Number> values = [.. Enumerable.Range(0, times.Length).Select(ValueAt)];

                CutTable[] InOnePass(int[] batch, Level[] levels) =>
                    (
                        batch.Length > 1
                            ? SideBySide.AllTimes(system, Array.ConvertAll(batch, ChancesAt), levels, options)
                            : null) ?? Array.ConvertAll(batch, time => InputCuts.Evaluate(values[time], levels));
                return new TimeBand(times, values, levels =>
                    [.. Batches(times.Length, levels.Length).SelectMany(batch => InOnePass(batch, levels))]);
            });

    private static IEnumerable<int[]> Batches(int times, int levels) =>
        Enumerable.Range(0, times).Chunk(levels == 0 ? 1 : Math.Max(1, InputCuts.Batch / levels));
}
