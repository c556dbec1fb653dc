using System.Text.Json;

namespace IfrFunctional.Tests.Designs;

/// <summary>spares.json comes from a separate calculation that lists every design.</summary>
public class DesignCommandTests
{
    private const string Spares = "design examples/spares.yaml";

    private const string Votes = """
        components:
          sensor: {count: {from: 1, to: 3}, cost: 0.1, reliability: "[0.9, 0.95]"}
          frame: {cost: 0.2, reliability: 0.99}
        blocks:
          vote: {choose: [two, {series: [sensor]}]}
          two: {at-least: {k: 2, of: [sensor]}}
        system: {series: [vote, frame]}
        """;

    [Fact]
    public void The_front_is_that_of_listing_every_design()
    {
        var json = Run.Ifr($"{Spares} --format json").Json;
        var expected = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("tests/IfrFunctional.Tests/Designs/spares.json"))).RootElement;
        Assert.True(json.GetProperty("exact").GetBoolean());
        Assert.Equal(expected.GetArrayLength(), Designs(json).Length);
        foreach (var (right, found) in expected.EnumerateArray().Zip(Designs(json)))
        {
            Assert.All(["cost", "counts", "choices"], key => Assert.True(JsonElement.DeepEquals(right.GetProperty(key), found.GetProperty(key)), $"{found}"));
            Assert.All(["nominal", "lower", "upper"], key => Assert.Equal(right.GetProperty(key).GetDouble(), found.GetProperty(key).GetDouble(), 1e-13));
        }
    }

    [Theory]
    [InlineData("--target 0.9", 50)]
    [InlineData("--target 0.9 --by nominal", 38)]
    [InlineData("--measure unreliability --at-most 0.1", 50)]
    [InlineData("--target 0.852384897", 40)]
    [InlineData("--budget 49.5", 47)]
    [InlineData("--budget 50 --target 0.9", 50)]
    public void A_target_or_a_budget_gives_one_design(string options, double cost) =>
        Assert.Equal([cost], Costs(Run.Ifr($"{Spares} {options} --format json").Json));

    [Theory]
    [InlineData("--target 0.999", 84)]
    [InlineData("--target 0.9 --budget 49", 47)]
    [InlineData("--budget 1", 23)]
    public void Where_none_will_do_the_closest_is_named(string options, double cost)
    {
        var json = Run.Ifr($"{Spares} {options} --format json").Json;
        Assert.Empty(Designs(json));
        Assert.Equal(cost, json.GetProperty("closest").GetProperty("cost").GetDouble());
    }

    [Fact]
    public void A_design_that_cannot_exist_is_passed_over_and_costs_add_as_decimals()
    {
        var json = Run.Ifr("design - --format json", Votes).Json;
        Assert.Equal([0.3, 0.5], Costs(json));
        Assert.Equal(0.99 * ((3 * 0.81) - (2 * 0.729)), Designs(json)[1].GetProperty("lower").GetDouble(), 1e-14);
    }

    [Fact]
    public void An_option_that_is_not_taken_need_not_exist()
    {
        Run.Ifr("analyze - --set sensor.count=1 --set vote=2 --format json", Votes).Spans(0.99 * 0.9, 0.99 * 0.95);
        Run.Ifr("analyze - --set sensor.count=1 --set vote=two", Votes).IsRefused("stdin:6", "k is 2, but the list has 1");
    }

    [Fact]
    public void A_fault_tree_is_designed_by_its_top_event_and_with_a_spread()
    {
        const string Tree = """
            components:
              pump: {count: {from: 1, to: 2}, cost: 1, unreliability: 0.1}
              power: {unreliability: 0.01}
            fault-tree: {or: [{and: [pump]}, power]}
            """;
        var uppers = Designs(Run.Ifr("design - --spread 0.5 --format json", Tree).Json).Select(design => design.GetProperty("upper").GetDouble());
        Assert.Equal([1 - (0.85 * 0.985), 1 - ((1 - (0.15 * 0.15)) * 0.985)], uppers, (x, y) => Math.Abs(x - y) < 1e-15);
    }

    // With repair, a pair outlives the first failure of each unit: R(t) of two units with λ = 0.1 and μ = 1 has a closed form.
    [Fact]
    public void Reliability_under_repair_is_not_put_together_from_the_units()
    {
        const string Pair = """
            components:
              a: {count: {from: 1, to: 2}, cost: 1, repairable: {rate: 0.1, repair-time: 1}}
              b: {repairable: {rate: 0.1, repair-time: 1}}
            system: {parallel: [{parallel: [a]}, b]}
            """;
        var root = Math.Sqrt((1.3 * 1.3) - (8 * 0.01));
        var (slow, fast) = ((-1.3 + root) / 2, (-1.3 - root) / 2);
        var first = Designs(Run.Ifr("design - --measure reliability --time 10 --format json", Pair).Json)[0];
        Assert.Equal(((slow * Math.Exp(10 * fast)) - (fast * Math.Exp(10 * slow))) / (slow - fast), first.GetProperty("lower").GetDouble(), 1e-10);
    }

    [Fact]
    public void A_search_that_runs_out_says_so()
    {
        var stages = Enumerable.Range(0, 6).ToArray();
        var model = $"components:\n{string.Concat(stages.Select(i => $"  u{i}: {{count: {{from: 1, to: 4}}, cost: {i + 1}, exponential: {{rate: 0.{i + 1}}}}}\n"))}"
            + $"system: {{series: [{string.Join(", ", stages.Select(i => $"{{parallel: [u{i}]}}"))}]}}";
        var json = Run.Ifr("design - --life-at 0.9 --search-effort 0.002 --format json", model).Json;
        Assert.False(json.GetProperty("exact").GetBoolean());
        Assert.Equal((21, 84), (Costs(json)[0], Costs(json)[^1]));
        Assert.Contains("Not exact", json.GetProperty("notes")[0].GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("analyze")]
    [InlineData("importance")]
    [InlineData("plot")]
    [InlineData("explain")]
    public void An_open_model_says_how_to_fix_it(string command) =>
        Run.Ifr($"{command} examples/spares.yaml").IsRefused("spares.yaml:3:", "--set pump.count=4 --set valves=new-valves", "ifr design");

    [Theory]
    [InlineData("{count: {from: 0, to: 2}, reliability: 0.9}", "{parallel: [a]}", "starts at 0")]
    [InlineData("{count: {from: 3, to: 2}, reliability: 0.9}", "{parallel: [a]}", "from 3 back to 2")]
    [InlineData("{count: {from: 1}, reliability: 0.9}", "{parallel: [a]}", "'to'")]
    [InlineData("{cost: -1, reliability: 0.9}", "a", "the cost is -1")]
    [InlineData("{cost: [1, 2], reliability: 0.9}", "a", "one finite number")]
    [InlineData("{count: {from: 1, to: 2}, reliability: 0.9}", "{choose: [a]}", "needs a list")]
    [InlineData("{count: {from: 1, to: 2}, reliability: 0.9}", "{at-least: {k: 3, of: [a]}}", "k is 3")]
    [InlineData("{reliability: 0.9}", "{choose: []}", "no options")]
    [InlineData("{reliability: 0.9}", "{choose: [a, a]}", "twice")]
    [InlineData("{reliability: 0.9}", "{choose: [a, b]}", "unknown name 'b'")]
    public void A_bad_opening_is_refused_at_its_place(string component, string system, string message) =>
        Run.Ifr("design -", $"components:\n  a: {component}\nsystem: {system}").IsRefused("stdin:", message);

    [Theory]
    [InlineData("--at-most 0.9", "use --target 0.9")]
    [InlineData("--measure unreliability --target 0.1", "use --at-most 0.1")]
    [InlineData("--budget -1", "the budget is -1")]
    [InlineData("--cut 0.8,0.8", "α^δ + β^δ")]
    [InlineData("--measure mttf", "fixed probability")]
    [InlineData("--set valves=old", "new-valves or proven-valves")]
    public void A_bad_question_is_refused(string options, string message) => Run.Ifr($"{Spares} {options}").IsRefused(message);

    private static JsonElement[] Designs(JsonElement json) => [.. json.GetProperty("designs").EnumerateArray()];

    private static double[] Costs(JsonElement json) => [.. Designs(json).Select(design => design.GetProperty("cost").GetDouble())];
}
