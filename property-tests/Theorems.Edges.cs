using FsCheck;

namespace IfrFunctional.PropertyTests;

public class LargeDesignTheorems
{
    [Theorem] public Property LongSeriesHasItsWholeFront() => Run.Of(LargeDesignLaws.LongSeriesHasItsWholeFront);
    [Theorem] public Property VoteOfTrainsHasItsWholeFront() => Run.Of(LargeDesignLaws.VoteOfTrainsHasItsWholeFront);
    [Theorem] public Property RatesInSeriesLeadToTheFront() => Run.Of(LargeDesignLaws.RatesInSeriesLeadToTheFront);
    [Theorem] public Property DifferenceKeepsItsDigits() => Run.Of(LargeDesignLaws.DifferenceKeepsItsDigits);
}

public class EdgeTheorems
{
    [Theorem] public Property WindowIsTheIntegralOfTheDensity() => Run.Of(EdgeLaws.WindowIsTheIntegralOfTheDensity);
    [Theorem] public Property HazardAtZeroFollowsTheShape() => Run.Of(EdgeLaws.HazardAtZeroFollowsTheShape);
    [Theorem] public Property HeavyTailHasItsMean() => Run.Of(EdgeLaws.HeavyTailHasItsMean);
    [Theorem] public Property LifeIsWhereEachEndFalls() => Run.Of(EdgeLaws.LifeIsWhereEachEndFalls);
    [Theorem] public Property ManyLevelsAreEachOnItsOwn() => Run.Of(EdgeLaws.ManyLevelsAreEachOnItsOwn);
    [Theorem] public Property RigorousTableHoldsItsLines() => Run.Of(EdgeLaws.RigorousTableHoldsItsLines);
    [Theorem] public Property RigorousSearchCutShortSaysSo() => Run.Of(EdgeLaws.RigorousSearchCutShortSaysSo);
    [Theorem] public Property SampleHasItsMeanAndDeviation() => Run.Of(EdgeLaws.SampleHasItsMeanAndDeviation);
}

public class TightnessTheorems
{
    [Theorem] public Property NarrowInputComesOutExact() => Run.Of(TightnessLaws.NarrowInputComesOutExact);
    [Theorem] public Property ChainHoldsAtAnyTime() => Run.Of(TightnessLaws.ChainHoldsAtAnyTime);
    [Theorem] public Property RepairMayTakeNoTime() => Run.Of(TightnessLaws.RepairMayTakeNoTime);
    [Theorem] public Property TinyPeakKeepsItsDigits() => Run.Of(TightnessLaws.TinyPeakKeepsItsDigits);
    [Theorem] public Property LikeTermsCancelAmongOthers() => Run.Of(TightnessLaws.LikeTermsCancelAmongOthers);
    [Theorem] public Property CoreIsWhereTheSidesReachOne() => Run.Of(TightnessLaws.CoreIsWhereTheSidesReachOne);
    [Theorem] public Property MiddleLeavesOutTheTails() => Run.Of(TightnessLaws.MiddleLeavesOutTheTails);
    [Theorem] public Property CrispOperatorHasItsValue() => Run.Of(TightnessLaws.CrispOperatorHasItsValue);
    [Theorem] public Property BadRestartHidesAFailure() => Run.Of(TightnessLaws.BadRestartHidesAFailure);
}

public class EqualityTheorems
{
    [Theorem] public Property EachFieldCounts() => Run.Of(EqualityLaws.EachFieldCounts);
    [Theorem] public Property OnlyASureValueIsASwitch() => Run.Of(EqualityLaws.OnlyASureValueIsASwitch);
}
