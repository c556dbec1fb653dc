using System.Text.Json;
using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Evidence;

/// <summary>The gates whose causes only sometimes act, against their formulas by hand.</summary>
public class ChanceGateTests
{
    private const string Causes = """
        parameters: {p: [0.4, 0.6]}
        components:
          a: {unreliability: 0.1}
          b: {unreliability: 0.2}
        fault-tree: g
        gates:

        """;

    private const string Monotone = "{conditional: {of: [a, b], rows: [{when: [], probability: 0}, {when: [a, b], probability: 0.9}], otherwise: p}}";

    [Theory]
    [InlineData("g: {noisy-or: {of: {a: p, b: 1}}}", 0.232, 0.248)]
    [InlineData("g: {or: [{noisy-or: {of: {a: p}}}, b]}", 0.232, 0.248)]
    [InlineData($"g: {Monotone}", 0.122, 0.174)]
    [InlineData("g: {conditional: {of: [a, b], rows: [{when: a, probability: p}], otherwise: 0}}", 0.032, 0.048)]
    [InlineData("n: {noisy-or: {of: {a: p}}}\n  g: {and: [n, {or: [n, b]}]}", 0.04, 0.06)]
    [InlineData("n: &same {noisy-or: {of: {a: p}}}\n  m: *same\n  g: {and: [n, m]}", 0.016, 0.036)]
    [InlineData("n: {noisy-or: {of: {a: p}}}\n  m: {noisy-or: {of: {a: p}}}\n  g: {and: [n, m]}", 0.016, 0.036)]
    public void Each_gate_is_one_event_of_its_own(string gates, double lower, double upper) =>
        Run.Ifr("analyze - --format json", $"{Causes}  {gates}").Spans(lower, upper);

    [Fact]
    public void Each_unit_of_a_counted_cause_acts_on_its_own() =>
        Run.Ifr("analyze - --set a.count=2 --format json", $"{Causes}  g: {{noisy-or: {{of: {{a: p, b: 0}}}}}}")
            .Spans(1 - (0.96 * 0.96), 1 - (0.94 * 0.94));

    [Theory]
    [InlineData("{noisy-or: {of: {a: p, b: 1}}}", "g.leak=0.5", 0.616, 0.624)]
    [InlineData("{noisy-or: {of: {a: p, b: 1}}}", "g.b=0", 0.04, 0.06)]
    [InlineData("{count: 1, noisy-or: {of: {a: p, b: 1}}}", "g.b=0", 0.04, 0.06)]
    [InlineData(Monotone, "g.row-2=1", 0.124, 0.176)]
    public void A_chance_can_be_set_and_is_then_written(string gate, string setting, double lower, double upper)
    {
        var pair = setting.Split('=');
        var model = Formats.Studies.Study.Parse($"{Causes}  g: {gate}").With(pair[0], pair[1]).Model;
        Run.Ifr("analyze - --format json", model.ToYaml()).Spans(lower, upper);
    }

    [Fact]
    public void A_spread_widens_the_chances_too() =>
        Run.Ifr("analyze - --spread 0.5 --format json", "{components: {a: {unreliability: 1}}, fault-tree: {noisy-or: {of: {a: 0.2}}}}").Spans(0.1, 0.3);

    [Fact]
    public void Chances_are_ranked_as_inputs_and_never_as_causes()
    {
        var ranking = Run.Ifr("importance - --format json", $"{Causes}  g: {Monotone}").Result();
        string[] Names(string list) =>
            [.. ranking.GetProperty(list).EnumerateArray().Select(each => each.GetProperty("name").GetString()!).Order()];
        var sets = ranking.GetProperty("cutSets").EnumerateArray().ToArray();
        var both = ranking.GetProperty("elasticities").EnumerateArray().Single(input => input.GetProperty("name").GetString() == "g.row-2");

        Assert.Equal(["a", "b"], Names("units"));
        Assert.Equal(["a.unreliability", "b.unreliability", "g.row-2", "p"], Names("elasticities"));
        Assert.Equal(0.02 * 0.9 / 0.148, both.GetProperty("elasticity").GetDouble(), 1e-6);
        Assert.Equal(["b", "a", "a b"], sets.Select(set => string.Join(' ', set.GetProperty("units").EnumerateArray())));
        Assert.Equal([0.1, 0.05, 0.018], sets.Select(set => Math.Round(set.GetProperty("probability").GetDouble(), 12)));
    }

