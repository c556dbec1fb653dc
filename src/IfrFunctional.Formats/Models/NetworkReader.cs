using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// Reads a network. Its parts are on its links, each after <c>via</c>; or, where no link has one, they are its nodes.
/// </summary>
/// <param name="isPart">Whether the model has a component or a block of some name.</param>
/// <param name="findings">Where errors go.</param>
internal sealed class NetworkReader(Func<string, bool> isPart, Findings findings)
{
    private const string Example = "[{between: [in, out], via: a}]";

    public Recipe Read(Node? node)
    {
        if (Fields.Of(node, "the network", Keys.Network, findings) is not { } fields)
            return Recipe.Broken;

        var before = findings.ErrorCount;
        var source = NodeName(fields.Required("source", "in"), "the source");
        var sink = NodeName(fields.Required("sink", "out"), "the sink");
        var links = findings
            .Items(fields.Required("links", Example), "'links'", Example)
            ?.Select(ReadLink)
            .OfType<WrittenLink>()
            .ToArray()
            ?? [];
        Node[] vias = [.. links.Select(link => link.Via).OfType<Node>()];
        foreach (var bare in links.Where(link => vias.Length > 0 && link.Via is null))
            findings.Error(bare.From.Place, $"this link has no 'via', but others have; add it, as in via: pump.");

        if (source is not null && sink is not null && vias.Length > 0)
            RefuseMistypedNodes([source, sink, .. links.SelectMany(link => new[] { link.From, link.To })]);

        if (source is null || sink is null || findings.ErrorCount > before || fields.HasStrays)
            return new(vias, false, null);
        if (vias.Length == 0 && links.Length > 0)
            return OfNodes(source, sink, links);
        return new(vias, false, parts =>
            Block.Network(source.Text, sink.Text, parts.Select((via, i) => (links[i].Link, via))));
    }

    // A mistyped node is a dead end, and its link is lost. Real networks have dead ends too, under names of their own.
    private void RefuseMistypedNodes(Word[] uses)
    {
        var counts = uses.CountBy(name => name.Text).ToDictionary();
        LookAlikes.Refuse(uses, "node", name => counts[name] == 1, findings, caseMayDiffer: true);
    }

    // The two ends need not be parts.
    private Recipe OfNodes(Word source, Word sink, WrittenLink[] links)
    {
        Word[] nodes =
        [
            .. links
                .SelectMany(link => new[] { link.From, link.To })
                .DistinctBy(name => name.Text)
                .Where(name => (name.Text != source.Text && name.Text != sink.Text) || isPart(name.Text)),
        ];
        return new(nodes, false, parts =>
            Block.NetworkOfNodes(
                source.Text,
                sink.Text,
                links.Select(link => link.Link),
                nodes.Index().ToDictionary(node => node.Item.Text, node => parts[node.Index])));
    }

    private WrittenLink? ReadLink(Node node)
    {
        if (node is ListNode)
            return Between(findings.Items(node, "a link", "[in, pump]", 2), isOneWay: true, null);
        if (Fields.Of(node, "a link", Keys.Link, findings) is not { } fields)
            return null;

        switch (fields.OneOf(["between", "from"]))
        {
            case "between":
                fields.Only("between", ["between", "via"]);
                return Between(
                    findings.Items(fields["between"], "'between'", "[in, out]", 2),
                    isOneWay: false,
                    fields["via"]);
            case "from":
                return Between([fields["from"], fields.Required("to", "out")], isOneWay: true, fields["via"]);
            default:
                return null;
        }
    }

    private WrittenLink? Between(IReadOnlyList<Node?>? ends, bool isOneWay, Node? via) =>
        ends?.Select(end => NodeName(end, "a node of the network")).ToArray() is [{ } from, { } to]
            ? new(from, to, isOneWay, via)
            : null;

    private Word? NodeName(Node? node, string what) => findings.Text(node, what) is null ? null : (Word)node!;

    private sealed record WrittenLink(Word From, Word To, bool IsOneWay, Node? Via)
    {
        public Link Link => new(From.Text, To.Text, IsOneWay);
    }
}
