using FsCheck;

namespace IfrFunctional.PropertyTests.Diagrams;

public class BracketTheorems
{
    [Theorem] public Property ConjunctionIsRoundedWhereLittleIsAtStake() => Run.Of(BracketLaws.ConjunctionIsRoundedWhereLittleIsAtStake);
    [Theorem] public Property InfluenceIsNearTheImportance() => Run.Of(BracketLaws.InfluenceIsNearTheImportance);
    [Theorem] public Property BracketClosesWithItsBudget() => Run.Of(BracketLaws.BracketClosesWithItsBudget);
}
