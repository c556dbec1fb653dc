using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfrFunctional.Mutation;

/// <summary>The core's files, and all else that the build gives the compiler.</summary>
internal static class CoreSources
{
    // bin/CONFIGURATION/FRAMEWORK of this project.
    private static readonly DirectoryInfo Output = new(AppContext.BaseDirectory);
    private static readonly string Project = Path.GetFullPath("../../../../../src/IfrFunctional.Core", Output.FullName);

    public static List<SyntaxTree> Read() =>
    [
        .. Directory.GetFiles(Project, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Project, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
            .Order(StringComparer.Ordinal)
            .Select(Parse),
    ];

    /// <summary>A compilation that lacks only the core's own files: references, global usings, generated code and the switches.</summary>
    public static CSharpCompilation Frame(List<SyntaxTree> sources, int switches)
    {
        var built = Directory.GetFiles(Path.Combine(Project, "obj", Output.Parent!.Name, Output.Name), "*.cs").Select(Parse);
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(Output.FullName, StringComparison.Ordinal) || Path.GetFileName(path).Split('.')[0] is "LanguageExt" or "MathNet")
            .Select(path => MetadataReference.CreateFromFile(path));
        var switchboard = CSharpSyntaxTree.ParseText($$"""
            public static class Mutants
            {
                public static readonly int[] Active = [-1];
                public static readonly bool[] Reached = new bool[{{switches}}];
                public static bool IsOn(int id) => (Reached[id] = true) && Active[0] == id;
            }
            """);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, allowUnsafe: true, concurrentBuild: false);
        var frame = CSharpCompilation.Create("IfrFunctional.Core", [.. built, switchboard], references, options);
        var generated = CSharpGeneratorDriver.Create(RegexGenerator()).RunGenerators(frame.AddSyntaxTrees(sources)).GetRunResult().GeneratedTrees;
        return frame.AddSyntaxTrees(generated);
    }

    private static SyntaxTree Parse(string path) => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(Project, path)), path: path);

    private static IIncrementalGenerator RegexGenerator()
    {
        var packs = Path.GetFullPath("../../../packs/Microsoft.NETCore.App.Ref", RuntimeEnvironment.GetRuntimeDirectory());
        var library = Directory.GetFiles(packs, "System.Text.RegularExpressions.Generator.dll", SearchOption.AllDirectories)
            .First(path => Path.GetRelativePath(packs, path).StartsWith($"{Environment.Version.Major}.", StringComparison.Ordinal));
        var generator = Assembly.LoadFrom(library).GetType("System.Text.RegularExpressions.Generator.RegexGenerator", throwOnError: true)!;
        return (IIncrementalGenerator)Activator.CreateInstance(generator)!;
    }
}
