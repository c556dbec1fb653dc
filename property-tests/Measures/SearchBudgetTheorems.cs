using FsCheck;

namespace IfrFunctional.PropertyTests.Measures;

public class SearchBudgetTheorems
{
    [Theorem] public Property BlindSearchTriesItsStartsAndGivesUp() => Run.Of(SearchBudgetLaws.BlindSearchTriesItsStartsAndGivesUp);
    [Theorem] public Property SearchTellsTwoCornersApart() => Run.Of(SearchBudgetLaws.SearchTellsTwoCornersApart);
    [Theorem] public Property WorkIsCountedAndCharged() => Run.Of(SearchBudgetLaws.WorkIsCountedAndCharged);
    [Theorem] public Property ChanceIsSoughtByItsDigits() => Run.Of(SearchBudgetLaws.ChanceIsSoughtByItsDigits);
    [Theorem] public Property ProofNarrowsItsBoxes() => Run.Of(SearchBudgetLaws.ProofNarrowsItsBoxes);
}
