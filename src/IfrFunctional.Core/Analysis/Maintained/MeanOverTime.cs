using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Maintained;

/// <summary>
/// PFD = (1/T)·∫₀^T U(t) dt, where U is the unavailability of the whole system. Units that are tested together are down
/// together, so the system of the units' own means would give too little: for a pair, a quarter of (λτ)² and not a
/// third.
/// </summary>
internal sealed record MeanUnavailability(CompiledSystem System, Mission Mission) : MeasureOfCourse(System)
{
    public override bool IsProbability => true;

    /// <summary>The mean from 0 to a time, or with no time in the long run.</summary>
    public static Validation<Problem, MeanUnavailability> Of(
        CompiledSystem system,
        string measure,
        double? time,
        SolveOptions options) =>
        Mission
            .Of(system, measure, time, options)
            .Bind(mission =>
                Unless(
                    Requirements.Followable(system, measure, effect => !effect.HasOneDirection()),
                    () => new MeanUnavailability(system, mission)));

    /// <summary>At each time, and so in the mean, U is a straight line in the fixed probability of one unit.</summary>
    public bool IsStraightIn(int input)
    {
        var component = System.Inputs.ComponentOf(input);
        return System.Inputs.Behaviours[component] is FixedProbability && System.UnitCounts[component] == 1;
    }

    /// <summary>What lowers the system's availability at every time raises the mean of its complement.</summary>
    public override Effect EffectOf(int input)
    {
        var onSystem = System.Signs[System.Inputs.ComponentOf(input)] switch
        {
            Sign.Helps => Effect.Raises,
            Sign.Harms => Effect.Lowers,
            _ => Effect.Unknown,
        };
        var effect = System.Inputs.EffectOnUnit(input).Then(onSystem).Reversed();
        return effect.HasOneDirection() ? effect
            : IsStraightIn(input) ? Effect.RaisesOrLowers
            : Effect.Unknown;
    }

    public override T[] At<T>(WithComplement<T>[] inputs)
    {
        var (up, down) = Mission.Mean(critical: null, inputs).Chances;
        return [Vectors.ShareOf(down, up), Vectors.ShareOf(up, down)];
    }
}

/// <summary>
/// PFH = (1/T)·∫₀^T w(t) dt, where w is the system's frequency of failure.
/// Times T, it is the expected number of failures.
/// </summary>
/// <param name="System">The system.</param>
/// <param name="Critical">Its diagram with the critical states.</param>
/// <param name="Mission">The time from 0 to T.</param>
/// <param name="Per">The span that failures are counted in: 1 for the PFH, and T for all of them.</param>
internal sealed record MeanFrequency(CompiledSystem System, CriticalDiagram Critical, Mission Mission, double Per)
    : MeasureOfCourse(System)
{
    public override T[] At<T>(WithComplement<T>[] inputs) => [Per * Mission.Mean(Critical, inputs).Frequency];
}
