namespace IfrFunctional.Core.Tests;

/// <summary>The measures whose extremes need not lie at the ends of their parameters.</summary>
public class SearchTests
{
    private static readonly SolveOptions NoSearch = new() { SearchEffort = 0 };

    [Fact]
    public void The_chance_of_failing_in_a_window_peaks_inside_the_rate()
    {
        Spans(0.1447492810230125, 4.0 / 27, Ages("unit", "(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)").Between(2, 3).AlphaCut(0));
        Spans(0, 4.0 / 27, Ages("unit", "[0, 1]").Between(2, 3).AlphaCut(0));
        Spans(0, 0, Ages("unit", "[0, 1]").Between(2, 2).AlphaCut(0));
        Spans(0, 0, One(Failure.Lognormal(N("[1, 2]"), 1)).Between(2, 2).AlphaCut(0));
        Spans(0.010305397207379805, 0.10951650946178085, One(Failure.Lognormal(100, N("[0.3, 3]"))).Between(200, 300).AlphaCut(0), 1e-6);
    }

    [Fact]
    public void A_window_from_zero_counts_a_system_that_has_failed_from_the_start() =>
        Near(1 - (0.5 * Math.Exp(-1)), Block.Series(Ages("a", "1"), Works("b", "0.5")).Between(0, 1).Nominal());

    [Fact]
    public void Units_in_series_do_not_stall_the_search_on_the_plane_where_their_rates_add_up_alike()
    {
        var train = Block.Series(Enumerable.Range(0, 40).Select(i => Ages($"{i}", "[0.005, 0.015]")));
        Spans(Math.Exp(-0.4) - Math.Exp(-0.6), 4.0 / 27, train.Between(2, 3).AlphaCut(0), 1e-6);
        var mixed = Block.Series(
            Ages("a", "[0.1, 1]"), Block.Component("b", Failure.Lifetime(Distributions.ExponentialByMean, N("[1, 20]"))), Ages("c", "[0.05, 1]"));
        Spans(0.20879286000809574, 0.5528421289505938, Block.Parallel(mixed, Ages("other", "0.5")).Hazard(3).AlphaCut(0), 1e-6);
    }

    [Fact]
    public void Units_that_are_in_series_only_by_absorption_do_not_stall_it_either()
    {
        var (a, b) = (Ages("a", "[0.1, 0.3]"), Ages("b", "[0.1, 0.3]"));
        var system = Block.Series(a, b, Block.Parallel(b, Ages("idle", "1")), Block.Parallel(a, b));
        Spans(Math.Exp(-0.4) - Math.Exp(-0.6), 4.0 / 27, system.Between(2, 3, new() { SearchEffort = 0.002 }).AlphaCut(0), 1e-6);
    }

    [Fact]
    public void The_hazard_of_a_pair_peaks_inside_the_rate()
    {
        var pair = Block.Parallel(Ages("first", "(0.2, 1, 3)"), Ages("second", "0.5"));
        Spans(0.20879286000809574, 0.5528421289505938, pair.Hazard(3).AlphaCut(0), 1e-6);
        var loose = pair.Hazard(3, NoSearch).AlphaCut(0);
        Assert.True(!loose.IsExact && loose.Contains(0.5528421289505938));
        Near(0.20879286000809574, loose.Lower);
        Spans(0.00186277705971238, 0.0084982880193925083, One(Failure.Lognormal(100, N("[0.3, 3]"))).Hazard(50).AlphaCut(0), 1e-6);

        // k·2^−k·2 is greatest at k = 1/ln 2.
        Spans(0.5, 2 / (Math.E * Math.Log(2)), One(Failure.Weibull(N("[1, 4]"), 1)).Hazard(0.5).AlphaCut(0), 1e-6);
    }

    [Fact]
    public void Hazard_stays_right_where_reliability_underflows()
    {
        Spans(0.7, 1, Block.AtLeast(2, Ages("x", "[0.35, 0.5]").Copies(3)).Hazard(5000).AlphaCut(0), 1e-6);
        Spans(0.1, 0.2, Block.Parallel(Ages("a", "[0.1, 0.2]"), Ages("b", "[0.5, 0.9]")).HazardBand([1, 1e6]).AlphaCut(0)[1], 1e-6);
    }

    [Fact]
    public void Hazards_in_series_add_up_however_many_there_are()
    {
        var hazard = Block.Series(Enumerable.Range(0, 300).Select(i => Ages($"{i}", "(1, 2, 4)")).Append(Works("valve", "[0, 1]"))).Hazard(1);
        Spans(300, 1200, hazard.AlphaCut(0));
        Near(675, hazard.Expected().Alpha, 1e-9);
    }

    [Fact]
    public void A_component_shared_between_parts_in_series_is_searched_once()
    {
        // a ∧ (a ∨ b) is a, and the copies of c have one rate.
        var (a, c) = (Ages("a", "[1, 2]"), Ages("c", "[1, 3]").Copies(2));
        Spans(3, 8, Block.Series(a, c[0], Block.Parallel(a, Ages("b", "[1, 9]")).Named("either"), c[1]).Hazard(1).AlphaCut(0));
    }

