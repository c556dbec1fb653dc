using IfrFunctional.Core.Numbers;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>The <see cref="Answers"/> for a system in service, which fails and is restored, by name.</summary>
public static class ServiceMeasures
{
    /// <inheritdoc cref="Query.Frequency"/>
    public static Validation<Problem, Number> Frequency(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Frequency(time), options);

    /// <inheritdoc cref="Query.Mtbf"/>
    public static Validation<Problem, Number> Mtbf(CompiledSystem system, SolveOptions? options = null) =>
        Answers.Of(system, Query.Mtbf(), options);

    /// <inheritdoc cref="Query.Mdt"/>
    public static Validation<Problem, Number> Mdt(CompiledSystem system, SolveOptions? options = null) =>
        Answers.Of(system, Query.Mdt(), options);

    /// <inheritdoc cref="Query.Failures"/>
    public static Validation<Problem, Number> Failures(
        CompiledSystem system,
        double time,
        SolveOptions? options = null) => Answers.Of(system, Query.Failures(time), options);

    /// <inheritdoc cref="Query.Pfh"/>
    public static Validation<Problem, Number> Pfh(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Pfh(time), options);

    /// <inheritdoc cref="Query.Pfd"/>
    public static Validation<Problem, Number> Pfd(
        CompiledSystem system,
        double? time = null,
        SolveOptions? options = null) => Answers.Of(system, Query.Pfd(time), options);
}
