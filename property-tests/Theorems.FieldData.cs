using FsCheck;

namespace IfrFunctional.PropertyTests;

public class FieldDataTheorems
{
    [Theorem] public Property FitEndsLieOnTheLikelihoodContour() => Run.Of(FieldDataLaws.FitEndsLieOnTheLikelihoodContour);
    [Theorem] public Property InspectedAndLateLivesFitTheirLikelihood() => Run.Of(FieldDataLaws.InspectedAndLateLivesFitTheirLikelihood);
    [Theorem] public Property FurtherLifetimesFollowTheTextbook() => Run.Of(FieldDataLaws.FurtherLifetimesFollowTheTextbook);
    [Theorem] public Property FurtherLifetimesHoldEverySample() => Run.Of(FieldDataLaws.FurtherLifetimesHoldEverySample);
    [Theorem] public Property AgeGivesTheRatioOfReliabilities() => Run.Of(FieldDataLaws.AgeGivesTheRatioOfReliabilities);
}
