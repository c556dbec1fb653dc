namespace IfrFunctional.Formats;

/// <summary>Rankings as tables: the first rows for reading, and all of them in full precision as CSV.</summary>
internal static class RankingTables
{
    public static readonly string[] Headers = ["unreliability", "Birnbaum", "criticality", "diagnostic", "RAW", "RRW"];

    /// <summary>The same columns, as JSON and CSV name them.</summary>
    public static readonly string[] Keys =
    [
        "unreliability",
        "birnbaum",
        "criticality",
        "fussellVesely",
        "riskAchievementWorth",
        "riskReductionWorth",
    ];

    /// <summary>The column that only some rankings have.</summary>
    public const string FussellVeselyKey = "textbookFussellVesely";

    public static double[] Measures(Importance unit) =>
        [
            unit.Unreliability,
            unit.Birnbaum,
            unit.Criticality,
            unit.FussellVesely,
            unit.RiskAchievementWorth,
            unit.RiskReductionWorth,
        ];

    public static string Write(Model model, Ranking[] rankings, RankingRequest request, OutputFormat format) =>
        format switch
        {
            OutputFormat.Json => RankingJson.Write(model, rankings),
            OutputFormat.Csv => new TextTable(
                ["top", "time", "item", "name", "value", "lower", "upper", "exact"],
                rankings.SelectMany(CsvRows)).ToString(format),
            _ => Layout.Write(
                format,
                model.Name,
                [
                    .. rankings.SelectMany(ranking => Sections(ranking, request.Rows, model.TimeUnit)),
                    .. Ranking.Notes(model, rankings).Select(Section.Note),
                ]),
        };

    private static string Short(double value) => NumberText.Rounded(value, 4);

    private static IEnumerable<Section> Sections(Ranking ranking, int rows, string? timeUnit)
    {
        var (top, when) = (
            ranking.Top is null ? "" : $"{ranking.Top}: ",
            ranking.Time is { } time
                ? $" {(ranking.IsOverMission ? "up to" : "at")} t = {NumberText.Exact(time)} {timeUnit}".TrimEnd()
                : "");
        string[] More(int count) =>
            count > rows ? [Refusal.Text($"The first {rows} of {count}; --rows lists more.")] : [];
        var heading =
            $"{top}Importance{when}, where the nominal {ranking.SumMeasure?.Kind().Name ?? (ranking.IsOverMission ? "PFD" : "chance of failure")} is {NumberText.Rounded(ranking.Failed)}";
        if (ranking.Units.Count == 0)
        {
            yield return new(heading, null, "No unit can make it fail.");
            yield break;
        }

        string[] Range(string unit) =>
            ranking.BirnbaumRanges.TryGetValue(unit, out var cut) ? [cut.WithAttained()] : [];
        string[] FussellVesely(string text) => ranking.HasFussellVesely ? [text] : [];
        string[] Row(Importance unit) =>
            [
                unit.Unit,
                .. Measures(unit).Select(Short),
                .. FussellVesely(unit.TextbookFussellVesely is { } value ? Short(value) : "left out"),
                .. Range(unit.Unit),
            ];
        yield return new(
            heading,
            new(
                [
                    "unit",
                    .. Headers,
                    .. FussellVesely("Fussell–Vesely"),
                    .. ranking.BirnbaumRanges.Take(1).Select(_ => "Birnbaum at the cut"),
                ],
                ranking.Units.Take(rows).Select(Row)),
            More(ranking.Units.Count));

        foreach (
            var group in ranking
                .Widths.Where(share => share.Share > 0)
                .GroupBy(share => share.IsParameter)
                .OrderBy(group => group.Key))
        {
            var shares = group
                .Take(rows)
                .Select(share =>
                    new[]
                    {
                        share.Component,
                        Short(share.Reduction),
                        $"{(share.IsExact ? "" : "≈ ")}{NumberText.Rounded(100 * share.Share, 3)}%",
                    });
            yield return new(
                $"{top}Which {(group.Key ? "parameter " : "")}to measure better: how much the cut at {ranking.WidthLevel} would narrow{when}",
                new([group.Key ? "parameter" : "component", "by", "share"], shares),
                More(group.Count()));
        }

        if (ranking.CutSets is { } sets)
        {
            yield return new(
                $"{top}The most probable minimal cut sets{when}",
                new(
                    ["probability", "units"],
                    sets.Select(set =>
                        new[]
                        {
                            Short(set.Probability),
                            set.Units.Count == 0 ? "none: it has failed already" : string.Join(", ", set.Units),
                        })));
        }
    }

    private static IEnumerable<string[]> CsvRows(Ranking ranking)
    {
        string[] Row(string item, string name, double? value, bool isExact = true, Cut cut = default) =>
            [
                ranking.Top ?? "",
                CsvResults.Number(ranking.Time),
                item,
                name,
                CsvResults.Number(value),
                cut.IsEmpty ? "" : CsvResults.Number(cut.Lower),
                cut.IsEmpty ? "" : CsvResults.Number(cut.Upper),
                isExact ? "true" : "false",
            ];
        return
        [
            .. ranking.Units.SelectMany(unit => Keys.Zip(Measures(unit), (key, value) => Row(key, unit.Unit, value))),
            .. ranking
                .Units.Where(_ => ranking.HasFussellVesely)
                .Select(unit => Row(FussellVeselyKey, unit.Unit, unit.TextbookFussellVesely)),
            .. ranking.BirnbaumRanges.Select(range =>
                Row("birnbaumRange", range.Key, null, range.Value.IsExact, range.Value)),
            .. ranking
                .BirnbaumRanges.Where(range => !range.Value.IsExact)
                .Select(range => Row("birnbaumRange-attained", range.Key, null, isExact: false, range.Value.Attained)),
            .. ranking.Widths.Select(share =>
                Row(share.IsParameter ? "parameterShare" : "widthShare", share.Component, share.Share, share.IsExact)),
            .. (ranking.CutSets ?? []).Select(set => Row("cutSet", string.Join(" & ", set.Units), set.Probability)),
        ];
    }
}
