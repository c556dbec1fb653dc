using FsCheck;
using IfrFunctional.Laws;

namespace IfrFunctional.PropertyTests;

public class LargeSystemTheorems
{
    [Theorem] public Property WideGateCountsEveryPart() => Run.Of(LargeSystemLaws.WideGateCountsEveryPart);
    [Theorem] public Property LargeSystemFollowsFromConditioning() => Run.Of(LargeSystemLaws.LargeSystemFollowsFromConditioning);
    [Theorem] public Property LargeTreeFollowsFromConditioning() => Run.Of(LargeSystemLaws.LargeTreeFollowsFromConditioning);
    [Theorem] public Property TangledTreeAgreesWithListingAllStates() => Run.Of(LargeSystemLaws.TangledTreeAgreesWithListingAllStates);
    [Theorem] public Property ShortMemoryChangesNoResult() => Run.Of(LargeSystemLaws.ShortMemoryChangesNoResult);
}
