using FsCheck;

namespace IfrFunctional.PropertyTests.Numbers;

public class NumberPartTheorems
{
    [Theorem] public Property DisorderIsRefusedAtEachPlace() => Run.Of(NumberPartLaws.DisorderIsRefusedAtEachPlace);
    [Theorem] public Property RefusalNamesWhatWouldServe() => Run.Of(NumberPartLaws.RefusalNamesWhatWouldServe);
    [Theorem] public Property TextIsReadAsItsValue() => Run.Of(NumberPartLaws.TextIsReadAsItsValue);
    [Theorem] public Property JsonHasEachKeyThatAReaderNeeds() => Run.Of(NumberPartLaws.JsonHasEachKeyThatAReaderNeeds);
    [Theorem] public Property AttainedRangePassesThroughArithmetic() => Run.Of(NumberPartLaws.AttainedRangePassesThroughArithmetic);
    [Theorem] public Property RowsAndHeightsAreCheckedTogether() => Run.Of(NumberPartLaws.RowsAndHeightsAreCheckedTogether);
    [Theorem] public Property FootHasItsExactGrades() => Run.Of(NumberPartLaws.FootHasItsExactGrades);
    [Theorem] public Property TriangleKnowsItsGreatestError() => Run.Of(NumberPartLaws.TriangleKnowsItsGreatestError);
}
