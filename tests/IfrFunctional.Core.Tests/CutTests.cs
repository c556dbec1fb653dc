namespace IfrFunctional.Core.Tests;

public class CutTests
{
    private static readonly FuzzyNumber Rate = FuzzyNumber.Generalized(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2);
    private static readonly FuzzyNumber Low = N("<(0, 10, 30); 0.5, 0.2>");

    [Theory]
    [InlineData(1, 0, 0.4, 0.45)]
    [InlineData(0.5, 0.5, 0.375, 0.475)]
    [InlineData(0, 1, 0.35, 0.5)]
    public void The_cuts_of_Baloui_Jamkhanehs_rate_are_the_printed_ones(double alpha, double beta, double lower, double upper) =>
        Spans(lower, upper, Rate.Cut(alpha, beta));

    [Fact]
    public void Heights_scale_the_levels_and_leave_the_rest_empty()
    {
        Spans(5, 20, Low.AlphaCut(0.25));
        Spans(5, 20, Low.BetaCut(0.6));
        Spans(10, 10, Low.CoreCut());
        Spans(10, 10, Low.BetaCut(1 - 0.8));
        Assert.All([Low.AlphaCut(0.51), Low.BetaCut(0.19), Low.Cut(0.6, 0.3), Low.Cut(0.1, 0.1), Cut.Empty.Complement()], cut =>
        {
            Assert.Equal((true, "empty", 0.0, false), (cut.IsEmpty, cut.ToString(), cut.Width, cut.Contains(0)));
            Assert.Throws<InvalidOperationException>(() => cut.Lower);
            Assert.Throws<InvalidOperationException>(() => cut.Upper);
        });
    }

    [Fact]
    public void A_bad_level_is_refused()
    {
        Refused(() => Rate.AlphaCut(1.5), "α is 1.5");
        Refused(() => Rate.BetaCut(double.NaN), "β is NaN");
        Refused(() => Rate.Cut(-0.1, 0), "α is -0.1");
        Refused(() => Rate.Cut(0.6, 0.81), "(0.6, 0.81)", "at or below 0.8");
        Assert.False(Rate.Cut(0.6, 0.8).IsEmpty);
    }

    [Fact]
    public void The_known_rounding_traps_are_avoided()
    {
        Near(1e-9, FuzzyNumber.Crisp(0.999999999).Complement().Nominal(), 1e-15);
        Near(1e-9, N("(0, 1e-9, 1e-3)").AlphaCut(1).Upper, 0);
        Assert.Equal(0, N("(0.1642, 1.9264, 15.0108)").AlphaCut(1).Width);
        Near(2e-20, N("[0.99999999999999999997, 0.99999999999999999999]").AlphaCut(0).Width);
    }

    [Fact]
    public void Many_levels_at_once_are_the_same_as_one_at_a_time()
    {
        Level[] levels = [.. Enumerable.Range(0, 301).Select(i => i % 7 < 4 ? Level.Alpha(i / 300.0) : Level.Beta(i / 300.0))];
        Assert.Equal(levels.Select(level => (Low * Rate).Cuts(level)[0]), (Low * Rate).Cuts(levels));
    }

    [Fact]
    public void Cuts_that_do_not_meet_have_an_empty_intersection()
    {
        Assert.True(N("[1, 2]").CoreCut().Intersect(N("[3, 4]").CoreCut()).IsEmpty);
        Spans(2, 2, N("[1, 2]").CoreCut().Intersect(N("[2, 4]").CoreCut()));
    }

    [Theory]
    [InlineData(0.29, 0, 1, 0)]
    [InlineData(0.35, 0, 0.70710678118654752, 0.70710678118654752)]
    [InlineData(0.375, 0.70710678118654752, 0.5, 0.5)]
    [InlineData(0.42, 1, 0, 0)]
    [InlineData(0.475, 0.70710678118654752, 0.5, 0.5)]
    [InlineData(0.5, 0, 0.70710678118654752, 0.70710678118654752)]
    [InlineData(0.55, 0, 1, 0)]
    public void Grades_follow_the_papers_formulas_whether_typed_in_or_computed(double x, double mu, double nu, double pi) =>
        Assert.All([Rate, Rate * 1], number =>
    {
        var grade = number.Grade(x);
        Near(mu, grade.Membership);
        Near(nu, grade.NonMembership);
        Near(pi, grade.Hesitation);
        Assert.True(grade.IsExact);
    });

