using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Json;

namespace IfrFunctional.Json;

/// <summary>A <see cref="Level"/> as JSON.</summary>
public sealed class LevelJsonConverter : JsonConverter<Level>
{
    /// <inheritdoc/>
    public override Level Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var fields = new FieldReader(JsonElement.ParseValue(ref reader), "a level");
        var value = fields.Real(nameof(Level.Value));
        return fields.Flag(nameof(Level.IsAlpha)) ? Level.Alpha(value) : Level.Beta(value);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Level value, JsonSerializerOptions options)
    {
        var fields = new FieldWriter(writer, options);
        writer.WriteStartObject();
        fields.Write(nameof(Level.IsAlpha), value.IsAlpha);
        fields.Write(nameof(Level.Value), value.Value);
        writer.WriteEndObject();
    }
}

/// <summary><see cref="Heights"/> as JSON.</summary>
public sealed class HeightsJsonConverter : JsonConverter<Heights>
{
    /// <inheritdoc/>
    public override Heights Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(JsonElement.ParseValue(ref reader));

    internal static Heights Read(JsonElement element)
    {
        var fields = new FieldReader(element, "a set of heights");
        var heights = new Heights(
            fields.Real(nameof(Heights.Mu)),
            fields.Real(nameof(Heights.Nu)),
            fields.Real(nameof(Heights.Delta)));
        var problem = Heights.Problems(heights.Mu, heights.Nu, heights.Delta).Somes().FirstOrDefault();
        return problem is null ? heights : throw new JsonException(problem.Message);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Heights value, JsonSerializerOptions options)
    {
        var fields = new FieldWriter(writer, options);
        writer.WriteStartObject();
        fields.Write(nameof(Heights.Mu), value.Mu);
        fields.Write(nameof(Heights.Nu), value.Nu);
        fields.Write(nameof(Heights.Delta), value.Delta);
        writer.WriteEndObject();
    }
}

/// <summary>An <see cref="ExpectedValue"/> as JSON.</summary>
public sealed class ExpectedValueJsonConverter : JsonConverter<ExpectedValue>
{
    /// <inheritdoc/>
    public override ExpectedValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var fields = new FieldReader(JsonElement.ParseValue(ref reader), "an expected value");
        var byAlpha = CutJsonConverter.Read(fields[nameof(ExpectedValue.AlphaInterval)]);
        var byBeta = CutJsonConverter.Read(fields[nameof(ExpectedValue.BetaInterval)]);
        return new(byAlpha, byBeta);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ExpectedValue value, JsonSerializerOptions options)
    {
        var fields = new FieldWriter(writer, options);
        writer.WriteStartObject();
        fields.Start(nameof(ExpectedValue.AlphaInterval));
        CutJsonConverter.WriteCut(writer, value.AlphaInterval, options);
        fields.Start(nameof(ExpectedValue.BetaInterval));
        CutJsonConverter.WriteCut(writer, value.BetaInterval, options);
        fields.Write(nameof(ExpectedValue.Alpha), value.Alpha);
        fields.Write(nameof(ExpectedValue.Beta), value.Beta);
        writer.WriteEndObject();
    }
}
