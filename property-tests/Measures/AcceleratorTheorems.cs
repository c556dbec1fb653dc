using FsCheck;

namespace IfrFunctional.PropertyTests.Measures;

public class AcceleratorTheorems
{
    [Theorem] public Property UnitPolygonHugsItsCurve() => Run.Of(AcceleratorLaws.UnitPolygonHugsItsCurve);
    [Theorem] public Property LossBoundIsNearTheRange() => Run.Of(AcceleratorLaws.LossBoundIsNearTheRange);
    [Theorem] public Property TwinsLeaveOnlyAPathOfEdges() => Run.Of(AcceleratorLaws.TwinsLeaveOnlyAPathOfEdges);
    [Theorem] public Property MissionNodesServeBothEndsOfABox() => Run.Of(AcceleratorLaws.MissionNodesServeBothEndsOfABox);
    [Theorem] public Property ChancesOfAMeasureKeepTheirComplements() => Run.Of(AcceleratorLaws.ChancesOfAMeasureKeepTheirComplements);
    [Theorem] public Property ServiceIsRefusedWhereItHasNoValue() => Run.Of(AcceleratorLaws.ServiceIsRefusedWhereItHasNoValue);
    [Theorem] public Property ManyUnlikeUnitsWithRepairHaveTheirMttf() => Run.Of(AcceleratorLaws.ManyUnlikeUnitsWithRepairHaveTheirMttf);
    [Theorem] public Property PfdImportanceIsAMeanOfProducts() => Run.Of(AcceleratorLaws.PfdImportanceIsAMeanOfProducts);
    [Theorem] public Property ShortcutIsTakenJustWhereItHolds() => Run.Of(AcceleratorLaws.ShortcutIsTakenJustWhereItHolds);
    [Theorem] public Property TypicalChancesAreThoseOfOneTime() => Run.Of(AcceleratorLaws.TypicalChancesAreThoseOfOneTime);
}
