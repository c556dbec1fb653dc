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

    // From the joint chain of all channels, told apart, with Taylor's series in long doubles, on a grid of the three values.
    [Fact]
    public void Two_mean_lives_of_a_safety_function() =>
        IsExactly(
            -36888.773791040294,
            -317.826208088547,
            Run.Ifr("compare examples/safety-function.yaml --measure mttf --first transmitter.count=3 --second transmitter.count=4 --format json"));

    // Beside a supply that fails at c, one pump lasts 1/(λ + c), and a repaired pair (3λ + μ + c)/((2λ + c)(λ + μ + c) − 2λμ).
    [Theory]
    [InlineData(1e-3, 2e-3)]
    [InlineData(0, 2e-3)]
    [InlineData(1e-9, 2e-9)]
    public void Two_mean_lives_with_repair(double least, double greatest)
    {
        var model = FormattableString.Invariant($$$"""
            components:
              supply: {exponential: {rate: [{{{least}}}, {{{greatest}}}]}}
              pump: {count: 1, repairable: {rate: [1e-4, 2e-4], repair-time: 100}}
            system: {series: [supply, {parallel: [pump]}]}
            """);
        static double Gain(double c, double rate) =>
            (((3 * rate) + 0.01 + c) / ((((2 * rate) + c) * (rate + 0.01 + c)) - (2 * rate * 0.01))) - (1 / (rate + c));
        var run = Run.Ifr("compare - --measure mttf --first pump.count=2 --second pump.count=1 --format json", model);
        double[] atCorners = [Gain(least, 1e-4), Gain(least, 2e-4), Gain(greatest, 1e-4), Gain(greatest, 2e-4)];
        IsExactly(atCorners.Min(), atCorners.Max(), run);
    }

    // One design is all that the other has in common with it. Their mean lives are 1/c and 1/(c + λ).
    [Theory]
    [InlineData("repairable: {rate: [1e-5, 2e-5], repair-time: 8}")]
    [InlineData("tested: {rate: [1e-5, 2e-5], interval: 730, repair-time: 8}")]
    public void Two_mean_lives_of_which_one_design_lacks_a_part(string pump)
    {
        var model = $$$"""
            components:
              supply: {exponential: {rate: [1e-3, 2e-3]}}
              pump: { {{{pump}}} }
            blocks: {whole: {series: [supply, pump]}}
            system: whole
            """;
        static double Loss(double c, double rate) => (1 / c) - (1 / (c + rate));
        IsExactly(Loss(2e-3, 1e-5), Loss(1e-3, 2e-5), Run.Ifr("compare - --measure mttf --top supply --top whole --format json", model));
    }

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
    [Theory]
    [InlineData("pfh")]
    [InlineData("frequency")]
    public void Two_frequencies_of_failure(string measure)
    {
        const string Model = """
            components:
              supply: {repairable: {rate: [0.01, 0.02], repair-time: 10}}
              pump: {repairable: {rate: [0.001, 0.004], repair-time: 50}}
            system: {series: [supply, pump]}
            """;
        static double Difference(double supply, double pump) =>
            (supply + pump) / (1 + (10 * supply)) * ((1 / (1 + (20 * pump))) - (1 / (1 + (50 * pump))));
        var run = Run.Ifr($"compare - --measure {measure} --first pump.repair-time=20 --second pump.repair-time=50 --format json", Model);
        IsExactly(Difference(0.01, 0.001), Difference(0.02, 0.004), run);
    }

    // A unit that is all but restored at once fails dangerously (1 − e^−λτ)/τ times per hour. Its detected failures trip the plant.
    [Fact]
    public void Failures_that_trip_the_plant_count_in_neither_PFH()
    {
        const string Model = """
            components:
              sensor: {tested: {undetected-rate: 1e-6, detected-rate: 9e-5, on-detection: trip, interval: 8760, repair-time: 1e-5}}
            system: sensor
            """;
        var difference = (Math.Exp(-1e-6 * 8760) - Math.Exp(-2e-6 * 8760)) / 8760;
        const string Rates = "--first sensor.undetected-rate=2e-6 --second sensor.undetected-rate=1e-6";
        IsExactly(difference, difference, Run.Ifr($"compare - --measure pfh --time 8760 {Rates} --format json", Model));
    }

    // Any safe failure trips, so each design is a series of repaired units: w = Σλ·∏A, with A = 1/(1 + λr).
    [Fact]
    public void Two_rates_of_spurious_trips()
    {
        const string Model = """
            components:
              sensor: {count: 1, tested: {rate: 1e-6, safe-rate: 1e-5, interval: 8760, repair-time: 10}}
              valve: {tested: {rate: 1e-6, safe-rate: [1e-4, 1e-3], interval: 8760, repair-time: 100}}
            system: {series: [{parallel: [sensor]}, valve]}
            """;
        static double Trips(int sensors, double valve) => ((sensors * 1e-5) + valve) / Math.Pow(1 + 1e-4, sensors) / (1 + (100 * valve));
        var run = Run.Ifr("compare - --measure spurious-trips --first sensor.count=2 --second sensor.count=1 --format json", Model);
        IsExactly(Trips(2, 1e-3) - Trips(1, 1e-3), Trips(2, 1e-4) - Trips(1, 1e-4), run);
    }

    // From SciPy's differential evolution over the four values.
    [Fact]
    public void Two_chances_of_failing_in_a_window() =>
        IsExactly(
            0.00436905189862382,
            0.06071319355319621,
            Run.Ifr("compare - --between 300,900 --first seal.count=2 --second seal.count=3 --format json", Pumps));

    // The fifth link matters where the other chain is broken, four links hold and it does not.
    [Fact]
    public void Two_productions_without_capacities() =>
        IsExactly(
            0,
            (1 - Math.Pow(0.9, 4)) * Math.Pow(0.9, 4) * 0.1,
            Run.Ifr("compare examples/course/chain-of-four.yaml --measure production --first link.count=4 --second link.count=5 --format json"));

    // A series lasts −ln r/Σλ. The difference peaks inside the range of λ, at μ/√2.
    [Fact]
    public void Two_lives()
    {
        const string Model = """
            components: {unit: {count: 1, exponential: {rate: [1, 3]}}, other: {exponential: {rate: [2, 2.5]}}}
            system: {series: [unit, other]}
            """;
        static double Difference(double unit, double other) => -Math.Log(0.9) * ((1 / (unit + other)) - (1 / ((2 * unit) + other)));
        var run = Run.Ifr("compare - --life-at 0.9 --first unit.count=1 --second unit.count=2 --format json", Model);
        IsExactly(Difference(1, 2.5), Difference(Math.Sqrt(2), 2), run);
    }

    // From SciPy's differential evolution over the three values, of which one is a fixed probability.
    [Fact]
    public void Two_lives_beside_an_operator()
    {
        const string Line = "compare examples/compressor-station.yaml --life-at 0.9 --first compressor.count=2 --second compressor.count=3";
        var support = Support(Run.Ifr($"{Line} --format json").Json);
        Assert.Equal(-5418.291587557935, support.GetProperty("lower").GetDouble(), 1e-3);
    }

    [Theory]
    [InlineData("--life-at 0.9")]
    [InlineData("--measure mttf")]
    public void Two_lives_that_may_both_be_endless_have_no_difference(string measure)
    {
        const string Model = """
            components: {unit: {count: 1, exponential: {rate: [0, 3]}}}
            system: {parallel: [unit]}
            """;
        Run.Ifr($"compare - {measure} --first unit.count=1 --second unit.count=2", Model).IsRefused("both designs can be infinite");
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
