using System.Text.Json;

namespace IfrFunctional.Tests.Maintained;

/// <summary>What the command says of maintained systems, and what it refuses.</summary>
public class CommandTests
{
    private const string Pump = "pump: {count: 2, repairable: {rate: 1e-3, repair-time: 8}}";
    private const string Valve = "valve: {count: 2, tested: {rate: 1e-5, interval: 1000}}";

    [Fact]
    public void With_a_tested_unit_and_no_time_the_pfd_is_that_of_the_long_run()
    {
        var run = Analyze($"{Valve}, sensor: {{tested: {{rate: 1e-6, interval: 3000}}}}", "{series: [sensor, {parallel: [valve]}]}");
        var result = run.Result();
        Assert.Equal(("pfd", JsonValueKind.Null), (result.GetProperty("measure").GetString(), result.GetProperty("time").ValueKind));
        Assert.Contains("in the long run", run.Out, StringComparison.Ordinal);
        Assert.Contains("numeric target only", run.Out, StringComparison.Ordinal);
        Assert.Equal([1, 1, 0, 0], result.GetProperty("sil").EnumerateArray().Select(level => level.GetProperty("necessity").GetDouble()));

        // 1 − (1 − e^−x)/x for the sensor, and 1 − 2(1 − e^−x)/x + (1 − e^−2x)/2x for the pair.
        var (sensor, pair) = (1 - ((1 - Math.Exp(-3e-3)) / 3e-3), 1 - (2 * (1 - Math.Exp(-0.01)) / 0.01) + ((1 - Math.Exp(-0.02)) / 0.02));
        Assert.Equal(sensor / (sensor + pair), result.GetProperty("shares")[0].GetProperty("share").GetDouble(), 1e-9);
    }

