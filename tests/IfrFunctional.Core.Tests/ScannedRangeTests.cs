using MathNet.Numerics;
using static System.Math;

namespace IfrFunctional.Core.Tests;

/// <summary>Searched ranges against a scan of the textbook's formulas.</summary>
public class ScannedRangeTests
{
    [Theory]
    [InlineData(0.3)]
    [InlineData(1.5)]
    public void Units_of_different_shapes_in_series_beside_a_spare(double spare)
    {
        var system = Block.Parallel(
            Block.Series(Ages("flat", "[0.1, 2]"), Life("steep", Failure.Weibull(4, N("[0.8, 2]")))),
            Block.Component("spare", Failure.Exponential(spare)));
        double Main(double[] p, double t) => Exp(-(p[0] * t) - Pow(t / p[1], 4));
        double Works(double[] p, double t) => 1 - ((1 - Main(p, t)) * (1 - Exp(-spare * t)));
        double Hazard(double[] p) =>
            (((p[0] + (4 / Pow(p[1], 4))) * Main(p, 1) * (1 - Exp(-spare))) + (spare * Exp(-spare) * (1 - Main(p, 1)))) / Works(p, 1);
        Scan.Matches(Scan.Range(Hazard, (0.1, 2), (0.8, 2)), system.Hazard(1));
        Scan.Matches(Scan.Range(p => Works(p, 1) - Works(p, 1.2), (0.1, 2), (0.8, 2)), system.Between(1, 1.2));
    }

    [Fact]
    public void A_window_that_holds_nearly_all_that_is_left_of_a_life_takes_little_search()
    {
        var system = Block.Series(Life("seal", Failure.Lognormal(N("[11.85, 33.4]"), N("[0.3986, 0.6958]"))).Copies(3)
            .Append(Life("fan", Failure.Lifetime(Distributions.RayleighByCoefficient, N("[9.095, 24.25]")))));
        static double Works(double[] p, double t) => Exp(-p[0] * t * t) * Pow(Lognormal(t, p[1], p[2]), 3);
        Scan.Matches(
            Scan.Range(p => Works(p, 1.1) - Works(p, 5.15), (9.095, 24.25), (11.85, 33.4), (0.3986, 0.6958)),
            system.Between(1.1, 5.15, new() { SearchEffort = 0.001 }));
    }

    [Fact]
    public void A_mean_that_is_searched() =>
        Scan.Matches(
            Scan.Range(p => PairHazard(1 / p[0], 0.5, 3), (0.3, 5)),
            Pair(Failure.Lifetime(Distributions.ExponentialByMean, N("[0.3, 5]"))).Hazard(3));

    [Fact]
    public void A_mean_whose_hazard_peaks_at_a_long_time_scale() => Scan.Matches(
        Scan.Range(p => PairHazard(1 / p[0], 0.005, 300), (30, 500)),
        Block.Parallel(Life("a", Failure.Lifetime(Distributions.ExponentialByMean, N("[30, 500]"))), Ages("b", "0.005")).Hazard(300));

    [Fact]
    public void A_lognormal_with_a_fuzzy_sigma()
    {
        var unit = One(Failure.Lognormal(10, N("[0.2, 3]")));
        Assert.All(new[] { 4.0, 25 }, time => Scan.Matches(Scan.Range(p => Lognormal(time, 10, p[0]), (0.2, 3)), unit.Reliability(time)));
        Scan.Matches(Scan.Range(p => Lognormal(20, 10, p[0]) - Lognormal(21, 10, p[0]), (0.2, 3)), unit.Between(20, 21));
        Scan.Matches(Scan.Range(p => Lognormal(9, p[0], 0.5) - Lognormal(11, p[0], 0.5), (3, 40)), One(Failure.Lognormal(N("[3, 40]"), 0.5))
            .Between(9, 11));
        Assert.Equal((1, 0), (unit.Reliability(0).Nominal(), unit.Hazard(0).Nominal()));
    }

    [Theory]
    [InlineData(0.1, false)]
    [InlineData(0.3, false)]
    [InlineData(3, false)]
    [InlineData(0.5, true)]
    [InlineData(2, true)]
    [InlineData(6, true)]
    public void A_fuzzy_shape_beside_a_partner_that_hides_its_early_or_its_late_life(double rate, bool inParallel)
    {
        Block[] units = [Life("a", Failure.Weibull(N("[1, 6]"), 1)), Block.Component("b", Failure.Exponential(rate))];
        double Works(double a, double b) => inParallel ? a + b - (a * b) : a * b;
        Scan.Matches(
            Scan.Range(p => Scan.Mean(t => Works(Exp(-Pow(t, p[0])), Exp(-rate * t))), (1, 6)),
            (inParallel ? Block.Parallel(units) : Block.Series(units)).Mttf());
    }

    [Fact]
    public void A_fuzzy_shape_of_copies_that_vote() => Scan.Matches(
        Scan.Range(p => Scan.Mean(t => ((3 * Exp(-2 * Pow(t, p[0]))) - (2 * Exp(-3 * Pow(t, p[0])))) * Exp(-0.01 * t)), (0.6, 5)),
        Block.Series(Block.AtLeast(2, Life("a", Failure.Weibull(N("[0.6, 5]"), 1)).Copies(3)), Ages("b", "0.01")).Mttf());

    [Fact]
    public void A_fuzzy_shape_beside_a_rate_that_reaches_zero_is_unbounded_at_one_end_only()
    {
        var cut = Block.Parallel(Life("a", Failure.Weibull(N("[1, 2]"), 1)), Ages("b", "[0, 1e9]")).Mttf().AlphaCut(0);
        Spans(Sqrt(PI) / 2, double.PositiveInfinity, cut, 1e-6);
    }

    [Theory]
    [InlineData("[0.2, 0.8]", 0.32, 0.5)]
    [InlineData("[1e-20, 0.7]", 2e-20, 0.5)]
    public void Both_sides_of_an_xor_of_copies_keep_their_digits(string range, double least, double greatest)
    {
        var either = FaultTree.Xor(Fails("a", range).Copies(2));
        Spans(least, greatest, either.Unreliability().AlphaCut(0), 1e-6);
        Spans(least, greatest, FaultTree.Not(either).Reliability().AlphaCut(0), 1e-6);
        Spans(least / 10, greatest / 10, FaultTree.And(either, Fails("b", "0.1")).Unreliability().AlphaCut(0), 1e-6);
    }

    [Fact]
    public void Lives_at_many_levels_are_found_together()
    {
        var cuts = Ages("a", "(1, 2, 4)").Life(Exp(-1)).Cuts(Level.Alpha(0), Level.Alpha(0.5), Level.Alpha(1));
        Spans(0.25, 1, cuts[0]);
        Spans(1 / 3.0, 1 / 1.5, cuts[1]);
        Spans(0.5, 0.5, cuts[2]);
    }

    private static Block Life(string name, Behaviour behaviour) => Block.Component(name, behaviour);

    private static Block Pair(Behaviour first) => Block.Parallel(Life("a", first), Ages("b", "0.5"));

    private static double Lognormal(double time, double median, double sigma) => SpecialFunctions.Erfc(Log(time / median) / sigma / Sqrt(2)) / 2;

    private static double PairHazard(double rate, double other, double time)
    {
        var (a, b) = (Exp(-rate * time), Exp(-other * time));
        return ((rate * a * (1 - b)) + (other * b * (1 - a))) / (a + b - (a * b));
    }
}
