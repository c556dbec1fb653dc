using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// h(t) = −R′(t)/R(t): a coherent system's rate of failing, given that it has lasted until t (Baloui Jamkhaneh §IV.B).
/// It is not monotone: a better unit can keep a system alive into a state that is about to fail.
/// </summary>
internal sealed record Hazard(CompiledSystem System, CriticalDiagram Critical, double Time, SolveOptions Options)
    : IMeasure, IHasFaces, IHasBound, IProvesCorners, IIsWorthAProof
{
    // The slopes of a larger chain's hazard are too blurred to prove directions for all levels.
    private const int FewStates = 8;

    bool IIsWorthAProof.IsWorthAProof =>
        System.First(unit => unit is ChainBehaviour) is not null && Lone is not { Chain.States: > FewStates };

    private LoneChain? Lone => LoneChain.In(System) is { } chain ? new(chain, Time, Span: null, IsGivenThatItWorks: true, Options) : null;

    /// <summary>
    /// The fuzzy hazard as a function of time. In series h = Σhᵢ, so independent parts in series are solved apart.
    /// </summary>
    public static Validation<Problem, Func<double, Number>> Of(CompiledSystem system, SolveOptions options)
    {
        var factors = SeriesFactors.Of(system.Structure);
        var parts = All(factors.Select(factor =>
            factors.Length == 1 ? Valid(system) : CompiledSystem.Compile(factor, options)));
        var hazards = parts.Bind(compiled => All(compiled.Select(part => OfPart(part, options))));
        return hazards.Map<Func<double, Number>>(all => time => Sum(all, time, options));
    }

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        // A unit on its own needs no chances, which for a chain would take as long again.
        if (System is { Units.Length: 1, Diagram.Modules: [{ IsSeries: true }] })
            return Complements.Of(System.Inputs.Behaviours[0].Life!.HazardAt(Time, inputs));

        var components = System.Inputs.Each(inputs, (behaviour, own) =>
            new Part<T, T>(behaviour.ChancesAt(Time, own), behaviour.Life!.HazardAt(Time, own)));
        var system = Critical.Fold(
            unit => components[System.ComponentOf[unit]],
            Reliability.Pivot,
            ofConstant: _ => (T)0,
            Pivot);
        return Complements.Of(system.Known);
    }

    public Effect EffectOf(int input) => Effect.Unknown;

    IReadOnlyList<Cut[]> IHasFaces.Faces(Cut[] box, End end) => System.Twins.Faces(box, end);

    ProvedCorner IProvesCorners.Corner(Cut[] box, End end, long work) => Lone?.Corner(box, end, work) ?? default;

    WithComplement? IHasBound.Bound(Cut[] box, End end, long work) =>
        Lone?.Bound(box, end, work)
        ?? new LossBound(System, Time, to: null, end).Over(box, (reliability, density) => density / reliability, work, Options);

    private static Validation<Problem, Hazard> OfPart(CompiledSystem part, SolveOptions options) =>
        CriticalDiagram.Of(part.Diagram, options).Map(critical => new Hazard(part, critical, Time: 0, options));

    private static Number Sum(ImmutableArray<Hazard> parts, double time, SolveOptions options)
    {
        var fuzzyHazards = parts.Select(part =>
            ExtensionPrinciple.Apply(part with { Time = time }, part.System.Inputs.Numbers, options));
        return Arithmetic.Sum([.. fuzzyHazards], options);
    }

    /// <summary>
    /// A part's hazard is a mean of its hazards with and without a unit, each weighted by its chance of surviving so.
    /// </summary>
    internal static T Pivot<T>(Decision<T, T> decision)
        where T : IReal<T>
    {
        var (unit, unitHazard) = decision.Unit;
        var (ifWorks, hazardIfWorks) = decision.IfWorks;
        var (ifFailed, hazardIfFailed) = decision.IfFailed;

        // In series the hazards add.
        if (T.RangeOf(ifFailed.Works).IsZero)
            return hazardIfWorks + unitHazard;

        // The unit's own failure counts in the share of the surviving states in which it is critical.
        var criticalShare = T.Mean(decision.Critical, 1, ifFailed.Works, 0);
        var hazardWithUnit = hazardIfWorks + (unitHazard * criticalShare);

        var survivesWithUnit = unit.Works * ifWorks.Works;
        var survivesWithoutUnit = unit.Fails * ifFailed.Works;
        return T.Mean(survivesWithUnit, hazardWithUnit, survivesWithoutUnit, hazardIfFailed);
    }
}
