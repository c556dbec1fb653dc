namespace IfrFunctional.Core.Tests;

public class ArithmeticTests
{
    private static readonly FuzzyNumber A = N("(1, 2, 3; 0.5, 2, 3.5)");
    private static readonly FuzzyNumber B = N("(2, 3, 4; 1, 3, 4.5)");

    [Fact]
    public void Mahapatra_and_Roys_sum_is_a_triangle() => Assert.Equal((N("(3, 5, 7; 1.5, 5, 8)"), 0.0), (A + B).ToTriangularApproximation());

    [Theory]
    [InlineData(2.5)]
    [InlineData(5)]
    [InlineData(7)]
    [InlineData(11)]
    public void Mahapatra_and_Roys_product_has_their_curved_sides(double x)
    {
        var grade = (A * B).Grade(x);
        Near(x < 6 ? (-3 + Math.Sqrt(9 - (4 * (2 - x)))) / 2 : (7 - Math.Sqrt(49 - (4 * (12 - x)))) / 2, grade.Membership);
        Near(x < 6 ? (8.5 - Math.Sqrt(6.25 - (12 * (0.5 - x)))) / 6 : (-7.5 + Math.Sqrt(144 - (9 * (15.75 - x)))) / 4.5, grade.NonMembership);
    }

    [Fact]
    public void The_triangle_of_a_product_is_furthest_off_half_way_up()
    {
        // The lower β side is (2 − 1.5β)(3 − 2β), which sags 3/4 under its chord.
        var (triangle, error) = (A * B).ToTriangularApproximation();
        Assert.Equal(N("(2, 6, 12; 0.5, 6, 15.75)"), triangle);
        Near(0.75, error);
        Near(2 / Math.Sqrt(27), N("(0, 1, 1)").Map(x => x * x * x).ToTriangularApproximation().GreatestError, 1e-9);
    }

    [Fact]
    public void Arithmetic_is_exact_for_any_signs()
    {
        Spans(4.5, 23, (N("(1, 2, 3, 5)") * N("(2, 4, 4.5, 7)")).AlphaCut(0.5));
        Spans(-10, 15, (N("[-2, 3]") * N("[-1, 5]")).AlphaCut(0));
        Spans(-3, 1, (A - B).AlphaCut(0));
        Spans(-3, -1, (-A).AlphaCut(0));
        Spans(-1.5, 1, (N("[-2, 3]") / N("[-4, -2]")).AlphaCut(1));
        Spans(-10, 0, FuzzyNumber.LinearCombination((2, A), (-3, B)).AlphaCut(0));
        Spans(1, 81, FuzzyNumber.Map([A, B], x => Math.Pow(x[0], x[1])).AlphaCut(0));
        Spans(Math.Exp(-3.5), Math.Exp(-0.5), A.Map(x => Math.Exp(-x)).BetaCut(1));
        Spans(0, 0, FuzzyNumber.Sum().AlphaCut(0));
    }

    [Fact]
    public void What_has_no_answer_is_refused()
    {
        Refused(() => A / N("(1, 2, 3; 0, 2, 4)"), "holds 0");
        Refused(() => FuzzyNumber.LinearCombination((double.NaN, A)), "weight is NaN");
        Refused(() => (A - 2).Map(x => x * x), "rises and falls");
        Refused(() => (A - 2).Map(Math.Sqrt), "NaN");
        Refused(() => (A + B).WithHeights(0.5), "computed number");
        Assert.True(Refused(() => FuzzyNumber.Map(Enumerable.Repeat(A, 13), x => x[0]), "13 inputs").IsLimit);
        Assert.Throws<InvalidOperationException>(() => FuzzyNumber.Map([A - 2], x => Math.Sqrt(x[0])).AlphaCut(0));
    }

    [Fact]
    public void Infinite_ends_never_give_NaN()
    {
        var unbounded = Ages("unit", "[0, 1]").Mttf();
        Spans(0, double.PositiveInfinity, (unbounded * N("[0, 1]")).AlphaCut(0));
        Spans(0, double.PositiveInfinity, (unbounded / unbounded).AlphaCut(0));
        var always = Ages("unit", "0").Mttf();
        Assert.Equal("within [-Infinity, Infinity]", (always - always).AlphaCut(0).ToString());
        Refused(() => unbounded.ToTriangularApproximation(), "infinite");
        Refused(unbounded.Expected, "infinite");
    }

