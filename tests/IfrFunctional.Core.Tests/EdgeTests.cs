using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Tests;

/// <summary>Values right at a limit, and at the ends of what a double holds.</summary>
public class EdgeTests
{
    [Fact]
    public void What_is_right_at_a_limit_is_accepted()
    {
        Spans(0, 12, FuzzyNumber.Map(Enumerable.Repeat(N("[0, 1]"), 12), x => x.Sum()).AlphaCut(0));
        Assert.Single(Works("a", "0.9").CutSets(100_000));
        Assert.Equal(1e300, N("1e300").Nominal());
        Assert.Equal(0.5, N("0.5".PadRight(1000, '0')).Nominal());
        Assert.Contains(new string('x', 120) + "'", Refused(() => N(new string('x', 120))).Message, StringComparison.Ordinal);
        Assert.DoesNotContain("…", Refused(() => N(new string('x', 40))).Message, StringComparison.Ordinal);
        Assert.Equal("0.999999999", NumberText.Rounded(0.999999999));
        Assert.Equal(["1230000", "1e9"], new[] { 1_234_567, 1e9 }.Select(value => NumberText.Rounded(value, 3)));
        Assert.True(N("<(1, 2, 3); 0.3, 0>").AlphaCut(0.3 + 1e-15) is { IsEmpty: false });
        Assert.True(N("1").Heights.Admits(1, 1e-12));
        Assert.False(N("1").Heights.Admits(-0.1, 0.5));
        Assert.True(N("0").IsSymmetric);
    }

    [Fact]
    public void A_distribution_may_have_twelve_parameters_of_which_any_may_reshape()
    {
        // H = t·(θ₁₁ + θ₁₂ + 1/θ₂), which falls in one and rises in the others.
        var life = Failure.Lifetime(new Many(), Enumerable.Range(0, 12).Select(i => i is 1 or 10 or 11 ? N("[1, 2]") : N("1")));
        Spans(Math.Exp(-5), Math.Exp(-2.5), One(life).Reliability(1).AlphaCut(0));
        Spans(2.5, 5, One(life).Hazard(1).AlphaCut(0), 1e-6);
    }

    [Fact]
    public void No_zero_is_negative()
    {
        Assert.False(double.IsNegative(FuzzyNumber.Crisp(-0.0).MembershipCorners!.Value.A));
        Assert.Equal(("0", "0"), (NumberText.Exact(-0.0), NumberText.Rounded(-0.0)));
        Assert.False(double.IsNegative(Distributions.Exponential.CumulativeHazard(1, [-0.0])));
    }

    [Fact]
    public void Tiny_numbers_keep_their_widths_means_and_order()
    {
        var (small, larger) = (N("(1e-20, 2e-20, 3e-20)"), N("(2e-20, 3e-20, 7e-20)"));
        Near(2e-20, small.AlphaCut(0).Width);
        Near(3.75e-20, larger.Expected().Alpha, 1e-9);
        Near(4e-20, larger.Centroid(), 1e-9);
        Assert.Equal(-1, Math.Sign(FuzzyNumber.ByExpectedValue.Compare(small, larger)));
        Assert.Equal(double.Epsilon, FuzzyNumber.Crisp(double.Epsilon).Nominal());
        Assert.Equal("(7.5e-19, 1e-18, 1.25e-18)", Estimate.FromSpread(1e-18, 0.25).ToString());
        Assert.Equal(1.2345678901234567e-20, Estimate.FromSpread(1.2345678901234567e-20, 0).Nominal());
        Assert.Equal("[1e-20, 1.00001e-20]", N("[1e-20, 1.00001e-20]").AlphaCut(0).ToString());
        Near(20 * Math.Log(10), WithComplement.Of(1e-20).NegativeLog);
        Assert.Equal(0, Ages("a", "0").Mttf().AlphaCut(0).Width);
    }

