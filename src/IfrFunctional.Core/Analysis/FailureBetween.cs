using IfrFunctional.Core.Analysis.Accelerators;
using IfrFunctional.Core.Engine.Diagrams;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Core.Analysis;

/// <summary>
/// P(from &lt; life ≤ to) = R(from) − R(to), for a coherent system (Baloui Jamkhaneh §III).
/// Both terms depend on the same parameters, so it is not monotone. It is summed, not subtracted, to keep its digits.
/// </summary>
internal sealed record FailureBetween(
    CompiledSystem System,
    CriticalDiagram Critical,
    double From,
    double To,
    SolveOptions Options) : IMeasure, IHasFaces, IHasBound, IProvesCorners
{
    private LoneChain? Lone => LoneChain.In(System) is { } chain ? new(chain, From, To - From, IsGivenThatItWorks: false, Options) : null;

    public static Validation<Problem, Number> Of(CompiledSystem system, double from, double to, SolveOptions options) =>
        CriticalDiagram
            .Of(system.Diagram, options)
            .Map(critical =>
                ExtensionPrinciple.Apply(
                    new FailureBetween(system, critical, from, to, options),
                    system.Inputs.Numbers,
                    options));

    public WithComplement<T> At<T>(ReadOnlySpan<WithComplement<T>> inputs)
        where T : IReal<T>
    {
        var components = System.Inputs.Each(inputs, (behaviour, own) =>
        {
            var before = behaviour.ChancesAt(From, own);
            var after = behaviour.ChancesAt(To, own);
            return new Part<T, Window<T>>(
                before,
                new(after, Loss: before.Works * behaviour.Life!.RiskWithin(From, To - From, own)));
        });

        var system = Critical.Fold(
            unit => components[System.ComponentOf[unit]],
            Reliability.Pivot,
            OfConstant<T>,
            Pivot);
        return Complements.Of(T.Within(system.Known.Loss, Bounds.ZeroToOne));
    }

    public Effect EffectOf(int input) => Effect.Unknown;

    IReadOnlyList<Cut[]> IHasFaces.Faces(Cut[] box, End end) => System.Twins.Faces(box, end);

    ProvedCorner IProvesCorners.Corner(Cut[] box, End end, long work) => Lone?.Corner(box, end, work) ?? default;

    WithComplement? IHasBound.Bound(Cut[] box, End end, long work) =>
        Lone?.Bound(box, end, work) ?? new LossBound(System, From, To, end).Over(box, (_, loss) => loss, work, Options);

    private static Window<T> OfConstant<T>(bool works)
        where T : IReal<T> => new(works ? new(1, 0) : new(0, 1), Loss: 0);

    /// <summary>A part is lost through its other units, or through this one while it is critical.</summary>
    private static Window<T> Pivot<T>(Decision<T, Window<T>> decision)
        where T : IReal<T>
    {
        var (unit, ifWorks, ifFailed) = (decision.Unit.Known, decision.IfWorks.Known, decision.IfFailed.Known);
        var before = decision.Whole;
        var after = Reliability.Pivot(unit.After, ifWorks.After, ifFailed.After, Effect.Raises);

        var throughOthers = T.Step(unit.After, ifWorks.Loss, ifFailed.Loss, Effect.Unknown);
        var throughUnit = unit.Loss * decision.Critical;
        var loss = throughOthers + throughUnit;

        // Over a long window the two terms trade off, and only a difference shows a search how little their sum moves.
        loss = T.AlsoDifference(loss, before.Works, after.Works);
        loss = T.AlsoDifference(loss, after.Fails, before.Fails);
        return new(after, loss);
    }

    /// <summary>
    /// A part's chances at the end of the window, and the chance that it worked at the start and has failed by then.
    /// </summary>
    private readonly record struct Window<T>(Chances<T> After, T Loss);
}