    [Fact]
    public void A_fixed_probability_beside_a_lifetime_thins_its_hazard()
    {
        static double Hazard(double r) => (1 - r) * Math.Exp(-1) / (r + ((1 - r) * Math.Exp(-1)));
        Spans(Hazard(0.9), Hazard(0.2), Block.Parallel(Ages("a", "1"), Works("b", "[0.2, 0.9]")).Hazard(1).AlphaCut(0));
        Spans(0, 1, Block.Parallel(Ages("a", "1"), Works("b", "[0, 1]")).Hazard(1).AlphaCut(0));
    }

    [Fact]
    public void Hazard_at_time_zero_is_the_limit_or_is_refused()
    {
        Spans(1, 2, Block.Series(Ages("a", "[1, 2]"), Block.Parallel(Ages("b", "[1, 2]").Copies(2)), One(Failure.Weibull(N("[2, 3]"), 1)))
            .Hazard(0).AlphaCut(0));
        Refused(() => One(Failure.Weibull(N("[1, 2]"), 1)).HazardBand([0, 1]), "'unit' can be infinite at time 0");
        Refused(() => Block.Series(Ages("a", "1"), Works("b", "0")).Hazard(1), "failed from the start");
    }

    [Fact]
    public void A_Weibull_mean_is_least_at_a_shape_inside_its_range()
    {
        var unit = One(Failure.Weibull(N("[1, 4]"), N("[1, 2]")));
        Spans(0.8856031944108887, 2, unit.Mttf().AlphaCut(0), 1e-6);
        Spans(0.8856031944108887, 2, One(Failure.Weibull(N("[0.5, 20]"), 1)).Mttf().AlphaCut(0), 1e-6);
        Spans(113.31484530668263, 738.90560989306502, One(Failure.Lognormal(100, N("[0.5, 2]"))).Mttf().AlphaCut(0), 1e-6);
        Assert.True(unit.Mttf(NoSearch).AlphaCut(0) is { IsExact: false } loose && loose.Contains(0.8856031944108887) && loose.Upper >= 2);
        Assert.Equal(double.PositiveInfinity, Block.Parallel(unit, Ages("spare", "[0, 1]")).Mttf().AlphaCut(0).Upper);
    }

    [Fact]
    public void Two_fuzzy_shapes_are_searched_together()
    {
        // The mean of the shorter of two equal Weibull lives is Γ(1 + 1/k)·2^(−1/k), which rises with k from 1 to 4.
        Block Unit(string name) => Block.Component(name, Failure.Weibull(N("[1, 4]"), 1));
        Spans(0.5, 0.90640247705547708 * Math.Pow(2, -0.25), Block.Series(Unit("a"), Unit("b")).Mttf().AlphaCut(0), 1e-6);
    }

    [Fact]
    public void An_own_distribution_gets_the_measures_that_its_bounds_allow()
    {
        var plain = One(Failure.Lifetime(new Lomax(), N("[2, 3]"), N("[1, 2]")));
        Spans(1.0 / 8, 4.0 / 9, plain.Reliability(1).AlphaCut(0));
        Spans(0.5, 2, plain.Mttf().AlphaCut(0), 1e-9);
        Spans(100, double.PositiveInfinity, One(Failure.Lifetime(new Lomax(), N("[1, 1.01]"), 1)).Mttf().AlphaCut(0), 1e-9);
        Near(1, One(Failure.Lifetime(new Lomax(), 2, 1)).Hazard(1).Nominal());
        Refused(() => plain.Hazard(1), "'lomax' has no bounds", "IBoundedLifetimeDistribution");
        Refused(() => plain.Between(1, 2), "'lomax' has no bounds");

        var bounded = One(Failure.Lifetime(new BoundedLomax(), N("[2, 3]"), N("[1, 2]")));
        Spans(2.0 / 3, 1.5, bounded.Hazard(1).AlphaCut(0), 1e-6);
        Spans((1.0 / 4) - (1.0 / 9), (4.0 / 9) - (1.0 / 4), One(Failure.Lifetime(new BoundedLomax(), 2, N("[1, 2]")))
            .Between(1, 2).AlphaCut(0), 1e-6);
    }

    [Fact]
    public void A_distribution_that_gives_NaN_is_named() => Assert.Contains(
        "'lomax' gives NaN",
        Assert.Throws<InvalidOperationException>(() => One(Failure.Lifetime(new Lomax(), 0, 1)).Reliability(1).Nominal()).Message,
        StringComparison.Ordinal);

    private class Lomax : ILifetimeDistribution
    {
        public string Name => "lomax";

        public IReadOnlyList<LifetimeParameter> Parameters => [new("shape", ParameterEffect.Shortens, true), new("scale", ParameterEffect.Lengthens)];

        public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) =>
            parameters[0] == 0 ? double.NaN : parameters[0] * Math.Log(1 + (time / parameters[1]));

        public double Hazard(double time, ReadOnlySpan<double> parameters) => parameters[0] / (parameters[1] + time);
    }

    private sealed class BoundedLomax : Lomax, IBoundedLifetimeDistribution
    {
        public Interval HazardBounds(double time, ReadOnlySpan<Interval> parameters) =>
            new(parameters[0].Lower / (parameters[1].Upper + time), parameters[0].Upper / (parameters[1].Lower + time));
    }
}
