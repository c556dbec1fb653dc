using IfrFunctional.Formats;
using IfrFunctional.Reports;

namespace IfrFunctional.Tests.Teaching;

/// <summary>Published results, in the notations of their papers, and results of known methods that were worked by hand.</summary>
public class ClaimTests
{
    // a stands under both gates, so the exact chance is a + (1 − a)·b·c.
    private const string Repeated = """
        components: {a: {unreliability: [0.1, 0.2, 0.3]}, b: {unreliability: [0.2, 0.3, 0.4]}, c: {unreliability: [0.1, 0.3, 0.5]}}
        fault-tree: {and: [{or: [a, b]}, {or: [a, c]}]}
        """;

    [Theory]
    [InlineData("dark-room", "(0.438, 0.57596, 0.693243; 0.32175, 0.57596, 0.816696)", "", "corners are exact to the printed digits, but the true sides are curved")]
    [InlineData("dark-room", "(0.9125, 0.9625, 0.985; 0.88, 0.9625, 0.995)", "--top bulbs", "it is the triangle through the exact ends")]
    [InlineData("dark-room", "(0.44, 0.58, 0.69)", "", "the exact outer support is wider: [0.32175, 0.816696]")]
    [InlineData("dark-room", "57.6%", "", "exact result to the printed digits: the nominal value")]
    [InlineData("electronic-component", "(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 2)", "--measure hazard", "It is the exact result to the printed digits.")]
    [InlineData("electronic-component", "(0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 3)", "--measure hazard", "too high by 1")]
    [InlineData("electronic-component", "[0.3127, 0.3781]", "--between 0,1 --cut 0.5,0.5", "exact result to the printed digits: the (0.5, 0.5)-cut")]
    [InlineData("hi-fi", "0.796058388", "--measure mttf", "the low ends of speaker A.rate, speaker B.rate with the high ends of tuner.rate, amplifier.rate")]
    [InlineData("hi-fi", "0.85890738", "--measure mttf", "none of the known methods reproduces it")]
    [InlineData("hi-fi", "0.837718284", "--measure mttf", "exact result to the printed digits: the expected value by α")]
    [InlineData("two-of-three", "⟨(0.9028, 0.9150, 0.9271); 0.4, 0.4⟩", "", "the true core is an interval around that peak")]
    [InlineData("two-of-three", "[0.9076, 0.9226]", "--cut 0.2,0.8", "It is the exact result to the printed digits")]
    [InlineData("two-of-three", "[0.9079, 0.9222]", "--cut 0,0.7", "It is the exact result to the printed digits")]
    [InlineData("three-of-three", "[0.5345, 0.5459]", "--cut 0.4,0.6", "only in the last digit")]
    [InlineData("redundant-pair", "[0.20879, 0.50101]", "--measure hazard", "taking all inputs low, and then all high")]
    public void A_paper_gets_its_verdict(string model, string claimed, string options, string verdict) =>
        Assert.Contains(verdict, Run.Ifr($"explain examples/{model}.yaml --claimed \"{claimed}\" {options}").Success, StringComparison.Ordinal);

    [Theory]
    [InlineData("[0.118, 0.440]", ClaimVerdict.Exact, null)]
    [InlineData("<0.118, 0.560>", ClaimVerdict.Exact, null)]
    [InlineData("0.2755", ClaimVerdict.Exact, null)]
    [InlineData("0.276667", ClaimVerdict.Reproduced, "triangle")]
    [InlineData("(0.0532, 0.1936, 0.3770)", ClaimVerdict.Reproduced, "gate by gate")]
    [InlineData("0.207933", ClaimVerdict.Reproduced, "gate by gate")]
    [InlineData("(6.00×10⁻², 0.250, 0.560)", ClaimVerdict.Reproduced, "rare events")]
    [InlineData("(0.560, 0.728, 0.882)", ClaimVerdict.Reproduced, "complement")]
    [InlineData("[0.117, 0.440]", ClaimVerdict.LastDigit, null)]
    [InlineData("(0, 0.272, 0.440)", ClaimVerdict.Unexplained, null)]
    public void A_method_is_known_by_its_digits(string claimed, ClaimVerdict verdict, string? method)
    {
        var check = ClaimCheck.Of(ModelFile.Parse(Repeated), claimed);
        Assert.Equal((verdict, method), (check.Verdict, check.Methods.Count > 0 ? check.Methods[0] : null));
    }

