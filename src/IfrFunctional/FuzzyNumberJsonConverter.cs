using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Json;

/// <summary>A <see cref="FuzzyNumber"/> as JSON, as <see cref="NumberJsonConverter"/> writes it.</summary>
public sealed class FuzzyNumberJsonConverter : JsonConverter<FuzzyNumber>
{
    private readonly NumberJsonConverter numbers = new();

    /// <inheritdoc/>
    public override FuzzyNumber Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        new(numbers.Read(ref reader, typeof(Number), options));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, FuzzyNumber value, JsonSerializerOptions options) =>
        numbers.Write(writer, value.Number, options);
}
