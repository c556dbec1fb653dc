using System.Text.Json.Nodes;

namespace IfrFunctional.Tests.Format1;

/// <summary>
/// The models in this folder never change. expected.json comes from listing every state in 30-digit arithmetic;
/// the files in released/ are what version 1.0 printed, and every later version must print at least that.
/// </summary>
public class FormatOneTests
{
    private const string Folder = "tests/IfrFunctional.Tests/Format1";

    private static readonly JsonArray Cases = Read("expected.json").AsArray();

    public static TheoryData<int> CaseNumbers => [.. Enumerable.Range(0, Cases.Count)];

    [Theory]
    [MemberData(nameof(CaseNumbers))]
    public void A_worked_model_has_its_answer(int number)
    {
        var (expected, line) = (Cases[number]!["result"]!, $"analyze {Folder}/{Cases[number]!["model"]} {Cases[number]!["options"]} --format json");
        var found = JsonNode.Parse(Run.Ifr(line).Success)!["results"]!.AsArray()
            .Single(result => JsonNode.DeepEquals(result!["measure"], expected["measure"]))!;
        Assert.True((bool)found["exact"]!);
        Holds(expected, found, 1e-12, line);
    }

    [Theory]
    [InlineData("every-form", "analyze every-form.yaml --measure reliability,unreliability --levels 3 --cut 0.3,0.6 --grade 0.8 --target 0.8")]
    [InlineData("repairable-tree", "analyze repairable-tree.json --measure availability,unavailability --levels 2")]
    [InlineData("lives", "analyze hi-fi.yaml --measure hazard,mttf --between 1,2 --life-at 0.9 --levels 2")]
    [InlineData("tank", "analyze tank.xml --spread 0.15,0.25 --top no-signal --top overflow --levels 2")]
    public void What_was_released_is_still_printed(string name, string line)
    {
        var words = line.Split(' ', 2);
        Holds(WithOuterGradesUnderDelta(Read($"released/{name}.json")), JsonNode.Parse(Run.Ifr($"{words[0]} {Folder}/{words[1]} --format json").Success), 1e-6, name);
    }

    [Fact]
    public void A_released_ranking_is_still_printed_with_two_keys_renamed()
    {
        var renamed = Read("released/importance.json").ToJsonString()
            .Replace("\"fussellVesely\"", "\"diagnostic\"", StringComparison.Ordinal)
            .Replace("\"textbookFussellVesely\"", "\"fussellVesely\"", StringComparison.Ordinal);
        var found = Run.Ifr($"importance {Folder}/tank.xml --spread 0.15 --cut 0.5,0.5 --format json").Success;
        Holds(JsonNode.Parse(renamed), JsonNode.Parse(found), 1e-6, "importance");
    }

    [Theory]
    [InlineData("hi-fi.yaml", "2 wk", "336", "h")]
    [InlineData("electronic-component.yaml", "6 months", "0.5", "yr")]
    public void A_stored_model_with_bare_rates_opens_unchanged_with_a_time_unit(string model, string time, string same, string unit)
    {
        var line = $"analyze {Folder}/{model} --measure reliability --format json";
        Run.Ifr($"{line} --time \"{time}\"").IsRefused("lacks a unit", "--time-unit h");
        Assert.Equal(Run.Ifr($"{line} --time {same}").Support(), Run.Ifr($"{line} --time \"{time}\" --time-unit {unit}").Support());
    }

    // The changelog's step: the outer grades rested on 1 − ν, and now rest on (1 − ν^δ)^(1/δ).
    private static JsonNode WithOuterGradesUnderDelta(JsonNode released)
    {
        foreach (var result in released["results"]!.AsArray())
        {
            var (delta, nu) = ((double)result!["delta"]!, (double)result["nu"]!);
            double Allowed(double grade) => Math.Pow(1 - Math.Pow(grade, delta), 1 / delta);
            foreach (var target in result["targets"]!.AsArray())
            {
                var outerNecessity = Allowed(nu) - Allowed(nu + (double)target!["outerNecessity"]!);
                target["outerNecessity"] = Math.Min((double)target["necessity"]!, outerNecessity);
                target["outerPossibility"] = Allowed(1 - (double)target["outerPossibility"]!);
            }
        }

        return released;
    }

    private static JsonNode Read(string name) => JsonNode.Parse(File.ReadAllText(Repository.PathOf($"{Folder}/{name}")))!;

    private static void Holds(JsonNode? expected, JsonNode? found, double tolerance, string path)
    {
        switch (expected)
        {
            case JsonObject members:
                foreach (var (key, value) in members)
                {
                    Assert.True(found!.AsObject().ContainsKey(key), $"{path} has no {key}");
                    Holds(value, found[key], tolerance, $"{path}.{key}");
                }

                break;
            case null when path.EndsWith(".expected", StringComparison.Ordinal):
                // Here null stood for "not worked out", so a later version may give the value.
                break;
            case JsonArray items:
                Assert.Equal(items.Count, found!.AsArray().Count);
                foreach (var (i, item) in items.Index())
                    Holds(item, found[i], tolerance, $"{path}[{i}]");
                break;
            case JsonValue value when value.TryGetValue(out double number):
                Assert.True(found is not null && Math.Abs((double)found - number) <= tolerance * Math.Abs(number), $"{path} is {found}, not {number}");
                break;
            default:
                Assert.True(JsonNode.DeepEquals(expected, found), $"{path} is {found}, not {expected}");
                break;
        }
    }
}
