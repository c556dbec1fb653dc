using FsCheck;

namespace IfrFunctional.PropertyTests;

public class FunctionTheorems
{
    [Theorem] public Property MonotoneFunctionActsOnTheEnds() => Run.Of(FunctionLaws.MonotoneFunctionActsOnTheEnds);
    [Theorem] public Property LogarithmNearOneKeepsItsDigits() => Run.Of(FunctionLaws.LogarithmNearOneKeepsItsDigits);
    [Theorem] public Property OnlyANameMakesOneValue() => Run.Of(FunctionLaws.OnlyANameMakesOneValue);
    [Theorem] public Property ProductFollowsTheSignsOfItsFactors() => Run.Of(FunctionLaws.ProductFollowsTheSignsOfItsFactors);
    [Theorem] public Property EveryGateHasItsOwnFormula() => Run.Of(FunctionLaws.EveryGateHasItsOwnFormula);
    [Theorem] public Property WeakestTNormMovesOneFactorAtATime() => Run.Of(FunctionLaws.WeakestTNormMovesOneFactorAtATime);
    [Theorem] public Property DiscrepancyIsJudgedOnTheSmallSide() => Run.Of(FunctionLaws.DiscrepancyIsJudgedOnTheSmallSide);
}

public class SurvivalTheorems
{
    [Theorem] public Property TrainsEndWithTheChainOfAllStates() => Run.Of(SurvivalLaws.TrainsEndWithTheChainOfAllStates);
    [Theorem] public Property AgeShiftsEveryMeasure() => Run.Of(SurvivalLaws.AgeShiftsEveryMeasure);
    [Theorem] public Property SparesKeepTheirHazardFarInTheTail() => Run.Of(SurvivalLaws.SparesKeepTheirHazardFarInTheTail);
    [Theorem] public Property LifeMayBeWrittenInThreeWays() => Run.Of(SurvivalLaws.LifeMayBeWrittenInThreeWays);
    [Theorem] public Property SpreadWidensOnlyTheRatesOfFailing() => Run.Of(SurvivalLaws.SpreadWidensOnlyTheRatesOfFailing);
    [Theorem] public Property TestMayBreakTheUnit() => Run.Of(SurvivalLaws.TestMayBreakTheUnit);
}

public class TangledDesignTheorems
{
    [Theorem] public Property TangledFrontIsThatOfListing() => Run.Of(TangledDesignLaws.TangledFrontIsThatOfListing);
    [Theorem] public Property SearchSkipsWhatItCanAndKeepsToItsBudget() => Run.Of(TangledDesignLaws.SearchSkipsWhatItCanAndKeepsToItsBudget);
    [Theorem] public Property ThinnedFrontSaysSoAndKeepsItsEnds() => Run.Of(TangledDesignLaws.ThinnedFrontSaysSoAndKeepsItsEnds);
    [Theorem] public Property DesignKeepsTheDigitsOfATinyRisk() => Run.Of(TangledDesignLaws.DesignKeepsTheDigitsOfATinyRisk);
    [Theorem] public Property ValueThatIsComputedTwiceIsOneValue() => Run.Of(TangledDesignLaws.ValueThatIsComputedTwiceIsOneValue);
}

public class WritingTheorems
{
    [Theorem] public Property TextOfAFormulaHasItsValue() => Run.Of(WritingLaws.TextOfAFormulaHasItsValue);
    [Theorem] public Property SpellingsOfAValueAgree() => Run.Of(WritingLaws.SpellingsOfAValueAgree);
    [Theorem] public Property ComputedNumberIsWrittenAsItsCuts() => Run.Of(WritingLaws.ComputedNumberIsWrittenAsItsCuts);
    [Theorem] public Property ExtremeCutSurvivesJson() => Run.Of(WritingLaws.ExtremeCutSurvivesJson);
    [Theorem] public Property BlockIsCalledByItsKind() => Run.Of(WritingLaws.BlockIsCalledByItsKind);
}
