using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IfrFunctional.Mutation;

/// <summary>Compiles a seeded sample of mutants into one copy of the core, in which each can be switched on at run time.</summary>
internal static class Instrumented
{
    // Some mutants do not compile, so more are drawn than are wanted.
    private const int Spare = 2;

    private const string Tag = "mutant";

    public static List<Mutant> Build(Settings settings, string assembly)
    {
        var sources = CoreSources.Read();
        var random = new Random(settings.Seed);
        var isSample = settings.Written.Length == 0;
        var wanted = isSample
            ? sources.SelectMany(Mutant.In).OrderBy(_ => random.Next()).Take(Spare * settings.Mutants)
            : Planted.In(sources, settings.Written);
        var drawn = wanted.Select((mutant, id) => mutant with { Id = id }).ToList();

        var frame = CoreSources.Frame(sources, switches: drawn.Count);
        while (true)
        {
            var byFile = drawn.ToLookup(mutant => mutant.Path);
            using var image = new MemoryStream();
            var errors = frame.AddSyntaxTrees(sources.Select(tree => Rewritten(tree, byFile[tree.FilePath]))).Emit(image).Diagnostics
                .Where(found => found.Severity == DiagnosticSeverity.Error).ToList();
            if (errors.Count == 0)
            {
                File.WriteAllBytes(assembly, image.ToArray());
                return isSample ? [.. drawn.Take(settings.Mutants)] : drawn;
            }

            var guilty = errors.SelectMany(Suspects).ToHashSet();
            if (!isSample || drawn.RemoveAll(mutant => guilty.Contains($"{mutant.Id}")) == 0)
                throw new InvalidOperationException($"The core or a planted fault does not compile: {errors[0]}");
        }
    }

    private static SyntaxTree Rewritten(SyntaxTree tree, IEnumerable<Mutant> mutants)
    {
        var byNode = mutants.ToLookup(mutant => mutant.Node);
        var root = tree.GetRoot().ReplaceNodes(byNode.Select(same => same.Key), (original, current) => byNode[original].Aggregate(
            current, (code, mutant) => mutant.Switching(code).WithAdditionalAnnotations(new SyntaxAnnotation(Tag, $"{mutant.Id}"))));
        return tree.WithRootAndOptions(root, tree.Options);
    }

    /// <summary>The innermost mutant around an error, or else all those in the nearest code around it that has some.</summary>
    private static IEnumerable<string?> Suspects(Diagnostic error)
    {
        var place = error.Location.SourceTree?.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
        var around = place?.AncestorsAndSelf().ToList() ?? [];
        var nodes = around.FirstOrDefault(node => node.HasAnnotations(Tag)) is { } mutant
            ? [mutant]
            : around.FirstOrDefault(node => node is not BaseNamespaceDeclarationSyntax && node.GetAnnotatedNodes(Tag).Any())?.GetAnnotatedNodes(Tag) ?? [];
        return nodes.SelectMany(node => node.GetAnnotations(Tag)).Select(annotation => annotation.Data);
    }
}