    [Fact]
    public void A_claim_may_have_a_unit()
    {
        var model = ModelFile.Parse("time-unit: h\ncomponents: {a: {exponential: {mean: [8760, 17520]}}}\nsystem: a");
        Assert.Equal(ClaimVerdict.Exact, ClaimCheck.Of(model, "[1.00, 2.00] yr", new() { Measures = [Measure.Mttf] }).Verdict);
        Assert.Equal(ClaimVerdict.Unexplained, ClaimCheck.Of(model, "[1.00, 2.00]", new() { Measures = [Measure.Mttf] }).Verdict);
    }

    [Theory]
    [InlineData("examples/dark-room.yaml --claimed about", "cannot read 'about'")]
    [InlineData("examples/dark-room.yaml --claimed \"0.5 h\"", "is a time")]
    [InlineData("examples/dark-room.yaml --claimed 0.5 --cut 0.5,0.5", "one value is no cut")]
    [InlineData("examples/dark-room.yaml --claimed 0.5 --compare", "--compare")]
    [InlineData("examples/hi-fi.yaml --measure mttf --claimed \"<0.5, 0.2>\"", "means a probability")]
    [InlineData("\"(1, 2, 3)\" --claimed 2", "goes with a model")]
    public void What_cannot_be_checked_is_refused(string arguments, string reason) => Run.Ifr($"explain {arguments}").IsRefused(reason);

    [Fact]
    public void Summaries_are_named_as_such()
    {
        var summaries = Run.Ifr("analyze examples/dark-room.yaml --summaries --format json").Result().GetProperty("summaries");
        Assert.Equal((0.438 + (2 * 0.57596) + 0.693243) / 4, summaries.GetProperty("score").GetDouble(), 1e-12);
        Assert.Equal((0.438 + 0.693243 + (4 * 0.57596) + 0.32175 + 0.816696) / 8, summaries.GetProperty("accuracy").GetDouble(), 1e-12);

        var text = Run.Ifr("analyze - --summaries", "components: {a: {reliability: <0.7, 0.2>}}\nsystem: a").Success;
        Assert.Matches(@"centroid \(a summary\) +0.75:", text);
        Assert.Matches(@"pair score \(a summary\) +0.5:.*\n +pair accuracy \(a summary\) +0.9:", text);
        Assert.Contains("not a statistical mean", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a", "above α = 0.4 and below β = 0.1 are empty, since those are the heights of 'doubt'.")]
    [InlineData("{series: [a, b, c]}", "that is the height of 'doubt'; and those below β = 0.3, since that is the least ν of 'b'.")]
    public void The_input_that_empties_the_cuts_is_named(string system, string note) => Assert.Contains(
        note,
        Run.Ifr("analyze -", $$$"""
            parameters: {doubt: "<(0.1, 0.2, 0.3); 0.4, 0.1>"}
            components: {a: {unreliability: doubt / 2}, b: {reliability: "<(0.7, 0.8, 0.9); 0.6, 0.3>"}, c: {reliability: 0.9}}
            system: {{{system}}}
            """).Success,
        StringComparison.Ordinal);

    [Fact]
    public void In_json_that_input_stands_beside_the_heights() => Assert.Contains(
        "the heights of 'C2'",
        Run.Ifr("analyze examples/two-of-three.yaml --format json").Result().GetProperty("whyEmpty").GetString(),
        StringComparison.Ordinal);

    [Fact]
    public void A_formula_whose_terms_cancel_is_shown_as_written_and_briefly()
    {
        var text = Run.Ifr("explain \"A - A\" --set \"A=(1, 2, 3)\"").Success;
        Assert.Contains("So A - A = 0 for every value of A", text, StringComparison.Ordinal);
        Assert.InRange(text.Split('\n').Length, 1, 8);
    }
}
