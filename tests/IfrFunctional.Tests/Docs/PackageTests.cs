using System.Text.Json;

namespace IfrFunctional.Tests.Docs;

/// <summary>What a package carries must make sense away from the repository.</summary>
public class PackageTests
{
    private const string Readme = "src/README.package.md";

    [Fact]
    public void The_readme_of_the_packages_links_to_no_file() => Assert.Empty(Page.Read(Readme).Links());

    [Fact]
    public void Its_code_is_the_first_example()
    {
        var code = Page.Read(Readme).Fences.Single(fence => fence.Language == "csharp").Lines;
        Assert.Contains(string.Join('\n', code), File.ReadAllText(Repository.PathOf("examples/first.cs")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_citation_and_the_changelog_name_the_version()
    {
        var version = typeof(Block).Assembly.GetName().Version!.ToString(3);
        Assert.Contains($"version: {version}", File.ReadAllLines(Repository.PathOf("CITATION.cff")));
        Assert.Contains(version, File.ReadAllText(Repository.PathOf("docs/changelog.md")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_notices_name_every_package_that_the_command_ships()
    {
        using var assets = JsonDocument.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "ifr.deps.json")));
        var shipped = assets.RootElement.GetProperty("libraries").EnumerateObject()
            .Where(library => library.Value.GetProperty("type").GetString() == "package")
            .Select(library => library.Name.Split('/')[0])
            .Where(name => name != "Microsoft.NET.ILLink.Tasks")
            .ToList();
        var notices = File.ReadAllText(Repository.PathOf("src/IfrFunctional.Cli/THIRD-PARTY-NOTICES.txt"));

        Assert.Contains("YamlDotNet", shipped);
        Assert.All(shipped, name => Assert.Contains(name, notices, StringComparison.Ordinal));
    }
}
