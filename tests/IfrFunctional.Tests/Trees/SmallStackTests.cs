using System.Runtime.ExceptionServices;
using System.Text.RegularExpressions;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Trees;

/// <summary>A browser has one thread and a small stack, and every model must do with those.</summary>
public class SmallStackTests
{
    // No recursion through thousands of levels fits in this.
    private const int StackBytes = 192 << 10;

    private const int Units = 4000;

    [Fact]
    public void The_library_starts_no_thread_and_waits_for_none() => Assert.DoesNotContain(
        Page.Files("src", "*.cs").Where(name => !Regex.IsMatch(name, @"/obj/|\.Cli/|\.Laws/")),
        name => Regex.IsMatch(File.ReadAllText(Repository.PathOf(name)), @"\bnew Thread\(|\bThreadPool\.|\bTask\.(Run|Factory|Wait)|\.Wait\("));

    // All but one must work, which makes the second vote idle: pⁿ + n·pⁿ⁻¹·q.
    [Fact]
    public void Two_long_diagrams_are_joined()
    {
        var model = Voting("reliability: 0.9999", $"{{series: [{Vote(Units - 1)}, {Vote(2)}]}}");
        var expected = Math.Pow(0.9999, Units) + (Units * Math.Pow(0.9999, Units - 1) * 1e-4);
        Assert.Equal(expected, OnSmallStack("analyze - --levels 2 --format json", model).Support().Lower, 1e-10);
    }

    // With p = e^−λt, R = n·pⁿ⁻¹ − (n − 1)·pⁿ, and so h = n(n − 1)λ(1 − p)/(n − (n − 1)p).
    [Fact]
    public void A_long_diagram_has_a_hazard()
    {
        var model = Voting("exponential: {rate: 1e-4}", Vote(Units - 1));
        var p = Math.Exp(-1e-4);
        var expected = Units * (Units - 1.0) * 1e-4 * (1 - p) / (Units - ((Units - 1) * p));
        var run = OnSmallStack("analyze - --measure hazard --time 1 --levels 2 --format json", model);
        Assert.Equal(expected, run.Support().Lower, 1e-9);
    }

    // The unit and any other have failed, given that two have: q(1 − pⁿ⁻¹)/(1 − pⁿ − n·pⁿ⁻¹·q).
    [Fact]
    public void A_long_diagram_has_its_cut_sets_united()
    {
        const int Count = 2000;
        var model = Voting("reliability: 0.999", Vote(Count - 1), Count);
        var others = Math.Pow(0.999, Count - 1);
        var expected = 1e-3 * (1 - others) / (1 - (others * 0.999) - (Count * others * 1e-3));
        var units = OnSmallStack("importance - --format json", model).Result().GetProperty("units").EnumerateArray();
        var first = units.Single(unit => unit.GetProperty("name").GetString() == "x#1");
        Assert.Equal(expected, first.GetProperty("fussellVesely").GetDouble(), 1e-12);
    }

    // The top is "not y" if every x occurs, and else y: y + P(1 − 2y), which here rises with P and is linear in y.
    [Fact]
    public void A_deep_tree_with_events_of_both_signs_is_searched()
    {
        const int Depth = 700;
        var levels = Enumerable.Range(0, Depth).ToArray();
        var events = levels.Select(i => $"  x{i}: {{unreliability: {(i < 3 ? "[0.8, 0.9]" : "0.9999")}}}\n");
        var gates = levels.Select(i => $"  g{i}: {{or: [{{and: [x{i}, g{i + 1}]}}, {{and: [{{not: x{i}}}, y]}}]}}\n");
        var model = $"components:\n  y: {{unreliability: [0.1, 0.2]}}\n{string.Concat(events)}"
            + $"gates:\n{string.Concat(gates)}  g{Depth}: {{not: y}}\nfault-tree: g0";
        static double Top(double x, double y) => y + (Math.Pow(x, 3) * Math.Pow(0.9999, Depth - 3) * (1 - (2 * y)));

        var (lower, upper) = OnSmallStack("analyze - --levels 2 --format json", model).Support();
        Assert.Equal(Math.Min(Top(0.8, 0.1), Top(0.8, 0.2)), lower, 1e-9);
        Assert.Equal(Math.Max(Top(0.9, 0.1), Top(0.9, 0.2)), upper, 1e-9);
    }

    [Theory]
    [InlineData("check -", "A valid system")]
    [InlineData("analyze - --levels 2", "0.9")]
    [InlineData("importance -", "Birnbaum")]
    [InlineData("report -", "</html>")]
    [InlineData("plot - --show diagram", "</svg>")]
    [InlineData("design - --target 0.95", "2 × a")]
    public void Blocks_that_nest_to_the_limit_pass_through_each_command(string line, string phrase)
    {
        const int Depth = 490;
        var count = line.StartsWith("design", StringComparison.Ordinal) ? "{from: 1, to: 3}" : "1";
        var nested = Enumerable.Range(0, Depth).Aggregate("{parallel: [a]}", (inner, i) =>
            i % 2 == 0 ? $"{{series: [good, {inner}]}}" : $"{{parallel: [bad, {inner}]}}");
        var model = $"{{components: {{a: {{count: {count}, cost: 1, reliability: 0.9}}, good: {{reliability: 1}}, bad: {{reliability: 0}}}}, system: {nested}}}";
        Assert.Contains(phrase, OnSmallStack(line, model).Success, StringComparison.Ordinal);
    }

    [Fact]
    public void Formulas_that_nest_deeply_in_XML_are_read()
    {
        static string Repeat(string text) => string.Concat(Enumerable.Repeat(text, 10_000));
        var model = $"<opsa-mef><define-fault-tree name='t'><define-gate name='g'>{Repeat("<not>")}<event name='e'/>{Repeat("</not>")}</define-gate>"
            + $"<define-basic-event name='e'>{Repeat("<neg>")}<float value='0.25'/>{Repeat("</neg>")}</define-basic-event></define-fault-tree></opsa-mef>";
        OnSmallStack("analyze - --levels 2 --format json", model).Spans(0.25, 0.25);
    }

    private static string Vote(int k) => $"{{at-least: {{k: {k}, of: [x]}}}}";

    private static string Voting(string unit, string system, int count = Units) =>
        $"{{components: {{x: {{count: {count}, {unit}}}}}, system: {system}}}";

    private static Run OnSmallStack(string line, string model)
    {
        Run? run = null;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() => failure = Record.Exception(() => run = Run.Ifr(line, model)) is { } thrown ? ExceptionDispatchInfo.Capture(thrown) : null, StackBytes);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return run!;
    }
}
