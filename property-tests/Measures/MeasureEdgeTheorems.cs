using FsCheck;

namespace IfrFunctional.PropertyTests.Measures;

public class MeasureEdgeTheorems
{
    [Theorem] public Property HazardBeginsWithinItsLocation() => Run.Of(MeasureEdgeLaws.HazardBeginsWithinItsLocation);
    [Theorem] public Property FitHoldsEveryShapeOfItsRange() => Run.Of(MeasureEdgeLaws.FitHoldsEveryShapeOfItsRange);
    [Theorem] public Property PinchKeepsUnitsTied() => Run.Of(MeasureEdgeLaws.PinchKeepsUnitsTied);
    [Theorem] public Property BirnbaumOfBothSignsIsMarked() => Run.Of(MeasureEdgeLaws.BirnbaumOfBothSignsIsMarked);
    [Theorem] public Property CancelledNegationsAreCoherent() => Run.Of(MeasureEdgeLaws.CancelledNegationsAreCoherent);
    [Theorem] public Property MeasureBeyondItsReachIsRefused() => Run.Of(MeasureEdgeLaws.MeasureBeyondItsReachIsRefused);
    [Theorem] public Property LifeKeepsTheMarkOfEitherEnd() => Run.Of(MeasureEdgeLaws.LifeKeepsTheMarkOfEitherEnd);
    [Theorem] public Property LivesCountAsOftenAsTheyAreGiven() => Run.Of(MeasureEdgeLaws.LivesCountAsOftenAsTheyAreGiven);
    [Theorem] public Property ClashSaysWhyComponentsDiffer() => Run.Of(MeasureEdgeLaws.ClashSaysWhyComponentsDiffer);
}
