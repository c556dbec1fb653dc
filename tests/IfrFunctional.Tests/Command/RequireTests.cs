using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Tests.Command;

/// <summary>--require passes only what is sure.</summary>
public class RequireTests
{
    private const string Unit = "{components: {a: {reliability: '(0.9, 0.95, 0.99; 0.8, 0.95, 0.999)'}}, system: a}";
    private const string Doubted = "{components: {a: {reliability: '<(0.9, 0.95, 0.99); 0.6, 0.2>'}}, system: a}";
    private const string Tree = "{times: [1, 100], components: {a: {exponential: {rate: [1e-4, 1e-3]}}}, fault-tree: a}";
    private const string NearlyPerfect = "{components: {a: {count: 3, unreliability: 1e-9}}, system: {parallel: [a]}}";
    private const string Open = "{components: {a: {count: {from: 1, to: 2}, cost: 1, reliability: [0.8, 0.9]}}, system: {parallel: [a]}}";

    // λT/2 runs from 4.4e-4 to 4.4e-3, which is SIL 2 at worst.
    private const string Valve = "{time-unit: h, components: {a: {tested: {rate: [1e-7, 1e-6], interval: 8760}}}, system: a}";

    // With no safe failures and no spare, route 1H allows a valve of type A only SIL 1.
    private const string Typed = "{time-unit: h, components: {a: {tested: {rate: [1e-7, 1e-6], interval: 8760, type: A}}}, system: a}";

    [Theory]
    [InlineData("analyze --sil 2", Typed, 4, "SIL 1 only, since its architecture allows no more")]
    [InlineData("analyze --target 0.8", Unit, 0, "sure to be met by Reliability, if every input lies")]
    [InlineData("analyze --target 0.85", Unit, 4, "may be as low as 0.8, and must be at least 0.85")]
    [InlineData("analyze --target 0.5 --target 0.85", Unit, 4, "at least 0.85")]
    [InlineData("analyze --target 0.5", Doubted, 4, "not fully trusted")]
    [InlineData("analyze --target 1", NearlyPerfect, 4, "must be at least 1")]
    [InlineData("analyze --at-most 0.1", Tree, 0, "each of 2 results")]
    [InlineData("analyze --at-most 0.05", Tree, 4, "at t = 100 may be as high as 0.0951626")]
    [InlineData("analyze --measure mttf --target 999", Tree, 0, "by MTTF")]
    [InlineData("analyze --life-at 0.9 --target 106", Tree, 4, "may be as low as 105.36")]
    [InlineData("analyze --at-most 0.1 --sweep a.rate=1e-4,1e-2", Tree, 4, "a.rate = ")]
    [InlineData("analyze --measure pfh --at-most '1000 FIT'", Valve, 0, "sure to be met")]
    [InlineData("analyze --sil 2", Valve, 0, "sure to be met")]
    [InlineData("analyze --sil 3", Valve, 4, "SIL 2 only, and SIL 3 is required")]
    [InlineData("design --target 0.95", Open, 0, "sure to be met")]
    [InlineData("design --target 0.97", Open, 4, "No design meets it")]
    [InlineData("design --target 0.97 --by nominal", Open, 4, "Nominal values")]
    [InlineData("design --target 0.9 --cut 0.5,0.5", Open, 4, "A cut leaves out")]
    public void The_exit_code_says_whether_it_is_sure_and_the_results_are_the_same(string line, string model, int code, string verdict)
    {
        var run = Run.Ifr($"{line} - --require", model);
        Assert.Contains(verdict, run.Error, StringComparison.Ordinal);
        Assert.Equal(code, run.ExitCode);
        Assert.Equal(Run.Ifr($"{line.Split(" --sil")[0]} -", model).Success, run.Out);
    }

    [Theory]
    [InlineData("analyze --require", Unit, "nothing is required")]
    [InlineData("design --budget 2 --require", Open, "nothing is required")]
    [InlineData("analyze --target 1e-9 --require", Valve, "less pfd is better; use --at-most 1e-9")]
    [InlineData("analyze --at-most 1 --require", Unit, "more reliability is better")]
    [InlineData("analyze --measure reliability,mttf --target 0.9 --require", Tree, "of one measure")]
    [InlineData("analyze --at-most '0.5 h' --require", Valve, "no value that the pfd can have")]
    [InlineData("design --target '0.5 h' --require", Open, "no value that the reliability can have")]
    [InlineData("analyze --sil 1 --require", Unit, "has no SIL")]
    [InlineData("analyze --sil 5 --require", Valve, "no SIL 5")]
    [InlineData("analyze --sil 2", Valve, "add --require")]
    public void A_gate_that_could_open_for_the_wrong_reason_is_refused(string line, string model, string message) =>
        Run.Ifr($"{line} -", model).IsRefused(message);

    [Fact]
    public void The_library_gives_the_same_verdict()
    {
        Assert.True(Study.Parse(Valve).Analyze().Require(sil: 2).IsSure);
        Assert.False(Study.Parse(Open).Design(new() { Target = 0.97 }).Require().IsSure);
    }
}
