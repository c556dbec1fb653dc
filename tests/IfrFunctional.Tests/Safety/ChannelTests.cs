using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Tests.Safety;

/// <summary>Named blocks with a count, and test intervals that a design decides.</summary>
public sealed class ChannelTests : IDisposable
{
    private const string Plan = "examples/test-plan.yaml";
    private const string Parts = "components: {a: {reliability: 0.9}, b: {reliability: 0.8}}";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("blocks: {line: {count: 2, series: [a, b]}}, system: {parallel: [line]}", "", 1 - (0.28 * 0.28))]
    [InlineData("blocks: {line: {count: 2, series: [a, b]}}, system: {parallel: [line]}", "--set line.count=3", 1 - (0.28 * 0.28 * 0.28))]
    [InlineData("blocks: {line: {count: 2, series: [a, b]}}, system: {parallel: [line]}", "--top line", 0.72)]
    [InlineData("blocks: {line: {count: 2, series: [a, b]}}, system: {series: [line#1, line#2]}", "", 0.72 * 0.72)]
    [InlineData("gates: {line: {count: 2, or: [a, b]}}, fault-tree: {and: [line]}", "--measure reliability", 1 - (0.28 * 0.28))]
    [InlineData(
        "blocks: {head: {count: 2, series: [a]}, line: {count: 2, series: [{parallel: [head]}, b]}}, system: {parallel: [line]}",
        "",
        1 - (0.208 * 0.208))]
    public void A_count_copies_a_block_with_all_its_units(string structure, string options, double expected) =>
        Assert.Equal(expected, Nominal(Run.Ifr($"analyze - --format json {options}", $"{{{Parts}, {structure}}}")), 1e-14);

    // Each unit keeps 0.09 of its 0.1, and one cause with 0.01 fails them all.
    [Theory]
    [InlineData(1, 0.99 * (1 - (0.09 * 0.09)))]
    [InlineData(2, 0.99 * (1 - (0.09 * 0.09 * 0.09 * 0.09)))]
    public void A_component_has_one_common_cause_for_all_the_copies(int count, double expected)
    {
        const string Structure = "blocks: {line: {count: 2, parallel: [a]}}, system: {parallel: [line]}";
        var model = $"{{components: {{a: {{count: {count}, unreliability: 0.1, common-cause: 0.1}}}}, {Structure}}}";
        Assert.Equal(expected, Nominal(Run.Ifr("analyze - --format json", model)), 1e-14);
    }

    [Fact]
    public void A_table_gives_each_part_of_a_channel_its_beta()
    {
        var table = scratch.Write("data.csv", "name,unreliability,common-cause\na,0.1,0.1\nb,0.2,0.5");
        var run = Run.Ifr($"analyze - --format json --data {table}", "{blocks: {line: {count: 2, series: [a, b]}}, system: {parallel: [line]}}");
        Assert.Equal(0.99 * 0.9 * (1 - Math.Pow(1 - (0.91 * 0.9), 2)), Nominal(run), 1e-14);
    }

    [Fact]
    public void A_count_that_was_set_is_written()
    {
        var model = Study.Parse($"{{{Parts}, blocks: {{line: {{count: 2, series: [a, b]}}}}, system: {{parallel: [line]}}}}").With("line.count", "3").Model;
        Assert.Equal(1 - Math.Pow(0.28, 3), ModelFile.Parse(model.ToYaml()).Tops[0].Block.Reliability().Nominal(), 1e-14);
    }

    [Theory]
    [InlineData("system: line", "needs a list")]
    [InlineData("system: {series: [{parallel: [line]}, a]}", "'a' is copied with 'line', and is used outside it too")]
    [InlineData("system: {series: [line#3]}", "there is no copy 'line#3'")]
    public void What_is_unclear_of_a_counted_block_is_refused(string system, string message) =>
        Run.Ifr("analyze -", $"{{{Parts}, blocks: {{line: {{count: 2, series: [a, b]}}}}, {system}}}").IsRefused(message);

    [Fact]
    public void A_design_pays_for_each_test_and_is_what_its_settings_give()
    {
        var designs = OpenModel.Parse(OpenModel.Read(Repository.PathOf(Plan)).ToYaml());
        var front = DesignAnalysis.Of(designs).Designs;
        Assert.Equal([9400, 12400, 18400, 18800, 24800, 36800], front.Select(design => design.Cost));
        Assert.All(front, design =>
        {
            var settings = $"--set line.count={design.Counts["line"]} --set \"valve.interval={design.Choices["valve.interval"]}\"";
            Assert.Equal(Nominal(Run.Ifr($"analyze {Plan} --levels 2 --format json {settings}")), design.Nominal, 1e-12);
        });
    }

    [Fact]
    public void The_front_of_open_intervals_in_votes_is_that_of_all_designs()
    {
        static Block Unit(string name, double rate, double interval) => Block.Component(name, Failure.Tested(rate, interval));
        static OpenBlock Open(string name, double rate, int least) =>
            OpenBlock.ChooseUnits(
                $"{name}.interval",
                new[] { 1, 2, 4, 8 }.Select(interval => ($"{interval}", OpenBlock.Units(Unit(name, rate, interval), 3 + (8.0 / interval), least, least + 2))));
        var open = OpenBlock.Series(OpenBlock.AtLeast(2, Open("sensor", 0.01, 2)), OpenBlock.Parallel(Open("valve", 0.03, 1)));

        var options = (from interval in new[] { 1, 2, 4, 8 } from more in new[] { 0, 1, 2 } select (Interval: interval, More: more)).ToArray();
        var all =
            from sensor in options
            from valve in options
            let sensors = Block.AtLeast(2, Unit("sensor", 0.01, sensor.Interval).Copies(2 + sensor.More))
            let valves = Block.Parallel(Unit("valve", 0.03, valve.Interval).Copies(1 + valve.More))
            let cost = ((2 + sensor.More) * (3 + (8.0 / sensor.Interval))) + ((1 + valve.More) * (3 + (8.0 / valve.Interval)))
            select (Cost: cost, Pfd: Block.Series(sensors, valves).Pfd(8).Nominal());
        var listed = all.ToArray();
        var best = listed.Where(one => !listed.Any(other => other.Cost <= one.Cost && other.Pfd < one.Pfd)).OrderBy(one => one.Cost);

        var front = open.Front(Goal.Of(Query.Pfd(8)));
        Assert.True(front.IsExact);
        Assert.Equal(best.Select(design => design.Cost), front.Designs.Select(design => design.Cost));
    }

    [Fact]
    public void A_design_says_what_its_architecture_allows()
    {
        const string Valve = "{count: {from: 1, to: 2}, cost: 1, tested: {rate: 1e-8, interval: 8760, type: A}}";
        var run = Run.Ifr("design - --at-most 1e-3", $"{{components: {{valve: {Valve}}}, system: {{parallel: [valve]}}}}");
        Assert.Contains("This one's architecture allows SIL 1.", run.Success, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("analyze -", "{choose: [1, 2]}", "leaves open x.interval")]
    [InlineData("analyze - --top x", "{choose: [1, 2]}", "leaves open x.interval")]
    [InlineData("design -", "{choose: [1, 2]}", "adds up over the time in service")]
    [InlineData("design - --time 4", "{choose: [1, 0]}", "give a time above 0")]
    [InlineData("design - --time 4", "{choose: [1, 1]}", "listed twice")]
    [InlineData("design - --time 4", "{choose: []}", "has no options")]
    public void A_bad_open_interval_is_refused(string command, string interval, string message) =>
        Run.Ifr(command, $"{{components: {{x: {{test-cost: 1, tested: {{rate: 0.01, interval: {interval}}}}}}}, system: x}}").IsRefused(message);

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();
}
