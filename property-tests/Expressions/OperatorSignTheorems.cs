using FsCheck;

namespace IfrFunctional.PropertyTests.Expressions;

public class OperatorSignTheorems
{
    [Theorem] public Property SignsOfAnOperatorAreThoseOfItsValues() => Run.Of(OperatorSignLaws.SignsOfAnOperatorAreThoseOfItsValues);
    [Theorem] public Property FaultCountsOnlyWhereItIsTaken() => Run.Of(OperatorSignLaws.FaultCountsOnlyWhereItIsTaken);
    [Theorem] public Property CourseIsReadFromTheForm() => Run.Of(OperatorSignLaws.CourseIsReadFromTheForm);
    [Theorem] public Property MeanDecayHasItsSlopeNearZero() => Run.Of(OperatorSignLaws.MeanDecayHasItsSlopeNearZero);
}
