namespace IfrFunctional.Formats.Documents;

/// <summary>Where a value stands in a file. A table's cell has a row and no column.</summary>
internal readonly record struct Place(string File, int Line, int Column = 0)
{
    public override string ToString() =>
        Line == 0 ? File
        : Column == 0 ? FormattableString.Invariant($"{File}:{Line}")
        : FormattableString.Invariant($"{File}:{Line}:{Column}");
}

/// <summary>
/// A value read from YAML, JSON or a table. Nodes are compared by identity, since a YAML alias is the same node again.
/// </summary>
internal abstract class Node(Place place)
{
    public Place Place => place;

    /// <summary>How many nodes this is with every alias written out.</summary>
    public int Size { get; init; } = 1;

    /// <summary>True where the value was left out.</summary>
    public bool IsBlank =>
        this is Word { Text: "" } or Word { IsQuoted: false, Text: "~" or "null" or "Null" or "NULL" };

    /// <summary>All text in it but for its keys, at any depth.</summary>
    public IEnumerable<Word> Words()
    {
        var pending = new Stack<Node>([this]);
        while (pending.TryPop(out var node))
        {
            var inside = (node as MapNode)?.Entries.Select(entry => entry.Value) ?? (node as ListNode)?.Items;
            foreach (var inner in inside ?? [])
                pending.Push(inner);
            if (node is Word word)
                yield return word;
        }
    }
}

/// <summary>Text as it was written: <c>no</c> and <c>1.0</c> get a meaning only where they are used.</summary>
internal sealed class Word(Place place, string text, bool isQuoted = false) : Node(place)
{
    public string Text => text;

    public bool IsQuoted => isQuoted;

    public override string ToString() => text.Length == 0 ? "nothing" : $"'{Spelling.Short(text)}'";
}

internal sealed class ListNode(Place place, IReadOnlyList<Node> items) : Node(place)
{
    public IReadOnlyList<Node> Items => items;

    /// <summary>
    /// True for a list in YAML's square brackets, which a person may have typed with commas inside its numbers.
    /// </summary>
    public bool IsFlow { get; init; }

    public override string ToString() => items.Count == 0 ? "an empty list" : "a list";
}

internal sealed class MapNode(Place place, IReadOnlyList<(Word Key, Node Value)> entries) : Node(place)
{
    public IReadOnlyList<(Word Key, Node Value)> Entries => entries;

    /// <summary>For a document that was made from another format, what its reader has warned of.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    public override string ToString() =>
        entries.Count == 0 ? "an empty mapping" : $"a mapping with the key {entries[0].Key}";
}
