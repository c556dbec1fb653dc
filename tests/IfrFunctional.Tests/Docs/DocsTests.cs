using System.Collections.Concurrent;

namespace IfrFunctional.Tests.Docs;

/// <summary>Holds the README and docs/ to the product. With IFR_UPDATE_DOCS=1 it rewrites the quotations and figures that are out of date.</summary>
public class DocsTests
{
    private const string Remedy = "IFR_UPDATE_DOCS=1 dotnet test tests/IfrFunctional.Tests --filter DocsTests rewrites it.";

    private static readonly ConcurrentDictionary<string, CheckedPage> Checked = new();

    public static TheoryData<string> Pages => [.. Page.All];

    public static TheoryData<string> Programs => [.. ExampleProgram.All];

    internal static bool Updating => Environment.GetEnvironmentVariable("IFR_UPDATE_DOCS") == "1";

    [Theory]
    [MemberData(nameof(Pages))]
    public void Code_and_output_are_current(string page)
    {
        var (text, stale, faults, _) = Check(page);
        if (Updating && stale.Count > 0)
            File.WriteAllText(Repository.PathOf(page), text.With(stale));
        None([.. faults, .. stale.Where(_ => !Updating)
            .Select(block => $"{page}:{block.Fence.Start} is out of date. {Remedy} Now:\n{string.Join('\n', block.Lines)}")]);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_resolve(string page) =>
        None(BrokenLinks(Page.Read(page)).Where(link => !(Updating && link.EndsWith(".svg", StringComparison.Ordinal))));

    [Theory]
    [MemberData(nameof(Programs))]
    public void Example_program_runs(string program) =>
        Assert.True(ExampleProgram.Of(program) is { Output.Length: > 0 } or { Figures.Length: > 0 }, $"{program} shows nothing.");

    [Fact]
    public void Every_figure_is_shown_and_is_what_a_program_or_a_command_draws_today()
    {
        var drawn = ExampleProgram.All.SelectMany(program => ExampleProgram.Of(program).Figures)
            .Concat(Page.All.SelectMany(page => Check(page).Figures))
            .Distinct().ToLookup(figure => $"docs/figures/{figure.Name}", figure => figure.Svg);
        var shown = Page.All.SelectMany(page => Page.Read(page).Links()).Select(link => link.Path)
            .Where(path => path.EndsWith(".svg", StringComparison.Ordinal)).ToHashSet();
        foreach (var figure in shown.Where(figure => Updating && drawn.Contains(figure)))
            File.WriteAllText(Repository.PathOf(figure), drawn[figure].First());

        None(shown.Union(Page.Files("docs/figures", "*.svg")).Select(figure => drawn[figure].ToArray() switch
        {
            _ when !shown.Contains(figure) => $"no page shows {figure}.",
            [] => $"no example program or console block draws {figure}.",
            [var svg] => File.Exists(Repository.PathOf(figure)) && File.ReadAllText(Repository.PathOf(figure)) == svg
                ? null
                : $"{figure} is out of date. {Remedy}",
            _ => $"different figures are saved under the name of {figure}.",
        }).OfType<string>());
    }

    [Theory]
    [InlineData("a|b|c|d", true)]
    [InlineData("a|…|d", true)]
    [InlineData("…|b|c|…", true)]
    [InlineData("a|b|…|c|d", true)]
    [InlineData("a|b|c", false)]
    [InlineData("b|…", false)]
    [InlineData("…|c", false)]
    [InlineData("…|c|…|b|…", false)]
    [InlineData("a|b|c|…|c|d", false)]
    public void An_abridged_output_is_current_only_if_its_runs_occur_in_order(string quoted, bool isCurrent) =>
        Assert.Equal(isCurrent, Excerpts.Abridged(quoted.Split('|'), ["a", "b", "c", "d"]).SequenceEqual(quoted.Split('|')));

    [Fact]
    public void A_stale_quotation_is_found_and_mended()
    {
        static string Quoting(string line) => $"<!-- file: examples/hi-fi.yaml -->\n```yaml\n{line}\ncomponents:\n```\n";
        var page = CheckedPage.Of(Page.Parse("docs/x.md", Quoting("times: [2]")));
        Assert.Equal(Quoting("times: [1]"), page.Page.With(page.Stale));
    }

    [Theory]
    [InlineData("```csharp\nvar x = 1;\n```")]
    [InlineData("<!-- file: examples/none.yaml -->\n```yaml\nname: x\n```")]
    [InlineData("```console\n$ ls\n```")]
    [InlineData("```console\n$ ifr analyze examples/none.yaml\n```")]
    public void A_block_that_cannot_be_checked_is_a_fault(string text) => Assert.Single(CheckedPage.Of(Page.Parse("docs/x.md", text)).Faults);

    [Fact]
    public void A_broken_link_is_found() => Assert.Equal(
        ["docs/x.md:1: there is no docs/none.md"],
        BrokenLinks(Page.Parse("docs/x.md", "[a](none.md) [b](../LICENSE) [c](https://example.org) `[d](code.md)`")));

    private static CheckedPage Check(string page) => Checked.GetOrAdd(page, name => CheckedPage.Of(Page.Read(name)));

    private static IEnumerable<string> BrokenLinks(Page page) =>
        from link in page.Links()
        where !Path.Exists(Repository.PathOf(link.Path))
            || (link.Anchor.Length > 0 && link.Path.EndsWith(".md", StringComparison.Ordinal)
                && !Page.Read(link.Path).Anchors().Contains(link.Anchor))
        select $"{page.Name}:{link.Line}: there is no {link.Path}{(link.Anchor.Length > 0 ? "#" : "")}{link.Anchor}";

    private static void None(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join("\n\n", faults));
}
