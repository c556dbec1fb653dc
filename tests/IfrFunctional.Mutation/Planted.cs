using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IfrFunctional.Mutation;

/// <summary>The faults of a file such as faults.txt: slips of meaning that no change of one sign makes.</summary>
internal static class Planted
{
    public static IEnumerable<Mutant> In(List<SyntaxTree> sources, string file)
    {
        foreach (var line in File.ReadLines(file).Where(line => !line.StartsWith('#')))
        {
            var fields = line.Split('|', 3, StringSplitOptions.TrimEntries);
            var node = sources.Find(tree => tree.FilePath == fields[0])?.GetRoot().DescendantNodes()
                .FirstOrDefault(node => node is ExpressionSyntax or StatementSyntax && Bare(node.ToString()) == Bare(fields[1]))
                ?? throw new InvalidOperationException($"The code has changed; mend this line of {file}: {line}");
            yield return new(fields[0], node, fields[2] is "" ? null : fields[2], fields[2] is "" ? "left out" : fields[2]);
        }
    }

    private static string Bare(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));
}
