using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>The summaries of a result, in each format.</summary>
internal static class SummaryText
{
    /// <summary>Follows the expected values.</summary>
    public const string OfExpected = "(a summary of cuts)";

    private static readonly Figure[] Figures =
    [
        new("centroid", "centroid", "the centre of the area under μ", summary => summary.Centroid),
        new("score", "score", "(a + b + c + d)/4, of the support and the core", summary => summary.Score),
        new("outer score", "outerScore", "the same of the corners of ν", summary => summary.OuterScore),
        new("accuracy", "accuracy", "the mean of the two scores", summary => summary.Accuracy),
        new("pair score", "pairScore", "μ − ν, of the pair ⟨μ, ν⟩ = ⟨lower, 1 − upper⟩", summary => summary.PairScore) { IsOfPair = true },
        new("pair accuracy", "pairAccuracy", "μ + ν of that pair", summary => summary.PairAccuracy) { IsOfPair = true },
    ];

    /// <summary>Each figure's name and text. In a column of a sweep there is no room for its meaning.</summary>
    public static IEnumerable<string[]> Rows(Summary? summary, bool withMeaning) =>
        Shown(summary).Select(figure => new[] { $"{figure.Name} (a summary)", Text(figure, summary!, withMeaning) });

    public static IEnumerable<(string Item, double? Value)> Items(Summary? summary) =>
        Shown(summary).Select(figure => ($"summary-{figure.Name.Replace(' ', '-')}", figure.Of(summary!)));

    public static void Write(JsonWriter json, Summary? summary)
    {
        if (summary is not null)
            json.Record("summaries", () => Shown(summary).ToList().ForEach(figure => json.Number(figure.Key, figure.Of(summary))));
    }

    private static IEnumerable<Figure> Shown(Summary? summary) =>
        Figures.Where(figure => summary is not null && (!figure.IsOfPair || figure.Of(summary) is not null));

    private static string Text(Figure figure, Summary summary, bool withMeaning) =>
        (figure.Of(summary), withMeaning) switch
        {
            (null, true) => "none: an end is infinite, or comes from a search",
            (null, false) => "none",
            ({ } value, true) => $"{NumberText.Rounded(value)}: {figure.Meaning}",
            ({ } value, false) => NumberText.Rounded(value),
        };

    private sealed record Figure(string Name, string Key, string Meaning, Func<Summary, double?> Of)
    {
        public bool IsOfPair { get; init; }
    }
}
