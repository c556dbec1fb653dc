using FsCheck;

namespace IfrFunctional.PropertyTests.Measures;

public class SearchedMeasureTheorems
{
    [Theorem] public Property BoundsOfLivesHold() => Run.Of(SearchedMeasureLaws.BoundsOfLivesHold);
    [Theorem] public Property BoundsInServiceHold() => Run.Of(SearchedMeasureLaws.BoundsInServiceHold);
    [Theorem] public Property BoundsOfEventsHold() => Run.Of(SearchedMeasureLaws.BoundsOfEventsHold);
    [Theorem] public Property BoundsOfFitsHold() => Run.Of(SearchedMeasureLaws.BoundsOfFitsHold);
    [Theorem] public Property KnowledgeOfAMeasureChangesNoRange() => Run.Of(SearchedMeasureLaws.KnowledgeOfAMeasureChangesNoRange);
    [Theorem] public Property BoundsAreTheRangeOfTheOperation() => Run.Of(SearchedMeasureLaws.BoundsAreTheRangeOfTheOperation);
    [Theorem] public Property IntervalsHoldTheirPointsAtZero() => Run.Of(SearchedMeasureLaws.IntervalsHoldTheirPointsAtZero);
    [Theorem] public Property SeriesBoundsItsValues() => Run.Of(SearchedMeasureLaws.SeriesBoundsItsValues);
    [Theorem] public Property SideIsMeasuredByItsShares() => Run.Of(SearchedMeasureLaws.SideIsMeasuredByItsShares);
    [Theorem] public Property HullLiesOverItsPoints() => Run.Of(SearchedMeasureLaws.HullLiesOverItsPoints);
}
