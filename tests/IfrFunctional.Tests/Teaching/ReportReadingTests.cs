using IfrFunctional.Reports;
using static IfrFunctional.Tests.Teaching.ReportTests;

namespace IfrFunctional.Tests.Teaching;

/// <summary>A report says what its numbers and symbols mean.</summary>
public class ReportReadingTests
{
    // The alarm fails with 1 − 0.9·0.8 = 0.28. The deluge then fails if the power has: 0.1/0.28 + (0.18/0.28)·0.5 = 0.679.
    private const string Leak = """
        time-unit: yr
        components: {power: {unreliability: 0.1}, horn: {unreliability: 0.2}, pump: {unreliability: 0.5}}
        gates: {alarm: {or: [power, horn]}, deluge: {or: [power, pump]}}
        event-trees:
          leak: {frequency: 2, tree: {ask: alarm, works: safe, fails: {ask: deluge, works: safe, fails: fire}}}
        """;

    [Theory]
    [InlineData("works 0.72")]
    [InlineData("fails 0.28")]
    [InlineData("fails 0.679")]
    [InlineData("1.44 per yr 0.18 per yr 0.38 per yr")]
    [InlineData("0.38 per yr → fire")]
    [InlineData("the sum over all paths that end in it")]
    public void An_event_tree_has_its_chances_given_the_path_and_its_frequencies(string phrase) => Says(Leak, phrase);

    [Fact]
    public void A_drawing_alone_has_them_too() =>
        Assert.Contains(">fails 0.679<", Run.Ifr("plot - --show diagram", Leak).Success, StringComparison.Ordinal);

    [Fact]
    public void So_has_a_tree_that_was_built_in_code()
    {
        var tree = new EventTree("leak", 2, Branch.Ask(FaultTree.Event("alarm", 0.25), "safe", "fire"));
        Assert.Contains(">0.5 per yr<", Report.ToHtml(new Formats.Model("A leak", tree) { TimeUnit = "yr" }), StringComparison.Ordinal);
    }

    // The horn fails by itself or with the power, as in the alarm above.
    [Fact]
    public void A_dependency_counts_in_a_branch() => Says(
        """
        components: {power: {unreliability: 0.1}, horn: {unreliability: 0.2}}
        dependencies: [{trigger: power, fails: [horn]}]
        event-trees: {leak: {frequency: 2, tree: {ask: horn, works: safe, fails: fire}}}
        """,
        "fails 0.28");

    // 1 − (1 − e^−0.1)/0.1 is the mean over one test interval.
    [Fact]
    public void Behind_a_tested_barrier_the_chances_are_means() => Says(
        "{components: {trip: {tested: {rate: 0.1, interval: 1}}}, event-trees: {surge: {frequency: 1, tree: {ask: trip, works: safe, fails: burst}}}}",
        "fails 0.0484",
        "as means over time");

    // A unit with λ = 1 and μ = 4 fails λμ/(λ + μ) = 0.8 times a year.
    [Fact]
    public void A_bow_tie_starts_with_the_frequency_of_its_fault_tree() => Says(
        """
        time-unit: yr
        components: {pump: {repairable: {rate: 1, repair-rate: 4}}, quench: {unreliability: 0.25}}
        event-trees: {heat: {frequency: pump, tree: {ask: quench, works: safe, fails: runaway}}}
        """,
        "frequency 0.8 per yr",
        "0.6 per yr 0.2 per yr",
        "the sum over all paths");

    [Fact]
    public void An_Open_PSA_tree_has_what_its_paths_collect() => Says(
        """
        <opsa-mef><define-initiating-event name="trip" event-tree="t"/>
        <define-event-tree name="t"><define-functional-event name="f"/><define-sequence name="ok"/><define-sequence name="lost"/>
        <initial-state><collect-expression><float value="0.5"/></collect-expression><fork functional-event="f">
        <path state="up"><collect-expression><float value="0.75"/></collect-expression><sequence name="ok"/></path>
        <path state="down"><collect-expression><float value="0.25"/></collect-expression><sequence name="lost"/></path>
        </fork></initial-state></define-event-tree></opsa-mef>
        """,
        "down 0.25",
        "0.375 0.125");

    [Theory]
    [InlineData("{components: {a: {count: 2, exponential: {rate: 1}}}, system: {standby: {of: [a], switch: [0.9, 0.99]}}}", "switch: The chance that a waiting member starts")]
    [InlineData("{components: {a: {reliability: '(0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 2)'}}, system: a}", "seven numbers: (a′, a, b, c, d, d′, δ)")]
    [InlineData("{components: {a: {unreliability: 0.1}, b: {unreliability: 0.2}}, fault-tree: {and: [a, {not: b}]}}", "A negative value means that the unit's failure helps")]
    [InlineData("{components: {a: {reliability: 0.9}}, system: {network: {source: s, sink: t, links: [{from: s, to: t, via: a}]}}}", "only in the arrow's direction")]
    public void What_is_unusual_is_explained_only_where_it_occurs(string model, string meaning)
    {
        Says(model, meaning);
        const string Plain = "{components: {float-switch: {reliability: [0.8, 0.9]}, b: {reliability: 0.9}}, system: {series: [float-switch, b]}}";
        Assert.DoesNotContain(meaning, Words(Plain), StringComparison.Ordinal);
    }

    // Two experts agree equally, so each counts for half its weight plus 25%.
    [Theory]
    [InlineData("none")]
    [InlineData("centroid")]
    public void An_experts_word_is_shown_as_its_numbers(string route) => Says(
        $"{{components: {{a: {{unreliability: {{defuzzify: {route}, scale: {{rare: '(0, 0.1, 0.2)', often: '(0.6, 0.7, 0.8)'}}, "
            + "experts: [{opinion: rare, weight: 0.7}, {opinion: often, weight: 0.3}]}}}, system: a}",
        "“rare” is the score (0, 0.1, 0.2), and counts for 60%",
        "merged, the score is (0.24, 0.34, 0.44)");

    [Fact]
    public void The_page_of_designs_shows_the_prices_the_choices_and_the_structure() => Says(
        File.ReadAllText(Repository.PathOf("examples/spares.yaml")),
        "pump 12 1 to 4",
        "valves new-valves or proven-valves",
        "The cheapest, for 23",
        "pump#4",
        "In parallel");

    [Fact]
    public void It_shows_the_cost_of_tests_and_all_else_that_is_open() =>
        Says(File.ReadAllText(Repository.PathOf("examples/test-plan.yaml")), "valve 6000 300", "line.count 1 to 2", "valve.interval 3 months");

    [Fact]
    public void It_lists_every_design()
    {
        var words = Words("{components: {a: {count: {from: 1, to: 90}, cost: 1, reliability: 0.05}}, system: {parallel: [a]}}");
        Assert.All(Enumerable.Range(1, 90), count => Assert.Contains($" {count} × a {count} ", words, StringComparison.Ordinal));
    }

    [Fact]
    public void For_an_outcome_it_shows_the_trees_and_the_barriers() => Assert.Matches(
        "How each outcome comes about.*How their barriers are built.*horn#2",
        Words(
            """
            components: {horn: {count: {from: 1, to: 2}, cost: 1, unreliability: 0.2}}
            gates: {alarm: {and: [horn]}}
            event-trees: {leak: {frequency: 2, tree: {ask: alarm, works: safe, fails: fire}}}
            """,
            "--top fire"));

    private static void Says(string model, params string[] phrases)
    {
        var words = Words(model);
        Assert.All(phrases, phrase => Assert.True(words.Contains(phrase, StringComparison.Ordinal), $"'{phrase}' is not in: {words}"));
    }
}
