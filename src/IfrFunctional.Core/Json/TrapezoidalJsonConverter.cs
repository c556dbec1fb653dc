using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Json;

/// <summary>A typed-in number as its notation.</summary>
public sealed class TrapezoidalJsonConverter : JsonConverter<Trapezoidal>
{
    /// <inheritdoc/>
    public override Trapezoidal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        NumberJsonConverter.OrThrow(Notation.Parse(JsonElement.ParseValue(ref reader).ToString()));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Trapezoidal value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
