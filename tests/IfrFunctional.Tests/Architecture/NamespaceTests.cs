using System.Text.RegularExpressions;
using IfrFunctional.Tests.Docs;

namespace IfrFunctional.Tests.Architecture;

public partial class NamespaceTests
{
    // Programs name a public type by its namespace, so that stays wherever its file goes.
    [Fact]
    public void A_folder_is_the_namespace_of_all_but_public_types()
    {
        var files = Page.Files("src/", "*.cs").Where(file => !file.Contains("/obj/", StringComparison.Ordinal))
            .Select(file => (Path: file, Text: File.ReadAllText(Repository.PathOf(file))))
            .Where(file => Namespace().IsMatch(file.Text) && !PublicType().IsMatch(file.Text))
            .ToArray();
        static string FolderOf(string file) => string.Join('.', file.Split('/')[1..^1]);

        Assert.NotEmpty(files);
        Assert.Empty(files.Where(file => Namespace().Match(file.Text).Groups[1].Value != FolderOf(file.Path)).Select(file => file.Path));
    }

    [GeneratedRegex(@"^namespace (\S+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex("^public ", RegexOptions.Multiline)]
    private static partial Regex PublicType();
}
