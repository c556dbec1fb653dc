using FsCheck;

namespace IfrFunctional.PropertyTests;

// One class for each chapter, so that chapters run side by side.
public class CutTheorems
{
    [Theorem] public Property CutsFollowTheDefinition() => Run.Of(CutLaws.CutsFollowTheDefinition);
    [Theorem] public Property CutsAreNested() => Run.Of(CutLaws.CutsAreNested);
    [Theorem] public Property AlphaCutLiesInMatchingBetaCut() => Run.Of(CutLaws.AlphaCutLiesInMatchingBetaCut);
    [Theorem] public Property CutsBeyondTheHeightsAreEmpty() => Run.Of(CutLaws.CutsBeyondTheHeightsAreEmpty);
    [Theorem] public Property AlphaBetaCutIsTheIntersection() => Run.Of(CutLaws.AlphaBetaCutIsTheIntersection);
    [Theorem] public Property PrintThenParseIsIdentity() => Run.Of(CutLaws.PrintThenParseIsIdentity);
}

public class GradeTheorems
{
    [Theorem] public Property GradesAreBounded() => Run.Of(GradeLaws.GradesAreBounded);
    [Theorem] public Property GradesAndCutsInvertEachOther() => Run.Of(GradeLaws.GradesAndCutsInvertEachOther);
    [Theorem] public Property PossibilityAndNecessityFollowTheCuts() => Run.Of(GradeLaws.PossibilityAndNecessityFollowTheCuts);
    [Theorem] public Property ExpectedValueIsTheMeanCut() => Run.Of(GradeLaws.ExpectedValueIsTheMeanCut);
    [Theorem] public Property CentroidBalancesTheArea() => Run.Of(GradeLaws.CentroidBalancesTheArea);
    [Theorem] public Property RankingPrefersGreaterThenSharper() => Run.Of(GradeLaws.RankingPrefersGreaterThenSharper);
}

public class DesignTheorems
{
    [Theorem] public Property FrontIsThatOfListingEveryDesign() => Run.Of(DesignLaws.FrontIsThatOfListingEveryDesign);
    [Theorem] public Property DesignHasTheValuesOfItsSystem() => Run.Of(DesignLaws.DesignHasTheValuesOfItsSystem);
    [Theorem] public Property WiderInputsNeverMakeTheSureDesignCheaper() => Run.Of(DesignLaws.WiderInputsNeverMakeTheSureDesignCheaper);
    [Theorem] public Property DifferenceHoldsEveryPoint() => Run.Of(DesignLaws.DifferenceHoldsEveryPoint);
}

public class ReductionTheorems
{
    [Theorem] public Property DeltaOneGivesTheIfn() => Run.Of(ReductionLaws.DeltaOneGivesTheIfn);
    [Theorem] public Property EqualFeetGiveAFuzzyNumber() => Run.Of(ReductionLaws.EqualFeetGiveAFuzzyNumber);
    [Theorem] public Property VerticalSidesGiveAnIntervalOrAReal() => Run.Of(ReductionLaws.VerticalSidesGiveAnIntervalOrAReal);
    [Theorem] public Property DroppingHesitationKeepsMembership() => Run.Of(ReductionLaws.DroppingHesitationKeepsMembership);
    [Theorem] public Property TriangleMeetsTheEndsAndThePeak() => Run.Of(ReductionLaws.TriangleMeetsTheEndsAndThePeak);
}

public class CorollaryTheorems
{
    [Theorem] public Property Corollary1() => Run.Of(CorollaryLaws.Corollary1);
    [Theorem] public Property Corollary2() => Run.Of(CorollaryLaws.Corollary2);
    [Theorem] public Property EtaOneGivesTheAlphaCut() => Run.Of(CorollaryLaws.EtaOneGivesTheAlphaCut);
    [Theorem] public Property SymmetryGivesEqualRatios() => Run.Of(CorollaryLaws.SymmetryGivesEqualRatios);
    [Theorem] public Property EachEndComesFromTheTighterCut() => Run.Of(CorollaryLaws.EachEndComesFromTheTighterCut);
}

