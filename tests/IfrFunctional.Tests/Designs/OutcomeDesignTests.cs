using System.Text.Json;

namespace IfrFunctional.Tests.Designs;

// The means of (1 − e^(−λt))ⁿ over a test interval come from mpmath.
public class OutcomeDesignTests
{
    private const string Overpressure = """
        time-unit: yr
        components:
          trip: {count: {from: 1, to: 3}, cost: 10, tested: {rate: [0.01, 0.03], interval: 1}}
        blocks: {trips: {parallel: [trip]}}
        event-trees:
          surge: {frequency: [0.1, 0.2], tree: {ask: trips, works: safe, fails: rupture}}
        """;

    private const string Leaks = """
        components:
          alarm: {count: {from: 1, to: 2}, cost: 1, unreliability: [0.1, 0.2]}
          valve: {count: {from: 1, to: 2}, cost: 3, unreliability: 0.1}
          deluge: {unreliability: 0.5}
        blocks: {alarms: {parallel: [alarm]}, valves: {parallel: [valve]}}
        event-trees:
          burst: {frequency: 0.1, tree: {ask: deluge, works: safe, fails: fire}}
          leak:
            frequency: [1, 2]
            tree:
              ask: alarms
              works: {ask: valves, works: safe, fails: release}
              fails: {ask: deluge, works: release, fails: fire}
        """;

    [Fact]
    public void The_cheapest_barrier_keeps_the_mean_frequency_under_its_limit()
    {
        var design = Designs(Overpressure, "--top rupture --at-most 1e-4").Single();

        Assert.Equal(20, design.GetProperty("cost").GetDouble());
        Assert.Equal(5.8668699279993971e-5, Upper(design), 1e-12);
    }

    // At worst a release has 2·((1 − a)·v + a/2), for the chances a and v that all alarms and all valves have failed.
    [Fact]
    public void An_outcome_that_a_working_barrier_leads_to_has_its_front()
    {
        var front = Designs(Leaks, "--top release");

        Assert.Equal([4, 5, 7, 8], front.Select(design => design.GetProperty("cost").GetDouble()));
        Assert.Equal([0.36, 0.232, 0.216, 0.0592], front.Select(design => Math.Round(Upper(design), 12)));
    }

    [Fact]
    public void Two_barriers_share_their_rate_and_the_frequency_of_their_demands() =>
        Spans(Compare(Overpressure, "--top rupture --first trip.count=1 --second trip.count=2"), 4.9502904209597538e-4, 2.9115549574411856e-3);

    // One more alarm removes f·(a − a²)/2, and the fires after a burst cancel.
    [Fact]
    public void Scenarios_that_both_designs_have_cancel() =>
        Spans(Compare(Leaks, "--top fire --set valve.count=1 --first alarm.count=1 --second alarm.count=2"), 0.045, 0.16);

    // Release less fire is f·(1 − a)/10 − 0.05.
    [Fact]
    public void Two_outcomes_of_one_model_are_compared() =>
        Spans(Compare(Leaks, "--top release --top fire --set valve.count=1 --set alarm.count=1"), 0.03, 0.13);

    [Fact]
    public void An_outcome_is_not_compared_with_a_part() =>
        Run.Ifr("compare - --top fire --top valves --set valve.count=1 --set alarm.count=1", Leaks).IsRefused("two parts, or two outcomes");

    [Fact]
    public void An_outcome_has_no_other_measure() =>
        Run.Ifr("design - --top fire --measure mttf", Leaks).IsRefused("has a frequency, and no mttf");

    [Theory]
    [InlineData("course/bridge.yaml --first a.reliability=0.8 --second a.reliability=0.9", -0.036084, -0.00100096)]
    [InlineData("course/chain-of-four.yaml --first link.count=4 --second link.count=5", 0, (1 - 0.6561) * 0.06561)]
    public void What_two_systems_share_cancels(string line, double lower, double upper) =>
        Spans(Run.Ifr($"compare examples/{line} --format json").Json, lower, upper);

    [Fact]
    public void One_more_transmitter_is_better_for_every_value()
    {
        var result = Run.Ifr("compare examples/safety-function.yaml --first transmitter.count=3 --second transmitter.count=4 --format json").Json;

        Assert.True(result.GetProperty("exact").GetBoolean());
        Assert.InRange(Support(result).GetProperty("lower").GetDouble(), 4.5e-7, 5.5e-7);
        Assert.InRange(Support(result).GetProperty("upper").GetDouble(), 1.245e-5, 1.255e-5);
    }

    // After the age 1, two units of rate 1 last another 1 with (2e⁻² − e⁻⁴)/(2e⁻¹ − e⁻²).
    [Fact]
    public void Designs_are_judged_after_an_age()
    {
        const string Pair = "{components: {a: {count: {from: 1, to: 2}, cost: 1, exponential: {rate: 1}}}, system: {parallel: [a]}}";
        var expected = ((2 * Math.Exp(-2)) - Math.Exp(-4)) / ((2 * Math.Exp(-1)) - Math.Exp(-2));

        Assert.Equal(expected, Upper(Designs(Pair, "--time 1 --age 1")[^1]), 1e-12);
    }

    private static JsonElement[] Designs(string model, string options) =>
        [.. Run.Ifr($"design - {options} --format json", model).Json.GetProperty("designs").EnumerateArray()];

    private static JsonElement Compare(string model, string options) => Run.Ifr($"compare - {options} --format json", model).Json;

    private static double Upper(JsonElement design) => design.GetProperty("upper").GetDouble();

    private static JsonElement Support(JsonElement comparison) => comparison.GetProperty("difference").GetProperty("beta").EnumerateArray().Last();

    private static void Spans(JsonElement comparison, double lower, double upper)
    {
        Assert.True(comparison.GetProperty("exact").GetBoolean());
        Assert.Equal(lower, Support(comparison).GetProperty("lower").GetDouble(), 1e-6 * Math.Abs(lower));
        Assert.Equal(upper, Support(comparison).GetProperty("upper").GetDouble(), 1e-6 * Math.Abs(upper));
    }
}
