using System.Text.Json;
using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Input;

/// <summary>Pairs of grades, bells and two levels of confidence. The values follow from the definitions.</summary>
public class NotationTests
{
    // √(2 ln 2): a bell is at half its height so many sd from its mean.
    private const double HalfHeight = 1.1774100225154747;

    [Theory]
    [InlineData("{reliability: <0.7, 0.2>}", 0.7, 0.8)]
    [InlineData("{reliability: \"⟨0.7, 0⟩\"}", 0.7, 1)]
    [InlineData("{reliability: <0.7, 0.3>}", 0.7, 0.7)]
    [InlineData("{unreliability: \"<1e-3, 99.5%>\"}", 0.995, 0.999)]
    [InlineData("{reliability: \"0.5 * <0.7, 0.2>\"}", 0.35, 0.4)]
    public void A_pair_is_an_interval(string unit, double lower, double upper) => Analyze(unit).Spans(lower, upper);

    [Fact]
    public void A_pair_keeps_the_digits_of_a_small_grade() =>
        Assert.Equal(1e-18, FuzzyNumber.Parse("<0.5, 1e-18>").Complement().AlphaCut(0).Lower);

    [Theory]
    [InlineData("{reliability: <0.7, 0.4>}", "add up to more than 1")]
    [InlineData("{reliability: <-0.1, 0.4>}", "μ is -0.1")]
    [InlineData("{exponential: {rate: <0.1, 0.4>}}", "no rate")]
    [InlineData("{reliability: {gaussian: {mean: 1.2, sd: 0.1}}}", "the mean 1.2 lies outside [0, 1]")]
    [InlineData("{reliability: {gaussian: {mean: 0.9, sd: 0}}}", "the sd is 0")]
    [InlineData("{reliability: {gaussian: {mean: 0.9, sd: 0.1, outer-sd: 0.05}}}", "at least the sd")]
    [InlineData("{reliability: {gaussian: {mean: 0.9}}}", "sd")]
    [InlineData("{reliability: {gaussian: {mean: 0.9, sd: 0.1, within: 1}}}", "two ends")]
    [InlineData("{weibull: {shape: {gaussian: {mean: 2, sd: 0.1}}, scale: 10}}", "cut it off above 0")]
    [InlineData("{unreliability: {failures: 2, demands: 400, confidence: [0.99, 0.9]}}", "the lesser one first")]
    [InlineData("{unreliability: {failures: 2, demands: 400, confidence: [0.5, 0.9, 0.99]}}", "has 3 values")]
    [InlineData("{weibull: {failure-times: [1, 2, 4], confidence: [0.9, 1]}}", "the confidence is 1")]
    public void A_bad_number_is_refused_at_its_place(string unit, string reason) => Analyze(unit).IsRefused("stdin:1:", reason);

    [Fact]
    public void A_bell_is_cut_off_where_a_probability_ends()
    {
        var result = Analyze("{reliability: {gaussian: {mean: 0.9, sd: 0.05, outer-sd: 0.1}}}").Result();
        HasCut(result, "alpha", 0, 0, 1);
        HasCut(result, "alpha", 1, 0.9 - (0.05 * HalfHeight), 0.9 + (0.05 * HalfHeight));
        HasCut(result, "beta", 1, 0.9 - (0.1 * HalfHeight), 1);
    }

    [Theory]
    [InlineData("{exponential: {rate: {gaussian: {mean: 1000 FIT, sd: 100 FIT}}}}")]
    [InlineData("{exponential: {rate: {gaussian: {mean: 1000, sd: 100}, unit: FIT}}}")]
    [InlineData("{exponential: {rate: 2 * half}}")]
    public void A_bell_in_a_rate_rules_nothing_out(string unit)
    {
        var result = Analyze(unit, "--time 1e5 --target 0.5", "parameters: {half: {gaussian: {mean: 500 FIT, sd: 50 FIT}}}").Result();
        HasCut(result, "alpha", 0, 0, 1);
        HasCut(result, "alpha", 1, Math.Exp(-0.1 - (0.01 * HalfHeight)), Math.Exp(-0.1 + (0.01 * HalfHeight)));
        Assert.InRange(result.GetProperty("targets")[0].GetProperty("necessity").GetDouble(), 1 - 1e-12, Math.BitDecrement(1));
    }

    [Fact]
    public void A_bell_in_a_parameter_is_cut_off_at_each_use()
    {
        var result = Analyze("{reliability: 1 - q}", "", "parameters: {q: {gaussian: {mean: 0.1, sd: 0.05}}}").Result();
        HasCut(result, "alpha", 0, 0, 1);
        HasCut(result, "alpha", 1, 0.9 - (0.05 * HalfHeight), 0.9 + (0.05 * HalfHeight));
    }

