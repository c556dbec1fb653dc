using System.Text.Json;

namespace IfrFunctional.Tests.Command;

// The expected values come from closed forms, worked out with mpmath.
public class ImportanceOfAnyMeasureTests
{
    private const string Pair = """
        components: {a: {exponential: {rate: [0.5, 1, 2]}}, b: {exponential: {rate: [2, 3, 4]}}}
        system: {series: [a, b]}
        """;

    private const string Trip = """
        time-unit: h
        times: [8760]
        components:
          sensor: {tested: {rate: "(0.05, 0.1, 5) per 1e6 h", interval: 1 yr}}
          valve: {tested: {rate: "(0.1, 0.12, 0.13) per 1e6 h", interval: 1 yr}}
        system: {series: [sensor, valve]}
        """;

    private const string Overpressure = """
        time-unit: h
        times: [10 yr]
        components: {trip: {tested: {rate: 2e-6, interval: 1 yr}}}
        event-trees:
          overpressure: {frequency: 0.1/yr, tree: {ask: trip, works: safe, fails: rupture}}
        """;

    [Fact]
    public void FussellVesely_is_the_share_of_the_cut_sets_and_diagnostic_that_of_the_unit()
    {
        const string Tree = """
            components: {a: {unreliability: 0.001}, b: {unreliability: 0.3}, c: {unreliability: 0.0001}}
            fault-tree: {or: [a, {and: [b, c]}]}
            """;
        const double Top = 0.001 + (0.999 * 0.3 * 0.0001);

        var result = Rank("", Tree);

        Assert.Equal(0.3 * 0.0001 / Top, Of(result, "units", "b", "fussellVesely"), 1e-12);
        Assert.Equal(0.3 * (1 - (0.999 * 0.9999)) / Top, Of(result, "units", "b", "diagnostic"), 1e-12);
    }

    [Fact]
    public void The_switch_of_a_standby_group_is_an_input()
    {
        const string Pumps = """
            time-unit: h
            components:
              pump: {count: 3, repairable: {rate: "(0.95e-3, 1e-3, 1.05e-3)", repair-time: 24}}
            system: {standby: {k: 2, of: [pump], dormancy: 0.2, switch: [0.6, 0.99], crews: 1}}
            """;

        var result = Rank("", Pumps);

        Assert.Equal(0.93, Of(result, "parameterShares", "standby(pump).switch", "share"), 0.005);
        Assert.Equal(0.07, Of(result, "parameterShares", "pump.rate", "share"), 0.005);
    }

    [Fact]
    public void A_rate_of_a_chain_is_an_input()
    {
        const string Drives = """
            parameters: {wear: "(1.9e-3, 2e-3, 2.1e-3)"}
            components:
              drive:
                count: 2
                markov:
                  start: good
                  up: [good, worn]
                  transitions:
                    - {from: good, to: worn, rate: wear}
                    - {from: worn, to: failed, rate: 3 * wear}
                    - {from: worn, to: good, rate: [0.001, 0.05]}
                    - {from: failed, to: good, rate: 0.05}
            system: {parallel: [drive]}
            """;

        Assert.Equal(0.97591356, Of(Rank("", Drives), "parameterShares", "drive.rate from worn to good", "share"), 1e-6);
    }

    [Fact]
    public void What_holds_the_worst_pfd_up_need_not_lead_at_the_nominal_values()
    {
        var result = Rank("", Trip);
        var limiter = result.GetProperty("limiter");

        Assert.Equal("valve", result.GetProperty("units")[0].GetProperty("name").GetString());
        Assert.Equal("sensor", limiter.GetProperty("name").GetString());
        Assert.Equal(0.97428761345, limiter.GetProperty("share").GetDouble(), 1e-9);
        Assert.Equal(1.00672377081e-3, limiter.GetProperty("ifNominal").GetProperty("upper").GetDouble(), 1e-12);
    }

