using FsCheck;

namespace IfrFunctional.PropertyTests.Designs;

public class DesignPartTheorems
{
    [Theorem] public Property StaircaseIsTheParetoFront() => Run.Of(DesignPartLaws.StaircaseIsTheParetoFront);
    [Theorem] public Property DecisionsLeadToEachDesignOnce() => Run.Of(DesignPartLaws.DecisionsLeadToEachDesignOnce);
    [Theorem] public Property ProductKeepsToItsBudget() => Run.Of(DesignPartLaws.ProductKeepsToItsBudget);
    [Theorem] public Property ImprovingFindsTheGreedyFront() => Run.Of(DesignPartLaws.ImprovingFindsTheGreedyFront);
    [Theorem] public Property AnswerIsReadFromTheFront() => Run.Of(DesignPartLaws.AnswerIsReadFromTheFront);
    [Theorem] public Property PartsAreIndependentJustWhenTheyShareNothing() => Run.Of(DesignPartLaws.PartsAreIndependentJustWhenTheyShareNothing);
    [Theorem] public Property ImpossibleProblemIsRefused() => Run.Of(DesignPartLaws.ImpossibleProblemIsRefused);
}
