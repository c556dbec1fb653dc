using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models;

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

    /// <summary>The word that was written under a key, such as <c>defuzzify</c>.</summary>
    public string? Setting(string key) => (Under(Source, key) as Word)?.Text;

    /// <summary>
    /// The confidence of each estimate from data in it: that of its outer support, or else of its support.
    /// Null for one whose level was not written.
    /// </summary>
    public IEnumerable<double?> Confidences(bool ofOuterSupport = true)
    {
        var waiting = new Stack<Node>([Source]);
        while (waiting.TryPop(out var node))
        {
            if (Under(node, "confidence") is { } confidence)
                yield return ofOuterSupport ? Reals(confidence).Last() : Reals(confidence).First();
            else if (Under(node, "tails") is { } tails)
                yield return 1 - Reals(tails).Sum();
            else if (Under(node, "quantiles") is not null)
                yield return null;

            var inner = (node as MapNode)?.Entries.Select(entry => entry.Value) ?? (node as ListNode)?.Items ?? [];
            foreach (var part in inner.Where(part => part is not Word))
                waiting.Push(part);
        }
    }

    private static Node? Under(Node node, string key) =>
        (node as MapNode)?.Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, key)).Value
            is { IsBlank: false } value
            ? value
            : null;

    private static IEnumerable<double?> Reals(Node node) =>
        Numbers.Confidence.LevelsOf(node).Select(item =>
            NumberText.TryParse((item as Word)?.Text, out var real) ? real : (double?)null);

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
