using IfrFunctional.Formats;
using static IfrFunctional.Tests.Teaching.ReportTests;

namespace IfrFunctional.Tests.Command;

/// <summary>"Sure" and "certain" say what they rest on, and are said only at necessity 1.</summary>
public class VerdictTests
{
    private const string HalfConfident = "{failures: 1, exposure: 1.3e6, confidence: 0.5}";

    private static string Pumps(string value) =>
        $"{{components: {{pump: {{count: {{from: 1, to: 4}}, cost: 1, {value}}}}}, system: {{parallel: [pump]}}}}";

    private static string Valve(string rate) =>
        $"{{time-unit: h, components: {{v: {{tested: {{rate: {rate}, interval: 8760}}}}}}, system: v}}";

    private static void Says(string text, string phrase) =>
        Assert.True(text.Contains(phrase, StringComparison.Ordinal), $"'{phrase}' is not in: {text}");

    [Theory]
    [InlineData("reliability: [0.95, 0.99]", "its stated range")]
    [InlineData("unreliability: {failures: 0, demands: 20, confidence: 0.5}", "its range, which for pump is a 50% confidence interval")]
    [InlineData("reliability: {sample: [0.95, 0.96, 0.97], confidence: 0.57}", "its range, which for pump is a 57% confidence interval")]
    [InlineData("reliability: {sample: [0.95, 0.96, 0.97], tails: [0.1, 0.2]}", "its range, which for pump is a 70% confidence interval")]
    [InlineData("weibull: {failure-times: [400, 600, 900, 950], confidence: 0.8}", "its range, which for pump is an 80% confidence interval")]
    public void A_sure_design_names_what_it_rests_on(string value, string range)
    {
        const string Line = "design - --target 0.93 --time 10";
        Says(Run.Ifr(Line, Pumps(value)).Success, $"is sure to meet it, if every input lies within {range}, costs");
        Assert.True(Run.Ifr($"{Line} --format json", Pumps(value)).Json.GetProperty("sure").GetBoolean());
    }

    [Theory]
    [InlineData("reliability: '<(0.96, 0.97, 0.98); 0.3, 0.6>'", "", "not sure, since an input is not fully trusted, so the necessity is at most 0.3")]
    [InlineData("reliability: '(0.9, 0.97, 0.98)'", "--cut 0.9,0.1", "at worst within the cut")]
    [InlineData("reliability: '(0.9, 0.97, 0.98)'", "--by nominal", "meets it on nominal values")]
    public void Below_necessity_1_no_design_is_sure(string value, string options, string phrase)
    {
        var line = $"design - --target 0.95 {options}";
        var text = Run.Ifr(line, Pumps(value)).Success;
        Says(text, phrase);
        Assert.DoesNotContain("is sure", text, StringComparison.Ordinal);
        Assert.False(Run.Ifr($"{line} --format json", Pumps(value)).Json.GetProperty("sure").GetBoolean());
    }

    [Fact]
    public void A_certain_level_names_its_confidence_in_every_format()
    {
        const string Condition = "if every input lies within its range, which for v is a 50% confidence interval";
        var model = Valve(HalfConfident);
        Says(Run.Ifr("analyze -", model).Success, $"2, {Condition}");
        Says(Words(model), $"safety integrity level 2 {Condition}.");
        Assert.DoesNotMatch("rule out all others|not a confidence interval", Words(model));
        Assert.Matches(@"input-confidence,.*\b0\.5\b", Run.Ifr("analyze - --format csv", model).Success);
        Assert.Equal(0.5, Run.Ifr("analyze - --format json", model).Json.GetProperty("restsOn").GetProperty("confidence").GetDouble());
    }

    [Fact]
    public void A_named_parameter_and_a_table_bring_their_confidence()
    {
        var named = $"{{time-unit: h, parameters: {{wear: {HalfConfident}}}, components: {{v: {{tested: {{rate: wear, interval: 8760}}}}}}, system: v}}";
        Says(Run.Ifr("analyze -", named).Success, "which for wear is a 50% confidence interval");

        using var scratch = new Scratch();
        var table = scratch.Write("field.csv", "name,failures,exposure,confidence\nv,1,1.3e6,0.6\n");
        Says(Run.Ifr(["analyze", "-", "--data", table], Valve("1e-6")).Success, "which for v is a 60% confidence interval");
    }

    [Fact]
    public void A_sweep_rests_on_its_weakest_point()
    {
        var analysis = Analysis.Over(
            [new Sweep("level", ["0.9", "0.5"])],
            set => ModelFile.Parse(Valve(HalfConfident.Replace("0.5", set[0].Value, StringComparison.Ordinal))));
        Says(analysis.ToString(), "with a SIL certain only if every input lies within its range, which for v is a 50% confidence interval\n");
    }

    [Fact]
    public void Below_a_height_of_1_no_level_is_certain()
    {
        var model = Valve("'<(1e-7, 1.2e-7, 1.5e-7); 0.8, 0.1>'");
        var result = Run.Ifr("analyze - --format json", model).Result();
        Assert.Equal((0, 3), (result.GetProperty("silCertain").GetInt32(), result.GetProperty("silPossible").GetInt32()));
        Assert.Equal(0.8, result.GetProperty("sil")[2].GetProperty("necessity").GetDouble(), 1e-12);
        Says(Words(model), "no level is certain: an input is not fully trusted, so the necessity is at most 0.8");
        Assert.DoesNotContain("is sure", Words(model), StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_is_certain_of_the_means_of_deviates()
    {
        var model = ModelFile.Parse(Valve("[1e-7, 1.5e-7]")) with { HasDeviatesAtMeans = true };
        var analysis = Analysis.Of(model);
        Assert.Equal((0, 3), (analysis.Results[0].Sil!.Certain, analysis.Results[0].Sil!.Possible));
        Says(analysis.ToString(), "none: each random deviate counts as its mean");
        Assert.DoesNotMatch("is sure|A level is certain", Reports.Report.ToHtml(model));
    }

    [Theory]
    [InlineData("", "is sure to lie within that range if every input lies within its range, which for each random deviate is its central 90%.")]
    [InlineData("--deviates mean", "That does not make it certain: each random deviate counts as its mean")]
    public void A_page_says_how_deviates_were_taken(string options, string phrase)
    {
        const string Tree = """
            <opsa-mef><define-fault-tree name="t"><define-gate name="g"><basic-event name="a"/></define-gate>
            <define-basic-event name="a"><uniform-deviate><float value="0.1"/><float value="0.2"/></uniform-deviate></define-basic-event>
            </define-fault-tree></opsa-mef>
            """;
        Says(Words(Tree, options), phrase);
    }

    // The PFD is 1e-3 at the rate 0.22846 per million hours, which is (0.22846 − 0.12)/(0.4 − 0.12) = 0.387 of the way out.
    [Fact]
    public void The_page_shows_the_necessity_that_keeps_a_level_from_being_certain() =>
        Says(Words(Valve("'(0.1, 0.12, 0.15; 0.05, 0.12, 0.4) per 1e6 h'")), "SIL 3 1 1 1 0.387");

    // One pump gives 0.991664 at worst.
    [Fact]
    public void A_page_of_designs_rounds_its_guarantee_down_and_names_its_column()
    {
        var words = Words(Pumps("reliability: [0.991664, 0.999]"));
        Assert.Matches(@"It costs 1, and its reliability is at least 0\.99(16?)?:", words);
        Says(words, "the first row whose column “at least” meets your need");
    }
}
