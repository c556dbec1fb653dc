using static IfrFunctional.Tests.Input.Psa;

namespace IfrFunctional.Tests.Input;

/// <summary>Event trees and alignments in Open-PSA. Each value is worked out by hand from a = 0.1, b = 0.2 and p = 0.3.</summary>
public class SequenceTests
{
    private const string Collect = "<collect-formula>{top}</collect-formula>";
    private const string End = """<sequence name="S"/>""";
    private const string On = """<constant value="true"/></set-house-event>""";

    // top = a or (h and b) or c, where h is false and c has the probability 0·p.
    private static readonly string Plant = Top("<or>{a}<and>{h}{b}</and>{c}</or>")
        + Data(Event("a", "[0.1]"), Event("b", "[0.2]"), Event("c", $"<mul>{Of("k")}{Of("p")}</mul>"), Parameter("p", "[0.3]"), Parameter("k", "[0]"), """<define-house-event name="h"/>""");

    [Theory]
    [InlineData(Collect, 0.1)]
    [InlineData("", 1)]
    [InlineData($"""<set-house-event name="h">{On}{Collect}""", 0.28)]
    [InlineData($"""{Collect}<set-house-event name="h">{On}""", 0.1)]
    [InlineData($"""{Collect}<set-house-event name="h" direction="backward">{On}<collect-formula><not>{"{h}"}</not></collect-formula>""", 0.28)]
    [InlineData($"""{Collect}<set-house-event name="h" direction="both">{On}<collect-formula><not>{"{h}"}</not></collect-formula>""", 0)]
    [InlineData($"""<set-basic-event name="a">[0.5]</set-basic-event>{Collect}""", 0.5)]
    [InlineData($"""<set-parameter name="k"><add><parameter name="k"/>[2]</add></set-parameter>{Collect}""", 0.64)]
    [InlineData($"""<set-gate name="top"><and>{"{top}{b}"}</and></set-gate>{Collect}""", 0.02)]
    [InlineData($"""<collect-expression>[3]</collect-expression>{Collect}""", 0.3)]
    [InlineData($"""<if><test-initiating-event name="I"/><block><rule name="r"/>{Collect}</block></if>""", 0.05)]
    [InlineData($"""<if><test-functional-event name="F" state="x"/>{Collect}<rule name="r"/></if>""", 0.5)]
    [InlineData($"""<collect-expression><div>{Time}[87600]</div></collect-expression>{Collect}""", 0.01)]
    public void An_instruction_does_what_the_format_says(string instructions, double expected) =>
        Analyze(Tree(instructions + End), "--sequences").Gives(("I.S", expected), ("I", expected));

    [Fact]
    public void Paths_share_their_events_and_follow_branches_and_links()
    {
        var linked = $"""
            <define-event-tree name="next"><define-functional-event name="F"/><define-sequence name="U"/>
            <initial-state>{Fork("<or>{a}{b}</or>", End, """<sequence name="U"/>""")}</initial-state></define-event-tree>
            """;
        var run = Analyze(Tree(Fork("{top}", """<branch name="on"/>""", End), linked), "--sequences");
        run.Gives(("I.S", (0.9 * 0.8) + 0.1), ("I.U", 0.9 * 0.2), ("I", 1));
    }

    [Fact]
    public void A_parameter_in_two_factors_is_one_value()
    {
        var factors = $"<collect-expression>{Of("p")}</collect-expression><collect-expression><sub>[1]{Of("p")}</sub></collect-expression>";
        var (lower, upper) = Analyze(Tree(factors + End), "--sequences --set p=[0.2,0.7] --top I.S").Support();
        Assert.Equal(0.16, lower, 1e-7);
        Assert.Equal(0.25, upper, 1e-6);
    }

    [Fact]
    public void A_file_with_no_gate_gives_its_sequences()
    {
        var tree = $"""<define-event-tree name="T"><define-sequence name="S"/><initial-state><collect-expression>[0.4]</collect-expression>{End}</initial-state></define-event-tree>""";
        var run = Analyze(Model("""<define-initiating-event name="I" event-tree="T"/>""", tree));
        run.Gives(("I.S", 0.4), ("I", 0.4));
        Assert.Equal("probability", run.Result().GetProperty("measure").GetString());
    }

    [Theory]
    [InlineData("", "T")]
    [InlineData("""<define-initiating-event name="I" event-tree="T"><frequency>[0.2]</frequency></define-initiating-event>""", "I")]
    public void A_sequence_is_given_the_start_of_its_tree(string initiator, string start) =>
        Analyze(Model(initiator, Shares("")), "--sequences").Gives(($"{start}.safe", 0.99), ($"{start}.harm", 0.01), (start, 1));

    [Fact]
    public void A_path_that_collects_a_rate_has_a_frequency()
    {
        var rate = Data(Parameter("f", "[0.1]", "years-1"));
        var model = Model(Shares($"<collect-expression>{Of("f")}</collect-expression>"), rate);
        var run = Analyze(model, "--top T.harm");
        run.Gives(("T.harm", 0.001 / 8760));
        Assert.Equal("frequency", run.Result().GetProperty("measure").GetString());
        Analyze(model, "--top T.harm --time-unit yr").Gives(("T.harm", 0.001));
        Analyze(Model(Shares($"<collect-expression><mul>{Of("f")}[24]</mul></collect-expression>"), rate)).IsRefused("a frequency or a probability");
    }