    [Fact]
    public void The_open_end_of_a_bell_is_named_and_does_not_set_the_axis()
    {
        var model = Text("{exponential: {rate: {gaussian: {mean: 0.5, sd: 0.1}}}}", "times: [1]");
        Assert.Contains("stands for infinity", Run.Ifr("analyze -", model).Success, StringComparison.Ordinal);

        var figure = Run.Ifr("plot - --measure hazard", model).Success;
        Assert.Contains("unbounded", figure, StringComparison.Ordinal);
        Assert.DoesNotContain("× 10", figure, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_may_hold_a_pair_and_two_levels()
    {
        using var scratch = new Scratch();
        var table = scratch.Write("t.csv", "name,reliability,failures,demands,confidence\na,\"<0.7, 0.2>\",,,\nb,,0,400,\"[0.9, 0.99]\"\n");
        var result = Run.Ifr($"analyze - --data {table} --levels 2 --format json", "components: [a, b]\nsystem: {series: [a, b]}").Result();
        HasCut(result, "alpha", 0, 0.7 * Math.Pow(0.05, 1 / 400.0), 0.8);
        HasCut(result, "beta", 1, 0.7 * Math.Pow(0.005, 1 / 400.0), 0.8);
    }

    [Fact]
    public void A_bell_comes_back_from_json_and_from_a_model_file()
    {
        var bell = FuzzyNumber.Gaussian(0.9, 0.05, 0.1, new(0, 1)).WithHeights(0.8, 0.1);
        var model = new Model("bell", Block.Component("a", Failure.Reliability(bell)));
        Assert.Equal(bell, JsonSerializer.Deserialize<FuzzyNumber>(JsonSerializer.Serialize(bell)));
        Assert.Equal(bell.BetaCut(0.5), ModelFile.Parse(model.ToYaml()).Tops[0].Block.Reliability().BetaCut(0.5));
    }

    [Theory]
    [InlineData("[0.9, 0.99]", "")]
    [InlineData("0.5", "--set \"a.unreliability={failures: 0, demands: 400, confidence: [0.9, 0.99]}\"")]
    public void Two_levels_give_hesitation(string confidence, string setting)
    {
        var unit = $"{{unreliability: {{failures: 0, demands: 400, confidence: {confidence}}}}}";
        var result = Analyze(unit, setting).Result();
        HasCut(result, "alpha", 0, Math.Pow(0.05, 1 / 400.0), 1);
        HasCut(result, "beta", 2, Math.Pow(0.005, 1 / 400.0), 1);
    }

    [Fact]
    public void A_claim_names_both_levels() =>
        Assert.Contains(
            "a 99% confidence interval (by μ alone, a 90% one)",
            Run.Ifr("analyze - --target 0.99", Text("{unreliability: {failures: 0, demands: 400, confidence: [0.9, 0.99]}}", "")).Success,
            StringComparison.Ordinal);

    // At 0.475, μ² is 1/2 and ν² is 1/4. At 0.375 they are the same, on the rising side.
    [Fact]
    public void The_outer_grades_of_a_target_follow_delta()
    {
        var number = FuzzyNumber.Parse("(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)");
        Assert.Equal(Math.Sqrt(0.75), number.AtLeast(0.475).OuterPossibility, 1e-12);
        Assert.Equal(1 - Math.Sqrt(0.75), number.AtLeast(0.375).OuterNecessity, 1e-12);
        Assert.Equal(new Exceedance(0.6, 0.6, 0.8, 0.6), FuzzyNumber.Parse("<(0.85, 0.9, 0.95); 0.6, 0.2>").AtLeast(0.5));
    }

    [Fact]
    public void Two_rising_times_are_a_list_and_need_no_warning()
    {
        var run = Run.Ifr("analyze examples/electronic-component.yaml --measure reliability --time 1,5 --format json");
        Assert.Equal([1, 5], run.Json.GetProperty("results").EnumerateArray().Select(result => result.GetProperty("time").GetDouble()));
        Assert.Empty(run.Error);
    }

    private static string Text(string unit, string more) => $"components: {{a: {unit}}}\nsystem: a\n{more}";

    private static Run Analyze(string unit, string options = "", string more = "") =>
        Run.Ifr($"analyze - --measure reliability --levels 3 --format json {options}", Text(unit, more));

    private static void HasCut(JsonElement result, string kind, int level, double lower, double upper)
    {
        Assert.Equal(lower, result.GetProperty(kind)[level].GetProperty("lower").GetDouble(), 1e-12);
        Assert.Equal(upper, result.GetProperty(kind)[level].GetProperty("upper").GetDouble(), 1e-12);
    }
}
