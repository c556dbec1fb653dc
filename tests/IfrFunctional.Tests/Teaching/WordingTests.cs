using static IfrFunctional.Tests.Teaching.ReportTests;

namespace IfrFunctional.Tests.Teaching;

/// <summary>Headings, pages and steps say what was worked out.</summary>
public class WordingTests
{
    private const string Trip = "time-unit: h\ncomponents: {trip: {tested: {rate: 2e-6, interval: 1 yr}}}\n";

    private const string Barrier =
        Trip + "event-trees: {overpressure: {frequency: 0.1/yr, tree: {ask: trip, works: safe, fails: rupture}}}";

    private static string Chain(int states)
    {
        var moves = Enumerable.Range(1, states - 1)
            .Select(i => $"{{from: s{i - 1}, to: s{i}, rate: 0.001}}, {{from: s{i}, to: s{i - 1}, rate: 0.01}}");
        return $"{{components: {{m: {{markov: {{start: s0, up: [s0, s1], transitions: [{string.Join(", ", moves)}]}}}}}}, system: m}}";
    }

    // With λT = 0.01752 the mean chance is 1 − (1 − e^−λT)/λT = 0.008709065, and at 0.1 a year that is 9.941855e-8 per hour.
    [Theory]
    [InlineData("analyze -", Trip + "system: trip", "Long-run PFD\n")]
    [InlineData("analyze - --time 4380", Trip + "system: trip", "PFD from 0 to 4380 h\n")]
    [InlineData("analyze - --time 4380 --instant", Trip + "system: trip", "Unavailability at t = 4380 h\n")]
    [InlineData("design - --at-most 0.01", Trip + "system: trip", "Long-run PFD: at most 0.01\n")]
    [InlineData("explain -", Trip + "system: trip", "Once the start is forgotten, the mean of the curve is PFD = 0.008709065")]
    [InlineData("analyze -", Barrier, "rupture: Long-run mean frequency (per h)\n")]
    [InlineData("analyze - --time 87600", Barrier, "rupture: Mean frequency (per h) from 0 to 87600 h\n")]
    [InlineData("explain - --top rupture --time 87600", Barrier, "each Pᵢ is a mean from 0 to 87600")]
    [InlineData("explain - --top rupture --time 87600", Barrier, "together: f = 1.141553e-5·0.008709065 = 9.94185")]
    [InlineData("explain - --top rupture", Barrier, "each Pᵢ is a mean in the long run")]
    public void A_mean_is_called_a_mean(string line, string model, string phrase)
    {
        var text = Run.Ifr(line, model).Success;
        Assert.True(text.Contains(phrase, StringComparison.Ordinal), text);
    }

    [Theory]
    [InlineData("--time 87600", "Over the time until 87600 h")]
    [InlineData("", "In the long run")]
    public void The_page_of_a_tested_barrier_is_about_the_accident_and_its_mean(string options, string over)
    {
        var words = Words(Barrier, options);
        Assert.Contains($"{over}, the mean frequency of “rupture” is 9.94e-8 per h", words, StringComparison.Ordinal);
        Assert.Contains("about “rupture”, the rarest outcome that can occur", words, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(7, "Each arrow has the number of its rate")]
    [InlineData(30, "too many states or moves to draw")]
    public void A_long_chain_is_drawn_or_the_page_says_why_not(int states, string phrase)
    {
        var words = Words(Chain(states));
        Assert.Contains(phrase, words, StringComparison.Ordinal);
        Assert.Contains("works in “s0”, “s1”", words, StringComparison.Ordinal);
    }

    // For (0.1, 0.2, 0.6) the centroid is 0.3, and the left-right score is (0.6/1.4 + 1 − 0.9/1.1)/2.
    [Theory]
    [InlineData("centroid", "centroid is s = 0.3,")]
    [InlineData("left-right", "left-right score of Chen and Hwang is s = 0.3051948,")]
    public void The_steps_show_the_score_that_was_used(string route, string phrase)
    {
        const string Expert = "{opinion: '(0.1, 0.2, 0.6)', weight: 0.5}";
        var model = $"{{components: {{leak: {{unreliability: {{defuzzify: {route}, experts: [{Expert}, {Expert}]}}}}}}, fault-tree: leak}}";
        Assert.Contains(phrase, Run.Ifr("explain -", model).Success, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("report", "m.yaml", "{components: {a: {reliability: 0.9}, idle: {reliability: 1}}, system: a}", null)]
    [InlineData("report", "m.yaml", "{components: {a: {count: {from: 1, to: 2}, cost: 1, reliability: 0.9}, idle: {reliability: 1}}, system: {parallel: [a]}}", null)]
    [InlineData("report", "m.yaml", "{components: {a: {reliability: 0.9}}, system: a}", "name,reliability,source\na,0.8,the maker\nb,0.7,\n")]
    [InlineData("report", "m.yaml", "{components: {a: {weibull: {confidence: 0.9}}}, system: a}", "name,time,status\na,400,failed\na,600,failed\na,900,failed\n")]
    [InlineData("explain", "m.yaml", "{components: {a: {reliability: 0.9}}, system: a}", "name,reliability,source\na,0.8,the maker\n")]
    [InlineData("report --deviates 0.9", "m.xml", """
        <opsa-mef><define-fault-tree name="t">
        <define-gate name="g"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
        <define-basic-event name="a"><mul><uniform-deviate><float value="0.1"/><float value="0.2"/></uniform-deviate>
          <uniform-deviate><float value="0.3"/><float value="0.4"/></uniform-deviate></mul></define-basic-event>
        <define-basic-event name="b"><float value="0.2"/></define-basic-event>
        <define-basic-event name="idle"><float value="0.2"/></define-basic-event>
        </define-fault-tree></opsa-mef>
        """, null)]
    [InlineData("report", "m.xml", """
        <opsa-mef xmlns:xi="http://www.w3.org/2001/XInclude"><define-fault-tree name="t">
        <define-gate name="g"><basic-event name="a"/></define-gate>
        <xi:include href="missing.xml"><xi:fallback>
          <define-basic-event name="a"><float value="0.2"/></define-basic-event>
        </xi:fallback></xi:include>
        </define-fault-tree></opsa-mef>
        """, null)]
    public void A_page_to_send_names_no_folder(string command, string file, string model, string? table)
    {
        using var scratch = new Scratch();
        string[] data = table is null ? [] : ["--data", scratch.Write("parts.csv", table)];
        var page = Run.Ifr([.. command.Split(' '), scratch.Write(file, model), .. data]).Success;
        Assert.DoesNotContain(Path.GetFileName(scratch.Folder), page, StringComparison.Ordinal);
    }
}
