using FsCheck;

namespace IfrFunctional.PropertyTests.Diagrams;

public class PassTheorems
{
    [Theorem] public Property ConditionalsAreThoseOfTheTable() => Run.Of(PassLaws.ConditionalsAreThoseOfTheTable);
    [Theorem] public Property ScheduleTakesNoSpareRow() => Run.Of(PassLaws.ScheduleTakesNoSpareRow);
    [Theorem] public Property ManyBoxesGoThroughInTurns() => Run.Of(PassLaws.ManyBoxesGoThroughInTurns);
    [Theorem] public Property CutSetsAreThoseOfTheTable() => Run.Of(PassLaws.CutSetsAreThoseOfTheTable);
}
