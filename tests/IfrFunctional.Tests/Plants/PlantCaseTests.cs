using System.Text.Json;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Tests.Plants;

/// <summary>The examples, against values from a separate solution of each whole model.</summary>
public class PlantCaseTests
{
    private const string Units = "components: {a: {count: 3, capacity: 50%, reliability: 0.9}}\n";

    [Theory]
    [InlineData("gas-plant.yaml --measure production", 0.9831641903406723, 0.9721790100990033, 0.990048015072298, 0.9652113673194771)]
    [InlineData("gas-plant.yaml --measure production --time 100", 0.9915802657361065, 0.9879156190736429, 0.9945580127277571, 0.9865145979914108)]
    [InlineData("gas-plant.yaml --measure availability", 0.9522200746974316, 0.925060991203609, 0.9721559980464123, 0.9127000920890735)]
    [InlineData("generators.yaml --measure reliability", 0.978714, 0.956522, 0.993339, 0.933888)]
    [InlineData("generators.yaml --measure production", 0.9931812, 0.9860586, 0.9978352, 0.9796064)]
    [InlineData("relay-line.yaml --measure reliability", 0.93684519, 0.8666576140234372, 0.9833075796484376, 0.77922304)]
    [InlineData("one-fitter.yaml --measure production", 0.994652312262568, 0.9639856259343471, 0.9993117142987478, 0.9639856259343471)]
    public void An_example_has_its_exact_band(string line, double nominal, double lower, double upper, double outerLower)
    {
        var run = Run.Ifr($"analyze examples/{line} --levels 2 --format json");
        var outer = run.Result().GetProperty("beta")[1].GetProperty("lower").GetDouble();
        double[] found = [Nominal(run), run.Support().Lower, run.Support().Upper, outer];

        Assert.All(found.Zip([nominal, lower, upper, outerLower]), each => Assert.Equal(each.Item2, each.Item1, 1e-9));
        Assert.True(run.Result().GetProperty("exact").GetBoolean());
    }

    [Theory]
    [InlineData("system: {parallel: [a]}", 0.972 + (0.027 / 2))]
    [InlineData("system: {at-least: {k: 2, of: [a]}}", 0.972)]
    [InlineData("system: {at-least: {k: 3, of: [a]}}", 0.729)]
    [InlineData("fault-tree: {and: [a]}", 0.972 + (0.027 / 2))]
    [InlineData("demand: 50%\nsystem: {series: [a]}", 0.729)]
    [InlineData("demand: 150%\nsystem: {parallel: [a]}", 0.9)]
    [InlineData("demand: 50%\nsystem: {consecutive: {k: 2, of: [a]}}", 0.981)]
    public void Each_block_delivers_what_the_manual_says(string system, double production) =>
        Assert.Equal(production, Nominal(Run.Ifr("analyze - --measure production --format json", Units + system)), 1e-12);

    // Both inlets lead through b, which limits them together.
    [Fact]
    public void A_node_of_a_network_has_one_capacity()
    {
        const string Model = """
            demand: 1
            components: {a: {count: 2, capacity: 0.8, reliability: 0.5}, b: {capacity: 0.9, reliability: 1}, c: {capacity: 0.1, reliability: 1}}
            system: {network: {source: s, sink: t, links: [[s, a#1], [s, a#2], [a#1, b], [a#2, b], [b, t], [s, c], [c, t]]}}
            """;
        var expected = 0.1 + (0.25 * 0.9) + (0.5 * 0.8);
        Assert.Equal(expected, Nominal(Run.Ifr("analyze - --measure production --format json", Model)), 1e-12);
        Run.Ifr("analyze - --set demand=1.1", Model).IsRefused("can never be met", "delivers 1");
    }

    [Theory]
    [InlineData("capacity", "50%", "100%")]
    [InlineData("Capacity (%)", "50", "100%")]
    [InlineData("Capacity (t/h)", "60", "120 t/h")]
    public void A_table_gives_capacities(string header, string cell, string demand)
    {
        using var scratch = new Scratch();
        var table = scratch.Write("units.csv", $"name,count,{header},reliability\na,3,{cell},0.9\n");
        var run = Run.Ifr(
            ["analyze", "-", "--data", table, "--measure", "production", "--format", "json"],
            $"demand: {demand}\nsystem: {{parallel: [a]}}");
        Assert.Equal(0.972 + (0.027 / 2), Nominal(run), 1e-12);
    }

    [Fact]
    public void The_levels_and_the_losses_are_listed()
    {
        const string Model = """
            components: {a: {count: 2, capacity: 50%, reliability: [0.8, 1]}, b: {reliability: 0.95}}
            system: {series: [{parallel: [a]}, b]}
            """;
        static double[] Column(JsonElement rows, string key) =>
            [.. rows.EnumerateArray().Select(row => Math.Round(row.GetProperty(key).GetDouble(), 12))];

        var levels = Run.Ifr("analyze - --measure production --format json", Model).Result().GetProperty("outputs");
        Assert.Equal([1, 0.5, 0], Column(levels, "share"));
        Assert.Equal([0.7695, 0.171, 0.0595], Column(levels, "probability"));
        Assert.Equal(0.96 * 0.95, levels[1].GetProperty("atLeast").GetProperty("support").GetProperty("lower").GetDouble(), 1e-12);

        var losses = Run.Ifr("importance - --measure production --format json", Model).Result().GetProperty("losses");
        Assert.Equal([0.095, 0.045], Column(losses, "gain"));
        Assert.Equal(0.095 / 0.14, Column(losses, "share")[0], 1e-12);
    }

