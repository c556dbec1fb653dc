namespace IfrFunctional.Core.Tests;

/// <summary>Means that are hard to integrate or to bound. Each value is a closed form, or a 30-digit integral at the extreme point.</summary>
public class MeanLifeTests
{
    [Fact]
    public void The_greatest_mean_of_many_shapes_may_lie_at_a_mixed_corner()
    {
        static Block Wears(string name, string shape, double scale) => Block.Component(name, Failure.Weibull(N(shape), scale));
        var system = Block.Series(
            Wears("a", "[0.5, 20]", 1000), Wears("b", "[2, 20]", 5000), Wears("c", "[2, 2.1]", 1e6), Wears("d", "[2, 2.1]", 1e6), Wears("e", "[2, 2.1]", 1e6));
        var cut = system.Mttf().AlphaCut(0);
        Assert.True(cut.IsExact);
        Near(1292.71505493419, cut.Upper, 1e-9);
    }

    [Fact]
    public void A_lognormal_mean_is_found_over_any_span_of_sigma() =>
        Spans(100 * Math.Exp(0.5), 100 * Math.Exp(338), One(Failure.Lognormal(100, N("[1, 26]"))).Mttf().AlphaCut(0), 1e-9);

    [Fact]
    public void A_tiny_shape_has_a_huge_and_finite_mean() => Near(1.8961057258386e250, One(Failure.Weibull(0.007, 1000)).Mttf().Nominal(), 1e-9);

    [Fact]
    public void The_least_mean_of_a_shape_is_the_least_of_the_gamma_function() =>
        Spans(885.6031944108887, 2000, One(Failure.Weibull(N("[0.5, 5]"), 1000)).Mttf().AlphaCut(0), 1e-11);

    [Fact]
    public void The_expected_mean_of_a_rate_over_fifteen_decades_is_found()
    {
        var expected = Ages("a", "(1e-15, 1e-3, 1)").Mttf().Expected();
        Near(13818.9678929526, expected.Alpha, 1e-9);
        Near(13818.9678929526, expected.Beta, 1e-9);
        Near(Math.Log(1e12) / (1e-3 - 1e-15), Ages("a", "(1e-15, 1e-15, 1e-3)").Mttf().Expected().AlphaInterval.Lower, 1e-9);
    }

    [Fact]
    public void A_fixed_probability_scales_the_mean_in_series_and_makes_it_infinite_in_parallel()
    {
        var pair = Block.Parallel(One(Failure.Lifetime(Distributions.ExponentialByMean, 300)).Copies(2));
        Near(0.98 * 450, Block.Series(Works("switch", "0.98"), pair).Mttf().Nominal());
        Assert.Equal(double.PositiveInfinity, Block.Parallel(Works("bypass", "0.5"), pair).Mttf().Nominal());
    }
}
