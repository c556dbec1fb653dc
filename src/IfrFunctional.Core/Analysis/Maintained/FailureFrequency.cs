using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Engine.Numerics.NonNegative;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// A measure that is worked out from the course of a system. None need be monotone: a unit that is repaired sooner is
/// there to fail again, and a larger β takes failures from the single units.
/// </summary>
internal abstract record MeasureOfCourse(CompiledSystem System) : IMeasure, ICalculation, IIsWorthAProof
{
    public virtual bool IsProbability => false;

    public virtual Effect EffectOf(int input) => System.Inputs.EffectOnUnit(input).Then(Effect.Unknown);

    /// <summary>The value, and for a probability also its complement.</summary>
    public abstract T[] At<T>(WithComplement<T>[] inputs)
        where T : INonNegative<T>;

    WithComplement<T> IFormula.At<T>(ReadOnlySpan<WithComplement<T>> inputs)
    {
        var results = this.Run(inputs);
        return IsProbability ? new(results[0], results[1]) : Complements.Of(results[0]);
    }
}

/// <summary>w(t): the system's failures per unit of time. An infinite time is the steady state.</summary>
internal sealed record FailureFrequency(CompiledSystem System, CriticalDiagram Critical, double Time)
    : MeasureOfCourse(System)
{
    public override T[] At<T>(WithComplement<T>[] inputs) =>
        [new SystemCourse<T>(System, Critical, inputs).At(Time, 0).Frequency];
}

/// <summary>
/// MTBF = 1/w in the steady state: from one failure of the system to the next, with the time down between.
/// </summary>
internal sealed record MeanTimeBetweenFailures(CompiledSystem System, CriticalDiagram Critical)
    : MeasureOfCourse(System)
{
    public override T[] At<T>(WithComplement<T>[] inputs) =>
        [1 / new SystemCourse<T>(System, Critical, inputs).At(double.PositiveInfinity, 0).Frequency];
}
