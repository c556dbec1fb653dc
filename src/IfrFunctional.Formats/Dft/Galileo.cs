using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Dft;

/// <summary>Turns a dynamic fault tree in the Galileo format into the nodes of a model file.</summary>
internal static partial class Galileo
{
    /// <summary>Whether a file is one: by its name, or by its toplevel statement.</summary>
    public static bool Holds(string text, string file) =>
        file.EndsWith(".dft", StringComparison.OrdinalIgnoreCase)
        || file.EndsWith(".dft.gz", StringComparison.OrdinalIgnoreCase)
        || (text.Contains("toplevel", StringComparison.Ordinal) && TopStatement().IsMatch(text));

    public static ModelSpec Parse(string text, string file)
    {
        var findings = new Findings();
        var tops = new List<Word>();
        var events = new List<DftEvent>();
        var gates = new List<DftGate>();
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
            else if (DftGate.Is(words))
            {
                gates.Add(DftGate.Read(words));
            }
            else
            {
                events.Add(DftEvent.Read(words, findings));
            }
        }

        var reader = new DftGates(gates, findings);
        var modules = new SpareModules(gates, tops.FirstOrDefault()?.Text ?? "", findings);
        var start = new Place(file, 1);
        var components = new MapNode(start, [.. events.Select(each => (each.Name, modules.Component(each)))]);
        var definitions = new MapNode(start, [.. gates.Where(gate => !gate.IsRule).Select(gate => (gate.Name, reader.Gate(gate)))]);
        var dependencies = new ListNode(start, [.. gates.Where(gate => gate.IsDependency).Select(reader.Dependency)]);
        var restrictions = new ListNode(start, [.. gates.Where(gate => gate.IsRule && !gate.IsDependency).Select(reader.Restriction)]);
        RefuseRulesNamedTwice(gates, events, findings);

        if (tops.Count != 1 && findings.ErrorCount == 0)
        {
            findings.Error(
                new(file, 1),
                $"the file has {tops.Count} toplevel statements; give one, as in toplevel \"System\";");
        }

        findings.ThrowIfAny();

        (string Key, Node Value)[] rules = [("dependencies", dependencies), ("restrictions", restrictions)];
        var root = Nodes.Map(tops[0].Place,
        [
            ("components", components),
            ("gates", definitions),
            ("fault-tree", tops[0]),
            .. rules.Where(section => ((ListNode)section.Value).Items.Count > 0),
        ]);
        return SpecReader.Read(file, new MapNode(root.Place, root.Entries) { Warnings = findings.Warnings });
    }

    // A rule is left out of the gates that list it, so an event of the same name would be too.
    private static void RefuseRulesNamedTwice(List<DftGate> gates, List<DftEvent> events, Findings findings)
    {
        var ofGates = gates.Where(gate => !gate.IsRule).Select(gate => gate.Name.Text);
        var others = ofGates.Concat(events.Select(each => each.Name.Text)).ToHashSet();
        foreach (var rule in gates.Where(gate => gate.IsRule && others.Contains(gate.Name.Text)))
            findings.Error(rule.Name.Place, $"the name {rule.Name} is defined twice; give each its own name.");
    }

    [GeneratedRegex("""^[ \t]*toplevel[ \t]+("[^"\n]*"|[^\s;:]+)[ \t]*;""", RegexOptions.Multiline)]
    private static partial Regex TopStatement();
}
