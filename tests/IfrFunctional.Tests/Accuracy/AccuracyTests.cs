using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace IfrFunctional.Tests.Accuracy;

/// <summary>Against the 50-digit values of reference.py and wider.py. Run with <c>--logger "console;verbosity=detailed"</c> to see the worst errors.</summary>
public class AccuracyTests(ITestOutputHelper log)
{
    // The peak of a window can be a ridge, along which a search does not close. Its enclosure must then attain the true ends.
    private const string OnRidges = "between, four parameters";
    private const double Rounding = 1e-12;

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
    [InlineData(OnRidges, 1e-6)]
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
        var cut = result.GetProperty((string?)each["pick"] == "beta" ? "beta" : "alpha")[1];
        double[] expected = [.. each["values"]!.AsArray().Select(text => double.Parse((string)text!, CultureInfo.InvariantCulture))];
        Assert.True(result.GetProperty("exact").GetBoolean() || (string?)each["name"] == OnRidges);
        if (cut.TryGetProperty("attained", out var attained))
        {
            Assert.All(expected, end => Assert.InRange(end, Ends(cut)[0] * (1 - Rounding), Ends(cut)[1] * (1 + Rounding)));
            cut = attained;
        }

        // No accuracy is promised below 1e-290.
        var found = (string?)each["pick"] == "expected" ? [result.GetProperty("expected").GetProperty("alpha").GetDouble()] : Ends(cut);
        return expected.Zip(found, (exact, value) => Math.Abs(value - exact) / Math.Max(exact, 1e-290));
    }

    private static double[] Ends(JsonElement cut) => [cut.GetProperty("lower").GetDouble(), cut.GetProperty("upper").GetDouble()];
}
