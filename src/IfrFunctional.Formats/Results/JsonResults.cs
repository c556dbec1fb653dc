using System.Text.Encodings.Web;
using System.Text.Json;

namespace IfrFunctional.Formats;

/// <summary>Results as JSON. The layout keeps a cut on one line, which an indenting writer cannot do.</summary>
internal static class JsonResults
{
    public static string Write(Analysis analysis) => $$"""
        {
          "format": 1,
          "model": {{Text(analysis.Model.Name)}},
          "timeUnit": {{Text(analysis.Model.TimeUnit)}},
          "notes": {{List(analysis.Notes.Select(Text), "  ")}},
          "results": {{List(analysis.Results.Select(Entry), "  ")}}
        }

        """;

    private static string Entry(Result result)
    {
        const string Indent = "      ";
        var heights = result.Value.Heights;
        string?[] members =
        [
            $"\"measure\": \"{result.MeasureName}\"",
            Members(("time", result.Time)),
            result.Between is var (from, to) ? $"\"between\": [{Number(from)}, {Number(to)}]" : null,
            result.At is null ? null : Members(("at", result.At)),
            $"\"top\": {Text(result.Top)}",
            $"\"exact\": {(result.IsExact ? "true" : "false")}",
            Members(("delta", heights.Delta), ("mu", heights.Mu), ("nu", heights.Nu)),
            Members(("nominal", result.Nominal)),
            $"\"core\": {Object(Ends(result.Core))}",
            $"\"alpha\": {List(result.Levels.Select(row => Object([("level", row.Level), .. Ends(row.Alpha)])), Indent)}",
            $"\"beta\": {List(result.Levels.Select(row => Object([("level", row.Level), .. Ends(row.Beta)])), Indent)}",
            $"\"cuts\": {List(result.Cuts.Select(row => Object([("alpha", row.Alpha), ("beta", row.Beta), .. Ends(row.Cut)])), Indent)}",
            $"\"grades\": {List(result.Grades.Select(row => Grade(row.Value, row.Grade)), Indent)}",
            $"\"targets\": {List(result.Targets.Select(row => Target(row.Value, row.Exceedance)), Indent)}",
            $"\"expected\": {(result.Expected is { } mean ? Object(("alpha", mean.Alpha), ("beta", mean.Beta)) : "null")}",
        ];
        return $"{{\n{Indent}{string.Join($",\n{Indent}", members.OfType<string>())}\n    }}";
    }

    private static string Grade(double value, Grade grade) =>
        Object(("value", value), ("membership", grade.Membership), ("nonMembership", grade.NonMembership), ("hesitation", grade.Hesitation));

    private static string Target(double value, Exceedance chance) => Object(
        ("value", value), ("possibility", chance.Possibility), ("necessity", chance.Necessity),
        ("outerPossibility", chance.OuterPossibility), ("outerNecessity", chance.OuterNecessity));

    private static (string, double?)[] Ends(Cut cut) => [("lower", cut.IsEmpty ? null : cut.Lower), ("upper", cut.IsEmpty ? null : cut.Upper)];

    private static string Object(params (string Key, double? Value)[] members) => $"{{{Members(members)}}}";

    private static string Members(params (string Key, double? Value)[] members) => string.Join(", ", members.Select(member => $"\"{member.Key}\": {Number(member.Value)}"));

    private static string List(IEnumerable<string> items, string indent) => string.Join($",\n{indent}  ", items) is { Length: > 0 } body ? $"[\n{indent}  {body}\n{indent}]" : "[]";

    private static string Number(double? value) => value is not { } real ? "null" : double.IsFinite(real) ? NumberText.Exact(real) : $"\"{NumberText.Exact(real)}\"";

    // The round trip mends half a surrogate pair, which JSON cannot hold.
    private static string Text(string? text) =>
        text is null ? "null" : $"\"{JsonEncodedText.Encode(System.Text.Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
