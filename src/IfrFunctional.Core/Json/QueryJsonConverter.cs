using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Json;

namespace IfrFunctional.Json;

/// <summary>A <see cref="Query"/> as JSON: its name, and the values that it has.</summary>
public sealed class QueryJsonConverter : JsonConverter<Query>
{
    private const string From = "From";
    private const string To = "To";

    /// <inheritdoc/>
    public override Query Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var fields = new FieldReader(JsonElement.ParseValue(ref reader), "a query");
        double? Optional(string name) => fields.Has(name) ? fields.Real(name) : null;

        var all = Query.All(
            Optional(nameof(Query.Time)),
            (Optional(From) ?? double.NaN, Optional(To) ?? double.NaN),
            Optional(nameof(Query.EndOfLife)) ?? double.NaN);
        var name = $"{fields[nameof(Query.Name)]}";
        var query = Array.Find(all, each => each.Name == name)
            ?? throw new JsonException(
                $"'{name}' is no measure; use one of {string.Join(", ", all.Select(each => each.Name))}.");
        if (query is { Window: (double.NaN, _) or (_, double.NaN) } or { EndOfLife: double.NaN })
            throw new JsonException($"the query {name} lacks a value; give {From} and {To}, or {nameof(Query.EndOfLife)}.");
        return Optional(nameof(Query.Age)) is { } age ? query.AtAge(age) : query;
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Query value, JsonSerializerOptions options)
    {
        var fields = new FieldWriter(writer, options);
        writer.WriteStartObject();
        fields.Start(nameof(Query.Name));
        writer.WriteStringValue(value.Name);
        (string Name, double? Value)[] values =
        [
            (nameof(Query.Time), value.Time),
            (From, value.Window?.From),
            (To, value.Window?.To),
            (nameof(Query.EndOfLife), value.EndOfLife),
            (nameof(Query.Age), value.Age),
        ];
        foreach (var (name, given) in values.Where(each => each.Value is not null))
            fields.Write(name, given!.Value);
        writer.WriteEndObject();
    }
}
