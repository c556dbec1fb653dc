using System.Text.Json;

namespace IfrFunctional.Tests.Designs;

public class CompareTests
{
    private const string Model = """
        parameters: {shared: "1 / [5000, 9000]"}
        components:
          pump: {count: {from: 1, to: 3}, reliability: "(0.3, 0.6, 0.9)"}
          old: {unreliability: "(0.03, 0.04, 0.05)"}
          new: {unreliability: "(0.01, 0.02, 0.15)"}
          fitted: {weibull: {failure-times: [3100, 5400, 6900, 8200, 9800], suspensions: [7000], confidence: 0.9}}
          repaired: {repairable: {mtbf: "[1000, 2000]", mttr: "[5, 10]"}}
          named: {exponential: {rate: 2 * shared}}
        blocks:
          pumps: {parallel: [pump]}
        system: {series: [pumps, old, new, fitted, repaired, named]}
        """;

    // p − (1 − (1 − p)²) = −p(1 − p), which is least at p = 0.5 and not at an end.
    [Fact]
    public void A_spare_always_wins_though_the_bands_overlap()
    {
        const string Line = "compare - --top pumps --first pump.count=1 --second pump.count=2";
        var json = Run.Ifr($"{Line} --format json", Model).Json;
        Assert.Equal(-0.25, Range(json).Lower, 1e-6);
        Assert.Equal(-0.09, Range(json).Upper, 1e-9);
        Assert.Equal((0, 1), (Wins(json, "first", "possibility"), Wins(json, "second", "necessity")));
        Assert.Contains("The second is better for every value of the inputs, though their ranges overlap; that holds if every input lies within its range", Run.Ifr(Line, Model).Success, StringComparison.Ordinal);
    }

    // The cuts meet where 0.04 − 0.01·d = 0.02 + 0.13·d, at d = 1 − α = 1/7.
    [Fact]
    public void Two_parts_that_share_nothing_are_compared_by_their_cuts()
    {
        var json = Run.Ifr("compare - --top old --top new --measure unreliability --format json", Model).Json;
        Assert.Equal(6.0 / 7, Wins(json, "first", "possibility"), 1e-9);
        Assert.Equal(1.0 / 7, Wins(json, "second", "necessity"), 1e-9);
        Assert.Equal(-0.12, Range(json).Lower, 1e-15);
    }

    [Theory]
    [InlineData("fitted")]
    [InlineData("repaired")]
    [InlineData("named")]
    public void A_computed_value_is_the_same_in_both_readings(string top) =>
        Assert.Equal((0, 0), Range(Run.Ifr($"compare - --top {top} --time 2000 --first old.unreliability=0.5 --format json", Model).Json));

    [Fact]
    public void Two_designs_must_be_named() => Run.Ifr("compare - --top old", Model).IsRefused("name two designs");

    private static double Wins(JsonElement json, string design, string grade) => json.GetProperty(design).GetProperty("wins").GetProperty(grade).GetDouble();

    private static (double Lower, double Upper) Range(JsonElement json)
    {
        var cut = json.GetProperty("difference").GetProperty("alpha")[0];
        return (cut.GetProperty("lower").GetDouble(), cut.GetProperty("upper").GetDouble());
    }
}
