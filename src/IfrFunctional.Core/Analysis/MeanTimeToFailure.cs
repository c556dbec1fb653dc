using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Lifetimes.Written;
using IfrFunctional.Core.Lowering;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// MTTF = ∫₀^∞ R(t) dt, for a coherent system (Baloui Jamkhaneh §IV.C; Kumar, Kumar and Kumari §3.2).
/// </summary>
internal sealed record MeanTimeToFailure(CompiledSystem System, SolveOptions Options) : IMeasure, IIsWorthAProof
{
    private readonly bool isPartsList = ExponentialSeries.Describes(System);
    private readonly bool isLoneWeibull = LoneWeibull.Describes(System);
    private readonly SumOfLives? loneSum = System.LoneUnit() as SumOfLives;

    // A formula of the time may be monotone in an input, though that could not be shown for all times at once.
    bool IIsWorthAProof.IsWorthAProof => System.First(unit => unit is Lifetime { Distribution: WrittenLife }) is not null;

    public static Number Of(CompiledSystem system, SolveOptions options) =>
        ExtensionPrinciple.Apply(new MeanTimeToFailure(system, options), system.Inputs.Numbers, options);

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        if (isLoneWeibull)
            return Complements.Of(LoneWeibull.MeanTimeToFailure(inputs));
        if (loneSum is not null)
            return Complements.Of(loneSum.MeanLife(inputs, Options));

        var point = inputs.ToArray();
        var components = System.Inputs.ChancesOverTime(point);
        T R(Real time) => Reliability.OfSystem(System, Array.ConvertAll(components, chances => chances(time))).Works;

        // R has a corner where a shifted lifetime begins, so the integral is split there.
        var corners = System.Inputs.Onsets(point);
        var mttf = LifeIntegral.Of(R, corners);
        return Complements.Of(mttf);
    }

    /// <summary>
    /// What raises R at every time raises its integral. A shape raises R early and lowers it late, and may do anything.
    /// </summary>
    public Effect EffectOf(int input) =>
        System.Inputs.EffectOnUnit(input) is var effect && effect.HasOneDirection() ? effect : Effect.Unknown;

    // The same integral on plain numbers, where R is found for many times at once.
    WithComplement IMeasure.ValueAt(ReadOnlySpan<WithComplement> inputs)
    {
        if (isPartsList)
            return WithComplement.Snapped(ExponentialSeries.MeanTimeToFailure(System, inputs));
        if (isLoneWeibull || loneSum is not null)
            return WithComplement.Snapped((double)At<Real>(WithComplement.AllAs<Real>(inputs)).Value);

        var point = inputs.ToArray();
        var corners = System.Inputs.Onsets(WithComplement.AllAs<Real>(point));
        var mttf = LifeIntegral.Of(SideBySide.AtTimes(System, point, Options), corners);
        return WithComplement.Snapped(mttf);
    }

    /// <summary>R(t), for crisp inputs.</summary>
    internal static Chances<T> ReliabilityAt<T>(CompiledSystem system, Real time, WithComplement<T>[] inputs)
        where T : IReal<T>
    {
        var components = system.Inputs.Each<T, Chances<T>>(inputs, (unit, own) => unit.ChancesAt(time, own));
        return Reliability.OfSystem(system, components);
    }
}
