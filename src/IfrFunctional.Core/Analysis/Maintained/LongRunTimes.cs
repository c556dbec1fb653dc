using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>The MTBF of a tested system: 1 over the long-run mean of its frequency.</summary>
internal sealed record LongRunTimeBetweenFailures(CompiledSystem System, CriticalDiagram Critical, Mission LongRun)
    : MeasureOfCourse(System)
{
    public override T[] At<T>(WithComplement<T>[] inputs) => [1 / LongRun.Mean(Critical, inputs).Frequency];
}

/// <summary>The MDT of a tested system: its time down in the long run, over its number of failures.</summary>
internal sealed record LongRunDownTime(CompiledSystem System, CriticalDiagram Critical, Mission LongRun)
    : MeasureOfCourse(System)
{
    public override T[] At<T>(WithComplement<T>[] inputs)
    {
        var mean = LongRun.Mean(Critical, inputs);
        if (mean.Frequency.IsZero)
            mean = LongRun.Mean<T>(Critical, MeanDownTime.WithRatesAboveZero(System, inputs));
        return [mean.Chances.Fails / mean.Frequency];
    }
}
