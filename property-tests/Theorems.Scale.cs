using FsCheck;

namespace IfrFunctional.PropertyTests;

public class LargeSystemTheorems
{
    [Theorem] public Property WideGateCountsEveryPart() => Run.Of(LargeSystemLaws.WideGateCountsEveryPart);
    [Theorem] public Property LargeSystemFollowsFromConditioning() => Run.Of(LargeSystemLaws.LargeSystemFollowsFromConditioning);
    [Theorem] public Property LargeTreeFollowsFromConditioning() => Run.Of(LargeSystemLaws.LargeTreeFollowsFromConditioning);
    [Theorem] public Property TangledTreeAgreesWithListingAllStates() => Run.Of(LargeSystemLaws.TangledTreeAgreesWithListingAllStates);
    [Theorem] public Property ShortMemoryChangesNoResult() => Run.Of(LargeSystemLaws.ShortMemoryChangesNoResult);
}

public class EnclosureTheorems
{
    [Theorem] public Property SearchMissesNoValue() => Run.Of(EnclosureLaws.SearchMissesNoValue);
    [Theorem] public Property SearchAmongLikeUnitsMissesNoValue() => Run.Of(EnclosureLaws.SearchAmongLikeUnitsMissesNoValue);
    [Theorem] public Property SearchOverManyParametersMissesNoValue() => Run.Of(EnclosureLaws.SearchOverManyParametersMissesNoValue);
    [Theorem] public Property SearchOverOwnDistributionsMissesNoValue() => Run.Of(EnclosureLaws.SearchOverOwnDistributionsMissesNoValue);
    [Theorem] public Property SearchOverSharedEventsMissesNoValue() => Run.Of(EnclosureLaws.SearchOverSharedEventsMissesNoValue);
    [Theorem] public Property MarkTellsTheTruth() => Run.Of(EnclosureLaws.MarkTellsTheTruth);
    [Theorem] public Property MarkOfACornerSearchTellsTheTruth() => Run.Of(EnclosureLaws.MarkOfACornerSearchTellsTheTruth);
    [Theorem] public Property MarkIsNeverLost() => Run.Of(EnclosureLaws.MarkIsNeverLost);
    [Theorem] public Property CornerSearchIsHonestAtEveryStage() => Run.Of(EnclosureLaws.CornerSearchIsHonestAtEveryStage);
    [Theorem] public Property CancelledWorkGivesNoResult() => Run.Of(EnclosureLaws.CancelledWorkGivesNoResult);
}
