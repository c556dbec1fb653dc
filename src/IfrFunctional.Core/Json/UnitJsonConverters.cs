using System.Text.Json;
using System.Text.Json.Serialization;

namespace IfrFunctional.Json;

/// <summary>A <see cref="TimeUnit"/> as its symbol.</summary>
public sealed class TimeUnitJsonConverter : JsonConverter<TimeUnit>
{
    /// <inheritdoc/>
    public override TimeUnit Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        TimeUnit.TryParse(reader.GetString(), out var unit)
            ? unit
            : throw new JsonException($"'{reader.GetString()}' is no unit of time; give one such as h or yr.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TimeUnit value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}

/// <summary>A <see cref="RateUnit"/> as its text.</summary>
public sealed class RateUnitJsonConverter : JsonConverter<RateUnit>
{
    /// <inheritdoc/>
    public override RateUnit Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        RateUnit.TryParse(reader.GetString(), out var unit)
            ? unit
            : throw new JsonException($"'{reader.GetString()}' is no unit of a rate; give one such as FIT or per yr.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, RateUnit value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
