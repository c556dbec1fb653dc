namespace IfrFunctional.Tests.Command;

/// <summary>Bad input names its place, its value and a remedy, and exits with 2.</summary>
public class RefusalTests
{
    private const string Two = "components:\n  a: {reliability: 0.9}\n  b: {reliability: 0.8}\n";

    [Theory]
    [InlineData("", "stdin:1:", "empty")]
    [InlineData(Two + "blocks:\n  x: {series: [a, y]}\n  y: {series: [b, x]}\nsystem: x", "stdin:6:", "x → y → x")]
    [InlineData(Two + "system: a\nsystem: b", "stdin:5:", "twice")]
    [InlineData(Two + "  a: {reliability: 1}\nsystem: a", "stdin:4:", "defined twice")]
    [InlineData(Two + "sytsem: a", "stdin:4:", "did you mean 'system'")]
    [InlineData("components:\n  pump: {reliability: 0.9}\nsystem: pmup", "stdin:3:", "did you mean 'pump'")]
    [InlineData(Two + "system: {at-least: {k: 3, of: [a, b]}}", "stdin:4:", "k is 3")]
    [InlineData(Two + "system: {parallel: [a, a]}", "stdin:4:", "count")]
    [InlineData("components:\n  a:\n    reliability: (0.9, 0.8, 0.95)\nsystem: a", "stdin:3:", "out of order")]
    [InlineData("components:\n  a: {reliability: 1.2}\nsystem: a", "stdin:2:", "1.2 leaves [0, 1]")]
    [InlineData("components:\n  a: {reliability: .nan}\nsystem: a", "stdin:2:", "'.nan'")]
    [InlineData("components:\n  a:\n    reliability: (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)\nsystem: a", "stdin:3:", "ambiguous")]
    [InlineData("components:\n  a: {reliability: {sample: [0.9, 0.99, 0.999], confidence: 0.99}}\nsystem: a", "stdin:2:", "lower the confidence")]
    [InlineData("components:\n  a: {unreliability: {experts: [lwo]}}\nsystem: a", "stdin:2:", "did you mean 'low'")]
    [InlineData(Two + "times: [-1]\nsystem: a", "stdin:4:", "-1 is negative")]
    [InlineData(Two + "format: 2\nsystem: a", "stdin:4:", "newer version")]
    [InlineData("name: x\ncomponents:\n\ta: {reliability: 0.9}\nsystem: a", "stdin:3:", "spaces")]
    [InlineData(Two + "system: {and: [a, b]}", "stdin:4:", "fault-tree")]
    public void A_bad_model(string model, string place, string cause) => Run.Ifr("analyze -", model).IsRefused(place, cause);

    [Theory]
    [InlineData("analyze none.yaml", "none.yaml", "does not exist")]
    [InlineData("analyze examples/hi-fi.yaml --time -5", "--time", "-5")]
    [InlineData("analyze examples/hi-fi.yaml --cut 0.8,0.8", "α^δ + β^δ ≤ 1", "0.2")]
    [InlineData("analyze examples/hi-fi.yaml --levels 1", "--levels", "2 or more")]
    [InlineData("analyze examples/hi-fi.yaml --measure mtf", "--measure", "'mttf'")]
    [InlineData("analyze examples/hi-fi.yaml --mesure mttf", "--mesure", "'--measure'")]
    [InlineData("analyse examples/hi-fi.yaml", "analyse", "'analyze'")]
    [InlineData("analyze examples/dark-room.yaml --measure mttf", "'fuse'", "lifetime")]
    [InlineData("analyze examples/interlock.yaml --measure hazard --time 1", "coherent", "'xor'")]
    [InlineData("explain (1,2,3) --cut 0.8,0.8", "(0.8, 0.8)", "lower α")]
    [InlineData("explain (1,2,3) --time 1", "--time", "model")]
    [InlineData("explain examples/hi-fi.yaml --format json", "--format", "markdown")]
    [InlineData("plot examples/dark-room.yaml --top bulbs --top supply", "2 tops", "--top")]
    [InlineData("plot (-1,0,1) --scale log", "logarithmic", "linear")]
    [InlineData("papers kumar-bajay", "kumar-bajay", "'kumar-bajaj'")]
    [InlineData("new tree", "'tree'", "fault-tree")]
    public void A_bad_call(string line, string place, string cause) => Run.Ifr(line).IsRefused(place, cause);

    [Fact]
    public void Every_error_comes_at_once() => Assert.Equal(
        ["--levels", "stdin:2", "stdin:3", "stdin:4"],
        Run.Ifr("analyze - --levels x", "components:\n  a: {reliability: 2}\n  b: {reliabilty: 1}\nsystem: {series: [a, b, c]}")
            .Error.TrimEnd().Split('\n').Select(line => line.StartsWith('-') ? line.Split(':')[0] : line[..7]));

    [Fact]
    public void An_unused_component_is_only_a_warning()
    {
        var run = Run.Ifr("analyze - --format json", Two + "system: a");
        run.Spans(0.9, 0.9);
        Assert.StartsWith("stdin:3:3: warning: the component 'b' is never used", run.Error, StringComparison.Ordinal);
    }
}
