using static IfrFunctional.Tests.Input.Psa;

namespace IfrFunctional.Tests.Input;

/// <summary>A unit has the same measures whatever file it came from. The values are mpmath's, from closed forms or from all states.</summary>
public class SameUnitTests
{
    private const string Repaired = $"<GLM>[0][1e-3][0.1]{Time}</GLM>";
    private const string Tested = $"<periodic-test>[1e-4][1000][1000]{Time}</periodic-test>";
    private const string Disturbed = $"<periodic-test>[2e-4][1e-3][0.02][700][240][0.01][20][1][0.9][0.05]{Time}</periodic-test>";

    [Theory]
    [InlineData(Repaired, "{a}", "", "availability", 0.990099009901)]
    [InlineData(Repaired, "{a}", "--measure reliability", "reliability", 1.56884608587e-4)]
    [InlineData(Repaired, "<and>{a}{b}</and>", "--measure mttf", "mttf", 51500)]
    [InlineData($"<GLM>[0.2][1e-3][0.1]{Time}</GLM>", "{a}", "--measure mttf", "mttf", 800)]
    [InlineData($"<periodic-test>[1e-5][8760][8759]{Time}</periodic-test>", "{a}", "", "pfd", 0.0425389921576)]
    [InlineData(Tested, "<and>{a}{b}</and>", "--measure mttf", "mttf", 110083.319448)]
    [InlineData(Tested, "<and>{a}{b}</and>", "--measure reliability --time 2500", "reliability", 0.979634491768)]
    [InlineData(Tested, "<and>{a}{b}</and>", "--measure hazard --time 2500", "hazard", 9.30052322951e-6)]
    [InlineData(Tested, "{a}", "--measure life --life-at 0.5", "life", 6931.4718056)]
    [InlineData(Disturbed, "<and>{a}{b}</and>", "--measure mttf", "mttf", 22836.053885)]
    [InlineData(Disturbed, "<and>{a}{b}</and>", "--measure reliability --time 2500", "reliability", 0.905828579179)]
    [InlineData(Disturbed, "{a}", "--measure unavailability --time 2500", "unavailability", 0.0596042200108)]
    [InlineData($"<mul>[0.5]{Disturbed}</mul>", "{a}", "--measure unavailability --time 2500", "unavailability", 0.0596042200108 / 2)]
    [InlineData($"<periodic-test>[2e-4][2e-4][0.02][700][240][0][0][1][0.9][0]{Time}</periodic-test>", "{a}", "--measure hazard --time 2500", "hazard", 2e-4)]
    public void A_failure_model_has_the_measures_of_its_unit(string unit, string formula, string options, string measure, double expected)
    {
        var result = Analyze(Model(Top(formula), Data(Event("a", unit), Event("b", unit))), options).Result();
        Assert.Equal(measure, result.GetProperty("measure").GetString());
        Assert.Equal(expected, result.GetProperty("nominal").GetDouble(), 1e-7 * expected);
    }

    [Theory]
    [InlineData("--measure hazard")]
    [InlineData("--measure pfh")]
    [InlineData("--measure life --life-at 0.9")]
    public void A_unit_that_a_test_can_break_has_no_rate_of_failing(string options) =>
        Analyze(Model(Top("{a}"), Data(Event("a", Disturbed))), options).IsRefused("down at an instant");

    // The unavailability falls as the coverage rises.
    [Theory]
    [InlineData(Disturbed, 1)]
    [InlineData($"<mul>[0.5]{Disturbed}</mul>", 0.5)]
    [InlineData($"<mean>[0]{Disturbed}</mean>", 0.5)]
    public void The_chance_that_a_test_goes_wrong_may_be_fuzzy(string unit, double share)
    {
        const string Options = "--measure unavailability --time 2500";
        var model = Model(Top("{a}"), Data(Event("a", unit)));
        var (lower, upper) = Analyze(model, $"{Options} --set a.test-coverage=[0.7,0.9]").Support();
        Assert.Equal(share * 0.0596042200108, lower, 1e-7);
        Assert.Equal(Analyze(model, $"{Options} --set a.test-coverage=0.7").Nominals()["top"], upper, 1e-7);
        Assert.NotEmpty(Run.Ifr($"explain - {Options} --set a.test-coverage=[0.7,0.9]", model).Success);
    }

    [Theory]
    [InlineData(Repaired, "{repairable: {rate: 1e-3, repair-time: 10}}")]
    [InlineData($"<periodic-test>[1e-4][0.125][1000][300]{Time}</periodic-test>", "{tested: {rate: 1e-4, repair-time: 8, interval: 1000, first-test: 300}}")]
    public void A_spread_widens_it_as_in_a_model_file(string unit, string values)
    {
        const string Options = "--spread 0.3 --time 8760";
        var (lower, upper) = Analyze($"time-unit: h\ncomponents: {{a: {values}}}\nfault-tree: a", Options).Support();
        Assert.True(lower < upper);
        Analyze(Model(Top("{a}"), Data(Event("a", unit))), Options).Spans(lower, upper);
    }

    [Fact]
    public void A_probability_with_no_rate_widens_itself() =>
        Analyze(Model(Top("<not>{a}</not>"), Data(Event("a", $"<div>{Time}[100]</div>"))), "--spread 0.5 --time 40").Spans(0.4, 0.8);

    // q(1 − q) rises from q = 0.05 to 0.15. Two independent values would span [0.0425, 0.1425].
    [Theory]
    [InlineData("parameters: {q: 0.1}\ncomponents: {a: {unreliability: q}, b: {unreliability: q}}\nfault-tree: {and: [a, {not: b}]}")]
    [InlineData("parameters: {q: 0.1}\ncomponents: {a: {unreliability: q}, b: {reliability: q}}\nfault-tree: {and: [a, b]}")]
    [InlineData("parameters: {r: 0.9}\ncomponents: {a: {reliability: r}, b: {reliability: r}}\nfault-tree: {and: [a, {not: b}]}")]
    [InlineData("parameters: {p: 0.05}\ncomponents: {a: {unreliability: 2 * p}, b: {unreliability: p + p}}\nfault-tree: {and: [a, {not: b}]}")]
    public void A_spread_keeps_a_shared_parameter_one_value(string model) => SpansOneValue(model);

    [Fact]
    public void So_it_does_in_Open_PSA() =>
        SpansOneValue(Model(Top("<and>{a}<not>{b}</not></and>"), Data(Event("a", Of("q")), Event("b", Of("q")), Parameter("q", "[0.1]"))));

    // With x = e^(−λt), x(1 − x) is greatest at x = 1/2, which the spread of λ = 0.7 holds.
    [Fact]
    public void So_it_does_for_a_rate_with_a_unit()
    {
        const string Unit = $"""<exponential><parameter name="rate"/>{Time}</exponential>""";
        string[] models =
        [
            Model(Top("<and>{a}<not>{b}</not></and>"), Data(Event("a", Unit), Event("b", Unit), Parameter("rate", "[0.7]", "years-1"))),
            "time-unit: h\ntimes: [8760]\nparameters: {r: 0.7 /yr}\ncomponents: {a: {exponential: {rate: r}}, b: {exponential: {rate: r}}}\nfault-tree: {and: [a, {not: b}]}",
        ];
        Assert.All(models, model => Assert.Equal(0.25, Analyze(model, "--spread 0.5").Support().Upper, 1e-6));
    }

    private static void SpansOneValue(string model)
    {
        var (lower, upper) = Analyze(model, "--spread 0.5").Support();
        Assert.Equal(0.0475, lower, 1e-9);
        Assert.Equal(0.1275, upper, 1e-9);
    }
}
