using FsCheck;

namespace IfrFunctional.PropertyTests;

public class TraceTheorems
{
    [Theorem] public Property TracedPointsGiveTheEnds() => Run.Of(TraceLaws.TracedPointsGiveTheEnds);
    [Theorem] public Property DrawsStayInTheSupport() => Run.Of(TraceLaws.DrawsStayInTheSupport);
    [Theorem] public Property GateByGateHoldsTheExactCut() => Run.Of(TraceLaws.GateByGateHoldsTheExactCut);
}
