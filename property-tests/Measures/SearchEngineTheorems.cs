using FsCheck;

namespace IfrFunctional.PropertyTests.Measures;

public class SearchEngineTheorems
{
    [Theorem] public Property ClimbReachesTheTopOfADome() => Run.Of(SearchEngineLaws.ClimbReachesTheTopOfADome);
    [Theorem] public Property SearchTellsACornerFromAPeak() => Run.Of(SearchEngineLaws.SearchTellsACornerFromAPeak);
    [Theorem] public Property SearchKeepsToItsBudget() => Run.Of(SearchEngineLaws.SearchKeepsToItsBudget);
    [Theorem] public Property ProofFindsEachTrueDirection() => Run.Of(SearchEngineLaws.ProofFindsEachTrueDirection);
    [Theorem] public Property CoarseHullHugsAParabola() => Run.Of(SearchEngineLaws.CoarseHullHugsAParabola);
}
