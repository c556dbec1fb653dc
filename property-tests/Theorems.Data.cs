using FsCheck;

namespace IfrFunctional.PropertyTests;

public class EstimateTheorems
{
    [Theorem] public Property SampleLeavesItsTails() => Run.Of(EstimateLaws.SampleLeavesItsTails);
    [Theorem] public Property RateLeavesItsTails() => Run.Of(EstimateLaws.RateLeavesItsTails);
    [Theorem] public Property DemandsLeaveTheirTails() => Run.Of(EstimateLaws.DemandsLeaveTheirTails);
    [Theorem] public Property SpreadScalesTheValue() => Run.Of(EstimateLaws.SpreadScalesTheValue);
    [Theorem] public Property SpreadWidensWhatFails() => Run.Of(EstimateLaws.SpreadWidensWhatFails);
}

public class ExpertTheorems
{
    [Theorem] public Property ScoreIsTheSumByShare() => Run.Of(ExpertLaws.ScoreIsTheSumByShare);
    [Theorem] public Property ProbabilityIsOnisawasMap() => Run.Of(ExpertLaws.ProbabilityIsOnisawasMap);
}

public class ExplanationTheorems
{
    [Theorem] public Property PrintedFormulaGivesItsValue() => Run.Of(ExplanationLaws.PrintedFormulaGivesItsValue);
    [Theorem] public Property TraceOfAFormulaFillsInItsEnds() => Run.Of(ExplanationLaws.TraceOfAFormulaFillsInItsEnds);
    [Theorem] public Property LambdaTauIsRightToTheFirstOrder() => Run.Of(ExplanationLaws.LambdaTauIsRightToTheFirstOrder);
    [Theorem] public Property ApproximationsAgreeAtAPoint() => Run.Of(ExplanationLaws.ApproximationsAgreeAtAPoint);
    [Theorem] public Property DiscrepancyComparesTheEnds() => Run.Of(ExplanationLaws.DiscrepancyComparesTheEnds);
    [Theorem] public Property DrawsFollowTheMembership() => Run.Of(ExplanationLaws.DrawsFollowTheMembership);
}

public class LimitTheorems
{
    [Theorem] public Property AtMostMirrorsAtLeast() => Run.Of(LimitLaws.AtMostMirrorsAtLeast);
    [Theorem] public Property IntegrityLevelsAreLimits() => Run.Of(LimitLaws.IntegrityLevelsAreLimits);
}
