using System.Text;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Yaml;

/// <summary>Prints a model's document, with a line for each entry of a section. It keeps its own stack.</summary>
internal sealed class DocumentLines
{
    private static readonly string[] Sections = ["parameters", "components", "blocks", "gates", "event-trees"];

    private readonly StringBuilder text = new();

    // A list or a mapping that stands twice is one part, so it keeps its anchor.
    private readonly HashSet<Node> repeated;
    private readonly Dictionary<Node, int> anchors = [];

    private DocumentLines(MapNode root) => repeated = Repeated(root);

    public static string Write(MapNode root)
    {
        var lines = new DocumentLines(root);
        foreach (var (key, value) in root.Entries)
        {
            if (!Sections.Contains(key.Text) || value is not MapNode section)
            {
                lines.Line("", key, value);
                continue;
            }

            lines.text.Append(key.Text).Append(":\n");
            foreach (var (name, definition) in section.Entries)
                lines.Line("  ", name, definition);
        }

        return lines.text.ToString();
    }

    private static HashSet<Node> Repeated(MapNode root)
    {
        var (seen, repeated) = (new HashSet<Node>(), new HashSet<Node>());
        var pending = new Stack<Node>([root]);
        while (pending.TryPop(out var node))
        {
            if (!seen.Add(node))
            {
                repeated.Add(node);
                continue;
            }

            foreach (var inner in Pieces(node).OfType<Node>().Where(inner => inner is not Word))
                pending.Push(inner);
        }

        return repeated;
    }

    // The signs and the inner nodes of a node, in the order in which they are printed.
    private static IEnumerable<object> Pieces(Node node) =>
        node switch
        {
            MapNode map =>
            [
                "{",
                .. map.Entries.SelectMany(entry => new object[] { ", ", Scalar.Of(entry.Key.Text), ": ", entry.Value }).Skip(1),
                "}",
            ],
            ListNode list => ["[", .. list.Items.SelectMany(item => new object[] { ", ", item }).Skip(1), "]"],
            _ => [Scalar.Of(node.IsBlank ? "" : ((Word)node).Text)],
        };

    private void Line(string indent, Word key, Node value)
    {
        text.Append(indent).Append(Scalar.Of(key.Text)).Append(": ");
        var pending = new Stack<object>([value]);
        while (pending.TryPop(out var piece))
        {
            if (piece is not Node node)
            {
                text.Append(piece);
                continue;
            }

            if (anchors.TryGetValue(node, out var anchor))
            {
                text.Append(Refusal.Text($"*same{anchor}"));
                continue;
            }

            if (repeated.Contains(node))
                text.Append(Refusal.Text($"&same{anchors[node] = anchors.Count + 1} "));
            foreach (var inner in Pieces(node).Reverse())
                pending.Push(inner);
        }

        text.Append('\n');
    }
}
