namespace IfrFunctional.Tests.Command;

/// <summary>Measures of a system that is known to work at an age. The ranges were found with scipy.</summary>
public class AgeTests
{
    private const string Worn = "normal: {mean: [800, 900], sd: 300}";

    [Theory]
    [InlineData("--measure reliability", 0.10822471904, 0.18609637099)]
    [InlineData("--measure hazard", 0.0057069650983, 0.0067679163107)]
    [InlineData("--measure mttf", 330.70697086, 401.37493276)]
    [InlineData("--measure between --between 500,900", 0.1930718894, 0.29136619337)]
    [InlineData("--measure life --life-at 0.9", 79.21416692, 121.62129707)]
    public void A_measure_ranges_over_the_parameters(string options, double lower, double upper)
    {
        var support = Pair(Worn, $"--age \"700 h\" --time 600 {options}").Support();
        Assert.Equal(lower, support.Lower, 1e-8 * lower);
        Assert.Equal(upper, support.Upper, 1e-8 * upper);
    }

    [Fact]
    public void An_exponential_unit_does_not_age_and_keeps_its_digits()
    {
        var support = Pair("exponential: {rate: [1e-15, 2]}", "--top a --age 1e6 --time 1 --measure unreliability").Support();
        Assert.Equal(1e-15, support.Lower, 1e-24);
        Assert.Equal(1 - Math.Exp(-2), support.Upper, 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public void A_cold_spare_has_the_remaining_life_of_two_stages(double age)
    {
        Run Spare(string rate, string measure) => Run.Ifr(
            $"analyze - --levels 2 --format json --measure {measure} --age {age} --time 1",
            "{components: {a: {count: 2, exponential: {rate: " + rate + "}}}, system: {standby: {of: [a]}}}");

        // R = (1 + λt)·exp(−λt).
        Assert.Equal((2 + age) / (1 + age), Spare("1", "mttf").Support().Lower, 1e-9);
        Assert.Equal((2 + age) / (1 + age) * Math.Exp(-1), Spare("[1, 1.2]", "reliability").Support().Upper, 1e-9);
        Assert.Equal((2 + (1.2 * age)) / (1 + (1.2 * age)) / 1.2, Spare("[1, 1.2]", "mttf").Support().Lower, 1e-9);
    }

    // One unit fails at its rate whatever its repair, and a test finds only what has failed already.
    [Theory]
    [InlineData("repairable: {rate: 0.1, repair-time: 1}")]
    [InlineData("tested: {rate: 0.1, interval: 2}")]
    public void With_an_age_the_default_is_a_measure_of_the_life(string unit) =>
        Run.Ifr("analyze - --levels 2 --format json --age 5 --time 3", "{components: {a: {" + unit + "}}, system: a}")
            .Spans(Math.Exp(-0.3), Math.Exp(-0.3));

    [Fact]
    public void At_the_age_0_what_has_failed_from_the_start_is_ruled_out() =>
        Pair("reliability: [0.5, 0.9]", "--age 0 --time 5 --measure reliability").Spans(1, 1);

    [Theory]
    [InlineData("repairable: {rate: 1, repair-time: 1}", "--age 5 --time 1 --measure availability", "leave the age out")]
    [InlineData("reliability: [0, 1]", "--age 5 --time 1", "cannot work at the age 5")]
    [InlineData(Worn, "--age -5 --time 1", "the age is -5")]
    [InlineData(Worn, "--age 5FIT --time 1", "is a time")]
    [InlineData(Worn, "--age 5", "--time")]
    public void What_has_no_meaning_is_refused(string life, string options, string cause) => Pair(life, options).IsRefused(cause);

    private static Run Pair(string life, string options) =>
        Run.Ifr($"analyze - --levels 2 --format json {options}", "{components: {a: {count: 2, " + life + "}}, system: {parallel: [a]}}");
}
