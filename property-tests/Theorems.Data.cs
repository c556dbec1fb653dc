using FsCheck;
using IfrFunctional.Laws;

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
