using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Formats.Documents;

/// <summary>Plain values out of nodes. Each gives null for a node that is null or wrong.</summary>
internal static class Values
{
    public static string? Text(this Findings findings, Node? node, string what) =>
        node switch
        {
            null => null,
            Word { Text.Length: > 0 } word => word.Text,
            _ => findings.Fail<string>(
                node.Place,
                $"{what} is {node}; give a word, in quotes if it holds brackets or a colon."),
        };

    public static double? Real(this Findings findings, Node? node, string what) =>
        node switch
        {
            null => null,
            Word word when NumberText.TryParse(word.Text, out var value) => value,
            _ => findings.Fail<double?>(
                node.Place,
                $"{what} is {node}; give one finite number, with a point for decimals, such as 0.9 or 1.2e-6."),
        };

    public static int? Whole(this Findings findings, Node? node, string what) =>
        node switch
        {
            null => null,
            Word word
                when NumberText.TryParse(word.Text, out var value)
                    && double.IsInteger(value)
                    && Math.Abs(value) <= int.MaxValue => (int)value,
            _ => findings.Fail<int?>(
                node.Place,
                $"{what} is {node}; give a whole number such as 2, up to {int.MaxValue:N0}."),
        };

    public static IReadOnlyList<Node>? Items(
        this Findings findings,
        Node? node,
        string what,
        string example,
        params int[] lengths) =>
        node switch
        {
            null => null,
            ListNode { Items: var items } when lengths.Length == 0 || lengths.Contains(items.Count) => items,
            ListNode list => findings.Fail<Node[]>(
                node.Place,
                $"{what} has {list.Items.Count} values; give {string.Join(" or ", lengths)}, as in {example}."),
            _ => findings.Fail<Node[]>(node.Place, $"{what} is {node}; give a list, as in {example}."),
        };

    public static double[]? Reals(
        this Findings findings,
        Node? node,
        string what,
        string example,
        params int[] lengths) =>
        findings
            .Items(node, what, example, lengths)
            ?.Select(item => findings.Real(item, $"a value of {what}"))
            .ToArray()
            is { } values
        && values.All(value => value.HasValue)
            ? [.. values.Select(value => value!.Value)]
            : null;

    public static string? Choice(this Findings findings, Node? node, string what, params string[] choices) =>
        node is null
            ? null
            : choices.FirstOrDefault(choice => node is Word word && Spelling.Same(word.Text, choice))
                ?? findings.Fail<string>(node.Place, $"{what} is {node}; use {Spelling.OneOf(choices)}.");
}
