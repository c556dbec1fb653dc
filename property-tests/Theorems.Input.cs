using FsCheck;

namespace IfrFunctional.PropertyTests;

public class RefusalTheorems
{
    [Theorem] public Property NumberOutsideItsRangeIsRefused() => Run.Of(RefusalLaws.NumberOutsideItsRangeIsRefused);
    [Theorem] public Property RealOutsideItsRangeIsRefused() => Run.Of(RefusalLaws.RealOutsideItsRangeIsRefused);
    [Theorem] public Property MeasureThatDoesNotApplyIsRefused() => Run.Of(RefusalLaws.MeasureThatDoesNotApplyIsRefused);
    [Theorem] public Property LimitIsMarkedAsOne() => Run.Of(RefusalLaws.LimitIsMarkedAsOne);
    [Theorem] public Property ThingWithNoMeaningIsRefused() => Run.Of(RefusalLaws.ThingWithNoMeaningIsRefused);
}

public class SpellingTheorems
{
    [Theorem] public Property SpellingMeansItsParts() => Run.Of(SpellingLaws.SpellingMeansItsParts);
    [Theorem] public Property DoubtfulSpellingIsNoUnit() => Run.Of(SpellingLaws.DoubtfulSpellingIsNoUnit);
}

public class OperatorTheorems
{
    [Theorem] public Property ExpressionHasTheRangeOfItsFormula() => Run.Of(OperatorLaws.ExpressionHasTheRangeOfItsFormula);
    [Theorem] public Property EventFollowsItsExpression() => Run.Of(OperatorLaws.EventFollowsItsExpression);
    [Theorem] public Property PeriodicTestIsATestedUnit() => Run.Of(OperatorLaws.PeriodicTestIsATestedUnit);
    [Theorem] public Property DeviateLeavesItsTails() => Run.Of(OperatorLaws.DeviateLeavesItsTails);
    [Theorem] public Property HistogramWeighsItsBins() => Run.Of(OperatorLaws.HistogramWeighsItsBins);
}

public class ComparisonTheorems
{
    [Theorem] public Property BudgetBuysTheBestOnTheFront() => Run.Of(ComparisonLaws.BudgetBuysTheBestOnTheFront);
    [Theorem] public Property MarkOfAFrontTellsTheTruth() => Run.Of(ComparisonLaws.MarkOfAFrontTellsTheTruth);
    [Theorem] public Property SameSystemDiffersByNothing() => Run.Of(ComparisonLaws.SameSystemDiffersByNothing);
}

public class ManyTopTheorems
{
    [Theorem] public Property CompilingTogetherChangesNothing() => Run.Of(ManyTopLaws.CompilingTogetherChangesNothing);
    [Theorem] public Property ShortMemoryKeepsEveryTop() => Run.Of(ManyTopLaws.ShortMemoryKeepsEveryTop);
    [Theorem] public Property OutcomeOfCopiesPeaksInside() => Run.Of(ManyTopLaws.OutcomeOfCopiesPeaksInside);
}