    [Fact]
    public void Symmetry_forgives_a_rounding_of_the_largest_corner_and_no_more()
    {
        Assert.True(N("(0, 100000.1, 200000.3, 300000.4)").IsSymmetric);
        Assert.False(N("(1e-20, 2e-20, 4e-20)").IsSymmetric);
    }

    [Fact]
    public void A_sum_that_rounds_past_one_is_still_a_probability() =>
        Assert.Equal(1, Block.Component("a", FuzzyNumber.Sum(0.2, 0.4, 0.3, 0.1)).Reliability().Nominal());

    [Fact]
    public void Infinity_less_infinity_at_one_end_could_be_anything()
    {
        var unbounded = Ages("a", "[0, 1]").Mttf();
        Assert.Equal("within [-Infinity, Infinity]", (unbounded - Ages("b", "0").Mttf()).AlphaCut(0).ToString());
    }

    [Fact]
    public void A_function_is_sampled_at_its_very_ends_and_may_wobble_by_a_rounding()
    {
        Spans(-2, 0, N("[0, 2]").Map(x => -x).AlphaCut(0));
        Refused(() => Ages("a", "[0, 1]").Mttf().Map(x => x == 1 ? double.NaN : x), "NaN");
        Refused(() => Ages("a", "[0, 1]").Mttf().Map(x => double.IsInfinity(x) ? double.NaN : x), "NaN");
        Refused(() => N("[-1, 1]").Map(x => 1e-20 * (1 + (x * x))), "rises and falls");
        Near(1e6, N("[0, 1]").Map(x => 1e6 * (1 + (1e-15 * Math.Sin(99 * x)))).AlphaCut(0).Lower);
    }

    [Fact]
    public void A_unit_that_never_fails_or_is_mended_at_once_is_available()
    {
        (double Rate, double Repair, double? Time)[] cases = [(0, 5, null), (0, 0, 1), (2, 0, 0), (2, 0, null), (1e300, 1e-320, 0)];
        Assert.All(cases, each => Assert.Equal(0, One(Failure.Repairable(each.Rate, each.Repair)).Unavailability(each.Time).Nominal()));
    }

    [Fact]
    public void A_size_of_zero_has_a_hazard_and_no_NaN()
    {
        Assert.Equal(0, Distributions.Exponential.Hazard(1, [0]));
        Assert.InRange(Distributions.Rayleigh.Hazard(1, [0]), 1e299, double.PositiveInfinity);
        Assert.Equal(double.PositiveInfinity, Distributions.ExponentialByMean.Hazard(1, [0]));
        Assert.Equal(0, One(Failure.Lognormal(N("(0, 1, 2)"), 1)).Reliability(1).AlphaCut(0).Lower);
        Assert.Equal(0, Distributions.Lognormal.CumulativeHazard(0, [0, 1]));
    }

    [Fact]
    public void A_window_far_before_the_median_keeps_its_digits() =>
        Near(2.8388656655983848e-271, One(Failure.Lognormal(1, 0.05)).Between(0.1, 0.1723).Nominal(), 1e-9);

    [Fact]
    public void A_window_below_any_double_is_zero_and_one_just_above_is_found()
    {
        var unit = One(Failure.Lognormal(1, 0.05));
        Assert.Equal(0, unit.Between(0.05, 0.1).Nominal());
        Near(unit.Unreliability(0.5).Nominal(), unit.Between(0.01, 0.5).Nominal(), 1e-9);
    }

    [Fact]
    public void A_grade_beyond_a_vertical_side_or_at_its_height_is_exact()
    {
        var number = N("<(1, 2, 2, 3; 0, 2, 2, 4); 0.7, 0.1; 3>");
        Assert.Equal((0.1, 1), (number.Grade(2).NonMembership, number.Grade(4).NonMembership));
        Assert.Equal(0, N("[1, 2]").Grade(3).Membership);
    }

    [Fact]
    public void A_spread_never_takes_a_probability_past_one() => Spans(0, 0.55, Works("a", "0.1").WithSpread(0.5).Reliability().AlphaCut(0));