    [Fact]
    public void A_vertical_side_holds_the_value_that_rounding_has_moved()
    {
        Assert.Equal(new(1, 0, 0), (N("[0.8, 1]") * N("[0.9, 1]")).Grade(0.72));
        Assert.Equal(new(0, 1, 0), (N("[0.8, 1]") * N("[0.9, 1]")).Grade(0.7199));
        Refused(() => Rate.Grade(double.NaN), "NaN");
    }

    [Theory]
    [InlineData(0.5, 1, 1, 1, 0.75)]
    [InlineData(1.5, 1, 0.5, 1, 0.25)]
    [InlineData(2, 1, 0, 1, 0)]
    [InlineData(2.5, 0.5, 0, 0.75, 0)]
    [InlineData(5, 0, 0, 0, 0)]
    public void Possibility_and_necessity_are_read_off_the_sides(
        double target, double possibility, double necessity, double outerPossibility, double outerNecessity)
    {
        var found = N("(1, 2, 3; 0, 2, 4)").AtLeast(target);
        Assert.Equal(
            [possibility, necessity, outerPossibility, outerNecessity],
            [found.Possibility, found.Necessity, found.OuterPossibility, found.OuterNecessity],
            (x, y) => Math.Abs(x - y) < 1e-12);
    }

    [Theory]
    [InlineData("(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)")]
    [InlineData("(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 1/3)")]
    [InlineData("<(0.3, 0.4, 0.5; 0.2, 0.4, 0.6); 0.7, 0.2>")]
    public void A_target_at_the_top_of_a_sloping_side_has_no_necessity(string text) => Assert.All(
        [N(text).AtLeast(0.4), Block.Series(Works("a", text), Works("b", "0.7")).Reliability().AtLeast(0.28)],
        found => Assert.Equal((0, 0), (found.Necessity, found.OuterNecessity)));

    [Fact]
    public void A_target_on_a_vertical_side_is_necessary() =>
        Assert.Equal(new(1, 1, 1, 1), Block.Series(Works("a", "(0.4, 0.4, 0.5)"), Works("b", "0.7")).Reliability().AtLeast(0.28));

    [Fact]
    public void A_crisp_number_is_necessarily_at_least_itself()
    {
        Assert.Equal(new(1, 1, 1, 1), N("0.9").AtLeast(0.9));
        Assert.Equal(new(0.5, 0.5, 0.8, 0.5), Low.AtLeast(-1));
    }

    [Fact]
    public void The_corollary_names_the_cut_behind_each_end()
    {
        var (eta, k1, k2, lowerFromBeta, upperFromBeta) = N("(0, 3, 4, 5, 8, 9, 1)").Corollary(0.5, 0.25);
        Assert.Equal((0.5, 0.25, 0.75, false, true), (eta, k1, k2, lowerFromBeta, upperFromBeta));
        Assert.Equal(new(null, null, 0.5, false, false), N("(1, 1, 1, 2, 3, 4, 1)").Corollary(1, 0));
        Assert.Equal(new(null, null, null, true, true), Low.Corollary(0.1, 0.3));
        Assert.Equal(new(null, null, null, false, false), Low.Corollary(0.4, 0.6));
        Refused(() => Low.Corollary(0.6, 0.3), "empty");
    }

    [Theory]
    [InlineData("(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)", true)]
    [InlineData("(0, 1, 2, 3, 5, 7, 1)", false)]
    [InlineData("(0, 1, 2, 3, 4, 6, 1)", false)]
    [InlineData("(0, 1, 2, 3, 4.5, 5, 1)", false)]
    [InlineData("(1, 2, 3, 4; 0, 1.5, 3, 5)", false)]
    public void Symmetry_needs_every_corner_mirrored(string number, bool symmetric) => Assert.Equal(symmetric, N(number).IsSymmetric);
}
