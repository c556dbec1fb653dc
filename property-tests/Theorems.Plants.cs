using FsCheck;

namespace IfrFunctional.PropertyTests;

public class ChainTheorems
{
    [Theorem] public Property MeasuresAreThoseOfTheWholeChain() => Run.Of(ChainLaws.MeasuresAreThoseOfTheWholeChain);
    [Theorem] public Property FirstFailureEndsTheChain() => Run.Of(ChainLaws.FirstFailureEndsTheChain);
    [Theorem] public Property SteadyStateIsTheLongRun() => Run.Of(ChainLaws.SteadyStateIsTheLongRun);
    [Theorem] public Property CommonCauseTakesItsShare() => Run.Of(ChainLaws.CommonCauseTakesItsShare);
    [Theorem] public Property UpkeepFollowsFromTheUnits() => Run.Of(ChainLaws.UpkeepFollowsFromTheUnits);
}

public class PlantTheorems
{
    [Theorem] public Property EveryCutHoldsItsCorners() => Run.Of(PlantLaws.EveryCutHoldsItsCorners);
    [Theorem] public Property ParametersShareIsWhatPinchingRemoves() => Run.Of(PlantLaws.ParametersShareIsWhatPinchingRemoves);
    [Theorem] public Property PfdImportanceFollowsItsDefinition() => Run.Of(PlantLaws.PfdImportanceFollowsItsDefinition);
    [Theorem] public Property HigherOfTwoPeaksIsFound() => Run.Of(PlantLaws.HigherOfTwoPeaksIsFound);
}
