using FsCheck;

namespace IfrFunctional.PropertyTests;

public class EventTreeTheorems
{
    [Theorem] public Property OutcomeSpansItsCorners() => Run.Of(EventTreeLaws.OutcomeSpansItsCorners);
    [Theorem] public Property OutcomesShareOutTheFrequencies() => Run.Of(EventTreeLaws.OutcomesShareOutTheFrequencies);
    [Theorem] public Property OutcomeImportanceFollowsItsDefinition() => Run.Of(EventTreeLaws.OutcomeImportanceFollowsItsDefinition);
}

public class ExpressionTheorems
{
    [Theorem] public Property CausesAddUpToTheMember() => Run.Of(ExpressionLaws.CausesAddUpToTheMember);
    [Theorem] public Property GlmIsARepairableUnit() => Run.Of(ExpressionLaws.GlmIsARepairableUnit);
    [Theorem] public Property PeriodicTestsReduce() => Run.Of(ExpressionLaws.PeriodicTestsReduce);
    [Theorem] public Property LawHoldsEverySample() => Run.Of(ExpressionLaws.LawHoldsEverySample);
}