    // The mean of 1 − e^(−λt) over one interval is from mpmath.
    [Fact]
    public void Behind_a_tested_barrier_each_sequence_is_a_mean()
    {
        const string Outcomes = """<define-sequence name="safe"/><define-sequence name="harm"/>""";
        var fork = Fork("{a}", """<sequence name="safe"/>""", """<sequence name="harm"/>""");
        var model = Model(
            $"""<define-event-tree name="T"><define-functional-event name="F"/>{Outcomes}<initial-state>{fork}</initial-state></define-event-tree>""",
            Data(Event("a", $"<periodic-test>[1e-4][1000][1000]{Time}</periodic-test>")));
        var means = Analyze(model, "--time 3000").Nominals();
        Assert.Equal(0.0483741803596, means["T.harm"], 1e-11);
        Assert.Equal(1 - 0.0483741803596, means["T.safe"], 1e-11);
        Assert.Equal(1 - Math.Exp(-0.0001), Analyze(model, "--time 3001 --instant").Nominals()["T.harm"], 1e-12);
    }

    [Fact]
    public void An_event_with_two_values_on_one_path_is_refused() =>
        Analyze(Tree($"""{Collect}<set-basic-event name="a">[0.5]</set-basic-event>{Collect}{End}"""), "--sequences").IsRefused("'a' with two values");

    [Fact]
    public void An_alignment_gives_the_mean_and_each_phase()
    {
        var phases = $"""<define-phase name="run" time-fraction="0.75"/><define-phase name="repair" time-fraction="0.25"><set-house-event name="h">{On}</define-phase>""";
        var model = Tree(Collect + End, $"""<define-alignment name="year">{phases}</define-alignment>""");
        Analyze(model).Gives(("top", 0.145), ("top@run", 0.1), ("top@repair", 0.28));
        Analyze(model, "--sequences --top I.S").Gives(("I.S", 0.145), ("I.S@run", 0.1), ("I.S@repair", 0.28));
        Analyze(model, "--spread 0.5").Spans((0.75 * 0.05) + (0.25 * 0.145), (0.75 * 0.15) + (0.25 * 0.405));
        Analyze(model.Replace("0.75", "0.7", StringComparison.Ordinal)).IsRefused("add up to 0.95");
    }

    [Theory]
    [InlineData("""<sequence name="Z"/>""", "no sequence is named 'Z'")]
    [InlineData($"""<rule name="loop"/>{End}""", "leads back to itself")]
    [InlineData($"""<event-tree name="T"/>{End}""", "end of a sequence's instructions")]
    [InlineData(Collect, "leads nowhere")]
    [InlineData($"<collect-expression>[-1]</collect-expression>{End}", "0 or more")]
    [InlineData($"""<set-house-event name="a">{On}{End}""", "not a house event")]
    [InlineData($"""<fork functional-event="F"><path state="x">{End}</path><path state="x">{End}</path></fork>""", "twice")]
    public void A_broken_tree_is_refused_only_when_it_is_asked_for(string branch, string cause)
    {
        Analyze(Tree(branch), "--sequences").IsRefused("stdin:", cause);
        Analyze(Tree(branch)).Gives(("top", 0.1));
    }

    [Fact]
    public void Branches_that_double_at_each_step_reach_a_limit()
    {
        static string Level(int i) => $"""
            <define-functional-event name="F{i}"/><define-branch name="B{i}"><fork functional-event="F{i}">
            <path state="x"><branch name="B{i + 1}"/></path><path state="y"><branch name="B{i + 1}"/></path></fork></define-branch>
            """;
        var branches = string.Concat(Enumerable.Range(0, 40).Select(Level)) + $"""<define-branch name="B40">{End}</define-branch>""";
        var model = Tree("""<branch name="B0"/>""").Replace("<initial-state>", branches + "<initial-state>", StringComparison.Ordinal);
        Analyze(model, "--sequences").ReachesLimit("steps");
    }

    private static string Shares(string first) => $"""
        <define-event-tree name="T"><define-functional-event name="F"/><define-sequence name="safe"/><define-sequence name="harm"/>
        <initial-state>{first}<fork functional-event="F"><path state="works"><collect-expression>[0.99]</collect-expression><sequence name="safe"/></path>
        <path state="fails"><collect-expression>[0.01]</collect-expression><sequence name="harm"/></path></fork></initial-state></define-event-tree>
        """;

    private static string Fork(string formula, string works, string fails) => $"""
        <fork functional-event="F"><path state="works"><collect-formula><not>{formula}</not></collect-formula>{works}</path>
        <path state="fails"><collect-formula>{formula}</collect-formula>{fails}</path></fork>
        """;

    private static string Tree(string branch, string more = "") => Model(
        $"""
        <define-initiating-event name="I" event-tree="T"/>
        <define-rule name="r"><collect-expression>[0.5]</collect-expression></define-rule><define-rule name="loop"><rule name="loop"/></define-rule>
        <define-event-tree name="T"><define-functional-event name="F"/><define-sequence name="S"/>
        <define-sequence name="L"><event-tree name="next"/></define-sequence><define-branch name="on"><sequence name="L"/></define-branch>
        <initial-state>{branch}</initial-state></define-event-tree>
        """,
        Plant,
        more);
}
