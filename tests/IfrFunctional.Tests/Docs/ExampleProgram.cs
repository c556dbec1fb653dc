using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfrFunctional.Tests.Docs;

/// <summary>
/// What a single-file app printed and drew. <c>dotnet run</c> would restore and build the libraries for each one,
/// so it is compiled here against the assemblies that its <c>#:project</c> lines lead to.
/// </summary>
internal sealed record ExampleProgram(string[] Output, (string Name, string Svg)[] Figures)
{
    private static readonly ConcurrentDictionary<string, ExampleProgram> Runs = new();

    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks",
    ];

    private static readonly Dictionary<string, PortableExecutableReference> Assemblies =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).DistinctBy(Path.GetFileName)
        .ToDictionary(path => Path.GetFileNameWithoutExtension(path), path => MetadataReference.CreateFromFile(path));

    public static IEnumerable<string> All => Page.Files("examples", "*.cs");

    public static ExampleProgram Of(string name) => Runs.GetOrAdd(name, Execute);

    private static ExampleProgram Execute(string name)
    {
        // Beside the tests, the host finds every library without a list of dependencies.
        var assembly = Path.Combine(AppContext.BaseDirectory, $"example-{Guid.NewGuid():N}.dll");
        try
        {
            Compile(Repository.PathOf(name), assembly);
            using var workspace = new Workspace();
            var (exit, output, error) = workspace.Start(
                Workspace.Dotnet, "exec", "--runtimeconfig", Path.Combine(AppContext.BaseDirectory, "ifr.runtimeconfig.json"), assembly);
            Assert.True(exit == 0, $"{name} ended with {exit}:\n{error}");
            return new(Page.LinesOf(output), workspace.Figures());
        }
        finally
        {
            File.Delete(assembly);
        }
    }

    private static void Compile(string path, string assembly)
    {
        var source = File.ReadAllText(path);
        var projects = Page.LinesOf(source).Where(line => line.StartsWith("#:project ", StringComparison.Ordinal))
            .SelectMany(line => Closure(path, line["#:project ".Length..].Trim())).ToHashSet();
        var options = CSharpParseOptions.Default.WithFeatures([new("FileBasedProgram", "true")]);
        var compilation = CSharpCompilation.Create(
            Path.GetFileNameWithoutExtension(assembly),
            [
                CSharpSyntaxTree.ParseText(source, options, path),
                CSharpSyntaxTree.ParseText(string.Concat(ImplicitUsings.Select(name => $"global using {name};")), options),
            ],
            Assemblies.Where(known => projects.Contains(known.Key) || !known.Key.StartsWith("ifr", StringComparison.OrdinalIgnoreCase))
                .Select(known => known.Value),
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using var file = File.Create(assembly);
        var complaints = compilation.Emit(file).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(complaints.Count == 0, string.Join('\n', complaints));
    }

    private static IEnumerable<string> Closure(string from, string reference)
    {
        var project = Path.GetFullPath(reference, Path.GetDirectoryName(from)!);
        project = Directory.Exists(project) ? Directory.GetFiles(project, "*.csproj").Single() : project;
        return XDocument.Load(project).Descendants("ProjectReference").SelectMany(inner => Closure(project, inner.Attribute("Include")!.Value))
            .Append(Path.GetFileNameWithoutExtension(project));
    }
}
