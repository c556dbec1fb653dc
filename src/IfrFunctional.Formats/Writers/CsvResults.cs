using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Formats.Writers;

/// <summary>
/// Results as one long table in full precision: a row for each cut or value, which <c>item</c> names.
/// </summary>
internal static class CsvResults
{
    private static readonly string[] Header =
    [
        "measure",
        "time",
        "top",
        "item",
        "alpha",
        "beta",
        "lower",
        "upper",
        "value",
        "x",
        "from",
        "to",
        "at",
        "exact",
    ];

    public static string Write(Analysis analysis) => CsvWriter.Write(Table(analysis));

    /// <summary>Each sweep adds a column at the end, such as <c>set pump.count</c>.</summary>
    public static TextTable Table(Analysis analysis)
    {
        var confidence = analysis.Grounds.Confidence;
        string[] header = [.. Header, .. analysis.Sweeps.Select(sweep => $"set {sweep.Name}")];
        return new(header, analysis.Results.SelectMany(result => Rows(result, confidence)));
    }

    private static IEnumerable<string[]> Rows(Result result, double? confidence)
    {
        string[] Row(
            string item,
            double? alpha = null,
            double? beta = null,
            Cut cut = default,
            double? value = null,
            double? x = null) =>
            [
                result.MeasureName,
                Number(result.Time),
                result.Top ?? "",
                item,
                Number(alpha),
                Number(beta),
                cut.IsEmpty ? "" : Number(cut.Lower),
                cut.IsEmpty ? "" : Number(cut.Upper),
                Number(value),
                Number(x),
                Number(result.Between?.From),
                Number(result.Between?.To),
                Number(result.At),
                result.IsExact ? "true" : "false",
                .. result.Set.Select(setting => setting.Number is null ? setting.Text : Number(setting.Number)),
            ];

        IEnumerable<string[]> Of(double x, params (string Item, double Value)[] values) =>
            values.Select(each => Row(each.Item, value: each.Value, x: x));

        IEnumerable<string[]> Credibility(string prefix, double x, Exceedance chance) =>
            Of(
                x,
                ($"{prefix}possibility", chance.Possibility),
                ($"{prefix}necessity", chance.Necessity),
                ($"{prefix}outer-possibility", chance.OuterPossibility),
                ($"{prefix}outer-necessity", chance.OuterNecessity));

        IEnumerable<string[]> Range(string item, Cut cut, double? alpha = null, double? beta = null) =>
            cut.IsExact
                ? [Row(item, alpha, beta, cut)]
                : [Row(item, alpha, beta, cut), Row($"{item}-attained", alpha, beta, cut.Attained)];

        return
        [
            Row("nominal", value: result.Nominal),
            .. Range("core", result.Core, alpha: result.Value.Heights.Mu),
            Row("expected-alpha", value: result.Expected?.Alpha),
            Row("expected-beta", value: result.Expected?.Beta),
            .. SummaryText.Items(result.Summary).Select(figure => Row(figure.Item, value: figure.Value)),
            .. result.Levels.SelectMany(row => Range("alpha", row.Alpha, alpha: row.Level)),
            .. result.Levels.SelectMany(row => Range("beta", row.Beta, beta: row.Level)),
            .. result.Cuts.SelectMany(row => Range("cut", row.Cut, row.Alpha, row.Beta)),
            .. result.Grades.SelectMany(row =>
                Of(
                    row.Value,
                    ("membership", row.Grade.Membership),
                    ("non-membership", row.Grade.NonMembership),
                    ("hesitation", row.Grade.Hesitation))),
            .. result.Targets.SelectMany(row => Credibility("", row.Value, row.Exceedance)),
            .. result.AtMost.SelectMany(row => Credibility("at-most-", row.Value, row.Credibility)),
            .. result.Sil is { } sil
                ? [Row("sil-certain", value: sil.Certain), Row("sil-possible", value: sil.Possible)]
                : Array.Empty<string[]>(),
            .. result.Sil is { Architecture: { } allowed, Overall: var overall }
                ? [Row("sil-architecture", value: allowed), Row("sil-overall", value: overall)]
                : Array.Empty<string[]>(),
            .. (result.Sil?.Constraints ?? []).SelectMany(row => new[]
            {
                Row($"safe failure fraction of {row.Subsystem}", cut: row.SafeFailureFraction),
                Row($"fault tolerance of {row.Subsystem}", value: row.FaultTolerance),
                Row($"sil-architecture of {row.Subsystem}", value: row.Level),
            }),
            .. (result.Sil?.Levels ?? []).SelectMany(row => Credibility("sil-", row.Level, row.Credibility)),
            .. result.Shares.Select(row => Row($"share of {row.Subsystem}", value: row.Share, x: row.Nominal)),
            .. confidence is null ? [] : new[] { Row("input-confidence", value: confidence) },
        ];
    }

    public static string Number(double? value) => value is { } real ? NumberText.Exact(real) : "";
}
