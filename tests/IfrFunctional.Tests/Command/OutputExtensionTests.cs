namespace IfrFunctional.Tests.Command;

/// <summary>The extension after -o chooses the format, and no model or table is ever replaced.</summary>
public class OutputExtensionTests
{
    [Theory]
    [InlineData("results.json", "json")]
    [InlineData("results.CSV", "csv")]
    [InlineData("results.md", "markdown")]
    [InlineData("results.tex", "latex")]
    [InlineData("results.txt", "table")]
    public void The_extension_chooses_the_format_and_earlier_output_is_replaced(string name, string format)
    {
        using var scratch = new Scratch();
        foreach (var example in new[] { "examples/dark-room.yaml", "examples/bridge.yaml" })
        {
            Assert.Equal("", Run.Ifr(["analyze", example, "-o", scratch.PathOf(name)]).Success);
            Assert.Equal(Run.Ifr($"analyze {example} --format {format}").Success, File.ReadAllText(scratch.PathOf(name)));
        }
    }

    [Theory]
    [InlineData("analyze", "results.xls", ".xlsx")]
    [InlineData("analyze", "plant.yaml", ".json")]
    [InlineData("plot", "figure.png", ".svg")]
    [InlineData("report", "report.pdf", ".html")]
    [InlineData("explain", "steps.json", ".tex")]
    [InlineData("check", "summary.csv", ".txt")]
    public void One_that_cannot_be_written_is_refused(string command, string name, string offered)
    {
        using var scratch = new Scratch();
        Run.Ifr([command, "examples/bridge.yaml", "-o", scratch.PathOf(name)]).IsRefused("cannot write", offered);
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    [Theory]
    [InlineData("other.json", """{"components": {"a": {"reliability": 0.9}}, "system": "a"}""", "a model")]
    [InlineData("other", "components:\n  a: {reliability: 0.9}\nsystem: a\n", "a model")]
    [InlineData("rates.csv", "name,rate\npump,1e-4\n", "a table")]
    public void A_model_or_a_table_of_another_run_is_kept(string name, string text, string held)
    {
        using var scratch = new Scratch();
        Run.Ifr(["analyze", "examples/bridge.yaml", "-o", scratch.Write(name, text)]).IsRefused($"holds {held}");
        Assert.Equal(text, File.ReadAllText(scratch.PathOf(name)));
    }
}
