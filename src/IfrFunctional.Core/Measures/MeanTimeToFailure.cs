using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Numerics;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis;

/// <summary>MTTF = ∫₀^∞ R(t) dt, for a coherent system (Baloui Jamkhaneh §IV.C; Kumar, Kumar and Kumari §3.2).</summary>
internal sealed record MeanTimeToFailure(CompiledSystem System, SolveOptions Options) : IMeasure
{
    public static Number Of(CompiledSystem system, SolveOptions options) =>
        ExtensionPrinciple.Apply(new MeanTimeToFailure(system, options), system.Inputs.Numbers, options);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var point = inputs.ToArray();
        return Complements.Of(LifeIntegral.Of(time => ReliabilityAt(System, time, point).Works, System.Inputs.Onsets(point)));
    }

    /// <summary>What raises R at every time raises its integral. A shape raises R early and lowers it late, and may do anything.</summary>
    public Effect EffectOf(int input) => System.Inputs.EffectOnUnit(input) is var effect && effect.HasOneDirection() ? effect : Effect.Unknown;

    WithComplement IMeasure.ValueAt(ReadOnlySpan<WithComplement> inputs)
    {
        var point = inputs.ToArray();
        return WithComplement.Snapped(LifeIntegral.Of(times => SideBySide.AtTimes(System, point, times, Options), System.Inputs.Onsets(WithComplement.AllAs<Real>(point))));
    }

    /// <summary>R(t), for crisp inputs.</summary>
    internal static Chances<T> ReliabilityAt<T>(CompiledSystem system, Real time, WithComplement<T>[] inputs)
        where T : IReal<T> => Reliability.OfSystem(system, system.Inputs.Each<T, Chances<T>>(inputs, (unit, own) => unit.ChancesAt(time, own)));
}
