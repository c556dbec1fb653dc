using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Queries;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// Two systems of chains with a part C in series. Each one's own part takes some mean life from C: L = ∫ R_C·F_own dt.
/// So MTTF₁ − MTTF₂ = L₂ − L₁, and the life of C, which is most of both means, never has to cancel in numbers.
/// </summary>
internal static class LostLifeDifference
{
    /// <summary>L₂ and L₁; null where C may last for ever, or where the chains are too large.</summary>
    public static ImmutableArray<Number>? Operands(Structure first, Structure second, Query query, SolveOptions options)
    {
        var (common, one, other) = SeriesFactors.Shared(first, second);
        var behaviours = new[] { first, second }.SelectMany(design => Folds.Units(design)).Select(unit => unit.Component.Behaviour).ToArray();
        var testsRepeat = TestTimes.Cycle(behaviours.SelectMany(unit => unit.Tests), Chain.LongestCycle) is not null;
        if (common is Constant || !testsRepeat || behaviours.Any(unit => unit.AsChain is null))
            return null;
        if (FirstFailure.AsBlocks(common, query) is not { } blocks)
            return null;
        if (!double.IsFinite(Subtraction.RoughTop(MeanTimeInSeries.Of(blocks, age: null, options with { ShareForProof = 0 })).Upper))
            return null;

        Number? LostTo(Structure own) =>
            FirstFailure.AsOneUnit(own, query, Chain.MostStates) is { } added ? MeanTimeInSeries.LostTo(added, blocks, options) : null;
        return (LostTo(other), LostTo(one)) is ({ } minuend, { } subtrahend) ? [minuend, subtrahend] : null;
    }
}
