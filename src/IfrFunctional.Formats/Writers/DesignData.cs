using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>Designs in full precision, as JSON and as CSV.</summary>
internal static class DesignData
{
    public static string Json(DesignAnalysis analysis) =>
        JsonWriter.Write(analysis.Model.Example, analysis.Notes, json =>
        {
            json.RestsOn(analysis.Grounds);
            Question(json, analysis);
            if (analysis.Request.Requirement is not null)
                json.Flag("sure", analysis.IsSure);
            json.Flag("exact", analysis.IsExact);
            json.Records("designs", analysis.Designs, design => Entry(json, design));
            if (analysis.Closest is { } closest)
                json.Record("closest", () => Entry(json, closest));
            if (analysis.OnNominalValues is { } hopeful)
                json.Record("onNominalValues", () => Entry(json, hopeful));
        });

    /// <summary>
    /// A row for each design, and a column for each count or choice under the name that <c>--set</c> knows it by.
    /// </summary>
    public static TextTable Table(DesignAnalysis analysis)
    {
        var settings = analysis.Designs.Select(design => Settings(design).ToDictionary()).ToArray();
        string[] names = [.. settings.SelectMany(each => each.Keys).Distinct()];
        var rows = analysis.Designs.Zip(settings, (design, set) =>
            (string[])
                [
                    .. new[] { design.Cost, design.Nominal, design.Cut.Lower, design.Cut.Upper }.Select(
                        NumberText.Exact),
                    analysis.IsExact && design.Cut.IsExact ? "true" : "false",
                    .. names.Select(name => set.GetValueOrDefault(name, "")),
                ]);
        return new(["cost", "nominal", "lower", "upper", "exact", .. names], rows);
    }

    /// <summary>The settings that make a model this design.</summary>
    public static IEnumerable<(string Name, string Value)> Settings(Design design) =>
        [
            .. design.Counts.Select(count => ($"{count.Key}.count", NumberText.Exact(count.Value))),
            .. design.Choices.Select(choice => (choice.Key, choice.Value)),
        ];

    private static void Question(JsonWriter json, DesignAnalysis analysis)
    {
        var request = analysis.Request;
        json.Text("measure", analysis.Question.Kind.Name);
        json.Number("time", analysis.Time);
        json.Span(analysis.Question.Example);
        json.Text("top", analysis.Model.Example.Tops[0].Name);
        json.Text("by", request.ByNominal ? "nominal" : "worst");
        if (request.Cut is var (alpha, beta))
            json.Record("cut", () => json.Pair(alpha, beta));
        json.NumberIfAny("target", request.Target);
        json.NumberIfAny("atMost", request.AtMost);
        json.NumberIfAny("budget", request.Budget);
    }

    private static void Entry(JsonWriter json, Design design)
    {
        json.Number("cost", design.Cost);
        json.Record("counts", () =>
        {
            foreach (var (name, count) in design.Counts)
                json.Number(name, count);
        });
        json.Record("choices", () =>
        {
            foreach (var (name, option) in design.Choices)
                json.Text(name, option);
        });
        json.Number("nominal", design.Nominal);
        json.Range(design.Cut);
    }
}
