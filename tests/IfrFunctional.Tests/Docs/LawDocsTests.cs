using System.Text.RegularExpressions;
using IfrFunctional.Laws;

namespace IfrFunctional.Tests.Docs;

public partial class LawDocsTests
{
    [Fact]
    public void The_list_of_laws_is_generated_from_them()
    {
        static string Entry(Law law) =>
            $"**{law.Name}**{(law.Source is null ? "" : $" ({law.Source})")}. {Formats.Writing.Escape.Markdown(law.Statement)}\n\n    {law.Formula}\n";
        var chapters = LawBook.Chapters.SelectMany(chapter => chapter.Laws.Select(Entry).Prepend($"## {chapter.Title}\n"));
        var text = string.Join(
            '\n', chapters.Prepend("# The list of laws\n\nThis page is generated from `LawBook`. [Laws](laws.md) says how to run them.\n"));
        if (DocsTests.Updating)
            File.WriteAllText(Repository.PathOf("docs/law-list.md"), text);
        Assert.Equal(text, File.ReadAllText(Repository.PathOf("docs/law-list.md")));
    }

    [Fact]
    public void The_papers_page_names_laws_that_exist()
    {
        var named = Page.Read("docs/papers.md").Lines.Where(line => line.StartsWith('|'))
            .SelectMany(row => Code().Matches(row.Split('|')[^2])).Select(name => name.Groups[1].Value).ToArray();
        Assert.NotEmpty(named);
        Assert.Empty(named.Except(LawBook.All.Select(law => law.Name)));
    }

    [GeneratedRegex(@"`(\w+)`")]
    private static partial Regex Code();
}
