using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>A comparison of two designs, in every format.</summary>
internal static class ComparisonText
{
    public static string Write(DesignComparison comparison, OutputFormat format, bool showsLevels) =>
        format switch
        {
            OutputFormat.Json => Json(comparison),
            OutputFormat.Csv => CsvWriter.Write(Table(comparison)),
            _ => new Document(
                comparison.Model.Name,
                [.. Sections(comparison, showsLevels), .. comparison.Notes.Select(Section.Note)]).ToString(format),
        };

    public static TextTable Table(DesignComparison comparison) =>
        new(["item", "name", "alpha", "beta", "lower", "upper", "value", "exact"], CsvRows(comparison));

    private static IEnumerable<Section> Sections(DesignComparison comparison, bool showsLevels)
    {
        var (first, second, difference) = (comparison.First, comparison.Second, comparison.Difference);
        var (rangeName, range) = difference.Cuts is [var cut]
            ? ($"cut (α = {Short(cut.Alpha)}, β = {Short(cut.Beta)})", cut.Cut)
            : ("outer support", difference.OuterSupport);
        string[] Row(string place, Rival rival) =>
            [
                $"{place}: {rival.Name}",
                NumberText.Rounded(rival.Nominal.Lower, 6, rival.Nominal.Complement().Lower),
                rival.Range.WithAttained(),
            ];
        string[] Credibility(string place, Exceedance wins) =>
            [
                place,
                ReadableResults.Chances(wins.Possibility, wins.Necessity, wins.IsExact),
                ReadableResults.Chances(wins.OuterPossibility, wins.OuterNecessity, wins.IsExact),
            ];

        yield return new(
            new Titles(comparison.Model).Of(comparison.Question.Example),
            new(
                ["design", "nominal", rangeName],
                [
                    Row("first", first),
                    Row("second", second),
                    ["first − second", Short(difference.Nominal), range.WithAttained()],
                ]));
        yield return new(
            "Which is better",
            new(
                ["at least as good", "by μ", "by ν"],
                [Credibility("first", first.Wins), Credibility("second", second.Wins)]),
            Verdict(comparison));
        if (showsLevels)
        {
            var rows = difference.Levels.Select(row =>
                new[] { Short(row.Level), row.Alpha.WithAttained(6), row.Beta.WithAttained(6) });
            yield return new("Cuts of first − second", new(["level", "α-cut", "β-cut"], rows));
        }
    }

    public static string Verdict(DesignComparison comparison)
    {
        var all = comparison.Difference.OuterSupport;
        string Winner(double difference) =>
            difference > 0 == comparison.Question.Kind.MoreIsBetter ? "first" : "second";
        var overlap =
            comparison.Difference.Cuts.Count == 0
            && comparison.First.Range.Intersect(comparison.Second.Range).Width > 0;
        var though = overlap ? ", though their ranges overlap" : "";
        var nominally =
            comparison.Difference.Nominal == 0
                ? ""
                : $" On nominal values the {Winner(comparison.Difference.Nominal)} is.";
        var holds = comparison.Grounds.Doubt(comparison.Difference.Value.Heights.Mu) is { } doubt
            ? $"; that is not sure, since {doubt}."
            : $"; that holds {comparison.Grounds.Condition}.";
        return all switch
        {
            { Lower: 0, Upper: 0 } => $"The two are equally good for every value of the inputs{holds}",
            { Lower: > 0 } or { Upper: < 0 } =>
                $"The {Winner(all.Lower)} is better for every value of the inputs{though}{holds}",
            { Lower: 0 } or { Upper: 0 } => $"The {Winner(all.Lower + all.Upper)} is never the worse{though}{holds}",
            { Attained: { IsEmpty: false, Lower: < 0, Upper: > 0 } } =>
                $"Which is better depends on the values of the inputs.{nominally}",
            _ => $"The search could not settle whether one is always better.{nominally}",
        };
    }

    private static string Json(DesignComparison comparison) =>
        JsonWriter.Write(comparison.Model, comparison.Notes, json =>
        {
            var example = comparison.Question.Example;
            json.RestsOn(comparison.Grounds);
            json.Text("measure", example.MeasureName);
            json.Number("time", example.Time);
            json.Span(example);
            json.Flag("exact", comparison.IsExact);
            json.Record("first", () => Entry(json, comparison.First));
            json.Record("second", () => Entry(json, comparison.Second));
            json.Record("difference", () => json.Shape(comparison.Difference));
        });

    private static void Entry(JsonWriter json, Rival rival)
    {
        json.Text("name", rival.Name);
        json.Number("nominal", rival.Nominal.Lower);
        json.Range(rival.Range);
        json.Record("wins", () => json.Credibility(rival.Wins));
    }

    private static IEnumerable<string[]> CsvRows(DesignComparison comparison)
    {
        string[] Row(
            string item,
            string name,
            double? value = null,
            Cut cut = default,
            double? alpha = null,
            double? beta = null) =>
            [
                item,
                name,
                CsvResults.Number(alpha),
                CsvResults.Number(beta),
                cut.IsEmpty ? "" : CsvResults.Number(cut.Lower),
                cut.IsEmpty ? "" : CsvResults.Number(cut.Upper),
                CsvResults.Number(value),
                comparison.IsExact && cut.IsExact ? "true" : "false",
            ];
        IEnumerable<string[]> Of(string place, Rival rival) =>
            [
                Row(place, rival.Name, rival.Nominal.Lower, rival.Range),
                .. Grades(rival.Wins).Select(grade => Row($"{place}-{grade.Key}", rival.Name, grade.Value)),
            ];

        var difference = comparison.Difference;
        return
        [
            .. Of("first", comparison.First),
            .. Of("second", comparison.Second),
            Row("difference", "nominal", difference.Nominal),
            .. difference.Levels.Select(row => Row("difference", "alpha", cut: row.Alpha, alpha: row.Level)),
            .. difference.Levels.Select(row => Row("difference", "beta", cut: row.Beta, beta: row.Level)),
            .. difference.Cuts.Select(row => Row("difference", "cut", null, row.Cut, row.Alpha, row.Beta)),
        ];
    }

    private static (string Key, double? Value)[] Grades(Exceedance wins) =>
        [
            ("possibility", wins.Possibility),
            ("necessity", wins.Necessity),
            ("outerPossibility", wins.OuterPossibility),
            ("outerNecessity", wins.OuterNecessity),
        ];

    private static string Short(double value) => NumberText.Rounded(value);
}
