using FsCheck;

namespace IfrFunctional.PropertyTests.Diagrams;

public class CornerTheorems
{
    [Theorem] public Property FactoredDiagramAsksIndependentParts() => Run.Of(CornerLaws.FactoredDiagramAsksIndependentParts);
    [Theorem] public Property IntervalPassBoundsAndKnowsItsSlopes() => Run.Of(CornerLaws.IntervalPassBoundsAndKnowsItsSlopes);
    [Theorem] public Property QuickBoundsAreThoseOfEachNode() => Run.Of(CornerLaws.QuickBoundsAreThoseOfEachNode);
    [Theorem] public Property CornerSearchClimbsAndCloses() => Run.Of(CornerLaws.CornerSearchClimbsAndCloses);
    [Theorem] public Property RangeIsExactOrMarked() => Run.Of(CornerLaws.RangeIsExactOrMarked);
}
