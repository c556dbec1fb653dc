using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Architecture;

/// <summary>Data flows one way, and the conventions hold.</summary>
public class ArchitectureTests
{
    private const string Core = "src/IfrFunctional.Core";

    [Theory]
    [InlineData("IfrFunctional.Core", "LanguageExt.Core MathNet.Numerics")]
    [InlineData("IfrFunctional", "IfrFunctional.Core")]
    [InlineData("IfrFunctional.Laws", "IfrFunctional FsCheck")]
    [InlineData("IfrFunctional.Formats", "IfrFunctional CsvHelper ExcelDataReader SpreadCheetah YamlDotNet")]
    [InlineData("IfrFunctional.Reports", "IfrFunctional.Formats OxyPlot.Core")]
    [InlineData("IfrFunctional.Cli", "IfrFunctional.Reports System.CommandLine")]
    public void A_project_uses_only_what_it_may(string project, string allowed) => Assert.Equal(
        allowed.Split(' '),
        XDocument.Load(Repository.PathOf($"src/{project}/{project}.csproj")).Descendants()
            .Where(item => item.Name.LocalName is "ProjectReference" or "PackageReference")
            .Select(item => Path.GetFileName(item.Attribute("Include")!.Value).Replace(".csproj", "", StringComparison.Ordinal)));

    [Fact]
    public void The_core_touches_no_file_clock_culture_or_chance() => Assert.DoesNotContain(
        Sources(Core), file => Regex.IsMatch(
            file.Text, @"\b(File|Directory|Console|Environment|DateTime|Stopwatch|Random)\.|CurrentCulture|(?<!//.*)\bdynamic\b"));

    [Theory]
    [InlineData("IfrFunctional")]
    [InlineData("IfrFunctional.Formats")]
    [InlineData("IfrFunctional.Reports")]
    [InlineData("IfrFunctional.Laws")]
    public void No_LanguageExt_type_shows_outside_the_core(string assembly) => Assert.DoesNotContain(Assembly.Load(assembly).GetExportedTypes()
        .SelectMany(type => type.GetMembers()).Select(member => member.ToString()!)
, signature => signature.Contains("LanguageExt", StringComparison.Ordinal));

    [Theory]
    [InlineData("IfrFunctional.Core")]
    [InlineData("IfrFunctional")]
    [InlineData("IfrFunctional.Formats")]
    public void No_public_value_can_be_changed(string assembly) => Assert.Empty(Assembly.Load(assembly).GetExportedTypes()
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly))
        .Where(property => property.GetSetMethod()?.ReturnParameter.GetRequiredCustomModifiers() is []).Select(property => property.Name));

    private static (string Name, string Text)[] Sources(string folder)
    {
        var files = Page.Files(folder, "*.cs").Where(name => !name.Contains("/obj/", StringComparison.Ordinal)).ToArray();
        Assert.NotEmpty(files);
        return [.. files.Select(name => (name, File.ReadAllText(Repository.PathOf(name))))];
    }
}
