using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Teaching;

public partial class ExplanationTests
{
    [Theory]
    [InlineData("dark-room")]
    [InlineData("shared-supply")]
    [InlineData("electronic-component")]
    [InlineData("interlock")]
    [InlineData("opinions")]
    public Task Steps(string example) => Verify(Run.Ifr($"explain examples/{example}.yaml --cut 0.4,0.5").Success).UseParameters(example);

    // The formulas are only text, and the results come from the library: this holds the one to the other.
    [Theory]
    [InlineData("examples/dark-room.yaml", 12)]
    [InlineData("examples/bridge.yaml", 4)]
    [InlineData("examples/two-of-three.yaml", 4)]
    [InlineData("examples/hi-fi.yaml", 8)]
    [InlineData("examples/tank.xml --spread 0.5", 16)]
    [InlineData("examples/interlock.yaml", 16)]
    public void Each_line_of_arithmetic_is_true(string model, int lines)
    {
        var sums = Sum().Matches(Run.Ifr($"explain {model}").Success);
        Assert.Equal(lines, sums.Count);
        using var calculator = new System.Data.DataTable();
        Assert.All(sums, sum =>
        {
            var formula = sum.Groups["formula"].Value.Replace('−', '-').Replace('·', '*').Replace(")(", ")*(", StringComparison.Ordinal);
            Assert.True(NumberText.TryParse(sum.Groups["result"].Value, out var result));
            Assert.Equal(result, Convert.ToDouble(calculator.Compute(formula, ""), System.Globalization.CultureInfo.InvariantCulture), 2e-6 * result);
        });
    }

    [Fact]
    public void A_repeated_unit_shows_the_pivot_and_the_wrong_answer()
    {
        // Exactly, p(1 − (1 − p)²); gate by gate, 1 − (1 − p²)².
        var steps = Run.Ifr("explain -", """
            components: {s: {reliability: [0.5, 0.8]}, a: {reliability: [0.5, 0.8]}, b: {reliability: [0.5, 0.8]}}
            system: {parallel: [{series: [s, a]}, {series: [s, b]}]}
            """).Success;
        Assert.Contains("Pivot on s", steps, StringComparison.Ordinal);
        Assert.Contains("[0.4375, 0.8704] in place of [0.375, 0.768]", steps, StringComparison.Ordinal);
    }

    [Fact]
    public void A_level_beyond_the_heights_is_shown_to_be_empty() =>
        Assert.EndsWith("R[0.5, 0.5] = empty\n", Run.Ifr("explain examples/two-of-three.yaml --cut 0.5,0.5").Success, StringComparison.Ordinal);

    [Fact]
    public void A_name_stays_text_in_Markdown() =>
        Assert.Contains(
            $"Component {Awkward.Name}",
            Markdig.Markdown.ToPlainText(Run.Ifr("explain - --format markdown", Awkward.Model).Success),
            StringComparison.Ordinal);

    [SkippableFact]
    public void The_LaTeX_compiles_and_a_name_stays_text()
    {
        using var workspace = new Workspace();
        string[] fragments = ["analyze - --grade 0.9 --target 0.9", "importance -", "papers"];
        string[] bodies = [.. fragments.Select(line => Run.Ifr($"{line} --format latex", Awkward.Model).Success)];
        var whole = Run.Ifr("explain - --format latex", Awkward.Model).Success;
        Assert.Contains(@"\textless{}script\textgreater{}alert(1)\textless{}/script\textgreater{} \& 50\%\_\$x", whole, StringComparison.Ordinal);

        var others = new[] { "cooling-loop", "opinions", "bridge", "interlock" }.Select(
            name => Run.Ifr($"explain examples/{name}.yaml --format latex").Success.Split(@"\begin{document}")[1]);
        var all = string.Concat([whole, .. others, .. bodies]).Replace(@"\end{document}", "", StringComparison.Ordinal);
        Assert.DoesNotContain("U+", all, StringComparison.Ordinal);
        File.WriteAllText(workspace.PathOf("all.tex"), all + @"\end{document}");
        var run = workspace.Start(Tools.Find("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "all.tex");
        Assert.True(run.ExitCode == 0, run.Out);
    }

    [GeneratedRegex(@"(lower|upper): (?<formula>.*) = (?<result>\S+)\n")]
    private static partial Regex Sum();
}
