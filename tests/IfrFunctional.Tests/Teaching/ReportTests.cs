using System.Text.RegularExpressions;
using System.Xml.Linq;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Teaching;

public class ReportTests
{
    public static IEnumerable<string> Examples => Page.Files("examples", "*.yaml")
        .Where(name => !name.StartsWith("examples/course/", StringComparison.Ordinal))
        .Append("examples/tank.xml --spread 0.15")
        .Select(name => File.Exists(Repository.PathOf(Path.ChangeExtension(name, "csv")))
            ? $"{name} --data {Path.ChangeExtension(name, "csv")}"
            : name);

    [Theory]
    [InlineData("{components: {a: {reliability: 1}}, system: a}", "leave it no range")]
    [InlineData("{components: {a: {exponential: {rate: 1}}, b: {reliability: 0}}, system: {series: [a, b]}}", "without failing is 0%")]
    [InlineData("{components: {a: {exponential: {rate: [0, 0, 1]}}}, system: a}", "infinite")]
    [InlineData("{components: {a: {weibull: {shape: [0.5, 2], scale: 10}}}, system: a}", "not defined")]
    [InlineData("{components: {a: {repairable: {rate: [0.1, 0.2], repair-time: 2}}}, system: a}", "Steady-state availability")]
    [InlineData("{times: 0:100:1, components: {a: {rayleigh: {scale: [20, 30]}}}, fault-tree: {not: a}}", "Unreliability at t = 100")]
    [InlineData("{components: {a: {count: 300, exponential: {rate: [1, 2]}}}, system: {series: [a]}}", "The hazard is left out")]
    public void An_unusual_model_has_a_report(string model, string phrase)
    {
        var html = Run.Ifr("report -", model).Success;
        Assert.Contains(phrase, html, StringComparison.Ordinal);
        Assert.DoesNotContain("NaN", html, StringComparison.Ordinal);
    }

    // Two of 0.9 in parallel give 0.99, and the ends of the pair are 1 − 0.15² and 1 − 0.05², or 1 − 0.2² and 1 − 0.02².
    [Theory]
    [InlineData("The chance that the system works is about 99%, which leaves roughly 1 in 100 for failure.")]
    [InlineData("any value from 97.7% to 99.75%. It is sure to lie within 96% to 99.96% if every input lies within its stated range.")]
    [InlineData("“pump”. If any one of these units never failed, 100% of the chance of failure would go.")]
    [InlineData("“pump”. Knowing its data exactly would remove 100% of the range.")]
    public void The_page_opens_in_plain_words(string sentence)
    {
        var opening = Words("{components: {pump: {count: 2, reliability: '(0.85, 0.9, 0.95; 0.8, 0.9, 0.98)'}}, system: {parallel: [pump]}}")
            .Split("The numbers")[0];
        Assert.Contains(sentence, opening, StringComparison.Ordinal);
        Assert.DoesNotMatch("nominal|support|[αβδμν]", opening);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("--time 5", false)]
    public void A_time_that_the_page_chose_is_named_as_such(string options, bool isChosen) => Assert.Equal(
        isChosen, Words("{components: {a: {exponential: {rate: [0.1, 0.2]}}}, system: a}", options).Contains("this page chose", StringComparison.Ordinal));

