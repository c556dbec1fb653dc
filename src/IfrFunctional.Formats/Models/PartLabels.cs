using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Models;

/// <summary>
/// The words that go with a model's parts. They change no result, so whatever is no text is passed over.
/// </summary>
internal static class PartLabels
{
    // A component with a row for each of its lives may have hundreds of remarks.
    private const int MostForOnePart = 4;

    public static string? TextOf(Node? node) => node is Word { IsBlank: false } word ? word.Text.Trim() : null;

    public static string? DescriptionOf(Node component) =>
        TextOf((component as MapNode)?.Entries.FirstOrDefault(entry => Spelling.Same(entry.Key.Text, "description")).Value);

    /// <summary>Each part's own label, and its remarks in a table.</summary>
    public static Dictionary<string, string> Joined(
        IEnumerable<(string Name, string? Label)> own,
        ComponentTable? table)
    {
        var remarks = (table?.Rows ?? []).SelectMany(rows =>
            rows.Value.SelectMany(row => row.Remarks).Select(remark => (Name: rows.Key, Label: (string?)remark)));
        return own.Concat(remarks)
            .Where(each => !string.IsNullOrWhiteSpace(each.Label))
            .Distinct()
            .GroupBy(each => each.Name, each => each.Label)
            .ToDictionary(labels => labels.Key, labels => string.Join("; ", labels.Take(MostForOnePart)));
    }
}
