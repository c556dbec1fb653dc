using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Formats;

namespace IfrFunctional.Json;

/// <summary>A model as one string, which is its model file.</summary>
public sealed class ModelJsonConverter : JsonConverter<Model>
{
    /// <inheritdoc/>
    public override Model Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parsed(reader.GetString()!, text => ModelFile.Parse(text));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Model value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToYaml());

    internal static T Parsed<T>(string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (IfrException refusal)
        {
            throw new JsonException(refusal.Message, refusal);
        }
    }
}

/// <summary>A model with open counts and choices as one string, which is its model file.</summary>
public sealed class OpenModelJsonConverter : JsonConverter<OpenModel>
{
    /// <inheritdoc/>
    public override OpenModel Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ModelJsonConverter.Parsed(reader.GetString()!, text => OpenModel.Parse(text));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, OpenModel value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToYaml());
}
