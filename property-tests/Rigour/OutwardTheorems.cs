using FsCheck;

namespace IfrFunctional.PropertyTests.Rigour;

public class OutwardTheorems
{
    [Theorem] public Property TypedCutIsHeldOnBothSides() => Run.Of(OutwardLaws.TypedCutIsHeldOnBothSides);
    [Theorem] public Property RigorousBellAgreesWithThePlainOne() => Run.Of(OutwardLaws.RigorousBellAgreesWithThePlainOne);
    [Theorem] public Property OutwardSearchHoldsTheTopOfADome() => Run.Of(OutwardLaws.OutwardSearchHoldsTheTopOfADome);
    [Theorem] public Property OutwardSearchTriesOnlyCornersOfASaddle() => Run.Of(OutwardLaws.OutwardSearchTriesOnlyCornersOfASaddle);
    [Theorem] public Property OutwardSignsAreThoseOfTheSlopes() => Run.Of(OutwardLaws.OutwardSignsAreThoseOfTheSlopes);
    [Theorem] public Property FoldedRealRemembersItsRounding() => Run.Of(OutwardLaws.FoldedRealRemembersItsRounding);
    [Theorem] public Property OutwardSearchEndsAtALooseCorner() => Run.Of(OutwardLaws.OutwardSearchEndsAtALooseCorner);
}
