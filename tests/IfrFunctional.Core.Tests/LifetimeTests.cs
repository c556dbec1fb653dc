namespace IfrFunctional.Core.Tests;

public class LifetimeTests
{
    private static readonly Block Electronic = Ages("unit", "(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)");

    public static TheoryData<ILifetimeDistribution, double[], double, double, double> Families => new()
    {
        { Distributions.Exponential, [0.5], 1.5, 0.5, 2 },
        { Distributions.ExponentialByMean, [2], 1.5, 0.5, 2 },
        { Distributions.Weibull, [0.5, 12], 0.5, 1.0 / 12, 24 },
        { Distributions.Weibull, [20, 3], 1, 20.0 / 3, 3 * 0.97350426556277564 },
        { Distributions.WeibullByCoefficient, [4, 1.0 / 81], 1, 4.0 / 3, 3 * 0.90640247705547708 },
        { Distributions.Rayleigh, [2], 9.0 / 8, 0.75, 2 * Math.Sqrt(Math.PI / 2) },
        { Distributions.RayleighByCoefficient, [0.25], 2.25, 1.5, Math.Sqrt(Math.PI) },
        { Distributions.Lognormal, [3, 2], Math.Log(2), Math.Sqrt(2 / Math.PI) / 6, 3 * Math.Exp(2) },
    };

    [Theory]
    [MemberData(nameof(Families))]
    public void Each_family_has_its_textbook_values_at_time_3(
        ILifetimeDistribution family, double[] parameters, double cumulativeHazard, double hazard, double mean)
    {
        var unit = One(Failure.Lifetime(family, parameters.Select(FuzzyNumber.Crisp)));
        Near(Math.Exp(-cumulativeHazard), unit.Reliability(3).Nominal());
        Near(1, unit.Reliability(0).Nominal());
        Near(hazard, unit.Hazard(3).Nominal());
        Near(hazard, family.Hazard(3, parameters));
        Near(mean, unit.Mttf().Nominal(), 1e-9);
        Near(3, unit.Life(Math.Exp(-cumulativeHazard)).Nominal());
        Near(Math.Exp(-family.CumulativeHazard(2, parameters)) - Math.Exp(-cumulativeHazard), unit.Between(2, 3).Nominal());
    }

    [Theory]
    [InlineData(1, 1.6254621050168797e-20, 3.0287213398810837e-19)]
    [InlineData(50, 0.082828519001698485, 0.0066558469908563757)]
    [InlineData(400, 0.99721938213769048, 0.015362928870703961)]
    [InlineData(1e4, 1, 0.0018632986462945758)]
    [InlineData(1e30, 1, 2.5790503906737454e-28)]
    [InlineData(0, 0, 0)]
    public void The_lognormal_is_right_in_both_tails(double time, double unreliability, double hazard)
    {
        Near(unreliability, One(Failure.Lognormal(100, 0.5)).Unreliability(time).Nominal());
        Near(hazard, One(Failure.Lognormal(100, 0.5)).Hazard(time).Nominal());
    }

    [Fact]
    public void A_fuzzy_shape_takes_the_end_that_suits_the_time()
    {
        var unit = One(Failure.Weibull(N("[1, 2]"), N("[10, 20]")));
        Spans(Math.Exp(-0.5), Math.Exp(-0.0625), unit.Reliability(5).AlphaCut(0));
        Spans(Math.Exp(-16), Math.Exp(-2), unit.Reliability(40).AlphaCut(0));
        Spans(-10 * Math.Log(0.9), 20 * Math.Sqrt(-Math.Log(0.9)), unit.Life(0.9).AlphaCut(0));
    }

    [Fact]
    public void Rare_failures_keep_their_digits()
    {
        Near(1e-18, Ages("x", "1e-18").Unreliability(1).Nominal());
        Near(1e-12, Ages("x", "1").Life(0.999999999999).Nominal(), 1e-11);
        Near(2e-30, Block.Parallel(Ages("x", "1e-15").Copies(2)).Hazard(1).Nominal());
        Near(3e-30, Block.Parallel(Ages("x", "1e-15").Copies(2)).Between(1, 2).Nominal());
        Near(5.2625768678894054e-9, One(Failure.Lognormal(100, 0.5)).Between(128, 128 + Math.Pow(2, -20)).Nominal());
    }

    [Fact]
    public void The_hi_fis_mean_chance_is_the_corrected_one()
    {
        var expected = Block.Series(
            Ages("tuner", "(0.3, 0.5, 0.7; 0.2, 0.5, 0.8)"),
            Block.Parallel(Ages("speaker A", "(0.2, 0.5, 0.8; 0.1, 0.5, 0.9)"), Ages("speaker B", "(0.2, 0.4, 0.6; 0.1, 0.4, 0.7)")),
            Ages("amplifier", "(0.4, 0.6, 0.8; 0.2, 0.6, 0.9)")).Mttf().Expected();
        Near(0.837718284213118, expected.Alpha, 1e-9);
        Near(0.959281925906079, expected.Beta, 1e-9);
    }

    [Fact]
    public void Mttf_is_right_at_any_scale()
    {
        Near(1e9 + 1 - (1 / (1 + 1e-9)), Block.Parallel(Ages("a", "1"), Ages("b", "1e-9")).Mttf().Nominal(), 1e-9);
        Spans(1e-60, 1e60, Ages("a", "[1e-60, 1e60]").Mttf().AlphaCut(0), 1e-9);
        Spans(0.5, double.PositiveInfinity, Ages("a", "(0, 1, 2)").Mttf().AlphaCut(0), 1e-9);
        Spans(0, 2, One(Failure.Lifetime(Distributions.ExponentialByMean, N("(0, 1, 2)"))).Mttf().AlphaCut(0), 1e-9);
        Near(((Math.Log(1e6) / (1 - 1e-6)) + Math.Log(2)) / 2, Ages("a", "(1e-6, 1, 2)").Mttf().Expected().Alpha, 1e-9);
    }

