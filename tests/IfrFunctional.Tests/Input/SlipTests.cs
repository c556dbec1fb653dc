namespace IfrFunctional.Tests.Input;

/// <summary>Input that would answer another question than its author's is refused, and the advice ends the refusal.</summary>
public class SlipTests
{
    private const string Pairs = "components: {p: {count: 2, reliability: 0.9}, v: {count: 2, reliability: 0.9}}\n";

    [Theory]
    [InlineData("100 - 200 FIT", "\"[100, 200] FIT\"")]
    [InlineData("100 – 200 FIT", "\"[100, 200] FIT\"")]
    [InlineData("100 + 200 FIT", "as in 100 FIT")]
    [InlineData("1e-6 +- 1e-7", "'+-' is no operator")]
    [InlineData("{failure-times: [2, 3, 5 yr], confidence: 0.9}", "as in 3 yr")]
    public void A_range_is_not_read_as_arithmetic_nor_one_unit_as_two(string rate, string advice) =>
        Run.Ifr("analyze - --time 1000", $"time-unit: h\ncomponents: {{a: {{exponential: {{rate: {rate}}}}}}}\nsystem: a").IsRefused("stdin:2:", advice);

    [Theory]
    [InlineData("times: [8,760]", "", "write 8760 if it is one number")]
    [InlineData("times: 175,200", "", "write 175200 if it is one number")]
    [InlineData("", "--time 8,760", "write 8760 if it is one number")]
    [InlineData("", "--time 0,5", "write 0.5 if it is one number")]
    [InlineData("", "--time \"1,5 yr\"", "write 1.5 if it is one number")]
    [InlineData("times: [1, 2, 5 yr]", "", "as in 2 yr")]
    [InlineData("", "--time \"1, 2, 5 yr\"", "as in 2 yr")]
    [InlineData("", "--time 10 --sweep \"a.rate=100, 200 FIT\"", "as in 100 FIT")]
    public void A_list_that_may_be_read_in_two_ways_is_refused(string line, string options, string advice) =>
        Timed(line, options).IsRefused(advice);

    [Theory]
    [InlineData("times: [8, 760]", "", 8, 760)]
    [InlineData("", "--time 100,200", 100, 200)]
    [InlineData("", "--time \"[1, 2] yr\"", 8760, 17520)]
    [InlineData("", "--time \"1000, 1 yr\"", 1000, 8760)]
    public void A_plain_list_is_read(string line, string options, double first, double second) =>
        Assert.Equal([first, second], Timed(line, options).Json.GetProperty("results").EnumerateArray().Select(result => result.GetProperty("time").GetDouble()));

    [Theory]
    [InlineData("wron", "failed", "'wron' looks like 'worn'")]
    [InlineData("worn", "Good", "'Good' looks like 'good'")]
    [InlineData("used", "failed", "'used' of 'd' cannot be reached")]
    public void A_slip_makes_no_new_state(string from, string to, string cause) => Chain(from, to).IsRefused("stdin:", cause);

    [Fact]
    public void The_chain_with_no_slip_has_two_stages() =>
        Assert.Equal(2 * Math.Exp(-1), Chain("worn", "failed").Result().GetProperty("nominal").GetDouble(), 1e-12);

    [Theory]
    [InlineData("Fire")]
    [InlineData("frie")]
    public void A_slip_makes_no_new_outcome(string slip) =>
        Run.Ifr("analyze - --top fire", $$$"""
            components: {a: {unreliability: 0.1}, b: {unreliability: 0.2}}
            event-trees:
              leak:
                frequency: 0.1/yr
                tree: {ask: a, works: {ask: b, works: safe, fails: fire}, fails: {{{slip}}} }
            """).IsRefused($"'{slip}'", "looks like");

    [Theory]
    [InlineData("system: {parallel: [{series: [p, v]}, {series: [p, v]}]}")]
    [InlineData("system: {parallel: [{series: [p, v]}]}")]
    [InlineData("blocks: {train: {series: [p, v]}}\nsystem: {parallel: [train]}")]
    [InlineData("fault-tree: {and: [{or: [p, v]}, {or: [p, v]}]}")]
    public void Trains_of_the_same_units_are_refused(string structure) =>
        Run.Ifr("analyze -", Pairs + structure).IsRefused("no redundancy", "[p#1, v#1]");

    [Fact]
    public void Trains_of_their_own_units_are_redundant() =>
        Run.Ifr("analyze - --format json", Pairs + "system: {parallel: [{series: [p#1, v#1]}, {series: [p#2, v#2]}]}")
            .Spans(1 - (0.19 * 0.19), 1 - (0.19 * 0.19));

    [Theory]
    [InlineData("{parallel: [a, b]}")]
    [InlineData("{standby: {of: [a, b]}}")]
    public void Two_single_units_cannot_share_a_common_cause(string system) =>
        Run.Ifr("analyze - --time 10", $"components: {{a: &unit {{exponential: {{rate: 1e-3}}, common-cause: {{beta: 0.1}}}}, b: *unit}}\nsystem: {system}")
            .IsRefused("stdin:", "common cause");

    [Theory]
    [InlineData("idle=2")]
    [InlineData("v.reliability=0.5")]
    public void A_setting_that_changes_nothing_is_refused(string setting) =>
        Run.Ifr($"analyze - --set {setting}", Pairs + "parameters: {idle: 1}\nsystem: {parallel: [p]}").IsRefused("changes nothing");

    [Fact]
    public void A_count_beyond_the_units_that_are_named_is_told()
    {
        const string Named = "components: {p: {count: 3, reliability: 0.9}}\nsystem: {parallel: [p#1, p#2]}";
        Assert.Contains("'p#3' is never used", Run.Ifr("analyze -", Named).Error, StringComparison.Ordinal);
        Assert.Equal("", Run.Ifr("analyze - --set p.count=2", Named).Error);
        Run.Ifr("analyze - --sweep p.count=2,4", Named).IsRefused("is set to 4", "'p#3'");
    }

    [Theory]
    [InlineData("gate top = a or b;\nbasic-event a = 0.01;\nbasic-event b = 0.1;", "S2ML+SBE")]
    [InlineData("""{"toplevel": "0", "nodes": []}""", "Storm's JSON")]
    public void Another_tools_format_is_named(string text, string format) =>
        Run.Ifr("analyze -", text).IsRefused(format, "Open-PSA (XML) and Galileo");

    private static Run Timed(string line, string options) =>
        Run.Ifr($"analyze - --measure reliability --format json {options}", $"time-unit: h\n{line}\ncomponents: {{a: {{exponential: {{rate: 1e-4}}}}}}\nsystem: a");

    private static Run Chain(string from, string to) =>
        Run.Ifr("analyze - --measure reliability --time 100 --format json", $$"""
            components:
              d:
                markov:
                  start: good
                  up: [good, worn]
                  transitions:
                    - {from: good, to: worn, rate: 1e-2}
                    - {from: {{from}}, to: {{to}}, rate: 1e-2}
            system: d
            """);
}
