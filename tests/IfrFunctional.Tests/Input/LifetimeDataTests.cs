namespace IfrFunctional.Tests.Input;

/// <summary>Fits, shared parameters and further lifetimes. The expected values were found with scipy and mpmath.</summary>
public sealed class LifetimeDataTests : IDisposable
{
    private const string Files = "tests/IfrFunctional.Tests/Input/Files/";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("examples/shared-rate.yaml", "reliability", 0.803961871649818, 0.4332394345752415, 0.9351909351933643)]
    [InlineData("examples/shared-rate.yaml", "hazard", 6.647334016064162e-05, 2.011822149862845e-05, 0.00023319877459604228)]
    [InlineData("examples/shared-rate.yaml", "mttf", 13419.91341991342, 5367.9653679653675, 32380.952380952374)]
    [InlineData("examples/field-data.yaml", "reliability", 0.907818140806439146, 0.7586326777147574, 0.9768204906323289)]
    [InlineData("examples/field-data.yaml", "mttf", 12934.2146344515357, 9803.106249837168, 23300.825818877613)]
    public void A_measure_ranges_over_the_parameters(string model, string measure, double nominal, double lower, double upper)
    {
        var run = Run.Ifr($"analyze {model} --measure {measure} --time 5000 --levels 2 --format json");
        Spans(run, lower, upper);
        Assert.Equal(nominal, Nominal(run), 1e-9 * nominal);
    }

    [Theory]
    [InlineData("gamma: {shape: [0.6, 3], scale: [300, 500]}", "hazard", 0.00010607824278401762, 0.0037095925286001474)]
    [InlineData("gamma: {shape: [40, 60], scale: 20}", "mttf", 871.1423030191256, 1287.22197469214)]
    [InlineData("normal: {mean: [800, 1200], sd: [100, 900]}", "reliability", 0.9053719853198636, 1)]
    [InlineData("normal: {mean: [800, 1200], sd: [100, 900]}", "mttf", 856.4189583547728, 1796.5676202957059)]
    [InlineData("weibull: {shape: [0.7, 2], scale: [900, 1100], location: [100, 400]}", "reliability", 0.7652246646206343, 0.9989426179105115)]
    public void A_pair_of_like_units(string life, string measure, double lower, double upper) =>
        Spans(Pair(life, $"--measure {measure} --time 600"), lower, upper);

    [Fact]
    public void A_known_shape_leaves_only_the_scale_to_fit() => Assert.Equal(
        Math.Exp(-3 / (0.16 + 0.81 + 2.89)), Nominal(Run.Ifr($"analyze {Files}weibayes.yaml --time 1000 --format json")), 1e-11);

    [Fact]
    public void With_no_failure_the_likelihood_still_bounds_a_known_shape()
    {
        // ℓ = −Σ(t/scale)², and χ²(0.9; 1) = 2.7055.
        var least = Math.Exp(-2.705543454095404 / 2 / (10 * 4));
        var run = Pair("weibull: {shape: 2, suspensions: [{time: 2000, count: 10}], confidence: 0.9}", "--measure reliability --time 1000");
        Spans(run, least * (2 - least), 1);
    }

    [Theory]
    [InlineData("weibull: {failure-times: [500, 500], confidence: 0.9}", "give the shape")]
    [InlineData("weibull: {suspensions: [500, 900], confidence: 0.9}", "give the shape")]
    [InlineData("weibull: {failure-times: [5], suspensions: [{time: 6, count: 1e6}], confidence: 0.9999999}", "lower the confidence")]
    [InlineData("weibull: {failure-times: [5, 9], confidence: 0.9, location: 1}", "no location")]
    [InlineData("weibull: {failure-times: [5, 9], confidence: 0.9, scale: 7}", "keep one")]
    [InlineData("weibull: {failure-times: [5, 9]}", "confidence")]
    [InlineData("reliability: {alpha-cuts: {0: [0.5, 0.6], 1: [0.4, 0.5]}}", "not nested")]
    [InlineData("exponential: {rate: x - 2}", "at x = 1")]
    public void What_cannot_be_read_says_why(string life, string cause) => Pair(life, "--time 1").IsRefused("stdin:1:", cause);

    [Fact]
    public void A_number_may_be_given_by_its_cuts()
    {
        var run = Pair("exponential: {mean: {alpha-cuts: {0: [1, 9], 0.5: [3, 8], 1: 5}, unit: yr}}", "--measure mttf --cut 0.25,0.75");
        Assert.Equal(1.5 * 2, run.Result().GetProperty("cuts")[0].GetProperty("lower").GetDouble(), 1e-9);
        Assert.Equal(1.5 * 8.5, run.Result().GetProperty("cuts")[0].GetProperty("upper").GetDouble(), 1e-9);
    }

    [Fact]
    public void A_table_gives_a_location() =>
        Assert.Equal(Math.Exp(-0.25), Nominal(Run.Ifr($"analyze {Files}pump.yaml --data {Files}weibull-location.csv --format json")), 1e-14);

    [Fact]
    public void A_long_table_gives_the_same_fit()
    {
        var table = scratch.Write(
            "lives.csv",
            "Hours,Status,Qty\n3100,F,1\n5400,F,1\n6900,F,1\n8200,F,1\n9800,F,1\n12500,F,1\n4000,S,1\n7000,S,1\n10000,S,2\n13000,S,4");
        Run With(string life) => Pair(life, $"--data \"{table}\" --top a --measure reliability --time 5000");
        Spans(With("weibull: {confidence: 0.9}"), 0.7586326777147574, 0.9768204906323289);
        With("lognormal: {}").IsRefused("exponential or weibull");
    }

    [Fact]
    public void A_spread_says_what_it_has_widened_and_what_it_has_left() => Assert.Contains(
        "widened by ±20%: the rate of 'a'. Left crisp: the repair-time of 'a'.",
        Pair("repairable: {rate: 1e-3, repair-time: 8}", "--spread 0.2").Json.GetProperty("notes")[0].GetString(),
        StringComparison.Ordinal);

    [Fact]
    public void A_warning_reaches_the_notes() => Assert.Contains(
        Pair("reliability: 0.9", "").Json.GetProperty("notes").EnumerateArray(),
        note => note.GetString()!.Contains("the parameter 'x' is never used", StringComparison.Ordinal));

    private static Run Pair(string life, string options) => Run.Ifr(
        $"analyze - --levels 2 --format json {options}",
        "{parameters: {x: [1, 3]}, components: {a: {count: 2, " + life + "}}, system: {parallel: [a]}}");

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();

    private static void Spans(Run run, double lower, double upper)
    {
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
        Assert.Equal(lower, run.Support().Lower, 1e-9 * lower);
        Assert.Equal(upper, run.Support().Upper, 1e-9 * upper);
    }
}
