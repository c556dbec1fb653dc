using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using IfrFunctional.Core.Structures;
using LanguageExt;

namespace IfrFunctional.Core.Analysis.Aged;

/// <summary>
/// R(age + span)/R(age): the chance that a coherent system which works at its age still works a span later.
/// Like the <see cref="Hazard"/> it is not monotone, and is found as a mean, so that it keeps its digits.
/// </summary>
internal sealed record Survival(CompiledSystem System, CriticalDiagram Critical, double Age, double Span, SolveOptions Options)
    : IMeasure, IHasFaces, IHasBound, IProvesCorners
{
    // A window that is a smaller share of the age would lose its digits in the time at which it ends.
    private const double ShortestSpan = 1e-7;

    // The survival is bounded as 1 minus a risk, which is right to this share of itself.
    private const double Rounding = 1e-12;
    private const double FaintSurvival = 1e-3;

    public bool IsProbability => true;

    private LoneChain? Lone => LoneChain.In(System) is { } chain ? new(chain, Age, Span, IsGivenThatItWorks: true, Options) : null;

    public static Validation<Problem, Survival> Of(CompiledSystem system, double age, SolveOptions options) =>
        CriticalDiagram.Of(system.Diagram, options).Map(critical => new Survival(system, critical, age, Span: 0, options));

    /// <summary>The fuzzy survival as a function of the span. Independent parts in series are solved apart.</summary>
    public static Validation<Problem, Func<double, Number>> OverTime(
        CompiledSystem system,
        double age,
        SolveOptions options)
    {
        var factors = SeriesFactors.Of(system.Structure);
        var parts = factors.Select(factor =>
            factors.Length == 1 ? Valid(system) : CompiledSystem.Compile(factor, options));

        Number After(Survival part, double span) =>
            ExtensionPrinciple.Apply(part with { Span = span }, part.System.Inputs.Numbers, options);
        return All(parts.Select(compiled => compiled.Bind(part => Of(part, age, options))))
            .Map<Func<double, Number>>(all =>
                span => ExtensionPrinciple.Apply(new AllSurvive(), [.. all.Select(part => After(part, span))], options));
    }

    /// <summary>Where R(age) is 0, so is R(0): no life is certain to have ended, unless its scale is 0.</summary>
    public static Option<Problem> CannotWork(CompiledSystem system, double age, SolveOptions options)
    {
        var atStart = Cuts.OuterSupport(WorkingOverTime.At(system, 0, options).Value());
        if (atStart.Lower > 0)
            return NoProblem;

        return atStart.Attained is { IsEmpty: false, Lower: 0 }
            ? Bad(
                $"the system may be certain to have failed from the start, and so cannot work at the age {age}; keep each reliability above 0.")
            : Limit(
                $"a measure after the age {age} is divided by the chance of reaching it, but the enclosure of that chance reaches 0; allow the search more effort, make fewer values uncertain, or analyse a part of the system.");
    }

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var components = System.Inputs.Each(inputs, (behaviour, own) =>
            new Part<T, Chances<T>>(behaviour.ChancesAt(Age, own), behaviour.Life!.SurvivalOver(Age, Span, own)));
        var system = Critical.Fold(
            unit => components[System.ComponentOf[unit]],
            Reliability.Pivot,
            _ => new Chances<T>(1, 0),
            Pivot);
        return Complements.Of(system.Known);
    }

    public Effect EffectOf(int input) => Effect.Unknown;

    IReadOnlyList<Cut[]> IHasFaces.Faces(Cut[] box, End end) => System.Twins.Faces(box, end.Opposite());

    // The best corner for the risk is known only to a share of the risk, which says little of a faint chance of surviving.
    ProvedCorner IProvesCorners.Corner(Cut[] box, End end, long work)
    {
        var corner = Lone?.Corner(box, end.Opposite(), work) ?? default;
        return corner.Point is { } point && ((IMeasure)this).ValueAt(point).Value < FaintSurvival ? corner with { Point = null } : corner;
    }

    WithComplement? IHasBound.Bound(Cut[] box, End end, long work)
    {
        WithComplement? ByPolygons() =>
            new LossBound(System, Age, Age + Span, end.Opposite()).Over(box, (reliability, loss) => loss / reliability, work, Options);

        var risk = Lone?.Bound(box, end.Opposite(), work) ?? (Span < ShortestSpan * Age ? null : ByPolygons());
        return risk?.Plus(-end.Direction() * Rounding * risk.Value.Value).Swapped;
    }

    /// <summary>
    /// A part's survival is a mean of its survivals with and without a unit, each weighted by its chance of having
    /// lasted so.
    /// </summary>
    internal static Chances<T> Pivot<T>(Decision<T, Chances<T>> decision)
        where T : IReal<T>
    {
        var (unit, unitSurvives) = decision.Unit;
        var (ifWorks, survivesIfWorks) = decision.IfWorks;
        var (ifFailed, survivesIfFailed) = decision.IfFailed;

        // In series the survivals multiply.
        if (T.RangeOf(ifFailed.Works).IsZero)
            return Reliability.Pivot(unitSurvives, survivesIfWorks, new(0, 1), Effect.Raises);

        // If the unit fails on the way, the part must have been able to do without it, and must go on doing so.
        var ifUnitFails = Mean(decision.Critical, new(0, 1), ifFailed.Works, survivesIfFailed);
        var withUnit = Reliability.Pivot(unitSurvives, survivesIfWorks, ifUnitFails, Effect.Raises);
        return Mean(unit.Works * ifWorks.Works, withUnit, unit.Fails * ifFailed.Works, survivesIfFailed);
    }

    private static Chances<T> Mean<T>(T oneWeight, Chances<T> one, T otherWeight, Chances<T> other)
        where T : IReal<T> =>
        new(
            T.Mean(oneWeight, one.Works, otherWeight, other.Works),
            T.Mean(oneWeight, one.Fails, otherWeight, other.Fails));
}

/// <summary>The chance that independent parts in series all survive.</summary>
internal sealed record AllSurvive : IMeasure
{
    public bool IsProbability => true;

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var all = new Chances<T>(1, 0);
        foreach (var part in inputs)
            all = Reliability.Pivot(Complements.AsChances(part), all, new(0, 1), Effect.Raises);
        return Complements.Of(all);
    }

    public Effect EffectOf(int input) => Effect.Raises;
}
