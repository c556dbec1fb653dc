using System.Xml.Linq;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Tests.Designs;

public class SweepTests
{
    private const string Model = """
        time-unit: h
        times: [1000]
        parameters: {base: "[1e-4, 2e-4]"}
        components:
          pump: {count: {from: 1, to: 3}, exponential: {rate: base}}
        system: {parallel: [pump]}
        """;

    [Fact]
    public void Each_result_is_that_of_its_setting()
    {
        var json = Run.Ifr("analyze - --measure unreliability --sweep pump.count=1:3:1 --sweep 'base=1 per yr,[1e-4, 3e-4]' --format json", Model).Json;
        var results = json.GetProperty("results").EnumerateArray().ToArray();
        Assert.Equal(6, results.Length);
        foreach (var (i, result) in results.Index())
        {
            var (count, rate, set) = (1 + (i / 2), i % 2 == 0 ? 1 / 8760.0 : 3e-4, result.GetProperty("set"));
            Assert.Equal(count, set.GetProperty("pump.count").GetInt32());
            Assert.Equal(i % 2 == 0 ? NumberText.Exact(rate) : "[1e-4, 3e-4]", set.GetProperty("base").ToString());
            Assert.Equal(Math.Pow(1 - Math.Exp(-1000 * rate), count), result.GetProperty("alpha")[0].GetProperty("upper").GetDouble(), 1e-14);
        }
    }

    [Theory]
    [InlineData("csv", ",exact,set pump.count\n")]
    [InlineData("markdown", "| pump.count |")]
    [InlineData("latex", "pump.count &")]
    [InlineData("table", "  pump.count  t (h)")]
    public void Every_format_has_a_column_for_the_setting(string format, string header) =>
        Assert.Contains(header, Run.Ifr($"analyze - --sweep pump.count=1,2 --format {format}", Model).Success, StringComparison.Ordinal);

    [Theory]
    [InlineData("--sweep pump.count", "--sweep", "name, = and a value")]
    [InlineData("--sweep pump.count=1,,2", "--sweep", "has a gap")]
    [InlineData("--sweep pump.count=1:3", "--sweep", "start:end:step")]
    [InlineData("--sweep pump.count=1:3:0", "--sweep", "above 0")]
    [InlineData("--sweep pump.count=2,0", "with pump.count = 0", "1 or more")]
    [InlineData("--sweep pump.cuont=1,2", "--sweep", "did you mean 'pump.count'")]
    [InlineData("--sweep pump.count=1 --sweep pump.count=2", "pump.count", "twice")]
    [InlineData("--sweep base=1,2", "leaves open pump.count", "ifr design")]
    public void A_bad_sweep_is_refused(string options, string place, string message) => Run.Ifr($"analyze - {options}", Model).IsRefused(place, message);

    [Fact]
    public void A_sweep_has_a_limit() => Run.Ifr("analyze - --sweep base=0:1:1e-9", Model).ReachesLimit("10,000");

    [Fact]
    public void A_plot_has_a_marker_for_each_value_and_the_target()
    {
        var svg = XDocument.Parse(Run.Ifr("plot - --sweep pump.count=1:3:1 --target 0.9", Model).Success);
        Assert.Equal(3, svg.Descendants().Count(element => element.Name.LocalName == "circle"));
        Assert.All(["pump.count", "target", "Reliability at t = 1000 h"], label => Assert.Contains(label, svg.Root!.Value, StringComparison.Ordinal));
        Run.Ifr("plot - --set pump.count=1 --target 0.9", Model).IsRefused("--target", "--sweep or --show front");
        Run.Ifr("plot - --sweep pump.count=1,2 --time 1,2", Model).IsRefused("one top, measure and time");
    }
}
