using System.Text.Json;

namespace IfrFunctional.Tests.Command;

public class ImportanceTests
{
    // Q = a·(b + c − b·c) = 0.1 × 0.44.
    private const string Tree = """
        components: {a: {unreliability: [0.05, 0.1, 0.15]}, b: {unreliability: [0.1, 0.2, 0.3]}, c: {unreliability: 0.3}}
        fault-tree: {and: [a, {or: [b, c]}]}
        """;

    [Fact]
    public void The_measures_are_those_worked_by_hand()
    {
        var result = Run.Ifr("importance - --cut 0,1 --format json", Tree).Result();
        static double At(JsonElement element, params string[] path) =>
            Math.Round(path.Aggregate(element, (inner, key) => inner.GetProperty(key)).GetDouble(), 12);
        var units = result.GetProperty("units").EnumerateArray().ToDictionary(unit => unit.GetProperty("name").GetString()!);

        Assert.Equal(["a", "c", "b"], units.Keys);
        Assert.Equal("Infinity", units["a"].GetProperty("riskReductionWorth").GetString());
        Assert.Equal((0.44, 1, 10), (At(units["a"], "birnbaum"), At(units["a"], "diagnostic"), At(units["a"], "riskAchievementWorth")));
        Assert.Equal((0.035, 0.105), (At(units["b"], "birnbaumRange", "lower"), At(units["b"], "birnbaumRange", "upper")));

        // The width is 0.15 × 0.51 − 0.05 × 0.37 = 0.058, and with a known it is 0.1 × 0.14.
        Assert.Equal(0.044, At(result.GetProperty("widthShares")[0], "reduction"));
        Assert.Equal([0.03, 0.02], result.GetProperty("cutSets").EnumerateArray().Select(set => At(set, "probability")));
    }

    [Fact]
    public Task Layout() => Verify(Run.Ifr("importance - --cut 0.5,0.5", Tree).Success);

    [Fact]
    public void Cut_sets_are_refused_only_when_they_are_asked_of_a_tree_that_is_not_coherent()
    {
        Assert.Equal(JsonValueKind.Null, Run.Ifr("importance examples/interlock.yaml --format json").Result().GetProperty("cutSets").ValueKind);
        Run.Ifr("importance examples/interlock.yaml --cut-sets 3").IsRefused("needs a coherent system");
    }
}
