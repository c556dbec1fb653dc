using System.Text.RegularExpressions;
using IfrFunctional.Formats.Dft;

namespace IfrFunctional.Formats;

/// <summary>Turns a dynamic fault tree in the Galileo format into the nodes of a model file.</summary>
internal static partial class Galileo
{
    /// <summary>Whether a file is one: by its name, or by its toplevel statement.</summary>
    public static bool Holds(string text, string file) =>
        file.EndsWith(".dft", StringComparison.OrdinalIgnoreCase)
        || file.EndsWith(".dft.gz", StringComparison.OrdinalIgnoreCase)
        || (text.Contains("toplevel", StringComparison.Ordinal) && TopStatement().IsMatch(text));

    public static (Node? Root, IReadOnlyList<Problem> Warnings) Parse(string text, string file)
    {
        var findings = new Findings();
        var tops = new List<Word>();
        var events = new List<DftEvent>();
        var gates = new List<Word[]>();
        foreach (var words in Statements.Of(text, file, findings))
        {
            if (events.Count + gates.Count == Limits.Entries)
            {
                throw Refusal.Limit(
                    $"there are more statements than the limit of {Limits.Entries:N0}; split the model.",
                    file);
            }

            if (words is [{ IsQuoted: false, Text: "toplevel" }, var top])
            {
                tops.Add(top);
            }
            else if (words is [{ IsQuoted: false, Text: "toplevel" or "param" } keyword, ..])
            {
                findings.Error(
                    keyword.Place,
                    $"this {keyword} statement is not supported; write toplevel \"NAME\"; and plain values.");
            }
            else if (words is [_] or [_, _, { Text: "=" }, ..])
            {
                events.Add(DftEvent.Read(words, findings));
            }
            else
            {
                gates.Add(words);
            }
        }

        var reader = new DftGates(events, findings);
        var components = new MapNode(new(file, 1), [.. events.Select(each => (each.Name, each.Component(findings)))]);
        var definitions = new MapNode(new(file, 1), [.. gates.Select(words => (words[0], reader.Read(words)))]);
        if (tops.Count != 1 && findings.ErrorCount == 0)
        {
            findings.Error(
                new(file, 1),
                $"the file has {tops.Count} toplevel statements; give one, as in toplevel \"System\";");
        }

        findings.ThrowIfAny();

        var root = Nodes.Map(
            tops[0].Place,
            ("components", components),
            ("gates", definitions),
            ("fault-tree", tops[0]));
        return (root, findings.Warnings);
    }

    [GeneratedRegex("""^[ \t]*toplevel[ \t]+("[^"\n]*"|[^\s;:]+)[ \t]*;""", RegexOptions.Multiline)]
    private static partial Regex TopStatement();
}