    [Fact]
    public void Life_is_zero_or_infinite_where_reliability_never_crosses()
    {
        Near(0.21790741590307017, Block.AtLeast(2, Ages("x", "1").Copies(3)).Life(0.9).Nominal());
        Spans(0, Math.Log(2), Block.Series(Ages("x", "1"), Works("y", "[0.4, 1]")).Life(0.5).AlphaCut(0));
        Spans(Math.Log(2), double.PositiveInfinity, Block.Parallel(Ages("x", "1"), Works("y", "[0, 0.6]")).Life(0.5).AlphaCut(0));
    }

    [Fact]
    public void Availability_starts_at_one_and_settles()
    {
        var unit = One(Failure.Repairable(N("[0.01, 0.02]"), N("[5, 10]")));
        Spans(1, 1, unit.Availability(0).AlphaCut(0));
        Spans(0.05 / 1.05, 0.2 / 1.2, unit.Unavailability().AlphaCut(0));
        Spans(0.05 / 1.05 * (1 - Math.Exp(-2.1)), 0.2 / 1.2 * (1 - Math.Exp(-1.2)), unit.Unavailability(10).AlphaCut(0));
        Spans(1 / 1.2, 1 / 1.05, Block.Parallel(unit, Ages("spare", "1e-9")).Availability().AlphaCut(0));
        Spans(0.5, 1, One(Failure.Repairable(N("[0, 1]"), N("[0, 1]"))).Availability().AlphaCut(0));
        Near(1, One(Failure.Repairable(1, 0)).Availability(0).Nominal());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(70)]
    public void A_band_holds_the_cuts_of_each_time(int count)
    {
        var system = Block.Series(
            Electronic, Works("valve", "<(0.8, 0.9, 1); 0.7, 0.2>"), Block.Component("event", Failure.Unreliability(time => time / 100)));
        double[] times = [.. Enumerable.Range(0, 50).Select(i => i / 2.0)];
        Level[] levels = [.. Enumerable.Range(0, count).Select(i => Level.Alpha(0.69 * i / count)), Level.Beta(0), Level.Beta(0.5)];
        var band = system.ReliabilityBand(times);
        Assert.Equal(times.Select(time => system.Reliability(time).Cuts(levels)), band.Cuts(levels));
        Assert.Equal(times.Select(time => system.Unreliability(time).BetaCut(0.5)), band.Complement().BetaCut(0.5));
        Assert.Equal(band.AlphaCut(0), system.AvailabilityBand(times).Values.Select(value => value.AlphaCut(0)));
        Assert.All(band.AlphaCut(1), cut => Assert.True(cut.IsEmpty));
        Spans(0.8 * Math.Exp(-5) * 0.9, Math.Exp(-3.5) * 0.9, band.AlphaCut(0)[20]);
    }

    [Fact]
    public void A_measure_that_does_not_apply_names_what_is_in_its_way()
    {
        var (repaired, varying) = (Block.Component("pump", Failure.Repairable(1, 1)), Block.Component("event", Failure.Unreliability(time => time)));
        Refused(() => Electronic.Reliability(), "'unit' changes with time");
        Refused(() => varying.Availability(), "'event' changes with time");
        Refused(() => Electronic.Reliability(-1), "time is -1");
        Refused(() => Electronic.ReliabilityBand([1, double.NaN]), "time is NaN");
        Refused(() => Electronic.Hazard(double.PositiveInfinity), "time is Infinity");
        Refused(() => Electronic.Between(3, 2), "backwards");
        Refused(() => Electronic.Life(1), "is 1");
        Refused(() => Block.Parallel(repaired, One(Failure.Weibull(2, 9))).Hazard(1), "'pump'", "constant rates");
        Refused(() => varying.Hazard(1), "'event' has only a probability");
        Refused(() => varying.Reliability(2), "'event' at time 2", "leaves [0, 1]");
        Refused(() => Works("valve", "0.9").Mttf(), "'valve' has a fixed probability");
    }

    [Fact]
    public void A_bad_parameter_is_refused()
    {
        Refused(() => Failure.Exponential(N("(-1, 1, 2)")), "rate (-1, 1, 2) reaches -1", "at or above 0");
        Refused(() => Failure.Exponential(Ages("x", "[0, 1]").Mttf()), "reaches Infinity");
        Refused(() => Failure.Weibull(N("[0, 2]"), 0), "shape [0, 2] reaches 0", "scale 0 is centred on 0");
        Refused(() => Failure.Repairable(-1, -2), "rate -1", "repair-time -2");
        Refused(() => Failure.Lifetime(Distributions.Lognormal, 1), "give 2: median, sigma");
    }

    [Fact]
    public void A_behaviour_describes_itself_and_compares_by_value()
    {
        Assert.Equal(
            ["weibull, shape 2, scale [1, 3]", "repairable, rate 1, repair-time 2", "a probability that varies with time"],
            [Failure.Weibull(2, N("[1, 3]")).ToString(), Failure.Repairable(1, 2).ToString(), Failure.Unreliability(time => time).ToString()]);
        Assert.Equal(
            4,
            new HashSet<Behaviour> { Failure.Exponential(1), Failure.Exponential(1), Failure.Rayleigh(1), Failure.Exponential(2), Failure.Reliability(1) }.Count);
    }
}
