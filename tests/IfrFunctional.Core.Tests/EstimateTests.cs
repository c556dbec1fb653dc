namespace IfrFunctional.Core.Tests;

public class EstimateTests
{
    private static readonly Opinion[] Panel = [Opinion.FromWord("High", 0.43), Opinion.FromWord("low", 0.33), Opinion.FromWord("fairly_low", 0.24)];

    [Theory]
    [InlineData(9, 0.011, 2.76310941078089)]
    [InlineData(19, 0.009, 2.58906775825475)]
    [InlineData(1, 0.0001, 3183.0987571181509)]
    [InlineData(5, 1e-6, 24.771029720515944)]
    [InlineData(3, 0.4, 0.27667066233268991)]
    [InlineData(3, 0.5, 0)]
    [InlineData(99_999, 0.025, 1.9599877077718448)]
    public void Students_quantile_is_right_in_every_tail(int freedom, double tail, double quantile) =>
        Spans(0, quantile, Estimate.FromSampleTails(new(freedom + 1, 0, Math.Sqrt(freedom + 1)), 0.5, tail).AlphaCut(0), 1e-9);

    [Fact]
    public void A_sample_gives_a_triangle_around_its_mean()
    {
        var reach = 2.7764451051977944 * Math.Sqrt(2.5 / 5);
        var number = Estimate.FromSample(Sample.Of(1, 2, 3, 4, 5), 0.95);
        Spans(3 - reach, 3 + reach, number.AlphaCut(0));
        Assert.Equal(3, number.Nominal());
        Assert.Equal(N("(8, 10, 13)"), Estimate.FromSampleQuantiles(new(4, 10, 2), 2, 3));
        Assert.Equal(N("0.1"), Estimate.AsProbability(Estimate.FromSample(Sample.Of(0.1, 0.1, 0.1), 0.9)));
    }

    [Fact]
    public void A_rate_comes_from_the_chi_squared_interval()
    {
        var complete = Estimate.RateFromFailureTimes([4500, 23000, 10500, 15000, 11500], 0.9);
        Spans(3.0544954543558605e-5, 0.00014191502366879959, complete.AlphaCut(0));
        Near(5.0 / 64500, complete.Nominal());
        Spans(8.8840377674665513e-11, 1.5739484054679974e-9, Estimate.RateFromFailures(2, 4e9, 0.9).AlphaCut(0));
        Spans(9836.0851108551917, 10166.06013612707, Estimate.RateFromFailures(10_000, 1, 0.9).AlphaCut(0));
        Spans(0, -Math.Log(0.05) / 1000, Estimate.RateFromFailures(0, 1000, 0.9).AlphaCut(0));
    }

    [Fact]
    public void A_spread_widens_a_value_and_is_clipped()
    {
        Assert.Equal(N("(3, 4, 5; 0, 4, 10)"), Estimate.FromSpread(4, 0.25, 1.5));
        Assert.Equal(N("(0.375, 0.75, 1)"), Estimate.FromSpread(0.75, 0.5, isProbability: true));
        Assert.Equal(N("(0.00015, 0.0002, 0.00025)"), Estimate.FromSpread(2e-4, 0.25));
    }

    [Fact]
    public void A_spread_over_a_model_widens_failure_probabilities_rates_and_scales_only()
    {
        Spans(0.5e-18, 1.5e-18, Works("a", "0.999999999999999999").WithSpread(0.25, 0.5).Unreliability().BetaCut(1));
        Spans(0.09, 0.11, Fails("a", "0.1").WithSpread(0.1).Unreliability().AlphaCut(0));
        Spans(0.09, 0.11, One(Failure.Unreliability(time => time)).WithSpread(0.1).Unreliability(0.1).AlphaCut(0));
        Spans(1, 1, Fails("a", "1").WithSpread(0.1).Unreliability().AlphaCut(0));
        Spans(0.1, 0.2, Fails("a", "[0.1, 0.2]").WithSpread(0.5).Unreliability().AlphaCut(0));
        Spans(Math.Exp(-16), Math.Exp(-16.0 / 9), One(Failure.Weibull(2, 1)).WithSpread(0.5).Reliability(2).AlphaCut(0));
        Spans(1 / 4.0, 1 / 2.0, One(Failure.Repairable(1, 2)).WithSpread(0.5).Availability().AlphaCut(0));
    }

