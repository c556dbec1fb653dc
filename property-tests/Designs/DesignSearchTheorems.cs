using FsCheck;

namespace IfrFunctional.PropertyTests.Designs;

public class DesignSearchTheorems
{
    [Theorem] public Property BoundIsUsedJustWhereItIsPromised() => Run.Of(DesignSearchLaws.BoundIsUsedJustWhereItIsPromised);
    [Theorem] public Property RepairedPairIsMeasuredWhole() => Run.Of(DesignSearchLaws.RepairedPairIsMeasuredWhole);
    [Theorem] public Property DoubtfulDesignsAreMeasuredInFull() => Run.Of(DesignSearchLaws.DoubtfulDesignsAreMeasuredInFull);
    [Theorem] public Property TargetRulesOutOnlyWhatMissesIt() => Run.Of(DesignSearchLaws.TargetRulesOutOnlyWhatMissesIt);
    [Theorem] public Property MeasuringIsCharged() => Run.Of(DesignSearchLaws.MeasuringIsCharged);
    [Theorem] public Property VoteOfStagesKeepsItsDigitsAndItsBudget() => Run.Of(DesignSearchLaws.VoteOfStagesKeepsItsDigitsAndItsBudget);
}