    [Theory]
    [InlineData("unreliability: {experts: [{opinion: high, weight: 0.7}, {opinion: low, weight: 0.3}]}", "opinion: high, weight: 0.7", "nominally")]
    [InlineData("reliability: {sample: [0.8, 0.82, 0.84], confidence: 0.9, mu: 0.7}", "0.8, 0.82, 0.84 confidence 0.9 mu 0.7", "<(0.786")]
    [InlineData("exponential: {rate: {failure-times: [400, 600], confidence: 0.9}}", "failure-times 400, 600", ", 0.002, ")]
    [InlineData("exponential: {rate: '(1, 2, 3) per 1e6 h'}", "(1, 2, 3) per 1e6 h", "(1e-6, 2e-6, 3e-6) 1/h")]
    [InlineData("unreliability: {value: 0.1, spread: 0.5}", "value 0.1 spread 0.5", "(0.05, 0.1, 0.15)")]
    public void An_input_is_shown_as_given_and_then_as_used(string component, string given, string used)
    {
        var halves = Words($"{{components: {{a: {{{component}}}}}, system: a}}").Split("As given")[1].Split("As used");
        Assert.Contains(given, halves[0], StringComparison.Ordinal);
        Assert.DoesNotContain(used, halves[0], StringComparison.Ordinal);
        Assert.Contains(used, halves[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_large_model_shows_the_inputs_that_matter_most_and_its_warnings()
    {
        var names = Enumerable.Range(1, 60).Select(i => $"c{i}").ToArray();
        var components = string.Join(", ", names.Select((name, i) => $"{name}: {{unreliability: [0, {i + 1}e-4]}}"));
        var words = Words($"{{components: {{{components}, idle: {{reliability: 1}}}}, system: {{series: [{string.Join(", ", names)}]}}}}");
        Assert.Contains("c60: unreliability", words, StringComparison.Ordinal);
        Assert.DoesNotContain("c1: unreliability", words, StringComparison.Ordinal);
        Assert.Contains("'idle' is never used", words, StringComparison.Ordinal);
    }

    // λT/2 is 0.0044 to 0.026; fire comes 1·0.025·0.1 times a year; one pump and one valve give 0.8·0.95 at worst.
    [Theory]
    [InlineData("shutdown-valve", "sure to meet the numeric target of safety integrity level 1 if every input lies within its stated range. It may meet level 2.", "SIL 2 0.866 0 0.866 0", "climbs between tests")]
    [InlineData("leak", "The frequency of “fire” is about 0.0025 per yr, or roughly 1 in 400 yr.", "sprinkler outcome", "(0.5, 1, 2) per yr")]
    [InlineData("spare-pump", "pump#2 (waits)", "1 can be repaired at once", "A named parameter")]
    [InlineData("spare-pump-chain", "none left failed", "(4) rate from none left to one left 0.05 1/h", "roughly 1 in 2,600")]
    [InlineData("buying", "It costs 17, and its reliability is at least 0.76", "3 × pump, 2 × valve 46", "designs are worth buying")]
    public void Each_kind_of_model_has_its_own_parts_on_the_page(string example, params string[] phrases)
    {
        var words = Words(File.ReadAllText(Repository.PathOf($"examples/course/{example}.yaml")));
        Assert.All(phrases, phrase => Assert.True(words.Contains(phrase, StringComparison.Ordinal), $"'{phrase}' is not in: {words}"));
    }

    [Theory]
    [InlineData("{description: The whole, components: {a: {reliability: 0.9, description: 'Pump <A> fails'}}, system: a}")]
    [InlineData("""
        <opsa-mef><label>The whole</label><define-fault-tree name="t">
        <define-gate name="g"><label/><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
        <define-basic-event name="a"><label>Pump &lt;A&gt;
          fails</label><float value="0.1"/></define-basic-event>
        <define-basic-event name="b"><float value="0.2"/></define-basic-event>
        </define-fault-tree></opsa-mef>
        """)]
    public void Labels_reach_the_page(string model) => Assert.Matches("The whole.* a Pump <A> fails", Words(model));

    [Fact]
    public void The_notes_of_a_table_reach_the_page() => Assert.Contains(
        "from the maker", Run.Ifr("report examples/pump-station.yaml --data examples/pump-station.csv").Success, StringComparison.Ordinal);

    [Theory]
    [InlineData(0.996, "99.6%")]
    [InlineData(0.9999999, "over 99.99%")]
    [InlineData(1, "100%")]
    [InlineData(0.644, "64%")]
    [InlineData(2e-9, "under 0.01%")]
    public void A_share_is_never_rounded_to_all_or_nothing(double share, string printed) =>
        Assert.Equal(printed, Reports.Html.Rounding.Share(share));

    [Theory]
    [InlineData("(0.123451, 0.123452, 0.2)", "0.123452 [0.123451, 0.2]")]
    [InlineData("(0.5, 0.99999991, 0.99999992)", "0.99999991 [0.5, 0.99999992]")]
    [InlineData("(0.87654, 0.87654, 0.9)", "0.8765 [0.8765, 0.9]")]
    public void A_printed_range_holds_its_printed_nominal_value(string reliability, string row) =>
        Assert.Contains($"Reliability {row}", Words($"{{components: {{a: {{reliability: '{reliability}'}}}}, system: a}}"), StringComparison.Ordinal);

    [Theory]
    [InlineData(0, 1, null)]
    [InlineData(0.9, 1, null)]
    [InlineData(1, 1, null)]
    [InlineData(0, 0, null)]
    [InlineData(1e-9, 1, true)]
    public void The_axis_of_a_probability_shows_only_probabilities(double least, double greatest, bool? log)
    {
        var scale = Reports.Figures.Scale.Of([least, greatest], log, 0.08);
        Assert.True(scale.Least < scale.Greatest);
        Assert.True(scale.IsLog ? scale.Greatest <= 0 : scale is { Least: >= 0, Greatest: <= 1 });
    }

    [Theory]
    [InlineData("--show diagram")]
    [InlineData("--show importance")]
    [InlineData("--measure hazard --time 0:5:1")]
    public void A_name_stays_text_in_SVG(string options)
    {
        var svg = XDocument.Parse(Run.Ifr($"plot - {options}", Awkward.Model).Success);
        Assert.Contains(
            svg.Descendants(), element => element.Name.LocalName == "text" && element.Value.Contains(Awkward.Name, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("examples/cooling-loop.yaml --measure hazard --time none", "Hazard (")]
    [InlineData("examples/cooling-loop.yaml --time 0:1000:100", "Time (h)")]
    [InlineData("examples/cooling-loop.yaml --measure mttf", "MTTF (h)")]
    [InlineData("(1e-9,1e-7,1e-5)", "log scale")]
    public void An_axis_has_its_name_and_unit(string subject, string label) =>
        Assert.Contains(label, Run.Ifr($"plot {subject}").Success, StringComparison.Ordinal);

    /// <summary>The text of a model's report, on one line.</summary>
    internal static string Words(string model, string options = "")
    {
        var body = Run.Ifr($"report - {options}", model).Success.Split("<main>")[1].Split("</main>")[0];
        var inline = Regex.Replace(body, "</?span[^>]*>", "");
        return System.Net.WebUtility.HtmlDecode(Regex.Replace(inline, @"(\s|<[^>]*>)+", " "));
    }
}
