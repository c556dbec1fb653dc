using static IfrFunctional.Formats.JsonLayout;

namespace IfrFunctional.Formats;

/// <summary>Results as JSON.</summary>
internal static class JsonResults
{
    public static string Write(Analysis analysis) =>
        Document(
            analysis.Model,
            analysis.Notes,
            analysis.Results.Select(result =>
                Entry(
                    $"\"measure\": \"{result.MeasureName}\"",
                    Members(("time", result.Time)),
                    result.IsMean ? "\"mean\": true" : null,
                    result.Between is var (from, to) ? $"\"between\": [{Number(from)}, {Number(to)}]" : null,
                    result.At is null ? null : Members(("at", result.At)),
                    $"\"top\": {Text(result.Top)}",
                    result.Set.Count == 0 ? null : $"\"set\": {{{string.Join(", ", result.Set.Select(Setting))}}}",
                    Exact(result.IsExact),
                    result.IsRigorous ? "\"rigorous\": true" : null,
                    Members(
                        ("delta", result.Value.Heights.Delta),
                        ("mu", result.Value.Heights.Mu),
                        ("nu", result.Value.Heights.Nu)),
                    Members(("nominal", result.Nominal)),
                    $"\"core\": {Cut(result.Core)}",
                    $"\"alpha\": {List(result.Levels.Select(row => Cut(row.Alpha, ("level", row.Level))))}",
                    $"\"beta\": {List(result.Levels.Select(row => Cut(row.Beta, ("level", row.Level))))}",
                    $"\"cuts\": {List(result.Cuts.Select(row => Cut(row.Cut, ("alpha", row.Alpha), ("beta", row.Beta))))}",
                    $"\"grades\": {List(result.Grades.Select(row => Grade(row.Value, row.Grade)))}",
                    $"\"targets\": {List(result.Targets.Select(row => Credibility(("value", row.Value), row.Exceedance)))}",
                    result.AtMost.Count == 0
                        ? null
                        : $"\"atMost\": {List(result.AtMost.Select(row => Credibility(("value", row.Value), row.Credibility)))}",
                    result.Sil is null ? null : Sil(result.Sil),
                    result.Shares.Count == 0 ? null : $"\"shares\": {List(result.Shares.Select(Share))}",
                    $"\"expected\": {(result.Expected is { } mean ? Object(("alpha", mean.Alpha), ("beta", mean.Beta)) : "null")}")),
            GroundsJson.Member(analysis.Grounds));

    private static string Setting(SweptValue value) =>
        $"{Text(value.Name)}: {(value.Number is null ? Text(value.Text) : Number(value.Number))}";

    private static string Grade(double value, Grade grade) =>
        Object(
            ("value", value),
            ("membership", grade.Membership),
            ("nonMembership", grade.NonMembership),
            ("hesitation", grade.Hesitation));

    private static string Sil(SafetyIntegrity sil) =>
        $"{Members(("silCertain", sil.Certain), ("silPossible", sil.Possible))}, "
        + $"\"sil\": {List(sil.Levels.Select(row => Credibility(("level", row.Level), row.Credibility)))}";

    private static string Share(ShareRow row) =>
        $"{{\"subsystem\": {Text(row.Subsystem)}, {Members(("nominal", row.Nominal), ("share", row.Share))}}}";

    private static string Credibility((string, double?) of, Exceedance chance) =>
        Object(
            of,
            ("possibility", chance.Possibility),
            ("necessity", chance.Necessity),
            ("outerPossibility", chance.OuterPossibility),
            ("outerNecessity", chance.OuterNecessity));
}
