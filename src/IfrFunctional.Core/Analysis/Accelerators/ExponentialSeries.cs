using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>
/// A parts list: exponential units, all in series. Then R(t) = exp(−t·Σλᵢ), so MTTF = 1/Σλᵢ needs no integral.
/// </summary>
internal static class ExponentialSeries
{
    public static bool Describes(CompiledSystem system) =>
        Folds.Parts(system.Structure).All(part => part is Unit or Named || IsSeries(part))
        && system.Inputs.Behaviours.All(IsExponential);

    public static double MeanTimeToFailure(CompiledSystem system, ReadOnlySpan<WithComplement> inputs)
    {
        var rates = system.Inputs.Each<Real, Real>(
            WithComplement.AllAs<Real>(inputs),
            (unit, own) => unit.Life!.HazardAt(time: 1, own));

        Real totalRate = 0;
        for (var component = 0; component < rates.Length; component++)
            totalRate += system.UnitCounts[component] * rates[component];
        return (double)(1 / totalRate);
    }

    private static bool IsSeries(Structure part) => part is AtLeast vote && vote.K == vote.Parts.Length;

    private static bool IsExponential(Behaviour unit) =>
        unit is Lifetime { Distribution: var family }
        && (family == Distributions.Exponential || family == Distributions.ExponentialByMean);
}
