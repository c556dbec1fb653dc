using Microsoft.CodeAnalysis;

namespace IfrFunctional.Tests.Architecture;

/// <summary>The folders of the core stand in layers, and none uses one above it.</summary>
public class CoreFolderTests
{
    private const string Root = ".";

    // From the bottom up. Folders on one line may use each other.
    private static readonly string[][] Layers =
    [
        ["Engine/Numerics"],
        ["Engine/Search"],
        [Root, "Numbers"],
        ["Parameters"],
        ["Extension"],
        ["Units"],
        ["Estimation"],
        ["Chains"],
        ["Lifetimes"],
        ["Fitting"],
        ["Expressions"],
        ["Structures"],
        ["Chains/Combined"],
        ["Engine/Diagrams"],
        ["Maintenance"],
        ["Lowering", "Analysis", "Queries", "Rigour"],
        ["Safety"],
        ["EventTrees"],
        ["Tracing"],
        ["Approximate"],
        ["Designs"],
        ["Json"],
    ];

    private static readonly Project Core = new("IfrFunctional.Core", "System.Collections.Immutable", "static IfrFunctional.Core.Check");

    // What a file can name from elsewhere: a type, or an extension method without its class.
    private static readonly ISymbol[] Declared =
    [
        .. Project.TypesOf(Core.Compilation.Assembly.GlobalNamespace)
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>().Where(method => method.IsExtensionMethod).Prepend<ISymbol>(type)),
    ];

    [Fact]
    public void Each_folder_has_a_layer() => Assert.Empty(Core.Files.Select(FolderOf).Except(Layers.SelectMany(layer => layer)));

    // A type names its JSON converter in an attribute, and never calls it.
    [Fact]
    public void No_folder_uses_one_above_it() => Use.None(
        Core.Files.SelectMany(file => Core.Uses(file, Declared.Where(symbol => LayerOf(FileOf(symbol)) > LayerOf(file))))
            .Where(use => !use.Symbol.Name.EndsWith("JsonConverter", StringComparison.Ordinal)));

    [Fact]
    public void Only_the_extension_principle_and_the_measures_start_a_search() => Use.None(
        Core.Files.Where(file => FolderOf(file) is not ("Engine/Search" or "Extension" or "Analysis"))
            .SelectMany(file => Core.Uses(file, Declared.Where(symbol => FolderOf(FileOf(symbol)) == "Engine/Search"))));

    [Fact]
    public void A_use_through_the_root_namespace_is_seen() =>
        Assert.NotEmpty(Core.Uses("Structures/Component.cs", [Core.Compilation.GetTypeByMetadataName("IfrFunctional.Behaviour")!]));

    private static string FileOf(ISymbol symbol) => symbol.Locations[0].SourceTree!.FilePath;

    private static int LayerOf(string file) => Array.FindIndex(Layers, layer => layer.Contains(FolderOf(file)));

    private static string FolderOf(string file) => file.Split('/') switch
    {
        [_] => Root,
        ["Engine", var part, _, ..] => $"Engine/{part}",
        ["Chains", "Combined", ..] => "Chains/Combined",
        var path => path[0],
    };
}
