using System.Text.Json;

namespace IfrFunctional.Tests.Command;

/// <summary>Rankings that solve again only what an input reaches.</summary>
public class LargeImportanceTests
{
    private const int Pairs = 12;

    [Fact]
    public void The_inputs_of_an_MTTF_rank_as_by_solving_it_anew()
    {
        var components = Enumerable.Range(0, Pairs)
            .Select(i => $"u{i}: {{count: 2, weibull: {{shape: 1.5, scale: [{Least(i)}, {2 * Least(i)}]}}}}");
        var parts = Enumerable.Range(0, Pairs).Select(i => $"{{parallel: [u{i}]}}");
        var model = $"components: {{{string.Join(", ", components)}}}\nsystem: {{series: [{string.Join(", ", parts)}]}}";
        var json = Run.Ifr("importance - --measure mttf --format json", model).Json;

        var width = Mttf(2, ofFirst: 2) - Mttf(1, ofFirst: 1);
        var pinched = Mttf(2, ofFirst: 1.5) - Mttf(1, ofFirst: 1.5);
        var elasticity = (Mttf(1.5, ofFirst: 1.5 * 1.0001) - Mttf(1.5, ofFirst: 1.5 * 0.9999)) / (0.0002 * Mttf(1.5, ofFirst: 1.5));
        Assert.Equal(1 - (pinched / width), Row(json, "widthShares", "u0").GetProperty("share").GetDouble(), 1e-9);
        Assert.Equal(elasticity, Row(json, "elasticities", "u0.scale").GetProperty("elasticity").GetDouble(), 1e-8);
    }

    [Fact]
    public void Of_many_groups_the_members_of_the_most_critical_are_ranked()
    {
        const int Groups = 100;
        var components = Enumerable.Range(1, Groups).Select(i => $"u{i}: {{count: 2, exponential: {{rate: {i}e-4}}}}");
        var parts = Enumerable.Range(1, Groups).Select(i => $"{{standby: {{of: [u{i}], switch: 0.99}}}}");
        var model = $"components: {{{string.Join(", ", components)}}}\nsystem: {{series: [{string.Join(", ", parts)}]}}";
        var members = Run.Ifr("importance - --time 10 --format json", model).Json.GetProperty("results")[0].GetProperty("members");

        var expected = Enumerable.Range(76, 25).SelectMany(i => new[] { $"u{i}#1", $"u{i}#2" });
        Assert.Equivalent(expected, members.EnumerateArray().Select(row => row.EnumerateObject().First().Value.GetString()), strict: true);
    }

    private static int Least(int pair) => 1000 + (100 * pair);

    // The trapezoid rule in ln t converges very fast on a smooth life.
    private static double Mttf(double ofOthers, double ofFirst)
    {
        double Pair(int i, double time) => 1 - Math.Pow(1 - Math.Exp(-Math.Pow(time / (Least(i) * (i == 0 ? ofFirst : ofOthers)), 1.5)), 2);
        return Enumerable
            .Range(-500, 750)
            .Select(step => Math.Exp(0.05 * step))
            .Sum(time => 0.05 * time * Enumerable.Range(0, Pairs).Aggregate(1.0, (product, i) => product * Pair(i, time)));
    }

    private static JsonElement Row(JsonElement json, string table, string name) =>
        json.GetProperty("results")[0].GetProperty(table).EnumerateArray()
            .First(row => row.EnumerateObject().First().Value.GetString() == name);
}
