using static IfrFunctional.Formats.JsonLayout;

namespace IfrFunctional.Formats;

/// <summary>Designs in full precision, as JSON and as CSV.</summary>
internal static class DesignData
{
    public static string Json(DesignAnalysis analysis)
    {
        var (model, request) = (analysis.Model.Example, analysis.Request);
        string? Optional(string key, double? value) => value is null ? null : Members((key, value));
        string?[] members =
        [
            "\"format\": 1",
            $"\"model\": {Text(model.Name)}",
            $"\"timeUnit\": {Text(model.TimeUnit)}",
            $"\"notes\": {List(analysis.Notes.Union(model.NotesAndWarnings).Select(Text), "  ")}",
            GroundsJson.Member(analysis.Grounds),
            $"\"measure\": \"{analysis.Question.Kind.Name}\"",
            Members(("time", analysis.Time)),
            request.Between is var (from, to) ? $"\"between\": [{Number(from)}, {Number(to)}]" : null,
            Optional("at", request.LifeAt),
            $"\"top\": {Text(model.Tops[0].Name)}",
            $"\"by\": \"{(request.ByNominal ? "nominal" : "worst")}\"",
            request.Cut is var (alpha, beta) ? $"\"cut\": {Object(("alpha", alpha), ("beta", beta))}" : null,
            Optional("target", request.Target),
            Optional("atMost", request.AtMost),
            Optional("budget", request.Budget),
            request.Requirement is null ? null : $"\"sure\": {(analysis.IsSure ? "true" : "false")}",
            Exact(analysis.IsExact),
            $"\"designs\": {List(analysis.Designs.Select(Entry), "  ")}",
            analysis.Closest is { } closest ? $"\"closest\": {Entry(closest)}" : null,
            analysis.OnNominalValues is { } hopeful ? $"\"onNominalValues\": {Entry(hopeful)}" : null,
        ];
        return $"{{\n  {string.Join(",\n  ", members.OfType<string>())}\n}}\n";
    }

    /// <summary>
    /// A row for each design, and a column for each count or choice under the name that <c>--set</c> knows it by.
    /// </summary>
    public static string Csv(DesignAnalysis analysis)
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
        return new TextTable(["cost", "nominal", "lower", "upper", "exact", .. names], rows).ToString(OutputFormat.Csv);
    }

    /// <summary>The settings that make a model this design.</summary>
    public static IEnumerable<(string Name, string Value)> Settings(Design design) =>
        [
            .. design.Counts.Select(count => ($"{count.Key}.count", NumberText.Exact(count.Value))),
            .. design.Choices.Select(choice => (choice.Key, choice.Value)),
        ];

    private static string Entry(Design design)
    {
        var counts = string.Join(
            ", ",
            design.Counts.Select(count => FormattableString.Invariant($"{Text(count.Key)}: {count.Value}")));
        var choices = string.Join(", ", design.Choices.Select(choice => $"{Text(choice.Key)}: {Text(choice.Value)}"));
        return $"{{{Members(("cost", design.Cost))}, \"counts\": {{{counts}}}, \"choices\": {{{choices}}}, "
            + $"{Members(("nominal", design.Nominal))}, {Range(design.Cut)}}}";
    }
}