    [Fact]
    public void A_safety_page_says_to_improve_what_limits_the_certain_level()
    {
        var page = Run.Ifr("report -", Trip).Success;

        Assert.Contains("“sensor”. It limits the certain level", page, StringComparison.Ordinal);
        Assert.Contains("level 2 would be certain", page, StringComparison.Ordinal);
    }

    [Fact]
    public void With_no_time_a_pfd_is_ranked_in_the_long_run()
    {
        const string Staggered = """
            time-unit: h
            components: {a: {tested: {rate: 3e-7, interval: 8760, first-test: 4380}}}
            system: a
            """;

        var result = Rank("", Staggered);

        Assert.Equal(1.31285e-3, Of(result, "units", "a", "unreliability"), 1e-8);
        Assert.Equal(0.99912438, Of(result, "elasticities", "a.rate", "elasticity"), 1e-7);
    }

    [Fact]
    public void An_outcome_behind_a_tested_barrier_is_ranked_by_its_mean()
    {
        var result = Rank("--top rupture", Overpressure);

        Assert.Equal(9.9418e-8, result.GetProperty("frequency").GetDouble(), 1e-12);
        Assert.Equal(0.1 / 8760, Of(result, "units", "trip", "birnbaum"), 1e-15);
        Assert.Equal(1, Of(result, "elasticities", "overpressure.frequency", "elasticity"), 1e-7);
        Run.Ifr("importance - --top rupture --instant", Overpressure).IsRefused("cannot fail");
    }

    [Fact]
    public void A_standby_group_as_a_barrier_is_ranked_with_its_switch()
    {
        const string Spared = """
            times: [1]
            components: {pump: {count: 2, exponential: {rate: 1}}}
            blocks: {pumps: {standby: {of: [pump], switch: 0.5}}}
            event-trees: {loss: {frequency: 2, tree: {ask: pumps, works: safe, fails: harm}}}
            """;

        // Q = 1 − (1 + s)/e, so 1 − s counts by (1 − s)/(e − 1 − s).
        var elasticity = Of(Rank("--top harm", Spared), "elasticities", "1 − standby(pump).switch", "elasticity");

        Assert.Equal(0.5 / (Math.E - 1.5), elasticity, 1e-7);
    }

    // Each of these is a power of the sum of the rates, of which a has a quarter.
    [Theory]
    [InlineData("--measure mttf", -0.25)]
    [InlineData("--measure mttf --age 2", -0.25)]
    [InlineData("--life-at 0.9", -0.25)]
    [InlineData("--measure hazard --time 1", 0.25)]
    public void Any_measure_ranks_its_inputs(string options, double elasticity) =>
        Assert.Equal(elasticity, Of(Rank(options, Pair), "elasticities", "a.rate", "elasticity"), 1e-5);

    [Fact]
    public void The_width_of_an_mttf_is_shared_out() =>
        Assert.Equal((1 / 2.5) - (1 / 6.0) - ((1 / 3.0) - (1 / 5.0)), Of(Rank("--measure mttf", Pair), "widthShares", "a", "reduction"), 1e-8);

    [Fact]
    public void An_input_that_makes_the_cut_endless_has_all_of_its_width()
    {
        const string MayLast = """
            components: {a: {exponential: {rate: [0, 1, 2]}}, b: {exponential: {rate: [2, 3, 4]}}}
            system: {parallel: [a, b]}
            """;

        var result = Rank("--measure mttf", MayLast);

        Assert.Equal((1, 0), (Of(result, "widthShares", "a", "share"), Of(result, "widthShares", "b", "share")));
    }

    [Fact]
    public void Two_measures_are_refused() =>
        Run.Ifr("importance - --measure mttf --life-at 0.9", Pair).IsRefused("one measure");

    private static JsonElement Rank(string options, string model) =>
        Run.Ifr($"importance - --format json {options}".TrimEnd(), model).Result();

    private static double Of(JsonElement result, string list, string name, string key) =>
        result.GetProperty(list).EnumerateArray().Single(row => row.GetProperty("name").GetString() == name).GetProperty(key).GetDouble();
}
