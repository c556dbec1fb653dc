using static IfrFunctional.Formats.JsonLayout;

namespace IfrFunctional.Formats;

/// <summary>Results as JSON.</summary>
internal static class JsonResults
{
    public static string Write(Analysis analysis) => Document(analysis.Model, analysis.Notes, analysis.Results.Select(result => Entry(
        $"\"measure\": \"{result.MeasureName}\"",
        Members(("time", result.Time)),
        result.Between is var (from, to) ? $"\"between\": [{Number(from)}, {Number(to)}]" : null,
        result.At is null ? null : Members(("at", result.At)),
        $"\"top\": {Text(result.Top)}",
        Exact(result.IsExact),
        Members(("delta", result.Value.Heights.Delta), ("mu", result.Value.Heights.Mu), ("nu", result.Value.Heights.Nu)),
        Members(("nominal", result.Nominal)),
        $"\"core\": {Object(Ends(result.Core))}",
        $"\"alpha\": {List(result.Levels.Select(row => Object([("level", row.Level), .. Ends(row.Alpha)])))}",
        $"\"beta\": {List(result.Levels.Select(row => Object([("level", row.Level), .. Ends(row.Beta)])))}",
        $"\"cuts\": {List(result.Cuts.Select(row => Object([("alpha", row.Alpha), ("beta", row.Beta), .. Ends(row.Cut)])))}",
        $"\"grades\": {List(result.Grades.Select(row => Grade(row.Value, row.Grade)))}",
        $"\"targets\": {List(result.Targets.Select(row => Target(row.Value, row.Exceedance)))}",
        $"\"expected\": {(result.Expected is { } mean ? Object(("alpha", mean.Alpha), ("beta", mean.Beta)) : "null")}")));

    private static string Grade(double value, Grade grade) =>
        Object(("value", value), ("membership", grade.Membership), ("nonMembership", grade.NonMembership), ("hesitation", grade.Hesitation));

    private static string Target(double value, Exceedance chance) => Object(
        ("value", value), ("possibility", chance.Possibility), ("necessity", chance.Necessity),
        ("outerPossibility", chance.OuterPossibility), ("outerNecessity", chance.OuterNecessity));
}
