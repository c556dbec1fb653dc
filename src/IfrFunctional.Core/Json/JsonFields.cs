using System.Text.Json;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Core.Json;

/// <summary>
/// Writes the members of an object under the caller's naming policy. What JSON has no number for is a string.
/// </summary>
internal readonly struct FieldWriter(Utf8JsonWriter writer, JsonSerializerOptions options)
{
    /// <summary>Follows the name of a value, to name 1 minus it.</summary>
    public const string Complement = "Complement";

    public static void WriteReal(Utf8JsonWriter writer, double value)
    {
        if (double.IsFinite(value))
            writer.WriteNumberValue(value);
        else
            writer.WriteStringValue(NumberText.Exact(value));
    }

    public void Start(string name) => writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(name) ?? name);

    public void Write(string name, bool value)
    {
        Start(name);
        writer.WriteBooleanValue(value);
    }

    public void Write(string name, double value)
    {
        Start(name);
        WriteReal(writer, value);
    }

    /// <summary>Writes the complement too, where it has digits that the value lacks.</summary>
    public void Write(string name, WithComplement real)
    {
        Write(name, real.Value);
        if (real != WithComplement.Of(real.Value))
            Write(name + Complement, real.Complement);
    }

    /// <summary>Writes an object whose keys are the user's names, which no policy changes.</summary>
    public void WriteEntries<T>(string name, IReadOnlyDictionary<string, T> entries, Action<string, T> write)
    {
        Start(name);
        writer.WriteStartObject();
        foreach (var (key, value) in entries)
            write(key, value);
        writer.WriteEndObject();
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

    public static double RealOf(JsonElement value, string what) =>
        value.ValueKind switch
        {
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.String when value.ValueEquals("Infinity") => double.PositiveInfinity,
            JsonValueKind.String when value.ValueEquals("-Infinity") => double.NegativeInfinity,
            _ => throw new JsonException($"{what} is {value.GetRawText()}; give a number, or \"Infinity\"."),
        };

    public static JsonElement[] ItemsOf(JsonElement list, string what) =>
        list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray()]
            : throw new JsonException($"{what} is {list.GetRawText()}; give a list.");

    public double Real(string name) => RealOf(this[name], $"the {name} of {what}");

    public WithComplement RealWithComplement(string name) =>
        Has(name + FieldWriter.Complement)
            ? new(Real(name), Real(name + FieldWriter.Complement))
            : WithComplement.Of(Real(name));

    public JsonElement[] Items(string name) => ItemsOf(this[name], $"the {name} of {what}");

    public IEnumerable<JsonProperty> Entries(string name) =>
        this[name].ValueKind == JsonValueKind.Object
            ? this[name].EnumerateObject()
            : throw new JsonException($"the {name} of {what} is {this[name].GetRawText()}; give an object.");

    public bool Flag(string name) =>
        this[name].ValueKind is JsonValueKind.True or JsonValueKind.False
            ? this[name].GetBoolean()
            : throw new JsonException($"the {name} of {what} is {this[name].GetRawText()}; give true or false.");
}
