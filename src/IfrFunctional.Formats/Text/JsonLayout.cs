using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace IfrFunctional.Formats;

/// <summary>JSON with each cut or unit on one line, which an indenting writer cannot do.</summary>
internal static class JsonLayout
{
    private const string Indent = "      ";

    public static string Document(
        Model model,
        IEnumerable<string> notes,
        IEnumerable<string> entries,
        params string[] members) =>
        $$"""
            {
              "format": 1,
              "model": {{Text(model.Name)}},
              "timeUnit": {{Text(model.TimeUnit)}},
              "notes": {{List(notes.Union(model.NotesAndWarnings).Select(Text), "  ")}},
              {{string.Concat(members.Select(member => $"{member},\n  "))}}"results": {{List(entries, "  ")}}
            }

            """;

    /// <summary>One of the results, with a line for each member that is not null.</summary>
    public static string Entry(params string?[] lines) =>
        $"{{\n{Indent}{string.Join($",\n{Indent}", lines.OfType<string>())}\n    }}";

    public static string Exact(bool isExact) => $"\"exact\": {(isExact ? "true" : "false")}";

    public static (string, double?)[] Ends(Cut cut) =>
        [("lower", cut.IsEmpty ? null : cut.Lower), ("upper", cut.IsEmpty ? null : cut.Upper)];

    /// <summary>
    /// The members for a cut's ends, and for an enclosure those of the range that was attained in it.
    /// </summary>
    public static string Range(Cut cut) =>
        cut.IsExact ? Members(Ends(cut)) : $"{Members(Ends(cut))}, \"attained\": {Object(Ends(cut.Attained))}";

    /// <summary>A cut as an object, after the members that say where it was taken.</summary>
    public static string Cut(Cut cut, params (string Key, double? Value)[] levels) =>
        levels.Length == 0 ? $"{{{Range(cut)}}}" : $"{{{Members(levels)}, {Range(cut)}}}";

    public static string Object(params (string Key, double? Value)[] members) => $"{{{Members(members)}}}";

    public static string Members(params (string Key, double? Value)[] members) =>
        string.Join(", ", members.Select(member => $"\"{member.Key}\": {Number(member.Value)}"));

    public static string List(IEnumerable<string> items, string indent = Indent) =>
        string.Join($",\n{indent}  ", items) is { Length: > 0 } body ? $"[\n{indent}  {body}\n{indent}]" : "[]";

    public static string Number(double? value) =>
        value is not { } real ? "null"
        : double.IsFinite(real) ? NumberText.Exact(real)
        : $"\"{NumberText.Exact(real)}\"";

    // The round trip mends half a surrogate pair, which JSON cannot hold.
    public static string Text(string? text) =>
        text is null
            ? "null"
            : $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
