using System.Buffers;
using System.Text.Json;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Specs;

namespace IfrFunctional.Formats.Writing;

/// <summary>The members of a JSON document, one after another. A value that is missing is written as null.</summary>
internal sealed class JsonWriter
{
    private const int Format = 1;

    private readonly Utf8JsonWriter json;

    private JsonWriter(Utf8JsonWriter json) => this.json = json;

    /// <summary>A document that starts with the model's name, its unit of time and all notes.</summary>
    public static string Write(Model model, IEnumerable<string> notes, Action<JsonWriter> members)
    {
        var written = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(written))
        {
            var writer = new JsonWriter(json);
            json.WriteStartObject();
            writer.Number("format", Format);
            writer.Text("model", model.Name);
            writer.Text("timeUnit", model.TimeUnit);
            writer.Texts("notes", notes.Union(model.NotesAndWarnings));
            if (Observations.Of(model) is [_, ..] evidence)
            {
                writer.Texts("given", evidence.Where(seen => seen.HasOccurred).Select(seen => seen.Name));
                writer.Texts("givenNot", evidence.Where(seen => !seen.HasOccurred).Select(seen => seen.Name));
            }

            members(writer);
            json.WriteEndObject();
        }

        return JsonSpacing.Added(written.WrittenSpan);
    }

    public void Flag(string key, bool value) => json.WriteBoolean(Escape.Json(key), value);

    public void Null(string key) => json.WriteNull(Escape.Json(key));

    public void Text(string key, string? text)
    {
        if (text is null)
            Null(key);
        else
            json.WriteString(Escape.Json(key), Escape.Json(text));
    }

    public void Number(string key, double? number)
    {
        json.WritePropertyName(Escape.Json(key));
        if (number is { } value)
            Value(value);
        else
            json.WriteNullValue();
    }

    /// <summary>Leaves the member out where there is no number.</summary>
    public void NumberIfAny(string key, double? number)
    {
        if (number is not null)
            Number(key, number);
    }

    public void Texts(string key, IEnumerable<string> texts) =>
        List(key, texts, text => json.WriteStringValue(Escape.Json(text)));

    public void Numbers(string key, params IEnumerable<double> numbers) => List(key, numbers, Value);

    public void Record(string key, Action members)
    {
        json.WriteStartObject(Escape.Json(key));
        members();
        json.WriteEndObject();
    }

    public void Records<T>(string key, IEnumerable<T>? items, Action<T> members) =>
        List(key, items, item =>
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        });

    private void List<T>(string key, IEnumerable<T>? items, Action<T> write)
    {
        if (items is null)
        {
            Null(key);
            return;
        }

        json.WriteStartArray(Escape.Json(key));
        foreach (var item in items)
            write(item);
        json.WriteEndArray();
    }

    // JSON has no infinite number, so that one is text.
    private void Value(double number)
    {
        if (double.IsFinite(number))
            json.WriteRawValue(NumberText.Exact(number));
        else
            json.WriteStringValue(NumberText.Exact(number));
    }
}
