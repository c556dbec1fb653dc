namespace IfrFunctional.Formats.Documents;

/// <summary>Gathers a parser's events into nodes, with no recursion, and stops at the first limit.</summary>
/// <param name="isJson">True where a comma between digits can only part two numbers.</param>
internal sealed class NodeBuilder(bool isJson)
{
    private readonly Stack<Frame> open = new();
    private int size;

    public Node? Root { get; private set; }

    /// <summary>Where the innermost [ or { that is still open stands.</summary>
    public Place? OpenBracket => open.TryPeek(out var frame) && frame.IsFlow ? frame.Place : null;

    public void Open(Place place, bool isMap, bool isFlow)
    {
        if (open.Count >= Limits.Nesting)
        {
            throw Refusal.Limit(
                $"lists and mappings nest deeper than the limit of {Limits.Nesting:N0}; name the inner parts under blocks or gates.",
                place.ToString());
        }

        open.Push(new(place, isMap, isFlow, size++, []));
    }

    public Node Close()
    {
        var (place, isMap, isFlow, start, children) = open.Pop();
        var items = isFlow ? Rejoined(children, isMap) : children;
        Node node = isMap
            ? new MapNode(place, Entries(items)) { Size = size - start }
            : new ListNode(place, items.ToArray()) { Size = size - start, IsFlow = isFlow && !isJson };
        size = start;
        return Add(node);
    }

    public Node Add(Node node)
    {
        if ((size += node.Size) > Limits.Values)
        {
            throw Refusal.Limit(
                $"with its aliases written out the file has more keys and values than the limit of {Limits.Values:N0}; name a repeated part once, and use count for like units.",
                node.Place.ToString());
        }

        if (!open.TryPeek(out var parent))
            return Root = node;
        parent.Children.Add(node);
        return parent.Children.Count <= Limits.Entries * (parent.IsMap ? 2 : 1)
            ? node
            : throw Refusal.Limit(
                $"there are more entries here than the limit of {Limits.Entries:N0}; use count for like units, or split the model.",
                parent.Place.ToString());
    }

    private static (Word Key, Node Value)[] Entries(List<Node> items)
    {
        var entries = new (Word Key, Node Value)[items.Count / 2];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = (
                items[2 * i] as Word
                    ?? throw Refusal.Bad(
                        $"a key is {items[2 * i]}; write a name, in quotes if it starts with a bracket.",
                        items[2 * i].Place.ToString()),
                items[(2 * i) + 1]);
        }

        return entries.Any(IsMerge) ? Merged(entries) : entries;
    }

    private static bool IsMerge((Word Key, Node Value) entry) => entry.Key is { Text: "<<", IsQuoted: false };

    // YAML's "<<: *base" brings in the keys that the mapping does not have itself.
    private static (Word Key, Node Value)[] Merged((Word Key, Node Value)[] entries)
    {
        var own = entries.Where(entry => !IsMerge(entry)).ToArray();
        var taken = own.Select(entry => entry.Key.Text).ToHashSet();
        var bases = entries
            .Where(IsMerge)
            .SelectMany(entry => (entry.Value as ListNode)?.Items ?? [entry.Value])
            .Select(node =>
                node as MapNode
                ?? throw Refusal.Bad(
                    $"<< merges mappings, but here is {node}; give an alias of a mapping.",
                    node.Place.ToString()));
        return [.. own, .. bases.SelectMany(map => map.Entries).Where(entry => taken.Add(entry.Key.Text))];
    }

    // Inside { } or [ ] YAML splits an unquoted (a, b, c) at its commas. This puts it together again.
    private static List<Node> Rejoined(List<Node> items, bool isMap)
    {
        var (joined, stride) = (new List<Node>(items.Count), isMap ? 2 : 1);
        for (var i = 0; i < items.Count; i++)
        {
            joined.Add(items[i]);
            if (items[i] is not Word { IsQuoted: false } first || (isMap && i % 2 == 0) || Unclosed(first.Text) <= 0)
                continue;
            var (text, next) = (first.Text, i + 1);
            for (
                ;
                Unclosed(text) > 0
                    && next < Math.Min(items.Count, i + 32)
                    && items[next] is Word { IsQuoted: false } piece
                    && (!isMap || items[next + 1].IsBlank);
                next += stride)
            {
                text += ", " + piece.Text;
            }

            if (Unclosed(text) == 0)
                (joined[^1], i) = (new Word(first.Place, text), next - 1);
        }

        return joined;
    }

    private static int Unclosed(string text) =>
        text.AsSpan().Count('(')
        - text.AsSpan().Count(')')
        + (
            text is ['<' or '⟨' or '\u2329' or '\u3008', ..] && text[^1] is not ('>' or '⟩' or '\u232A' or '\u3009')
                ? 1
                : 0);

    private sealed record Frame(Place Place, bool IsMap, bool IsFlow, int Start, List<Node> Children);
}
