using System.Text.Json;

namespace IfrFunctional.Tests.Dynamic;

/// <summary>The examples, against values from a separate solution of each whole model.</summary>
public class DynamicCaseTests
{
    [Theory]
    [InlineData("heart-pump.yaml --measure unreliability --time 1", 0.6579002969690536, 0.6200066451056718, 0.7167663565294817, 0.5930406973926357, 0.7505416047027518)]
    [InlineData("heart-pump.yaml --measure mttf", 0.8597360003706616, 0.7760018604172697, 0.9218549037675106, 0.7320381607880169, 0.9745354877068679)]
    [InlineData("late-alarm.yaml --measure unreliability --time 2", 0.179378209204779, 0.07562299735765565, 0.22385974296615188, 0.03993601044227875, 0.22385974296614525)]
    [InlineData("flight.yaml --measure unreliability", 0.0008293148824568637, 0.000412204246862252, 0.0020999385739926754, 0.00021190998250873884, 0.0033344269178179607)]
    [InlineData("flight.yaml --measure unreliability --top cruise", 0.0008087604945667462, 0.00040209232799332553, 0.0020458271811396316, 0.00020188299654304748, 0.0032738622541434725)]
    public void An_example_has_its_exact_band(string line, double nominal, double lower, double upper, double outerLower, double outerUpper)
    {
        var result = Run.Ifr($"analyze examples/{line} --levels 2 --format json").Result();
        static double[] Ends(JsonElement cut) => [cut.GetProperty("lower").GetDouble(), cut.GetProperty("upper").GetDouble()];
        double[] found = [result.GetProperty("nominal").GetDouble(), .. Ends(result.GetProperty("alpha")[0]), .. Ends(result.GetProperty("beta")[1])];

        Assert.All(found.Zip([nominal, lower, upper, outerLower, outerUpper]), each => Assert.Equal(each.Item2, each.Item1, 1e-6 * each.Item2));
        Assert.True(result.GetProperty("exact").GetBoolean());
    }

    [Theory]
    [InlineData("explain examples/late-alarm.yaml --time 2", "a chain of")]
    [InlineData("explain examples/flight.yaml", "by the end of cruise")]
    [InlineData("report examples/late-alarm.yaml --time 2 -o -", "PAND")]
    [InlineData("report examples/flight.yaml -o -", "stress: engine × 20")]
    [InlineData("analyze examples/flight.yaml --levels 2", "cruise")]
    [InlineData("importance examples/flight.yaml", "engine.rate")]
    [InlineData("importance examples/flight.yaml", "if a unit never failed")]
    [InlineData("importance examples/heart-pump.yaml --time 1 --format json", "ifPerfect")]
    [InlineData("importance examples/late-alarm.yaml --time 2", "leak.rate")]
    [InlineData("compare examples/flight.yaml --first engine.count=2 --second engine.count=3", "engine.count")]
    public void Every_command_takes_them(string line, string shown) => Assert.Contains(shown, Run.Ifr(line).Success, StringComparison.Ordinal);

    // By the balance of its four states, with b failing only to start, the pair is down for 1/101 of the time.
    [Fact]
    public void A_spare_that_never_fails_is_still_repaired_when_it_does_not_start()
    {
        const string Pair = """
            components: {a: {repairable: {rate: 0.01, repair-time: 10}}, b: {repairable: {rate: 0.02, repair-time: 10}}}
            system: {standby: {of: [a, b], switch: 0.9, crews: 1}}
            """;
        var members = Run.Ifr("importance - --measure unavailability --format json", Pair).Result().GetProperty("members");
        Assert.Equal("b", members[1].GetProperty("name").GetString());
        Assert.Equal(1.0 / 101, members[1].GetProperty("ifPerfect").GetDouble(), 1e-12);
    }
}
