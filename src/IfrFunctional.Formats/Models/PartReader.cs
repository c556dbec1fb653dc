namespace IfrFunctional.Formats;

/// <summary>One block or gate as it is written: the nodes of its parts, and how to join them once they are built.</summary>
/// <param name="Parts">The nodes of its parts.</param>
/// <param name="IsList">True when a counted name may stand among them, for all its units.</param>
/// <param name="Join">Null after an error.</param>
internal sealed record Recipe(IReadOnlyList<Node> Parts, bool IsList, Func<IReadOnlyList<Block>, Block>? Join)
{
    public static Recipe Broken { get; } = new([], true, null);
}

/// <summary>Reads one level of a block or a gate.</summary>
internal sealed class PartReader(bool isFaultTree, Findings findings)
{
    private readonly string[] kinds = isFaultTree ? Keys.Gates : Keys.Blocks;
    private readonly string what = isFaultTree ? "a gate" : "a block";

    public string Example(Word name) => $"{{{kinds[isFaultTree ? 0 : 1]}: [{Spelling.Short(name.Text)}]}}";

    public Recipe Read(Node node)
    {
        if (node is not MapNode map)
        {
            findings.Error(node.Place, $"{what} is {node}; give a name, or a mapping such as {{{kinds[0]}: [a, b]}}.");
            return Recipe.Broken;
        }

        if (map.Entries is [var (key, value)] && Keys.Gates.Concat(Keys.Blocks).Except(kinds).Any(other => Spelling.Same(key.Text, other)))
        {
            var (has, other) = isFaultTree ? ("fault-tree", "system") : ("system", "fault-tree");
            findings.Error(key.Place, $"{key} belongs under '{other}', but this model has a '{has}'; use {Spelling.OneOf(kinds)}.");
            return new((value as ListNode)?.Items ?? [], true, null);
        }

        var fields = Fields.Of(map, what, kinds, findings)!;
        return fields.OneOf(kinds) switch
        {
            null => Recipe.Broken,
            "series" => List(fields, "series", Block.Series),
            "parallel" => List(fields, "parallel", Block.Parallel),
            "and" => List(fields, "and", FaultTree.And),
            "or" => List(fields, "or", FaultTree.Or),
            "xor" => List(fields, "xor", FaultTree.Xor),
            "not" => Not(fields["not"]!),
            "network" => Network(Fields.Of(fields["network"], "the network", Keys.Network, findings)),
            var kind => Voting(
                Fields.Of(fields[kind], $"'{kind}'", Keys.Voting, findings), isFaultTree || kind == "fails-with" ? Block.FailsWith : Block.AtLeast),
        };
    }

    private Recipe List(Fields fields, string key, Func<IReadOnlyList<Block>, Block>? join) =>
        findings.Items(fields.Required(key, "[a, b, c]"), $"'{key}'", $"{key}: [a, b, c]") is { } items ? new(items, true, join) : Recipe.Broken;

    private Recipe Not(Node node) => (node is ListNode ? findings.Items(node, "'not'", "not: a", 1) : [node]) is { } one
        ? new(one, false, parts => FaultTree.Not(parts[0]))
        : Recipe.Broken;

    private Recipe Voting(Fields? fields, Func<int, IEnumerable<Block>, Block> join) => fields is null
        ? Recipe.Broken
        : List(fields, "of", findings.Whole(fields.Required("k", "2"), "k") is { } k ? parts => join(k, parts) : null);

    private Recipe Network(Fields? fields)
    {
        if (fields is null)
            return Recipe.Broken;
        var (source, sink) = (
            findings.Text(fields.Required("source", "in"), "the source"), findings.Text(fields.Required("sink", "out"), "the sink"));
        const string Example = "[{between: [in, out], via: a}]";
        var links = findings.Items(fields.Required("links", Example), "'links'", Example)?.Select(ReadLink).ToArray();
        var isWhole = source is not null && sink is not null && links is not null && links.All(link => link is { Link: not null, Via: not null });
        return new(
            [.. (links ?? []).Select(link => link.Via).OfType<Node>()],
            false,
            isWhole ? parts => Block.Network(source!, sink!, parts.Select((via, i) => (links![i].Link!, via))) : null);
    }

    private (Link? Link, Node? Via) ReadLink(Node node)
    {
        if (Fields.Of(node, "a link", Keys.Link, findings) is not { } fields)
            return default;
        var way = fields.OneOf(["between", "from"]);
        if (way == "between")
            fields.Only(way, ["between", "via"]);
        IReadOnlyList<Node?>? ends = way is null ? null
            : way == "from" ? new[] { fields["from"], fields.Required("to", "out") }
            : findings.Items(fields["between"], "'between'", "[in, out]", 2)?.ToArray<Node?>();
        var link = ends?.Select(end => findings.Text(end, "a node of the network")).ToArray() is [{ } from, { } to]
            ? new Link(from, to, way == "from")
            : null;
        return (link, fields.Required("via", "pump"));
    }
}
