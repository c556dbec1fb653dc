using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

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
        "diagnostic",
        "riskAchievementWorth",
        "riskReductionWorth",
    ];

    /// <summary>The column that only some rankings have.</summary>
    public const string FussellVeselyKey = "fussellVesely";

    public static double[] Measures(Importance unit) =>
        [
            unit.Unreliability,
            unit.Birnbaum,
            unit.Criticality,
            unit.Diagnostic,
            unit.RiskAchievementWorth,
            unit.RiskReductionWorth,
        ];

    public static string Write(Model model, Ranking[] rankings, RankingRequest request, OutputFormat format) =>
        format switch
        {
            OutputFormat.Json => RankingJson.Write(model, rankings),
            OutputFormat.Csv => CsvWriter.Write(Table(rankings)),
            _ => new Document(
                model.Name,
                [
                    .. rankings.SelectMany(ranking => Sections(ranking, request.Rows, model)),
                    .. Ranking.Notes(model, rankings).Select(Section.Note),
                ]).ToString(format),
        };

    public static TextTable Table(IEnumerable<Ranking> rankings) =>
        new(["top", "time", "item", "name", "value", "lower", "upper", "exact"], rankings.SelectMany(CsvRows));

    private static string Short(double value) => NumberText.Rounded(value, 4);

    private static IEnumerable<Section> Sections(Ranking ranking, int rows, Model model)
    {
        var timeUnit = model.TimeUnit;
        var (top, when) = (ranking.Top is null ? "" : $"{ranking.Top}: ", When(ranking, timeUnit));
        var heading = $"{top}Importance{when}, where the nominal {Name(ranking)} is {NumberText.Rounded(ranking.Nominal)}";
        Section Listing(string title, string[] header, string[][] all) =>
            new(title, new(header, all.Take(rows)), More(all.Length, rows, model));

        var losses = new Section(
            ranking.Units is null ? heading : $"{top}Who loses how much of the production{when}",
            ProductionTables.Losses(ranking.Losses.Take(rows)),
            [ProductionTables.LossesMeaning, .. More(ranking.Losses.Count, rows, model)]);

        if (ranking is { Units: null, Losses.Count: > 0 })
            yield return losses;
        else if (ranking.Units is null)
            yield return new(heading, null, "Only a chance of being down ranks units. This measure ranks its inputs.");
        else if (ranking.Units.Count == 0)
            yield return new(heading, null, "No unit can make it fail.");
        else
            yield return new(heading, UnitTable(ranking, rows), More(ranking.Units.Count, rows, model));

        if (ranking is { Units: not null, Losses.Count: > 0 })
            yield return losses;

        if (ranking.Members.Count > 0)
        {
            string[] Range(string text) => ranking.MemberRanges.Count > 0 ? [text] : [];
            string[] Row(MemberImportance unit) =>
                [
                    unit.Unit,
                    Short(unit.IfPerfect),
                    Percent(unit.Change, isExact: true),
                    .. Range(ranking.MemberRanges.TryGetValue(unit.Unit, out var cut) ? cut.WithAttained() : ""),
                ];

            yield return Listing(
                $"{top}Within groups, modules and phases: the {Name(ranking)} if a unit never failed",
                ["unit", "if it never failed", "change", .. Range($"its cut at {ranking.WidthLevel}")],
                [.. ranking.Members.Select(Row)]);
        }

        if (ranking.Elasticities.Count > 0)
        {
            yield return Listing(
                $"{top}Which input to improve: by how many % the {Name(ranking)} grows if the input grows by 1%",
                ["input", "nominal", "elasticity"],
                [.. ranking.Elasticities.Select(input => new[] { input.Input, Short(input.Nominal), Short(input.Value) })]);
        }

        var widths = ranking.Widths.Where(share => share.Share > 0);
        foreach (var group in widths.GroupBy(share => share.IsParameter).OrderBy(group => group.Key))
        {
            yield return Listing(
                $"{top}Which {(group.Key ? "input " : "")}to measure better: how much the cut at {ranking.WidthLevel} would narrow{when}",
                [group.Key ? "input" : "component", "by", "share"],
                [.. group.Select(share => new[] { share.Component, Short(share.Reduction), Percent(share.Share, share.IsExact) })]);
        }

        if (ranking.Limiter is var (component, part, ifNominal))
        {
            yield return new(
                $"{top}What holds the worst PFD up",
                null,
                $"With every input at its worst, {Percent(part, ifNominal.IsExact)} of the PFD would go if {component} never failed.");
        }

        if (ranking.CutSets is { } sets)
        {
            yield return new(
                $"{top}The most probable minimal cut sets{when}",
                new(["probability", "units"], sets.Select(set => new[] { Short(set.Probability), set.Listed(", ") })));
        }
    }

    private static string Percent(double share, bool isExact) => $"{(isExact ? "" : "≈ ")}{NumberText.Rounded(100 * share, 3)}%";

    private static string[] More(int count, int rows, Model model) =>
        count > rows ? [model.Worded(Refusal.Text($"The first {rows} of {count}; {Remedy.Rows} lists more."))] : [];

    private static string Name(Ranking ranking) =>
        ranking.Measure switch
        {
            Measure.Unreliability or Measure.Unavailability => "chance of failure",
            Measure.Between => "chance that life ends",
            Measure.Failures => "number of failures",
            Measure.Mttf or Measure.Mtbf or Measure.Mdt or Measure.Pfd or Measure.Pfh => ranking.Measure.Kind().Title,
            _ => ranking.Measure.Kind().Name,
        };

    private static string When(Ranking ranking, string? timeUnit)
    {
        string Time(double time) => $"{NumberText.Exact(time)} {timeUnit}".TrimEnd();
        var isMean = ranking.IsMean || ranking.Measure is Measure.Pfh or Measure.Failures;
        var when = ranking.Query switch
        {
            { Window: var (from, to) } => $" between {NumberText.Exact(from)} and {Time(to)}",
            { EndOfLife: { } reliability } => $" until reliability falls to {NumberText.Exact(reliability)}",
            { Time: { } time } => $" {(isMean ? "up to" : "at")} t = {Time(time)}",
            _ => isMean ? " in the long run" : "",
        };
        return ranking.Query.Age is { } age ? $"{when} after the age {Time(age)}" : when;
    }

    private static TextTable UnitTable(Ranking ranking, int rows)
    {
        string[] Range(string unit) =>
            ranking.BirnbaumRanges.TryGetValue(unit, out var cut) ? [cut.WithAttained()] : [];
        string[] FussellVesely(string text) => ranking.HasFussellVesely ? [text] : [];
        string[] Row(Importance unit) =>
            [
                unit.Unit,
                .. Measures(unit).Select(Short),
                .. FussellVesely(unit.FussellVesely is { } value ? Short(value) : "left out"),
                .. Range(unit.Unit),
            ];
        return new(
            [
                "unit",
                .. Headers,
                .. FussellVesely("Fussell–Vesely"),
                .. ranking.BirnbaumRanges.Take(1).Select(_ => "Birnbaum at the cut"),
            ],
            ranking.Units!.Take(rows).Select(Row));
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
        var units = ranking.Units ?? [];
        return
        [
            .. units.SelectMany(unit => Keys.Zip(Measures(unit), (key, value) => Row(key, unit.Unit, value))),
            .. units.Where(_ => ranking.HasFussellVesely).Select(unit => Row(FussellVeselyKey, unit.Unit, unit.FussellVesely)),
            .. ranking.BirnbaumRanges.Select(range =>
                Row("birnbaumRange", range.Key, null, range.Value.IsExact, range.Value)),
            .. ranking
                .BirnbaumRanges.Where(range => !range.Value.IsExact)
                .Select(range => Row("birnbaumRange-attained", range.Key, null, isExact: false, range.Value.Attained)),
            .. ranking.Members.Select(unit => Row("ifPerfect", unit.Unit, unit.IfPerfect)),
            .. ranking.MemberRanges.Select(range => Row("ifPerfectRange", range.Key, null, range.Value.IsExact, range.Value)),
            .. ranking.Losses.SelectMany(loss => new[] { Row("lossShare", loss.Component, loss.Share), Row("gain", loss.Component, loss.Gain) }),
            .. ranking.Elasticities.Select(input => Row("elasticity", input.Input, input.Value)),
            .. ranking.Limiter is var (name, part, ifNominal) ? [Row("limiter", name, part, ifNominal.IsExact, ifNominal)] : Array.Empty<string[]>(),
            .. ranking.Widths.Select(share =>
                Row(share.IsParameter ? "parameterShare" : "widthShare", share.Component, share.Share, share.IsExact)),
            .. (ranking.CutSets ?? []).Select(set => Row("cutSet", string.Join(" & ", set.Units), set.Probability)),
        ];
    }
}
