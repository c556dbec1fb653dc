using FsCheck;

namespace IfrFunctional.PropertyTests.Measures;

public class IntegralTheorems
{
    [Theorem] public Property PowerTailIsIntegratedToItsEnd() => Run.Of(IntegralLaws.PowerTailIsIntegratedToItsEnd);
    [Theorem] public Property RoughLifeIsNeverGivenAMean() => Run.Of(IntegralLaws.RoughLifeIsNeverGivenAMean);
    [Theorem] public Property StepBeyondTheNodesIsFound() => Run.Of(IntegralLaws.StepBeyondTheNodesIsFound);
    [Theorem] public Property NarrowLifeCountsInAMission() => Run.Of(IntegralLaws.NarrowLifeCountsInAMission);
}
