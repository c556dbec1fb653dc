using System.Text.Json;

namespace IfrFunctional.Tests.Designs;

/// <summary>Differences that settle only because what both designs share is cancelled first.</summary>
public class SettledComparisonTests
{
    private const string Pumps = """
        components:
          pump: {count: 2, weibull: {shape: [1.5, 2.5], scale: [800, 1300]}}
          motor: {exponential: {rate: [1e-4, 4e-4]}}
          seal: {count: 2, exponential: {rate: [2e-4, 6e-4]}}
        system: {series: [{parallel: [pump]}, motor, {parallel: [seal]}]}
        """;

    // From SciPy's matrix exponential of each channel, on a grid of the three uncertain values.
    [Theory]
    [InlineData("valve.interval=8760", "valve.interval=4380", 5.67057067276909e-5, 0.003151511866892412)]
    [InlineData("valve.count=1", "valve.count=2", 0.0013347434371007332, 0.024140368327117093)]
    [InlineData("valve.count=2", "valve.count=3", 2.1499227263520693e-6, 0.0007210072966126039)]
    public void Two_PFDs_of_a_safety_function(string first, string second, double lower, double upper) =>
        IsExactly(lower, upper, Run.Ifr($"compare examples/safety-function.yaml --first {first} --second {second} --format json"));

    // From SciPy's quadrature of R_pumps·R_motor·(1 − R_seal)²·R_seal, on a grid of the four values.
    [Fact]
    public void Two_mean_lives() =>
        IsExactly(
            -118.91970659520227,
            -6.239784011825819,
            Run.Ifr("compare - --measure mttf --first seal.count=2 --second seal.count=3 --format json", Pumps));

    // The mean lives of a pair and of one unit are 3/(2λ) and 1/λ. A weaker unit in their place fails in either order.
    [Fact]
    public void Two_mean_lives_of_which_neither_design_holds_the_other()
    {
        const string Model = """
            components: {unit: {count: 2, exponential: {rate: [1, 2]}}, other: {exponential: {rate: [0.5, 4]}}}
            blocks: {pair: {parallel: [unit]}}
            system: {series: [pair, other]}
            """;
        IsExactly(0.75 - 2, 1.5 - 0.25, Run.Ifr("compare - --top pair --top other --measure mttf --format json", Model));
    }

    // In the long run a unit fails λ·A times per hour, with A = 1/(1 + λr). In series, w = w₁·A₂ + A₁·w₂.
    [Fact]
    public void Two_frequencies_of_failure()
    {
        const string Model = """
            components:
              supply: {repairable: {rate: [0.01, 0.02], repair-time: 10}}
              pump: {repairable: {rate: [0.001, 0.004], repair-time: 50}}
            system: {series: [supply, pump]}
            """;
        static double Difference(double supply, double pump) =>
            (supply + pump) / (1 + (10 * supply)) * ((1 / (1 + (20 * pump))) - (1 / (1 + (50 * pump))));
        var run = Run.Ifr("compare - --measure pfh --first pump.repair-time=20 --second pump.repair-time=50 --format json", Model);
        IsExactly(Difference(0.01, 0.001), Difference(0.02, 0.004), run);
    }

    [Fact]
    public void A_spare_never_shortens_a_life_though_no_search_shows_it()
    {
        const string Line = "compare - --measure life --life-at 0.9 --first seal.count=2 --second seal.count=3 --search-effort 0.01";
        var json = Run.Ifr($"{Line} --format json", Pumps).Json;
        Assert.True(Support(json).GetProperty("upper").GetDouble() <= 0);
        Assert.Equal(1, json.GetProperty("second").GetProperty("wins").GetProperty("necessity").GetDouble());
    }

    private static JsonElement Support(JsonElement json) => json.GetProperty("difference").GetProperty("beta").EnumerateArray().Last();

    private static void IsExactly(double lower, double upper, Run run)
    {
        Assert.True(run.Json.GetProperty("exact").GetBoolean());
        Assert.Equal(lower, Support(run.Json).GetProperty("lower").GetDouble(), 1e-7 * Math.Abs(lower));
        Assert.Equal(upper, Support(run.Json).GetProperty("upper").GetDouble(), 1e-7 * Math.Abs(upper));
    }
}
