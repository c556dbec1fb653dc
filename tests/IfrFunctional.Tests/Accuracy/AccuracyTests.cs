using System.Globalization;
using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace IfrFunctional.Tests.Accuracy;

/// <summary>Against the 50-digit values of reference.py and wider.py. Run with <c>--logger "console;verbosity=detailed"</c> to see the worst errors.</summary>
public class AccuracyTests(ITestOutputHelper log)
{
    private static readonly JsonNode?[] Cases = [.. Read("reference.json"), .. Read("wider.json")];

    [Theory]
    [InlineData("probability, fixed units", 1e-12)]
    [InlineData("probability, lifetimes", 1e-12)]
    [InlineData("availability", 1e-12)]
    [InlineData("expected value", 1e-9)]
    [InlineData("MTTF", 1e-9)]
    [InlineData("life", 1e-9)]
    [InlineData("Student's t", 1e-9)]
    [InlineData("χ²", 1e-9)]
    [InlineData("hazard, searched", 1e-6)]
    [InlineData("between, searched", 1e-6)]
    [InlineData("α-cuts, with heights and δ ≠ 1", 1e-12)]
    [InlineData("β-cuts, with heights and δ ≠ 1", 1e-12)]
    [InlineData("probability, fuzzy shapes", 1e-12)]
    [InlineData("MTTF, fuzzy shapes", 1e-6)]
    [InlineData("hazard, four parameters", 1e-6)]
    [InlineData("between, four parameters", 1e-6)]
    [InlineData("chains", 1e-6)]
    [InlineData("mean over proof tests", 1e-6)]
    public void The_worst_relative_error_is_within_the_promise(string measure, double promised)
    {
        var errors = Cases.Where(each => (string?)each!["name"] == measure).SelectMany(each => Errors(each!)).ToArray();
        log.WriteLine(FormattableString.Invariant($"{measure}: the worst of {errors.Length} values is off by {errors.Max():0.0e0}"));
        Assert.InRange(errors.Max(), 0, promised);
    }

    private static JsonArray Read(string file) =>
        JsonNode.Parse(File.ReadAllText(Repository.PathOf($"tests/IfrFunctional.Tests/Accuracy/{file}")))!.AsArray();

    private static IEnumerable<double> Errors(JsonNode each)
    {
        var result = Run.Ifr($"analyze - {each["options"]} --levels 3 --format json", each["model"]!.ToJsonString()).Json.GetProperty("results")[0];
        Assert.True(result.GetProperty("exact").GetBoolean());
        var cut = result.GetProperty((string?)each["pick"] == "beta" ? "beta" : "alpha")[1];
        double[] found = (string?)each["pick"] == "expected"
            ? [result.GetProperty("expected").GetProperty("alpha").GetDouble()]
            : [cut.GetProperty("lower").GetDouble(), cut.GetProperty("upper").GetDouble()];

        // No accuracy is promised below 1e-290.
        return each["values"]!.AsArray().Select(text => double.Parse((string)text!, CultureInfo.InvariantCulture))
            .Zip(found, (expected, value) => Math.Abs(value - expected) / Math.Max(expected, 1e-290));
    }
}
