using FsCheck;

namespace IfrFunctional.PropertyTests.Diagrams;

public class ConstructionTheorems
{
    [Theorem] public Property TableHasOneEdgeForEachFunction() => Run.Of(ConstructionLaws.TableHasOneEdgeForEachFunction);
    [Theorem] public Property ConjunctionMeetsEachPairOnce() => Run.Of(ConstructionLaws.ConjunctionMeetsEachPairOnce);
    [Theorem] public Property ConstructionCanStopAnywhere() => Run.Of(ConstructionLaws.ConstructionCanStopAnywhere);
    [Theorem] public Property VoteTakesNoSearch() => Run.Of(ConstructionLaws.VoteTakesNoSearch);
    [Theorem] public Property TopsAreRightOrBracketed() => Run.Of(ConstructionLaws.TopsAreRightOrBracketed);
    [Theorem] public Property RaceIsWonByACheapOrder() => Run.Of(ConstructionLaws.RaceIsWonByACheapOrder);
    [Theorem] public Property LargeModuleIsBracketedWithinSmallOnes() => Run.Of(ConstructionLaws.LargeModuleIsBracketedWithinSmallOnes);
    [Theorem] public Property DeepWorkGetsItsOwnStack() => Run.Of(ConstructionLaws.DeepWorkGetsItsOwnStack);
}
