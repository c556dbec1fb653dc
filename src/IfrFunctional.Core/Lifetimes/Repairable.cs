using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Lifetimes;

/// <summary>
/// A unit that works at time 0 and is repaired on its own. Its times to failure and to repair are exponential.
/// </summary>
public sealed record Repairable : Behaviour
{
    private Repairable(Number rate, Number repairTime)
        : base([rate, repairTime]) { }

    /// <inheritdoc/>
    public override ImmutableArray<string> ParameterNames => ["rate", "repair-time"];

    internal override bool IsRepaired => true;

    internal override Chain? AsChain => Cuts.OuterSupport(Parameters[1]).Lower > 0 ? SimpleChains.Repairable : null;

    /// <summary>A unit with a failure rate and a mean time to repair, which are its two parameters.</summary>
    public static Validation<Problem, Behaviour> Create(Number rate, Number repairTime) =>
        Unless<Behaviour>(
            [OutOfRange("rate", rate, mayBeZero: true), OutOfRange("repair-time", repairTime, mayBeZero: true)],
            () => new Repairable(rate, repairTime));

    /// <summary>For example <c>repairable, rate 0.001, repair-time 24</c>.</summary>
    public override string ToString() => $"repairable, rate {Parameters[0]}, repair-time {Parameters[1]}";

    /// <summary>A(t) = μ/(λ + μ) + λ/(λ + μ)·exp(−(λ + μ)t), where μ is 1 over the repair time.</summary>
    internal override Chances<T> ChancesAt<T>(Real time, ReadOnlySpan<WithComplement<T>> inputs)
    {
        var failureRate = inputs[0].Value;
        var repairTime = inputs[1].Value;

        // In the steady state, time up and time down are as 1 to λ/μ.
        var downOverUp = failureRate * repairTime;
        var up = T.Mean(downOverUp, 0, 1, 1);
        var down = T.Mean(downOverUp, 1, 1, 0);

        var settling = (failureRate + (1 / repairTime)) * T.Of(time);
        var works = T.Within(up + (down * T.Exp(-settling)), Bounds.ZeroToOne);
        return new(works, Fails: down * T.OneMinusExp(settling));
    }

    internal override IMeasure FailureRateAt(double time) => new UnitFailureRate(Life: null, time);

    internal override Effect EffectOf(int input) => Effect.Lowers;

    internal override Validation<Problem, Behaviour> Widened(Widen widen) =>
        widen(Parameters[0]).Bind(rate => Create(rate, Parameters[1]));
}