    [Fact]
    public void A_result_has_the_least_height_and_the_greatest_delta_of_those_that_have_a_say()
    {
        Assert.Equal((0.5, 0.3, 2), (N("<(1, 2, 3); 0.5, 0.1; 2>") + N("<(1, 2, 3); 0.6, 0.3>")).Heights is var h ? (h.Mu, h.Nu, h.Delta) : default);
        Assert.Equal(0.5, (N("(0, 1, 2, 3, 4, 5, 1/2)") * (N("[1, 2]") + 3)).Heights.Delta);
        Assert.Equal([NumberForm.Interval, NumberForm.Crisp, NumberForm.Computed], [(N("[1, 2]") + 3).Form, (N("2") * 3).Form, (A + 3).Form]);
    }

    [Fact]
    public void A_chain_of_100000_sums_needs_no_stack() =>
        Spans(150_000, 250_000, Enumerable.Repeat(A, 100_000).Aggregate((sum, next) => sum + next).AlphaCut(0.5));

    [Fact]
    public void A_number_that_is_used_twice_is_worked_out_once() =>
        Spans(Math.Pow(2, 200), 3 * Math.Pow(2, 200), Enumerable.Range(0, 200).Aggregate(A, (x, _) => x + x).AlphaCut(0));

    [Theory]
    [InlineData("(0, 4, 12; -4, 4, 20)", 2, 8, 0, 12)]
    [InlineData("<(0, 4, 12); 0.5, 0.2>", 2, 8, 2, 8)]
    [InlineData("(0, 3, 6, 6, 9, 12, 2)", 4, 8, 4, 8)]
    [InlineData("(0, 3, 6, 6, 9, 12, 1/2)", 5, 7, 2, 10)]
    public void The_expected_interval_is_the_mean_of_the_cuts(string number, double alphaLower, double alphaUpper, double betaLower, double betaUpper)
    {
        var expected = (N(number) + 1).Expected();
        Spans(alphaLower + 1, alphaUpper + 1, expected.AlphaInterval, 1e-9);
        Spans(betaLower + 1, betaUpper + 1, expected.BetaInterval, 1e-9);
        Near(1 + ((alphaLower + alphaUpper) / 2), expected.Alpha, 1e-9);
        Near(1 + ((betaLower + betaUpper) / 2), expected.Beta, 1e-9);
    }

    [Fact]
    public void An_expected_value_near_one_keeps_its_complement() =>
        Assert.Equal("1 - 2e-18 by α, 1 - 2e-18 by β", Fails("x", "(1e-18, 2e-18, 3e-18)").Reliability().Expected().ToString());

    [Theory]
    [InlineData("(1, 2, 6)", 3)]
    [InlineData("(-6, 0, 0, 3; -9, 0, 0, 9)", -1)]
    [InlineData("[2, 4]", 3)]
    [InlineData("7", 7)]
    [InlineData("0", 0)]
    public void The_centroid_is_the_centre_of_the_area(string number, double centroid) => Near(centroid, N(number).Centroid());

    [Fact]
    public void Ranking_goes_by_expected_value_and_then_by_precision()
    {
        string[] rising = ["(0, 0.1, 0.2)", "0.9999999999999", "0.99999999999999", "(0, 2, 4)", "(1, 2, 3)", "2", "(1, 2, 3; 1, 2, 9)"];
        Assert.Equal(rising, Enumerable.Reverse(rising).OrderBy(N, FuzzyNumber.ByExpectedValue));
        Assert.Equal(0, FuzzyNumber.ByExpectedValue.Compare(A + B, B + A));
    }

    [Fact]
    public void Without_hesitation_only_the_membership_is_left()
    {
        Assert.Equal(N("(1, 2, 3)"), A.WithoutHesitation());
        Assert.Equal(N("<(1, 2, 3); 0.75, 0.25>"), N("<(1, 2, 3); 0.75, 0.1>").WithoutHesitation());
        Assert.Equal((A * B).AlphaCut(0.75), (A * B).WithoutHesitation().BetaCut(0.25));
        Assert.Equal((A * B).AlphaCut(0.75), (A * B).WithoutHesitation().AlphaCut(0.75));
    }
}
