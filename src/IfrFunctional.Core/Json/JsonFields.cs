using System.Text.Json;

namespace IfrFunctional.Json;

/// <summary>
/// Writes the members of an object under the caller's naming policy. What JSON has no number for is a string.
/// </summary>
internal readonly struct FieldWriter(Utf8JsonWriter writer, JsonSerializerOptions options)
{
    public void Start(string name) => writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(name) ?? name);

    public void Write(string name, bool value)
    {
        Start(name);
        writer.WriteBooleanValue(value);
    }

    public void Write(string name, double value)
    {
        Start(name);
        if (double.IsFinite(value))
            writer.WriteNumberValue(value);
        else
            writer.WriteStringValue(NumberText.Exact(value));
    }
}

/// <summary>
/// Reads the members of an object, whatever naming policy wrote them. A missing one is an error, never a silent 0.
/// </summary>
internal sealed class FieldReader
{
    private readonly Dictionary<string, JsonElement> members = new(StringComparer.OrdinalIgnoreCase);
    private readonly string what;

    public FieldReader(JsonElement element, string what)
    {
        this.what = what;
        if (element.ValueKind != JsonValueKind.Object)
            throw new JsonException($"{what} is {element.GetRawText()}; give an object.");
        foreach (var member in element.EnumerateObject().Where(member => member.Value.ValueKind != JsonValueKind.Null))
            members[string.Concat(member.Name.Where(char.IsLetter))] = member.Value;
    }

    public JsonElement this[string name] =>
        Has(name) ? members[name] : throw new JsonException($"{what} has no {name}; give it.");

    public bool Has(string name) => members.ContainsKey(name);

    public double Real(string name) =>
        this[name] switch
        {
            { ValueKind: JsonValueKind.Number } number => number.GetDouble(),
            { ValueKind: JsonValueKind.String } text when text.ValueEquals("Infinity") => double.PositiveInfinity,
            { ValueKind: JsonValueKind.String } text when text.ValueEquals("-Infinity") => double.NegativeInfinity,
            var other => throw new JsonException(
                $"the {name} of {what} is {other.GetRawText()}; give a number, or \"Infinity\"."),
        };

    public bool Flag(string name) =>
        this[name].ValueKind is JsonValueKind.True or JsonValueKind.False
            ? this[name].GetBoolean()
            : throw new JsonException($"the {name} of {what} is {this[name].GetRawText()}; give true or false.");
}