    [Theory]
    [InlineData("10⁰", 1)]
    [InlineData("2×10⁻¹⁰", 2e-10)]
    [InlineData("2\u2003×\u00A010^2", 200)]
    public void Superscripts_and_odd_spaces_are_read(string text, double value) => Assert.Equal(value, N(text).Nominal());

    [Fact]
    public void An_interval_orders_its_ends_and_refuses_NaN()
    {
        Assert.Equal("[1, 2]", new Interval(2, 1).ToString());
        Assert.Contains("NaN", Assert.Throws<ArgumentException>(() => new Interval(1, double.NaN)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Pairs_compare_by_value_unless_both_are_near_one()
    {
        Assert.True(WithComplement.Of(1e-20).IsBelow(WithComplement.Of(2e-20)));
        Assert.True(WithComplement.Of(2e-20).Swapped.IsBelow(WithComplement.Of(1e-20).Swapped));
    }

    private sealed class Many : IBoundedLifetimeDistribution
    {
        public string Name => "many";

        public IReadOnlyList<LifetimeParameter> Parameters { get; } =
        [
            .. Enumerable.Repeat(new LifetimeParameter("θ", ParameterEffect.Reshapes), 12),
        ];

        public double CumulativeHazard(double time, ReadOnlySpan<double> parameters) => time * Hazard(time, parameters);

        public double Hazard(double time, ReadOnlySpan<double> parameters) => parameters[10] + parameters[11] + (1 / parameters[1]);

        public Interval HazardBounds(double time, ReadOnlySpan<Interval> p) =>
            new(p[10].Lower + p[11].Lower + (1 / p[1].Upper), p[10].Upper + p[11].Upper + (1 / p[1].Lower));
    }

    [Fact]
    public void An_interval_sorts_its_ends() =>
        Assert.All([new Interval(1, 2), new Interval(2, 1)], interval => Assert.Equal((1, 2), (interval.Lower, interval.Upper)));

    [Fact]
    public void An_empty_cut_empties_an_intersection_from_either_side()
    {
        var (empty, aroundZero) = (N("<(1, 2, 3); 0.5, 0.2>").AlphaCut(0.9), N("(-1, 0, 1)").AlphaCut(0));
        Assert.True(empty.Intersect(aroundZero).IsEmpty && aroundZero.Intersect(empty).IsEmpty);
    }

    [Fact]
    public void A_computed_number_serves_as_a_reliability() =>
        Spans(0.01, 0.09, Block.Component("a", N("(0.1, 0.2, 0.3)") * N("(0.1, 0.2, 0.3)")).Reliability().AlphaCut(0));

    [Fact]
    public void Levels_of_exactly_0_and_1_are_valid_beside_one_that_is_not() =>
        Assert.Single(Refused(() => N("(1, 2, 3)").Cuts(Level.Alpha(0), Level.Alpha(1), Level.Alpha(1.5)), "1.5").Problems);

    [Fact]
    public void Expected_values_that_differ_by_rounding_are_ranked_by_width() =>
        Assert.True(FuzzyNumber.ByExpectedValue.Compare(N("(1, 2, 3)"), N("(0, 2.000000000001, 4)")) > 0);

    [Theory]
    [InlineData("[0.11, 1.89]", "[0.01, 1.990000000001]")]
    [InlineData("[-1, 1]", "[-2, 2.000000000001]")]
    public void So_are_those_around_0_and_1(string sharp, string blurred) =>
        Assert.True(FuzzyNumber.ByExpectedValue.Compare(N(sharp), N(blurred)) > 0);

    [Fact]
    public void A_tiny_grade_of_a_computed_number_keeps_its_digits_when_delta_is_small()
    {
        // Twice the number has a side from 0 to 2, so μ(0.002) = 0.001^(1/δ).
        var doubled = N("(0, 0, 1, 2, 3, 3, 0.2)").Map(x => 2 * x);
        Near(1e-15, doubled.Grade(0.002).Membership, 1e-8);
    }
}
