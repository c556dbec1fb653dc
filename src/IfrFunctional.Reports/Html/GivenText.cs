using IfrFunctional.Formats;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using static IfrFunctional.Reports.Html.Markup;

namespace IfrFunctional.Reports.Html;

/// <summary>An input in its author's own words, and the method that makes a number of it.</summary>
internal static class GivenText
{
    private const int MostItems = 40;

    // The first key that a mapping has names its method.
    private static readonly (string Key, string Method)[] Methods =
    [
        (
            "experts",
            "The opinions are merged by their weights and their agreement, and the merged score is turned into a probability."),
        ("sample", "The peak is the sample's mean, and the ends are those of Student's t interval."),
        ("demands", "The peak is failures per demand, and the ends are those of Clopper and Pearson's interval."),
        ("exposure", "The peak is failures per time observed, and the ends are those of the χ² interval."),
        ("failure-times", "The peak is the best fit to the observed lives, and the ends follow from the confidence."),
        ("gaussian", "The membership is a bell about the mean, which is cut off where the value must end."),
        ("error-factor", "The ends are the median divided and multiplied by the error factor."),
        ("spread", "The ends lie this share of the value below and above it."),
    ];

    public static string Of(Input input)
    {
        if (input.Source is not MapNode map)
            return Text(Line(input.Source));

        var method = Methods
            .Where(known => map.Entries.Any(entry => entry.Key.Text == known.Key))
            .Select(known => Aside(known.Method));
        return Pairs("given", map.Entries.Select(entry => (entry.Key.Text, Html(entry.Value))))
            + method.FirstOrDefault();
    }

    // A list of mappings, such as experts, gets a line for each.
    private static string Html(Node node) =>
        node is ListNode { Items: [MapNode, ..] items }
            ? List(Few(items, Line))
            : Text(node is ListNode list ? Items(list) : Line(node));

    private static string Line(Node node) =>
        node switch
        {
            MapNode map => string.Join(", ", Few(map.Entries, entry => $"{entry.Key.Text}: {Flat(entry.Value)}")),
            _ => Flat(node),
        };

    private static string Flat(Node node) => node is ListNode list ? $"[{Items(list)}]" : Word(node);

    private static string Items(ListNode list) => string.Join(", ", Few(list.Items, Word));

    private static string Word(Node node) => node is Word word ? word.Text : "…";

    private static IEnumerable<string> Few<T>(IReadOnlyList<T> items, Func<T, string> show) =>
        items.Count <= MostItems
            ? items.Select(show)
            : items.Take(MostItems).Select(show).Append(Refusal.Text($"… {items.Count} in all"));
}
