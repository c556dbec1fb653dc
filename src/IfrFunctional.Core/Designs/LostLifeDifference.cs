using IfrFunctional.Core.Analysis.Maintained;
using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>
/// Two systems of chains with a part C in series. Each one's own part takes some mean life from C: L = ∫ R_C·F_own dt.
/// So MTTF₁ − MTTF₂ = L₂ − L₁, and the life of C, which is most of both means, never has to cancel in numbers.
/// </summary>
internal static class LostLifeDifference
{
    // With more states together, a box of L costs more than the cancelling saves. Tests leave most states empty.
    private const int MostStates = 64;
    private const int MostStatesWithTests = 512;

    /// <summary>L₂ and L₁; null where C may last for ever, or where the chains are too large.</summary>
    public static ImmutableArray<Number>? Operands(Structure first, Structure second, Query query, SolveOptions options)
    {
        var (common, one, other) = SeriesFactors.Shared(first, second);
        Behaviour[] units = [.. Folds.Units(first).Concat(Folds.Units(second)).Select(unit => unit.Component.Behaviour)];
        TestTimes[] tests = [.. units.SelectMany(unit => unit.Tests)];
        if (common is Constant || units.Any(unit => unit.AsChain is null) || TestTimes.Cycle(tests, Chain.LongestCycle) is null)
            return null;

        var mostStates = tests.Length == 0 ? MostStates : MostStatesWithTests;
        if (FirstFailure.AsOneUnit(one, query, mostStates) is not { } ownOfFirst
            || FirstFailure.AsOneUnit(other, query, mostStates) is not { } ownOfSecond
            || FirstFailure.AsBlocks(common, query, mostStates / Math.Max(ownOfFirst.States, ownOfSecond.States)) is not { } blocks)
        {
            return null;
        }

        var lifeOfCommon = MeanTimeInSeries.Of(blocks, age: null, options with { ShareForProof = 0 });
        return double.IsFinite(Subtraction.RoughTop(lifeOfCommon).Upper)
            ? [MeanTimeInSeries.LostTo(ownOfSecond, blocks, options), MeanTimeInSeries.LostTo(ownOfFirst, blocks, options)]
            : null;
    }
}
