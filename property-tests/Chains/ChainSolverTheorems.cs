using FsCheck;

namespace IfrFunctional.PropertyTests.Chains;

public class ChainSolverTheorems
{
    [Theorem] public Property AnyChainFollowsKolmogorov() => Run.Of(ChainSolverLaws.AnyChainFollowsKolmogorov);
    [Theorem] public Property StiffChainReachesItsLongRun() => Run.Of(ChainSolverLaws.StiffChainReachesItsLongRun);
    [Theorem] public Property LongChainKeepsItsWeightsAndItsBand() => Run.Of(ChainSolverLaws.LongChainKeepsItsWeightsAndItsBand);
    [Theorem] public Property BoundingChainsHoldAndCloseIn() => Run.Of(ChainSolverLaws.BoundingChainsHoldAndCloseIn);
    [Theorem] public Property BoundsOfARepairableUnitAreItsRange() => Run.Of(ChainSolverLaws.BoundsOfARepairableUnitAreItsRange);
    [Theorem] public Property BoxOfAnyChainHoldsItsPoints() => Run.Of(ChainSolverLaws.BoxOfAnyChainHoldsItsPoints);
    [Theorem] public Property TestsOfSeveralSeriesMeetInOrder() => Run.Of(ChainSolverLaws.TestsOfSeveralSeriesMeetInOrder);
    [Theorem] public Property MomentBeforeATestIsNotTheMomentAfter() => Run.Of(ChainSolverLaws.MomentBeforeATestIsNotTheMomentAfter);
    [Theorem] public Property TicksOverABoxGoOnToTheEnd() => Run.Of(ChainSolverLaws.TicksOverABoxGoOnToTheEnd);
}
