using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Input;

/// <summary>Lives that are written as formulas of t. The values are closed forms, or Simpson's rule in Python.</summary>
public class LifeFormulaTests
{
    private const string Parameters = "parameters: {a: [0.1, 0.3], c: [8, 10], k: [2, 3], p: [0.2, 0.4], m: [-1, 1], ten: 10, two: 2}";

    public static TheoryData<string, string, double, double> Ranges => new()
    {
        { "(1 + t/c)^(-k)", "--measure reliability", Math.Pow(13 / 8.0, -3), Math.Pow(1.5, -2) },
        { "(c/(c + t))^k", "--measure hazard", 2 / 15.0, 3 / 13.0 },
        { "(c/(c + t))^k", "--measure mttf", 4, 10 },
        { "(1 + t/c)^(-k)", "--measure mttf --age 6", 7, 16 },
        { "(1 + t/c)^(-k)", "--measure unreliability --time 1e-18", 2e-19, 3.75e-19 },
        { "(1 + t/c)^(-1.01)", "--measure mttf", 800, 1000 },
        { "min(1, (c/t)^k)", "--measure mttf", 12, 20 },
        { "min(1, (c/t)^k)", "--measure hazard --time 20", 0.1, 0.15 },
        { "min(1, (c/t)^k)", "--measure life --life-at 0.125", 16, 10 * Math.Sqrt(8) },
        { "min(1, (ten/t)^two)", "--measure pfd --time 25", 0.36, 0.36 },
        { "min(1, (c/t)^two)", "--measure pfd --time 25", 0.36, 0.4624 },
        { "min(1, (ten/t)^two)", "--measure mttf --spread 0.1", 18, 22 },
        { "max(0, 1 - t/c)", "--measure between --between 1,3", 0.2, 0.25 },
        { "p*exp(-a*t) + (1 - p)*exp(-t)", "--measure mttf", (0.2 / 0.3) + 0.8, 4.6 },
        { "(1 + a*t)*exp(-a*t)", "--measure hazard", 0.05 / 1.5, 0.45 / 2.5 },
        { "1 - (1 - exp(-a*t))^k", "--measure hazard --time 1000", 0.1, 0.3 },
        { "exp(-exp(m)*t)", "--measure mttf", 1 / Math.E, Math.E },
        { "exp(-[0.1, 0.2]*t)", "--measure frequency", 0.1 * Math.Exp(-0.5), 0.2 / Math.E },
        { "exp(-t/1000)", "--measure mttf", 1000, 1000 },
    };

    [Theory]
    [MemberData(nameof(Ranges))]
    public void Each_measure_has_its_range(string formula, string options, double lower, double upper) =>
        HasSupport(Analyze(formula, options), lower, upper);

    [Theory]
    [InlineData("1 - exp(-a*t)", "rises with t")]
    [InlineData("exp(-m*t)", "rises with t at t = ")]
    [InlineData("(1 + 2*a*t)*exp(-a*t)", "rises with t")]
    [InlineData("exp(-t) + 0.001*exp(-((t - 7)/0.001)^2)", "rises with t at t = 6.99")]
    [InlineData("(c/t)^k", "min(1, …)")]
    [InlineData("1 - t/c", "max(0, …)")]
    [InlineData("sqrt(1 - t/c)", "negative value")]
    [InlineData("0.9*exp(-t)", "is 0.9 at t = 0")]
    [InlineData("0.9", "does not depend on t")]
    [InlineData("exp(-x*t)", "'x' is no parameter")]
    [InlineData("min(1,, t)", "missing before ','")]
    public void What_is_no_life_is_refused_at_its_place(string formula, string reason) => Analyze(formula, "").IsRefused("stdin:2:", reason);

    [Fact]
    public void A_corner_is_integrated_inside_a_system() => HasSupport(
        Ifr("components: {u: {lifetime: {reliability: \"min(1, (k/t)^1.5)\"}}, e: {exponential: {rate: 1e-3}}}\nparameters: {k: [100, 200]}\nsystem: {parallel: [u, e]}", "--measure mttf"),
        1097.2640262513,
        1258.3606310476);

    // Beside a unit that never fails, the group takes the general integral in place of the sum of the means.
    [Theory]
    [InlineData("spares")]
    [InlineData("{series: [spares, sound]}")]
    public void Cold_spares_add_their_lives(string system) => HasSupport(
        Ifr($"components: {{u: {{count: 2, lifetime: {{reliability: exp(-t^2)}}}}, sound: {{reliability: 1}}}}\nblocks: {{spares: {{standby: {{of: [u], switch: 0.9}}}}}}\nsystem: {system}", "--measure mttf"),
        0.95 * Math.Sqrt(Math.PI),
        0.95 * Math.Sqrt(Math.PI));

    [Fact]
    public void The_time_has_the_unit_of_the_model() => HasSupport(
        Ifr("time-unit: yr\nparameters: {rate: 1000 FIT}\ncomponents: {u: {lifetime: {reliability: exp(-rate*t - t/6 months)}}}\nsystem: u", "--measure hazard --time 1"),
        2.00876,
        2.00876);

    [Fact]
    public void A_table_may_give_the_formula()
    {
        using var scratch = new Scratch();
        var table = scratch.Write("lives.csv", "name,distribution,reliability\nu,lifetime,\"min(1, (c/t)^k)\"\n");
        HasSupport(Ifr($"{Parameters}\ncomponents: [u]\nsystem: u", $"--measure mttf --data {table}"), 12, 20);
    }

    [Fact]
    public void A_life_built_in_code_is_written_and_read_back()
    {
        var (scale, drift) = (FuzzyNumber.Interval(8, 10), FuzzyNumber.Interval(-1, 1).Named("drift"));
        var life = Failure.FromReliability(t => FuzzyNumber.Min(1, (scale / (scale + t)).Pow(3 + drift)));
        var read = ModelFile.Parse(new Model("lomax", Block.Component("u", life)).ToYaml());
        var mean = read.Tops[0].Block.Mttf().AlphaCut(0);
        Assert.Equal(8 / 3.0, mean.Lower, 1e-5);
        Assert.Equal(10, mean.Upper, 1e-5);
    }

    [Fact]
    public void Outside_a_life_min_and_max_are_arithmetic_and_t_is_nothing()
    {
        Ifr("parameters: {max: [0.5, 1.5]}\ncomponents: {u: {reliability: \"min(max, 1, max(0.1, 0.9))\"}}\nsystem: u", "").Spans(0.5, 0.9);
        Ifr("components: {u: {reliability: exp(-t)}}\nsystem: u", "").IsRefused("lifetime: {reliability: FORMULA}");
    }

    private static Run Analyze(string formula, string options) =>
        Ifr($"{Parameters}\ncomponents: {{u: {{lifetime: {{reliability: \"{formula}\"}}}}}}\nsystem: u\ntimes: [5]", options);

    private static Run Ifr(string model, string options) => Run.Ifr($"analyze - --levels 2 --format json {options}", model);

    private static void HasSupport(Run run, double lower, double upper)
    {
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
        Assert.Equal(lower, run.Support().Lower, 1e-6 * lower);
        Assert.Equal(upper, run.Support().Upper, 1e-6 * upper);
    }
}
