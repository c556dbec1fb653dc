using FsCheck;

namespace IfrFunctional.PropertyTests.Chains;

public class ChainBuildingTheorems
{
    [Theorem] public Property StateTableKnowsItsStructure() => Run.Of(ChainBuildingLaws.StateTableKnowsItsStructure);
    [Theorem] public Property FirstFailureIsThatOfAllStates() => Run.Of(ChainBuildingLaws.FirstFailureIsThatOfAllStates);
    [Theorem] public Property MeanTimeWithTestsHoldsOverABox() => Run.Of(ChainBuildingLaws.MeanTimeWithTestsHoldsOverABox);
    [Theorem] public Property FaintChainKeepsItsHazard() => Run.Of(ChainBuildingLaws.FaintChainKeepsItsHazard);
    [Theorem] public Property MonotoneChainIsOneOfTheProvedCases() => Run.Of(ChainBuildingLaws.MonotoneChainIsOneOfTheProvedCases);
    [Theorem] public Property LongRunMayJumpAtARateOfZero() => Run.Of(ChainBuildingLaws.LongRunMayJumpAtARateOfZero);
    [Theorem] public Property ExplorationStopsAtItsLimit() => Run.Of(ChainBuildingLaws.ExplorationStopsAtItsLimit);
}
