using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>A diagnosis as JSON or CSV, with every cause and in full precision.</summary>
internal static class DiagnosisData
{
    public static string Write(DiagnosisAnalysis analysis, OutputFormat format) =>
        format == OutputFormat.Csv
            ? CsvWriter.Write(Table(analysis))
            : JsonWriter.Write(analysis.Model, analysis.Notes, json =>
            {
                json.RestsOn(analysis.Grounds);
                json.Records("results", analysis.Results, result => Entry(json, result));
            });

    public static TextTable Table(DiagnosisAnalysis analysis) =>
        new(["top", "time", "given", "name", "item", "level", "value", "lower", "upper", "exact"], analysis.Results.SelectMany(Rows));

    private static void Entry(JsonWriter json, DiagnosisResult result)
    {
        json.Text("top", result.Top);
        json.Number("time", result.Time);
        json.Texts("given", result.Given);
        json.Texts("givenNot", result.GivenNot);
        if (result.TopEvent is { } whole)
            json.Record("topEvent", () => Chances(json, whole));
        else
            json.Null("topEvent");

        json.Records("causes", result.Causes, cause =>
        {
            Chances(json, cause);
            json.Texts("moreProbableThan", cause.MoreProbableThan);
        });
        json.Texts("inspectNext", result.InspectNext);
        json.Number("openPairs", result.OpenPairs);
    }

    private static void Chances(JsonWriter json, CauseRow row)
    {
        void Chance(string key, Result chance) =>
            json.Record(key, () =>
            {
                json.Flag("exact", chance.IsExact);
                json.Shape(chance);
            });

        json.Text("name", row.Name);
        Chance("before", row.Before);
        Chance("after", row.After);
    }

    private static IEnumerable<string[]> Rows(DiagnosisResult result)
    {
        string[] Row(string name, string item, string level = "", string value = "", Cut cut = default) =>
            [
                result.Top ?? "",
                CsvResults.Number(result.Time),
                result.Evidence,
                name,
                item,
                level,
                value,
                cut.IsEmpty ? "" : CsvResults.Number(cut.Lower),
                cut.IsEmpty ? "" : CsvResults.Number(cut.Upper),
                cut.IsExact ? "true" : "false",
            ];
        IEnumerable<string[]> Chance(string name, string when, Result chance) =>
            [
                Row(name, $"{when}-nominal", value: CsvResults.Number(chance.Nominal)),
                .. chance.Levels.Select(row => Row(name, $"{when}-alpha", CsvResults.Number(row.Level), cut: row.Alpha)),
                .. chance.Levels.Select(row => Row(name, $"{when}-beta", CsvResults.Number(row.Level), cut: row.Beta)),
                .. chance.Cuts.Select(row =>
                    Row(name, $"{when}-cut", $"{CsvResults.Number(row.Alpha)} {CsvResults.Number(row.Beta)}", cut: row.Cut)),
            ];
        IEnumerable<string[]> OfEvent(CauseRow row) =>
            [
                .. Chance(row.Name, "before", row.Before),
                .. Chance(row.Name, "after", row.After),
                .. row.MoreProbableThan.Select(other => Row(row.Name, "moreProbableThan", value: other)),
            ];

        var events = result.Causes.Prepend(result.TopEvent).OfType<CauseRow>();
        return [.. events.SelectMany(OfEvent), .. result.InspectNext.Take(1).Select(name => Row(name, "inspectNext"))];
    }
}
