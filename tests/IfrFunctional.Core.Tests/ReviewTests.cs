using IfrFunctional.Core.Engine.Search;

namespace IfrFunctional.Core.Tests;

/// <summary>When a search settles for an enclosure. Each row has its gaps so far, ten boxes apart, where the value is 1.</summary>
public class ReviewTests
{
    [Theory]
    [InlineData(new[] { 9.0 }, false, false, false)]
    [InlineData(new[] { 9.0, 9 }, false, true, true)]
    [InlineData(new[] { 9.0, 7 }, false, false, false)]
    [InlineData(new[] { 9.0, 7 }, true, true, true)]
    [InlineData(new[] { 9.0, 3, 1 }, true, true, false)]
    [InlineData(new[] { 9.0, 1, 0.1 }, true, false, false)]
    [InlineData(new[] { 0.09, 0.07 }, false, true, true)]
    [InlineData(new[] { 0.01, 0.01 }, true, false, false)]
    [InlineData(new[] { 0.01, 0.01, 0.01 }, true, true, true)]
    [InlineData(new[] { double.PositiveInfinity, double.PositiveInfinity }, false, true, true)]
    public void A_stall_ends_most_searches_and_a_wide_gap_only_the_impatient(double[] gaps, bool isLate, bool endsImpatient, bool endsPatient)
    {
        var review = gaps.Aggregate((Review?)null, (earlier, gap) => new(gap, Size: 1, Sides: 3, Boxes: 10 + (earlier?.Boxes ?? 0), isLate, earlier))!;
        Assert.Equal([endsImpatient, endsPatient, false], Enum.GetValues<Patience>().Select(review.Exhausts));
    }
}
