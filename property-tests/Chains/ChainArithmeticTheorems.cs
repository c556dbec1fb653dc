using FsCheck;

namespace IfrFunctional.PropertyTests.Chains;

public class ChainArithmeticTheorems
{
    [Theorem] public Property ExtentIsTheRangeOfTheOperation() => Run.Of(ChainArithmeticLaws.ExtentIsTheRangeOfTheOperation);
    [Theorem] public Property OneStepHasItsExactSlopes() => Run.Of(ChainArithmeticLaws.OneStepHasItsExactSlopes);
    [Theorem] public Property SlopesHoldFromZeroToOne() => Run.Of(ChainArithmeticLaws.SlopesHoldFromZeroToOne);
    [Theorem] public Property MeanOfAValueFromZeroHasItsSlopes() => Run.Of(ChainArithmeticLaws.MeanOfAValueFromZeroHasItsSlopes);
    [Theorem] public Property SlopeAtAPointIsTheDerivative() => Run.Of(ChainArithmeticLaws.SlopeAtAPointIsTheDerivative);
}