public class ArithmeticTheorems
{
    [Theorem] public Property SumAndProductCommute() => Run.Of(ArithmeticLaws.SumAndProductCommute);
    [Theorem] public Property SumAndProductAssociate() => Run.Of(ArithmeticLaws.SumAndProductAssociate);
    [Theorem] public Property ProductIsSubdistributive() => Run.Of(ArithmeticLaws.ProductIsSubdistributive);
    [Theorem] public Property CutIsTheRangeOfTheFunction() => Run.Of(ArithmeticLaws.CutIsTheRangeOfTheFunction);
    [Theorem] public Property SumsOfTrianglesAreTriangles() => Run.Of(ArithmeticLaws.SumsOfTrianglesAreTriangles);
    [Theorem] public Property ComplementKeepsItsDigits() => Run.Of(ArithmeticLaws.ComplementKeepsItsDigits);
    [Theorem] public Property ResultTakesTheWeakestHeights() => Run.Of(ArithmeticLaws.ResultTakesTheWeakestHeights);
}

public class StructureTheorems
{
    [Theorem] public Property CoherentSystemAgreesWithListingAllStates() => Run.Of(StructureLaws.CoherentSystemAgreesWithListingAllStates);
    [Theorem] public Property AnyTreeHasItsExtremesAtCorners() => Run.Of(StructureLaws.AnyTreeHasItsExtremesAtCorners);
    [Theorem] public Property SeriesAndParallelAreExtremeVotes() => Run.Of(StructureLaws.SeriesAndParallelAreExtremeVotes);
    [Theorem] public Property KOutOfNFollowsTheRecursion() => Run.Of(StructureLaws.KOutOfNFollowsTheRecursion);
    [Theorem] public Property GoodAndFailedVotesAreDual() => Run.Of(StructureLaws.GoodAndFailedVotesAreDual);
    [Theorem] public Property OrderOfPartsDoesNotMatter() => Run.Of(StructureLaws.OrderOfPartsDoesNotMatter);
    [Theorem] public Property PivotalDecomposition() => Run.Of(StructureLaws.PivotalDecomposition);
    [Theorem] public Property FaultTreeIsTheDualOfItsBlockDiagram() => Run.Of(StructureLaws.FaultTreeIsTheDualOfItsBlockDiagram);
    [Theorem] public Property CopiesFailIndependently() => Run.Of(StructureLaws.CopiesFailIndependently);
}

public class BandTheorems
{
    [Theorem] public Property BandStartsAtOneAndTendsToZero() => Run.Of(BandLaws.BandStartsAtOneAndTendsToZero);
    [Theorem] public Property BandNeverRises() => Run.Of(BandLaws.BandNeverRises);
    [Theorem] public Property BandsAreNested() => Run.Of(BandLaws.BandsAreNested);
    [Theorem] public Property BetterComponentsGiveNoWorseSystem() => Run.Of(BandLaws.BetterComponentsGiveNoWorseSystem);
    [Theorem] public Property SharperComponentsGiveNoWiderSystem() => Run.Of(BandLaws.SharperComponentsGiveNoWiderSystem);
    [Theorem] public Property BandHoldsEveryCrispCurve() => Run.Of(BandLaws.BandHoldsEveryCrispCurve);
}

public class MeanChanceTheorems
{
    [Theorem] public Property SeriesReliability() => Run.Of(MeanChanceLaws.SeriesReliability);
    [Theorem] public Property SeriesMttf() => Run.Of(MeanChanceLaws.SeriesMttf);
    [Theorem] public Property ParallelReliability() => Run.Of(MeanChanceLaws.ParallelReliability);
    [Theorem] public Property ParallelMttf() => Run.Of(MeanChanceLaws.ParallelMttf);
    [Theorem] public Property ParallelSeriesReliability() => Run.Of(MeanChanceLaws.ParallelSeriesReliability);
    [Theorem] public Property ParallelSeriesMttf() => Run.Of(MeanChanceLaws.ParallelSeriesMttf);
    [Theorem] public Property SeriesParallelReliability() => Run.Of(MeanChanceLaws.SeriesParallelReliability);
    [Theorem] public Property SeriesParallelMttf() => Run.Of(MeanChanceLaws.SeriesParallelMttf);
}