    [Fact]
    public void Experts_are_merged_by_their_mean_similarity()
    {
        // The similarities are 0.4, 0.55 and 0.85.
        var consensus = new Consensus(Panel);
        Assert.Equal([0.475, 0.625, 0.7], consensus.Shares.Select(share => Math.Round(share.MeanSimilarity, 12)));
        Spans(0.0013426667112153685, 0.008097317602089506, consensus.FailureProbability().AlphaCut(0));
        Spans(0.003199472604194546, 0.004058441942607679, consensus.FailureProbability().AlphaCut(1));
    }

    [Fact]
    public void The_published_case_weighs_the_agreement()
    {
        // doi 10.3390/buildings12060811
        var consensus = new Consensus(Panel, weightedAgreement: true);
        var (a, b, c, d) = consensus.Score.MembershipCorners!.Value;
        Assert.Equal([0.342466, 0.442466, 0.474420, 0.574420, 0.458443], new[] { a, b, c, d, consensus.Score.Centroid() }.Select(x => Math.Round(x, 6)));
        Assert.Equal(0.00369481, consensus.CentroidFailureProbability(), 8);
    }

    [Fact]
    public void Extreme_panels_still_give_a_probability()
    {
        Assert.Equal(new ExpertShare(1, 1, 1, 1), Assert.Single(new Consensus([Opinion.FromWord("very low", 7)]).Shares));
        Assert.Equal(0, new Consensus([Opinion.FromWord("very low")]).FailureProbability().AlphaCut(0).Lower);
        Assert.Equal(1, new Consensus(Enumerable.Range(1, 7).Select(weight => Opinion.FromWord("very high", weight)))
            .FailureProbability().AlphaCut(1).Upper);
        Near(Math.Pow(10, -2.301), new Consensus([new(0), new(1)]).CentroidFailureProbability());
        Assert.Equal(0.6, new Consensus([new(N("<(0.1, 0.2, 0.3); 0.6, 0.2>")), Opinion.FromWord("low")]).Score.Heights.Mu);
    }

    [Fact]
    public void Bad_data_is_refused()
    {
        Refused(() => Estimate.AsProbability(Estimate.FromSample(new(3, 0.99, 0.05), 0.95)), "leaves (0, 1)", "lower the confidence");
        Refused(() => Estimate.FromSample(Sample.Of(), 95), "size is 0", "confidence is 95");
        Refused(() => Estimate.FromSampleTails(new(5, double.NaN, -1), 0, 0.6), "mean is NaN", "deviation is -1", "tail is 0;", "tail is 0.6");
        Refused(() => Estimate.FromSampleQuantiles(new(5, 0, 1), -1, 1), "quantile is -1");
        Refused(() => Estimate.RateFromFailureTimes([], 0.9), "no failure times");
        Refused(() => Estimate.RateFromFailureTimes([1, -2], 0.9), "time is -2");
        Refused(() => Estimate.RateFromFailureTimes([1], 0.1), "raise the confidence");
        Refused(() => Estimate.RateFromFailures(-1, 0, 0.9), "failures is -1", "exposure is 0");
        Refused(() => Estimate.FromSpread(N("[1, 2]"), 0.2, 0.1, isProbability: false), "not one", "less than the spread");
        Refused(() => Estimate.FromSpread(1.5, 0.1, isProbability: true), "no probability");
        Refused(() => Works("a", "0.5").WithSpread(-1), "spread is -1");
        Refused(() => Opinion.FromWord("hihg"), "'hihg'", "fairly high");
        Refused(() => new Consensus([], 2), "no opinions", "relaxation is 2");
        Refused(() => new Consensus([new(1.5, 0)]), "opinion 1.5", "add up to 0");
    }
}
