using System.Text.Json;

namespace IfrFunctional.Tests.Input;

/// <summary>Event trees in a model file.</summary>
public class EventTreeTests
{
    private const string GasLeak = "examples/gas-leak.yaml";

    // From a separate walk of both trees in every state, at every corner of the box.
    [Theory]
    [InlineData("safe", 0.9676996875, 0.465696, 1.975249584, 0.451584, 1.975842396)]
    [InlineData("release", 0.03703513125, 0.006945288, 0.1442064, 0.006827025, 0.1977144)]
    [InlineData("fire", 0.00076518125, 6.0579e-5, 0.0120384, 5.3094e-5, 0.0237984)]
    public void An_outcome_is_summed_before_its_range_is_taken(string outcome, double nominal, double lower, double upper, double outerLower, double outerUpper)
    {
        var run = Run.Ifr($"analyze {GasLeak} --top {outcome} --levels 2 --format json");
        var result = run.Result();
        var outer = result.GetProperty("beta")[1];
        Assert.Equal(("frequency", true), (result.GetProperty("measure").GetString(), result.GetProperty("exact").GetBoolean()));
        double[] found = [result.GetProperty("nominal").GetDouble(), run.Support().Lower, run.Support().Upper, End(outer, "lower"), End(outer, "upper")];
        Assert.All(found.Zip([nominal, lower, upper, outerLower, outerUpper]), pair => Assert.Equal(pair.Item2, pair.Item1, 1e-6 * pair.Item2));
    }

    // Without power both barriers are down, so a fire then needs only the deluge to fail: (1 + 0.0055)·0.1 a year.
    [Fact]
    public void An_outcome_has_importances()
    {
        var ranking = Run.Ifr($"importance {GasLeak} --top fire --cut 0.5,0.5 --format json").Result();
        var power = ranking.GetProperty("units").EnumerateArray().Single(unit => unit.GetProperty("name").GetString() == "power");
        Assert.Equal(0.10055 / 0.00076518125, power.GetProperty("riskAchievementWorth").GetDouble(), 1e-9);
        Assert.Contains(ranking.GetProperty("widthShares").EnumerateArray(), share => share.GetProperty("name").GetString() == "small-leak");
    }

    [Fact]
    public void A_frequency_can_be_set_widened_and_given_in_any_unit()
    {
        var model = Model("{ask: alarm, works: safe, fails: fire}");
        Psa.Analyze(model, "--top fire --spread 0.5").Spans(0.05, 0.45);
        Psa.Analyze(model, "--top fire --set 'leak.frequency=1 per month'").Spans(1.2, 1.2);
    }

    [Fact]
    public void A_barrier_that_ages_is_asked_at_a_time()
    {
        var model = Model("{ask: {or: [alarm, pump]}, works: safe, fails: fire}");
        Psa.Analyze(model, "--top safe --time 1").Gives(("safe", 2 * 0.9 * Math.Exp(-0.5)));
        Psa.Analyze(model).IsRefused("'pump' changes with time");
    }

    [Theory]
    [InlineData("{ask: alarm, works: safe}", "", "fails")]
    [InlineData("{ask: alarn, works: safe, fails: fire}", "", "did you mean 'alarm'")]
    [InlineData("{ask: alarm, works: [safe], fails: fire}", "", "outcome's name")]
    [InlineData("{ask: alarm, works: safe, fails: fire}", "--measure mttf", "has a frequency, and no mttf")]
    [InlineData("{ask: alarm, works: safe, fails: fire}", "--set leak.frequency=-1", "at or above 0")]
    public void A_mistake_is_named(string tree, string options, string cause) => Psa.Analyze(Model(tree), options).IsRefused(cause);

    [Fact]
    public void The_drawing_keeps_names_as_text()
    {
        var svg = System.Xml.Linq.XDocument.Parse(Reports.Figure.EventTrees(Formats.ModelFile.Parse(Model("{ask: alarm, works: safe, fails: '<b>&'}"))).ToSvg());
        Assert.Contains(svg.Descendants(), element => element.Value == "<b>&");
    }

    private static double End(JsonElement cut, string end) => cut.GetProperty(end).GetDouble();

    private static string Model(string tree) => $$"""
        time-unit: yr
        components:
          alarm: {unreliability: 0.1}
          pump: {exponential: {rate: 0.5} }
        gates: {}
        event-trees:
          leak: {frequency: 2, tree: {{tree}} }
        """;
}
