using FsCheck;

namespace IfrFunctional.PropertyTests.Measures;

public class SearchPartTheorems
{
    [Theorem] public Property SideIsMeasuredAsItsSlopesAre() => Run.Of(SearchPartLaws.SideIsMeasuredAsItsSlopesAre);
    [Theorem] public Property MeanValueBoundIsTheLeast() => Run.Of(SearchPartLaws.MeanValueBoundIsTheLeast);
    [Theorem] public Property HullIsTheLeastConcaveCover() => Run.Of(SearchPartLaws.HullIsTheLeastConcaveCover);
    [Theorem] public Property SearchFindsTheHigherOfTwoPeaks() => Run.Of(SearchPartLaws.SearchFindsTheHigherOfTwoPeaks);
}