    [Fact]
    public void A_steady_state_of_0_names_the_unit_that_is_never_repaired()
    {
        var run = Analyze($"{Pump}, pipe: {{exponential: {{rate: 1e-7}}}}", "{series: [pipe, {parallel: [pump]}]}");
        Assert.Equal(0, run.Result().GetProperty("nominal").GetDouble());
        Assert.Contains("'pipe' is never repaired", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void In_a_fault_tree_a_standby_gate_occurs_when_the_group_is_down()
    {
        var tree = Run.Ifr(
            "analyze - --time 1 --format json", "{components: {unit: {count: 2, exponential: {rate: 1}}}, fault-tree: {standby: {of: [unit]}}}");
        Assert.Equal(1 - (2 / Math.E), tree.Result().GetProperty("nominal").GetDouble(), 1e-14);
    }

    [Fact]
    public void A_common_cause_of_all_members_fails_the_group()
    {
        var run = Analyze("unit: {count: 2, exponential: {rate: 1}, common-cause: {beta: 10%}}", "{standby: {of: [unit]}}", "--time 1");
        Assert.Equal(Math.Exp(-0.1) * Math.Exp(-0.9) * 1.9, run.Result().GetProperty("nominal").GetDouble(), 1e-14);
    }

    // Q = βq + (1 − βq)((1 − β)q)², which for q = 0.9 falls and then rises with β.
    [Fact]
    public void The_range_over_beta_has_its_end_inside()
    {
        static double Failed(double beta) => (0.9 * beta) + ((1 - (0.9 * beta)) * Math.Pow(0.9 * (1 - beta), 2));
        var run = Analyze("unit: {count: 2, unreliability: 0.9, common-cause: {beta: [0, 1]}}", "{parallel: [unit]}", "--measure unreliability");
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
        Assert.Equal(Enumerable.Range(0, 100_001).Min(step => Failed(step / 1e5)), run.Support().Lower, 1e-8);
        Assert.Equal(0.9, run.Support().Upper, 1e-12);
    }

    [Fact]
    public void A_table_gives_tested_units_and_their_common_cause()
    {
        using var scratch = new Scratch();
        var table = scratch.Write("data.csv", "name,count,rate (FIT),DC,test interval,MTTR,common-cause,beta-detected\nchannel,2,5000,60%,1 yr,8 h,10%,5%\n");
        var run = Run.Ifr(["analyze", "-", "--data", table, "--time", "10 yr", "--format", "json"], "{time-unit: h, system: {parallel: [channel]}}");
        Assert.Equal(9.60367e-4, run.Result().GetProperty("nominal").GetDouble(), 1e-9);
    }

    // A pair that is tested together is down for the mean of q², and each unit is critical for the mean of q.
    [Fact]
    public void Importance_for_the_pfd_is_of_means_over_time()
    {
        var result = Run.Ifr("importance - --format json", $"{{components: {{{Valve}}}, system: {{parallel: [valve]}}}}").Result();
        var one = 1 - ((1 - Math.Exp(-0.01)) / 0.01);
        var both = 1 - (2 * (1 - Math.Exp(-0.01)) / 0.01) + ((1 - Math.Exp(-0.02)) / 0.02);
        double Of(JsonElement element, string key) => element.GetProperty(key).GetDouble();

        var unit = result.GetProperty("units")[0];
        Assert.Equal(both, Of(result, "pfd"), 1e-12);
        Assert.Equal(both, Of(result.GetProperty("cutSets")[0], "probability"), 1e-12);
        Assert.Equal(one, Of(unit, "birnbaum"), 1e-12);
        Assert.Equal(1, Of(unit, "criticality"), 1e-12);
        Assert.Equal(one / both, Of(unit, "riskAchievementWorth"), 1e-5);
    }

    // Thirty pairs in series have 2^30 working states together, but each fails on its own.
    [Fact]
    public void Copies_of_a_repaired_block_in_series_need_only_its_chain()
    {
        var pair = Block.Parallel(Block.Component("pump", Failure.Repairable(1e-3, 8)).Copies(2));
        var expected = Math.Pow(pair.Reliability(1000).Nominal(), 30);
        Assert.Equal(expected, Block.Series(pair.Copies(30)).Reliability(1000).Nominal(), 1e-12);
    }

    [Fact]
    public void A_chain_that_is_too_large_for_slopes_gives_an_enclosure_that_holds_its_samples()
    {
        static FuzzyNumber Of(FuzzyNumber rate) => Block.Standby(
            4, Enumerable.Range(1, 6).Select(i => Block.Component($"unit {i}", Failure.Repairable(i == 1 ? rate : 0.01 * i, 2))), 0.5, 0.9, crews: 1)
            .Unavailability(20, new() { SearchEffort = 0.01 });

        var cut = Of(FuzzyNumber.Interval(0.01, 0.02)).AlphaCut(0);
        var (least, greatest) = (Of(0.01).Nominal(), Of(0.02).Nominal());
        Assert.InRange(cut.Lower, 0.9 * least, least * (1 + 1e-12));
        Assert.InRange(cut.Upper, greatest * (1 - 1e-12), 1.1 * greatest);
    }

    [Theory]
    [InlineData("a: {weibull: {shape: 2, scale: 9}}, b: {exponential: {rate: 1}}", "{standby: {of: [a, b], dormancy: 0.5}}", "", "depends on 'a', which is 'weibull")]
    [InlineData(Pump, "{series: [pump#1, {standby: {of: [pump]}}]}", "", "'standby(pump)' depends on 'pump#1', which is repaired")]
    [InlineData(Pump, "{standby: {of: [{parallel: [pump]}]}}", "", "depends on 'pump#1', which is repaired")]
    [InlineData(Pump, "{standby: {k: 3, of: [pump]}}", "", "k is 3")]
    [InlineData(Pump, "{standby: {of: [pump], crews: 0}}", "", "crews is 0")]
    [InlineData(Pump, "{standby: {of: [pump], switch: 99}}", "", "the switch is 99")]
    [InlineData("pump: {exponential: {rate: 1e-3}}", "pump", "--measure pfd", "give the time in service")]
    [InlineData(Pump, "{parallel: [pump]}", "--measure failures", "counted up to a time")]
    [InlineData(Pump, "{parallel: [pump]}", "--measure reliability", "no time is given")]
    [InlineData(Pump + ", a: {weibull: {shape: 2, scale: 9}}", "{parallel: [pump, a]}", "--measure mttf", "'a' is 'weibull")]
    [InlineData(Valve, "{parallel: [valve]}", "--measure availability", "leave no steady state")]
    [InlineData("a: {tested: {rate: 1e-5, interval: 1000, test-coverage: 0.9}}", "a", "--measure mtbf", "ask for pfd, pfh or failures")]
    [InlineData("a: {tested: {rate: 1e-5, interval: 1000, test-coverage: 0.9}}", "a", "", "some failures of 'a' are never found")]
    [InlineData("a: {tested: {rate: 1e-5, interval: [1, 2]}}", "a", "", "give one crisp value")]
    [InlineData("a: {tested: {rate: 1e-5, interval: 9, diagnostic-coverage: 0.9}}", "a", "", "give a repair-time")]
    [InlineData("a: {tested: {rate: 1e-5}}", "a", "", "has no interval")]
    [InlineData("a: {markov: {start: god, up: [good], transitions: [{from: good, to: bad, rate: 1}]}}", "a", "", "the start 'god' is in no transition")]
    [InlineData("a: {markov: {start: good, up: [good]}}", "a", "", "has no 'transitions'")]
    [InlineData("a: {count: 2, weibull: {shape: 2, scale: 9}, common-cause: {beta: 0.1}}", "{parallel: [a]}", "", "a constant rate or a fixed probability")]
    [InlineData("a: {count: 2, reliability: 0.9, common-cause: {beta: 10}}", "{parallel: [a]}", "", "the beta is 10")]
    public void What_cannot_be_answered_is_refused(string components, string system, string options, string message) =>
        Analyze(components, system, options).IsRefused(message);

    [Fact]
    public void Past_the_limits_the_refusal_names_the_part()
    {
        var names = Enumerable.Range(1, 13).Select(i => $"u{i}").ToArray();
        var units = string.Join(", ", names.Select((name, i) => $"{name}: {{repairable: {{rate: 1e-3, repair-time: {i + 8}}}}}"));
        Analyze(units, $"{{standby: {{of: [{string.Join(", ", names)}], dormancy: 1}}}}").ReachesLimit("'standby(u1, u2, u3, u4, …)' is a standby group of 13 members with more than 4096 states");
        Analyze(units, $"{{parallel: [{string.Join(", ", names)}]}}", "--measure mttf").ReachesLimit("the block that holds 'u1'");
        Analyze(Valve, "{parallel: [valve]}", "--time 1e12").ReachesLimit("'valve' has had more tests");
    }

    private static Run Analyze(string components, string system, string options = "") =>
        Run.Ifr($"analyze - --levels 2 --format json {options}", $"{{components: {{{components}}}, system: {system}}}");
}
