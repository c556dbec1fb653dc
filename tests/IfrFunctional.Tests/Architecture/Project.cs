using IfrFunctional.Tests.Docs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IfrFunctional.Tests.Architecture;

/// <summary>A name in a source file, and what the compiler takes it for.</summary>
internal sealed record Use(string File, int Line, ISymbol Symbol)
{
    /// <summary>Fails with the whole list, which an assertion on a collection would cut short.</summary>
    public static void None(IEnumerable<Use> uses)
    {
        var found = uses.DistinctBy(use => (use.File, use.Symbol.Name)).ToArray();
        Assert.True(found.Length == 0, string.Join('\n', found.AsEnumerable()));
    }

    public override string ToString() => $"{File}:{Line} uses {Symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat)}";
}

/// <summary>The sources of a project as the compiler sees them, so that no namespace and no global using hides a use.</summary>
internal sealed class Project
{
    private static readonly string[] Usings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks",
    ];

    public Project(string name, params string[] ownUsings)
    {
        var folder = $"src/{name}/";
        var trees = Page.Files(folder, "*.cs").Where(file => !file.Contains("/obj/", StringComparison.Ordinal))
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(Repository.PathOf(file)), path: file[folder.Length..]));
        var usings = CSharpSyntaxTree.ParseText(string.Concat(Usings.Concat(ownUsings).Select(each => $"global using {each};")));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is var other && other != name && !IsAbove(other, name))
            .Select(path => MetadataReference.CreateFromFile(path));
        Compilation = CSharpCompilation.Create(name, [.. trees, usings], references, new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
    }

    public CSharpCompilation Compilation { get; }

    public IEnumerable<string> Files => Compilation.SyntaxTrees.Select(tree => tree.FilePath).Where(file => file.Length > 0);

    /// <summary>The types of an assembly, but for those that lie in other types.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesOf(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesOf));

    /// <summary>Where a file uses any of some types and methods. Only names that could be theirs are looked up, which keeps it quick.</summary>
    public IEnumerable<Use> Uses(string file, IEnumerable<ISymbol> symbols)
    {
        var wanted = symbols.ToHashSet(SymbolEqualityComparer.Default);
        var names = wanted.Select(symbol => symbol!.Name).ToHashSet();
        var tree = Compilation.SyntaxTrees.Single(each => each.FilePath == file);
        var model = Compilation.GetSemanticModel(tree);
        foreach (var name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>().Where(name => names.Contains(name.Identifier.Text)))
        {
            var meaning = model.GetSymbolInfo(name);
            var symbol = meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault();
            if (((symbol as IMethodSymbol)?.ReducedFrom ?? symbol)?.OriginalDefinition is { } declared && wanted.Contains(declared))
                yield return new(file, tree.GetLineSpan(name.Span).StartLinePosition.Line + 1, declared);
        }
    }

    private static bool IsAbove(string other, string name) =>
        other == "ifr" || (other.StartsWith("IfrFunctional", StringComparison.Ordinal)
            && (name == "IfrFunctional.Core" || other is not ("IfrFunctional" or "IfrFunctional.Core")));
}
