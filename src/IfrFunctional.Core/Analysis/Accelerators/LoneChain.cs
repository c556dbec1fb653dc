using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Chains.Solving;
using IfrFunctional.Core.Engine.Numerics;
using IfrFunctional.Core.Extension;
using IfrFunctional.Core.Lifetimes;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Analysis.Accelerators;

/// <summary>The loss of a system that is one chain, as a dynamic module often is. It needs no polygons.</summary>
/// <param name="Chain">The chain.</param>
/// <param name="Time">When the loss is taken.</param>
/// <param name="Span">The window after that time; null for the rate at the instant.</param>
/// <param name="IsGivenThatItWorks">True for the loss divided by the reliability.</param>
/// <param name="Options">The budgets.</param>
internal sealed record LoneChain(Chain Chain, double Time, double? Span, bool IsGivenThatItWorks, SolveOptions Options)
{
    /// <summary>Null for any other system.</summary>
    public static Chain? In(CompiledSystem system)
    {
        if (system.Units is not [{ Component.Behaviour: ChainBehaviour unit }])
            return null;

        // A constant beside it could decide the system.
        var ifWorks = Reliability.OfSystem<Real>(system, [new(Works: 1, Fails: 0)]);
        var ifFailed = Reliability.OfSystem<Real>(system, [new(Works: 0, Fails: 1)]);
        return ifWorks.Fails.IsZero && ifFailed.Works.IsZero ? unit.Chain : null;
    }

    public ProvedCorner Corner(Cut[] box, End end, long work) =>
        Search(box, work) is { } search ? new(search.ProvedCorner(end, IsGivenThatItWorks), search.Work) : default;

    /// <summary>Null for none.</summary>
    public WithComplement? Bound(Cut[] box, End end, long work)
    {
        if (Search(box, work) is not { } search)
            return null;

        var bound = IsGivenThatItWorks
            ? search.BoundOnRatio(end, work)
            : end.Direction() * search.Highest(new(OfLoss: end.Direction()), work).Bound;
        return double.IsFinite(bound) ? WithComplement.Of(Math.Max(0, bound)) : null;
    }

    private PayoffSearch? Search(Cut[] box, long work) => PayoffSearch.Of(Chain, box, Time, Span, work, Options.Cancellation);
}
