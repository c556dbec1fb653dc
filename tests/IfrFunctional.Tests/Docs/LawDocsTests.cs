using System.Text.RegularExpressions;
using IfrFunctional.Laws;

namespace IfrFunctional.Tests.Docs;

public partial class LawDocsTests
{
    [Fact]
    public void The_list_has_every_law_with_its_formula()
    {
        var list = string.Join('\n', ExampleProgram.Of("examples/programs/law-list.cs").Output);
        Assert.All(LawBook.All, law => Assert.Matches($@"\n{law.Name}\b.*\n.*\n  {Regex.Escape(law.Formula)}", list));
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
