namespace IfrFunctional.Tests.Maintained;

/// <summary>No default result is one instant of a sawtooth, or the mean over an unsettled start.</summary>
public class MeanTests
{
    private const string Lopa = """
        time-unit: h
        components: {trip: {tested: {rate: 2e-6, interval: 1 yr}}}
        event-trees: {overpressure: {frequency: 0.1/yr, tree: {ask: trip, works: safe, fails: rupture}}}
        """;

    [Theory]
    [InlineData("--time 87600")]
    [InlineData("")]
    public void An_outcome_behind_a_tested_barrier_is_a_mean(string time)
    {
        var run = Analyze(Lopa, $"--top rupture {time}");
        Close(0.1 / 8760 * MeanDown(2e-6 * 8760), Nominal(run));
        Assert.Contains("--instant", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Instant_gives_the_value_at_the_time_itself()
    {
        Assert.Equal(0, Nominal(Analyze(Lopa, "--top rupture --time 87600 --instant")));
        Close(0.1 / 8760 * Down(2e-6 * 4380), Nominal(Analyze(Lopa, "--top rupture --time 13140 --instant")));
        Close(Down(2e-6 * 4380), Nominal(Analyze(Lopa, "--top trip --time 13140 --instant")));
        Analyze(Lopa, "--top rupture --instant").IsRefused("'trip'", "give a time");
        Analyze(Lopa, "--top trip --time 10 --measure pfd --instant").IsRefused("leave --instant out");
    }

    // The band is a separate calculation's, at the corners.
    [Fact]
    public void A_mean_with_an_uncertain_frequency_has_its_exact_band()
    {
        const string Model = """
            time-unit: yr
            components:
              trip: {tested: {rate: "(1000, 2000, 4000) FIT", interval: 1 yr}}
              relief: {tested: {rate: 3000 FIT, interval: 2 yr}}
            event-trees:
              overpressure:
                frequency: "[0.1, 0.3] per yr"
                tree: {ask: trip, works: safe, fails: {ask: relief, works: vented, fails: rupture}}
            """;
        var run = Analyze(Model, "--time 4 --top rupture");
        Close(1.3139354860127478e-05, run.Support().Lower);
        Close(0.0001562055177221682, run.Support().Upper);
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
    }

    [Theory]
    [InlineData("")]
    [InlineData("--spread 0.1")]
    public void The_outcomes_of_a_tested_tree_add_up_though_one_path_has_no_tested_unit(string options)
    {
        const string Model = """
            components: {wall: {weibull: {shape: 2, scale: 3000}}, trip: {tested: {rate: 1e-4, interval: 700}}}
            event-trees: {leak: {frequency: 2, tree: {ask: wall, works: held, fails: {ask: trip, works: stopped, fails: lost}}}}
            """;
        var results = Analyze(Model, $"--time 2000 {options}").Json.GetProperty("results").EnumerateArray();
        Close(2, results.Sum(result => result.GetProperty("nominal").GetDouble()));
    }

    [Fact]
    public void A_repaired_barrier_is_in_its_steady_state_with_no_time() =>
        Close(
            2 * 0.01 / 1.01,
            Nominal(
                Analyze(
                    "{components: {pump: {repairable: {rate: 1e-3, repair-time: 10}}}, event-trees: {leak: {frequency: 2, tree: {ask: pump, works: dry, fails: flood}}}}",
                    "--top flood")));

    // The values with repair come from matrix exponentials in 30 digits, repeated until the cycle had settled.
    [Theory]
    [InlineData("a: {tested: {rate: 1e-5, interval: 168, repair-time: 72}}", "a", "pfd", 0.00155758905191912211)]
    [InlineData("a: {tested: {rate: 1e-5, interval: 168, repair-time: 72, first-test: 0}}", "a", "pfd", 0.00155758905191912211)]
    [InlineData("a: {tested: {rate: 1e-5, interval: 168, repair-time: 72}}", "a", "pfh", 9.98442410948080878e-6)]
    [InlineData(
        "a: {tested: {rate: 2e-5, interval: 2000, first-test: 6500, repair-time: 100, diagnostic-coverage: 0.6}}, "
        + "b: {tested: {rate: 3e-5, interval: 3000, repair-time: 50}}, c: {repairable: {rate: 1e-4, repair-time: 20}}",
        "{series: [c, {parallel: [a, b]}]}",
        "pfd",
        0.00243343386140755644)]
    [InlineData("a: {repairable: {rate: 1e-3, repair-time: 10}}", "a", "pfd", 0.01 / 1.01)]
    [InlineData("a: {repairable: {rate: 1e-3, repair-time: 10}}", "a", "pfh", 1e-3 / 1.01)]
    public void With_no_time_a_mean_is_that_of_the_long_run(string components, string system, string measure, double mean) =>
        Close(mean, Nominal(Analyze($"{{components: {{{components}}}, system: {system}}}", $"--measure {measure}")));

    [Fact]
    public void An_early_first_test_does_not_flatter_the_pfd()
    {
        var run = Analyze("{components: {a: {tested: {rate: [3e-7, 4e-7], interval: 8760, first-test: 4380}}}, system: a}");
        Close(MeanDown(3e-7 * 8760), run.Support().Lower);
        Close(MeanDown(4e-7 * 8760), run.Support().Upper);
        Assert.Equal(2, run.Result().GetProperty("silCertain").GetInt32());
    }

    [Fact]
    public void A_long_run_band_with_repair_spans_the_values_at_its_ends()
    {
        var run = Analyze("{components: {a: {tested: {rate: [1e-6, 1e-5], interval: 168, repair-time: [8, 72]}}}, system: a}");
        Close(0.00155758905191912211, run.Support().Upper);
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
    }

    [Theory]
    [InlineData("a: {tested: {rate: 1e-6, interval: 100, test-coverage: 0.9}}, b: {reliability: 0.9}", "never found")]
    [InlineData("a: {tested: {rate: 1e-6, interval: 100}}, b: {weibull: {shape: 2, scale: 1e6}}", "never found or repaired")]
    [InlineData("a: {tested: {rate: 1e-6, interval: 100}}, b: {tested: {rate: 1e-6, interval: 314.15926}}", "common multiple")]
    public void Where_no_long_run_can_be_found_the_time_in_service_is_asked_for(string components, string cause) =>
        Analyze($"{{components: {{{components}}}, system: {{series: [a, b]}}}}").IsRefused(cause, "time in service");

    // The mean of R over a long time is the MTTF, here 10·Γ(3), over that time.
    [Fact]
    public void One_minus_a_pfd_near_1_keeps_its_digits()
    {
        var worn = Block.Component("seal", Failure.Weibull(shape: 0.5, scale: 10));
        Assert.Equal(20 / 1e16, worn.Pfd(1e16).Complement().Nominal(), 1e-9 * 20 / 1e16);
    }

    private static double Down(double hazard) => 1 - Math.Exp(-hazard);

    private static double MeanDown(double hazard) => 1 - (Down(hazard) / hazard);

    private static Run Analyze(string model, string options = "") => Run.Ifr($"analyze - --levels 2 --format json {options}", model);

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();

    private static void Close(double expected, double actual) => Assert.Equal(expected, actual, 1e-9 * expected);
}