    // R = 0.5·e^−t + 0.5·e^−2t: half of a's failures act, so the mean life is 0.5/1 + 0.5/2.
    [Fact]
    public void A_monotone_table_over_lives_has_a_mean_life()
    {
        var (a, b) = (Block.Component("a", Failure.Exponential(1)), Block.Component("b", Failure.Exponential(1)));
        var table = FaultTree.Conditional("g", [a, b], [([], 0), ([a], 0.5)], otherwise: 1);

        Assert.Equal(0.75, table.Mttf().Nominal(), 1e-8);
    }

    [Fact]
    public void A_table_over_repaired_causes_has_a_frequency_but_no_first_failure()
    {
        var (a, b) = (Block.Component("a", Failure.Repairable(1, 1)), Block.Component("b", Failure.Repairable(1, 1)));
        var table = FaultTree.Conditional("g", [a, b], [([], 0), ([a], 0.2), ([b], 0.3)], otherwise: 0.9);

        Assert.Equal(0.25 * (0.2 + 0.3 + 0.7 + 0.6), table.Frequency().Nominal(), 1e-12);
        Assert.Contains("comes back to", Assert.Throws<IfrException>(() => table.Mttf()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Copies_of_a_gate_share_its_chances_in_a_file_too()
    {
        var sensors = FaultTree.NoisyOr("sensor", [(FaultTree.Event("smoke", 1), FuzzyNumber.Interval(0.2, 0.9))]).Copies(2);
        var exactlyOne = FaultTree.Xor(sensors);
        var read = JsonSerializer.Deserialize<Model>(JsonSerializer.Serialize(new Model("sensors", exactlyOne)))!.Tops[0].Block;

        Assert.All([exactlyOne, read], block => Assert.Equal(0.5, block.Unreliability().AlphaCut(0).Upper, 1e-6));
    }

    [Fact]
    public void Two_gates_of_one_name_are_refused()
    {
        Block Over(string cause) => FaultTree.NoisyOr("g", [(FaultTree.Event(cause, 0.1), 0.5)], leak: 0.1);
        var refusal = Assert.Throws<IfrException>(() => FaultTree.And(Over("a"), Over("b")).Unreliability());

        Assert.Contains("'g' names two different gates", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{conditional: {of: [a, b], rows: [{when: [], probability: 0}, {when: [a], probability: p}]}}", "stdin:7:33", "no row for [b]")]
    [InlineData("{conditional: {of: [a, b], rows: [{when: [a, b], probability: 0}, {when: [b, a], probability: p}], otherwise: 0}}", "stdin:7:72", "[a, b] is given twice")]
    [InlineData("{conditional: {of: [a], rows: [{when: [b], probability: p}], otherwise: 0}}", "stdin:7:45", "'b' is not among the causes of 'g'")]
    [InlineData("{conditional: {of: [a, a], rows: [], otherwise: p}}", "stdin:7:29", "stands twice")]
    [InlineData("{conditional: {of: [{not: a}], rows: [], otherwise: p}}", "stdin:7:26", "a name for each cause")]
    [InlineData("{conditional: {of: [a], rows: [{when: [a]}], otherwise: p}}", "stdin:7:37", "no 'probability'")]
    [InlineData("{noisy-or: {of: {a: 1.2}}}", "stdin:7:26", "the chance g.a is 1.2")]
    [InlineData("{noisy-or: {of: {a: 2 * p}}}", "stdin:7:26", "reaches 1.2")]
    [InlineData("{noisy-or: {of: {a: p}, leak: -0.1}}", "stdin:7:36", "keep it from 0 to 1")]
    [InlineData("{noisy-or: {of: [a, b]}}", "stdin:7:22", "give each cause with its chance")]
    [InlineData("{noisy-or: {of: {a: p, g: 0.5}}}", "stdin:7:29", "through the cycle g → g")]
    public void An_error_names_its_place(string gate, string place, string reason) =>
        Run.Ifr("check -", $"{Causes}  g: {gate}").IsRefused(place, reason);

    [Theory]
    [InlineData("explain examples/pump-room.yaml", "ignition: Q = 1 − (1 − 0.001)·(1 − ")]
    [InlineData("explain examples/pump-room.yaml --top alarm", "alarm: Q = 0.9·")]
    [InlineData("plot examples/pump-room.yaml --show diagram", "acts 0.9")]
    [InlineData("plot examples/pump-room.yaml --show diagram --top alarm", "TABLE")]
    [InlineData("compare examples/pump-room.yaml --second ignition.leak=0", "The second is better for every value")]
    [InlineData("analyze examples/pump-room.yaml --rigorous", "rounded outwards")]
    public void Every_command_takes_them(string line, string shown) =>
        Assert.Contains(shown, Run.Ifr(line).Success, StringComparison.Ordinal);
}
