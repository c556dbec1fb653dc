namespace IfrFunctional.Formats;

/// <summary>One number of a model, as its author gave it and as it is used.</summary>
/// <param name="Owner">The component that has it, or the name of a parameter.</param>
/// <param name="Quantity">What it is.</param>
/// <param name="Source">What was written, with its place.</param>
/// <param name="Used">The number, in the model's unit of time and before any --spread.</param>
internal sealed record Input(string Owner, Quantity Quantity, Node Source, FuzzyNumber Used)
{
    private const int MostItems = 6,
        MostDepth = 3;

    /// <summary>The steps behind it, if experts gave it.</summary>
    public Consensus? Opinions { get; init; }

    /// <summary>What was written, on one line. A long list is cut short.</summary>
    public string Given => OnOneLine(Source, MostDepth);

    private static string OnOneLine(Node node, int depth) =>
        node switch
        {
            Word word => word.Text,
            ListNode list when depth > 0 => $"[{Few(list.Items, item => OnOneLine(item, depth - 1))}]",
            MapNode map when depth > 0 =>
                $"{{{Few(map.Entries, entry => $"{entry.Key.Text}: {OnOneLine(entry.Value, depth - 1)}")}}}",
            _ => "…",
        };

    private static string Few<T>(IReadOnlyList<T> items, Func<T, string> show)
    {
        var first = string.Join(", ", items.Take(MostItems).Select(show));
        return items.Count <= MostItems ? first : Refusal.Text($"{first}, … {items.Count} in all");
    }
}