    // Two units can meet the demand, and give 0.8 at worst. Three give 0.944, and four 0.9856.
    [Fact]
    public void The_cheapest_plant_is_sure_to_deliver()
    {
        var study = Study.Parse("""
            components: {a: {count: {from: 1, to: 6}, cost: 1, capacity: 50%, reliability: [0.8, 0.9]}}
            system: {parallel: [a]}
            """);
        var front = study.Design(new() { Measure = Measure.Production }).Designs;

        Assert.Equal([2, 3, 4, 5, 6], front.Select(design => design.Cost));
        Assert.Contains("costs 4", study.Design(new() { Measure = Measure.Production, Target = 0.95 }).Verdict, StringComparison.Ordinal);
    }

    // The gain of a third unit falls as p grows, and is multiplied by the chance that b works.
    [Fact]
    public void A_comparison_cancels_the_stages_that_both_plants_have()
    {
        const string Model = """
            components: {a: {count: 2, capacity: 50%, reliability: [0.8, 0.9]}, b: {reliability: [0.5, 1]}}
            system: {series: [{parallel: [a]}, b]}
            """;
        static double Gain(double p) => (p * p * p) + (3 * p * p * (1 - p)) + (1.5 * p * (1 - p) * (1 - p)) - p;

        var difference = Study.Parse(Model)
            .Compare(new() { By = new() { Measure = Measure.Production }, First = [new("a.count", "3")] })
            .Difference;
        Assert.Equal(0.5 * Gain(0.9), difference.Levels[0].Alpha.Lower, 1e-7);
        Assert.Equal(Gain(0.8), difference.Levels[0].Alpha.Upper, 1e-7);
    }

    [Theory]
    [InlineData("explain examples/gas-plant.yaml --measure production", "P = 1 × 0.9295808 + 0.7 × 0.05305827")]
    [InlineData("explain examples/one-fitter.yaml", "a chain of 12 states")]
    [InlineData("check examples/one-fitter.yaml", "repairs 1 at a time: pump, then compressor")]
    [InlineData("report examples/gas-plant.yaml -o -", "Who loses how much")]
    [InlineData("report examples/generators.yaml -o -", "In parallel: the outputs add up.")]
    [InlineData("plot examples/gas-plant.yaml --show output -o -", "Chance of less")]
    [InlineData("plot examples/gas-plant.yaml --show importance --measure production -o -", "Share of the loss")]
    [InlineData("importance examples/one-fitter.yaml", "share of the loss")]
    [InlineData("analyze examples/one-fitter.yaml --measure production --sweep fitter.count=1,2", "0.994652")]
    public void Every_command_takes_them(string line, string shown) =>
        Assert.Contains(shown, Run.Ifr(line).Success, StringComparison.Ordinal);

    [Theory]
    [InlineData("gas-plant.yaml --set demand=130%", "the demand of 1.3 can never be met", "held back by")]
    [InlineData("gas-plant.yaml --top cooler", "in 'cooler' the demand of 100% can never be met", "60%")]
    [InlineData("gas-plant.yaml --set cooler.capacity=60", "not in the same terms", "'60'")]
    [InlineData("gas-plant.yaml --set cooler.capacity=-1", "the capacity of 'cooler' is -1", "give 0")]
    [InlineData("gas-plant.yaml --set \"cooler.capacity=[0.5, 0.6]\"", "the capacity is", "give one number")]
    [InlineData("gas-plant.yaml --set dryer.capacity.blocked=10%", "which is not up", "'blocked'")]
    [InlineData("gas-plant.yaml --set dryer.capacity.wet=10%", "none of its states", "clean, fouled")]
    [InlineData("one-fitter.yaml --set pump.capacity=120", "has no demand", "demand: 120")]
    [InlineData("one-fitter.yaml --set fitter.count=0", "the crew 'fitter' is 0", "1 or more")]
    [InlineData("relay-line.yaml --set demand=5", "no component has a capacity", "'5'")]
    public void A_bad_value_is_refused(string line, string what, string more) => Run.Ifr($"analyze examples/{line}").IsRefused(what, more);

    [Theory]
    [InlineData("{f: {serves: [a]}, g: {serves: [a#2]}}", "{parallel: [a]}", "and so does 'f'")]
    [InlineData("{f: {serves: [a, a#1]}}", "{parallel: [a]}", "twice on its list")]
    [InlineData("{f: {serves: [a#4]}}", "{parallel: [a]}", "no unit 'a#4'")]
    [InlineData("{f: {serves: [w]}}", "{parallel: [a]}", "make it repairable")]
    [InlineData("{f: {serves: [x]}}", "{parallel: [a]}", "which is no component")]
    [InlineData("{f: {serves: [a]}}", "{standby: {of: [a], crews: 2}}", "crews of its own")]
    [InlineData("{f: {serves: [a]}}", "{series: [a#3, {standby: {of: [a]}}]}", "uses it from the start")]
    public void A_bad_crew_is_refused(string crews, string system, string why) =>
        Run.Ifr(
            "analyze -",
            $"components: {{a: {{count: 3, repairable: {{rate: 1, repair-time: 1}}}}, w: {{reliability: 0.9}}}}\ncrews: {crews}\nsystem: {{series: [w, {system}]}}")
            .IsRefused(why);

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();
}
