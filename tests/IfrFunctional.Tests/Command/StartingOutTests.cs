using System.Text;
using IfrFunctional.Cli;
using IfrFunctional.Cli.Commands;

namespace IfrFunctional.Tests.Command;

public sealed class StartingOutTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Kinds => [.. NewCommand.Kinds];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_new_model_is_commented_and_solves_without_a_warning(string kind)
    {
        var model = Run.Ifr($"new {kind}").Success;
        Assert.StartsWith("#", model, StringComparison.Ordinal);
        Assert.All(
            new[] { "check -", "analyze -", "explain -", "importance - --time 10", "plot -" },
            line => Assert.Equal(new(0, "", ""), Run.Ifr(line, model) with { Out = "" }));
    }

    [Theory]
    [InlineData("analyze")]
    [InlineData("importance")]
    [InlineData("report")]
    [InlineData("plot")]
    [InlineData("explain")]
    [InlineData("check")]
    [InlineData("new")]
    [InlineData("papers")]
    public void Help_shows_examples(string command) =>
        Assert.Contains($"Examples:\n  ifr {command}", Run.Ifr($"{command} --help").Success, StringComparison.Ordinal);

    [Fact]
    public void Output_never_replaces_an_input_or_is_left_half_done()
    {
        var model = scratch.Write("model.yaml", Run.Ifr("new").Success);
        var (before, old) = (File.ReadAllText(model), scratch.Write("old.txt", "kept"));
        Run.Ifr(["analyze", model, "-o", Path.Combine(scratch.Folder, ".", "model.yaml")]).IsRefused("is an input");
        Run.Ifr(["new", "-o", model]).IsRefused("exists");
        Run.Ifr(["analyze", model, "--cut", "1,1", "-o", old]).IsRefused("(1, 1)");
        Assert.Equal((before, "kept"), (File.ReadAllText(model), File.ReadAllText(old)));

        Assert.Empty(Run.Ifr(["analyze", model, "-o", old]).Success);
        Assert.Equal(Run.Ifr(["analyze", model]).Success, File.ReadAllText(old));
        Assert.Equal(2, Directory.GetFiles(scratch.Folder).Length);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Colour_is_for_a_terminal_that_wants_it(bool wanted)
    {
        using var error = new StringWriter();
        Ifr.Run(["analyze", "none.yaml"], new(Stream.Null, TextWriter.Null, error) { UsesColour = wanted });
        Assert.Equal(wanted, error.ToString().Contains('\e', StringComparison.Ordinal));
    }

    [Fact]
    public void A_stop_ends_the_run_with_no_result()
    {
        using var output = new StringWriter();
        using var model = new MemoryStream(Encoding.UTF8.GetBytes(Run.Ifr("new").Success));
        Assert.Equal((130, ""), (
            Ifr.Run(["analyze", "-"], new(model, output, TextWriter.Null) { Cancellation = new(canceled: true) }), output.ToString()));
    }

    [Theory]
    [InlineData("analyze - --top =1+1 --format csv")]
    [InlineData("importance - --format csv")]
    public void No_name_becomes_a_formula(string line)
    {
        var csv = Run.Ifr(line, "{components: {'=1+1': {reliability: 0.9}}, system: '=1+1'}").Success;
        Assert.Contains(",'=1+1,", csv, StringComparison.Ordinal);
        Assert.DoesNotContain(",=", csv, StringComparison.Ordinal);
    }
}