public class MeasureTheorems
{
    [Theorem] public Property CrispInputGivesTheClassicalResult() => Run.Of(MeasureLaws.CrispInputGivesTheClassicalResult);
    [Theorem] public Property MttfIsTheIntegralOfReliability() => Run.Of(MeasureLaws.MttfIsTheIntegralOfReliability);
    [Theorem] public Property LifeInvertsReliability() => Run.Of(MeasureLaws.LifeInvertsReliability);
    [Theorem] public Property ChangeOfTimeUnitChangesNothing() => Run.Of(MeasureLaws.ChangeOfTimeUnitChangesNothing);
    [Theorem] public Property ExponentialWindowPeaksInside() => Run.Of(MeasureLaws.ExponentialWindowPeaksInside);
}

public class SearchTheorems
{
    [Theorem] public Property HazardCutIsItsRange() => Run.Of(SearchLaws.HazardCutIsItsRange);
    [Theorem] public Property WindowCutIsItsRange() => Run.Of(SearchLaws.WindowCutIsItsRange);
    [Theorem] public Property MttfCutIsItsRange() => Run.Of(SearchLaws.MttfCutIsItsRange);
    [Theorem] public Property SharedParameterCutIsItsRange() => Run.Of(SearchLaws.SharedParameterCutIsItsRange);
    [Theorem] public Property FourFuzzyParametersComeOutExact() => Run.Of(SearchLaws.FourFuzzyParametersComeOutExact);
    [Theorem] public Property EnclosureHoldsEverySample() => Run.Of(SearchLaws.EnclosureHoldsEverySample);
}

public class ImportanceTheorems
{
    [Theorem] public Property ImportancesFollowTheirDefinitions() => Run.Of(ImportanceLaws.ImportancesFollowTheirDefinitions);
    [Theorem] public Property FuzzyBirnbaumHoldsEverySample() => Run.Of(ImportanceLaws.FuzzyBirnbaumHoldsEverySample);
    [Theorem] public Property WidthShareIsWhatPinchingRemoves() => Run.Of(ImportanceLaws.WidthShareIsWhatPinchingRemoves);
    [Theorem] public Property CutSetsAreTheLikeliestMinimalOnes() => Run.Of(ImportanceLaws.CutSetsAreTheLikeliestMinimalOnes);
    [Theorem] public Property FussellVeselyCountsTheCutSetsOfItsUnit() => Run.Of(ImportanceLaws.FussellVeselyCountsTheCutSetsOfItsUnit);
}

public class AgreementTheorems
{
    [Theorem] public Property FacadeAgreesWithTheCore() => Run.Of(AgreementLaws.FacadeAgreesWithTheCore);
    [Theorem] public Property VectorPathAgreesWithAPlainOne() => Run.Of(AgreementLaws.VectorPathAgreesWithAPlainOne);
    [Theorem] public Property ComputedParametersActAsTypedOnes() => Run.Of(AgreementLaws.ComputedParametersActAsTypedOnes);
}

public class LifetimeTheorems
{
    [Theorem] public Property StartsWorking() => Run.Of(Run.Named(nameof(StartsWorking)));
    [Theorem] public Property NeverRecovers() => Run.Of(Run.Named(nameof(NeverRecovers)));
    [Theorem] public Property HazardIsTheSlope() => Run.Of(Run.Named(nameof(HazardIsTheSlope)));
    [Theorem] public Property ParametersActAsDeclared() => Run.Of(Run.Named(nameof(ParametersActAsDeclared)));
    [Theorem] public Property ReliabilityCutHoldsEverySample() => Run.Of(Run.Named(nameof(ReliabilityCutHoldsEverySample)));
}
