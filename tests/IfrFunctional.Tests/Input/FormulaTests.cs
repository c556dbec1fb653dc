using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Input;

public sealed class FormulaTests : IDisposable
{
    private const string Pumps = """
        time-unit: h
        times: [1000]
        parameters: {base: 200 FPMH, duty: 0.5, life: 1 yr, n: 1}
        components: {pump: {count: n, exponential: {rate: duty * base}}}
        system: {series: [pump]}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("1 + 2 * 3", 7)]
    [InlineData("(1 + 2) * (3 + 4)", 21)]
    [InlineData("12 / 3 / 2 - 1 - 0.5", 0.5)]
    [InlineData("2^3^2", 512)]
    [InlineData("10 + -2^2", 6)]
    [InlineData("2^-1 * 3", 1.5)]
    [InlineData("1-0.25", 0.75)]
    [InlineData("ln(exp(2)) * sqrt(16)^2", 32)]
    [InlineData("(1 − duty) × base", 1e-4)]
    [InlineData("1-duty", 0.5)]
    [InlineData("base + 1e5 FIT", 3e-4)]
    [InlineData("2 * 10^-6 per h", 2e-6)]
    [InlineData("duty * 20 per 1e6 h", 1e-5)]
    [InlineData("876 / life + 876/yr", 0.2)]
    [InlineData("base * [0.5, 2.5] * (1, 2, 4)", 6e-4)]
    [InlineData("[1, 3] * base * [2, 4]", 12e-4)]
    [InlineData("[1, 3] FIT", 2e-9)]
    [InlineData("50% * base", 1e-4)]
    public void A_formula_has_the_value_that_it_has_on_paper(string formula, double expected)
    {
        var model = ModelFile.Parse(Pumps.Replace("duty * base", formula, StringComparison.Ordinal).Replace("[1000]", "[0.01]", StringComparison.Ordinal));
        Assert.Equal(expected, model.Inputs[^1].Used.Nominal(), 1e-14 * expected);
    }

    [Theory]
    [InlineData("duty * bsae", "did you mean 'base'")]
    [InlineData("2 base", "put a sign such as *")]
    [InlineData("base *", "missing at the end")]
    [InlineData("(base", "not closed")]
    [InlineData("log(base)", "no function")]
    [InlineData("base ** 2", "with ^")]
    [InlineData("life", "is a time, but the rate")]
    [InlineData("life + base", "different kinds")]
    [InlineData("base FIT", "units already")]
    [InlineData("2*10-6", "lost exponent")]
    [InlineData("20-10", "may be a range")]
    [InlineData("base - 2 * base", "at or above 0")]
    [InlineData("base / (duty - 0.5)", "in the formula")]
    public void A_bad_formula_is_refused_at_its_place(string formula, string cause) =>
        Run.Ifr("check -", Pumps.Replace("duty * base", formula, StringComparison.Ordinal)).IsRefused("stdin:4:", cause);

    [Theory]
    [InlineData("a: b, b: 2 * a", "a → b → a")]
    [InlineData("base-rate: 1", "base_rate")]
    [InlineData("FIT: 1", "is a unit")]
    [InlineData("exp: 1", "is a function")]
    [InlineData("a: ", "has no value")]
    public void A_bad_parameter_is_refused(string parameters, string cause) =>
        Run.Ifr("check -", Pumps.Replace("n: 1", "n: 1, " + parameters, StringComparison.Ordinal)).IsRefused("stdin:3:", cause);

    [Fact]
    public void Length_nesting_and_size_have_limits()
    {
        Run Check(string parameters) => Run.Ifr("check -", Pumps.Replace("n: 1", "n: 1, " + parameters, StringComparison.Ordinal));
        Check($"x: {new string('(', 51)}n{new string(')', 51)}").ReachesLimit("50");
        Check($"x: n{string.Concat(Enumerable.Repeat(" + n", 600))}").ReachesLimit("2,000");
        Check("p0: 1, " + string.Join(", ", Enumerable.Range(0, 40).Select(i => $"p{i + 1}: p{i} * p{i}"))).ReachesLimit("10,000");
    }

    [Theory]
    [InlineData("--set duty=1", 0.2)]
    [InlineData("--set \"base=400000 FIT\" --set n=3", 0.6)]
    [InlineData("--set pump.count=2", 0.2)]
    [InlineData("--set pump.rate=3*base", 0.6)]
    [InlineData("--set pump.exponential.rate=1e-3", 1)]
    [InlineData("--set \"pump.MTBF=1 yr\"", 1000.0 / 8760)]
    [InlineData("--set \"pump.rate={median: 5e-4, error-factor: 3}\"", 0.5)]
    public void Set_replaces_a_value(string options, double failures) => Assert.Equal(Math.Exp(-failures), Nominal(options), 1e-14);

    [Theory]
    [InlineData("--set dutty=1", "did you mean 'duty'")]
    [InlineData("--set pump.shape=2", "pump.rate")]
    [InlineData("--set pump=2", "pump.rate")]
    [InlineData("--set pump.rate=-1", "at or above 0")]
    [InlineData("--set duty", "a name, = and a value")]
    public void A_setting_that_does_nothing_is_refused(string options, string cause) => Run.Ifr($"analyze - {options}", Pumps).IsRefused("--set", cause);

    [Theory]
    [InlineData("name,rate\npump,(1 - duty) * base * 3", 0.3)]
    [InlineData("name,rate (FIT)\npump,(1e5) + (2e5)", 0.3)]
    [InlineData("name,rate (1/yr)\npump,2 * base", 0.4)]
    [InlineData("name,value,unit\nbase,600,FPMH\nduty,0.25,", 0.15)]
    public void A_table_holds_formulas_and_parameters(string table, double failures) =>
        Assert.Equal(Math.Exp(-failures), Nominal($"--data \"{scratch.Write("data.csv", table)}\""), 1e-14);

    private static double Nominal(string options) => Run.Ifr($"analyze - --format json {options}", Pumps).Result().GetProperty("nominal").GetDouble();
}
