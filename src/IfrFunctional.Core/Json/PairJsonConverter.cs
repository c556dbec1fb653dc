using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Json;

namespace IfrFunctional.Json;

/// <summary>
/// A pair of reals, such as a window of time, as <c>[first, second]</c>; also an optional pair, and a list of pairs.
/// Without it a tuple is written as <c>{}</c>.
/// </summary>
public sealed class PairJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => For(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        For(typeToConvert);

    // The serializer itself sees to a pair that may be null.
    private static JsonConverter? For(Type type) =>
        type == typeof((double, double)) ? new One()
        : type == typeof(IReadOnlyList<(double, double)>) ? new Many()
        : null;

    private static (double, double) ReadPair(JsonElement pair) =>
        FieldReader.ItemsOf(pair, "a pair") is [var first, var second]
            ? (FieldReader.RealOf(first, "the first of a pair"), FieldReader.RealOf(second, "the second of a pair"))
            : throw new JsonException($"a pair is {pair.GetRawText()}; give two numbers, as in [100, 200].");

    private static void WritePair(Utf8JsonWriter writer, (double First, double Second) pair)
    {
        writer.WriteStartArray();
        FieldWriter.WriteReal(writer, pair.First);
        FieldWriter.WriteReal(writer, pair.Second);
        writer.WriteEndArray();
    }

    private sealed class One : JsonConverter<(double, double)>
    {
        public override (double, double) Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            ReadPair(JsonElement.ParseValue(ref reader));

        public override void Write(Utf8JsonWriter writer, (double, double) value, JsonSerializerOptions options) =>
            WritePair(writer, value);
    }

    private sealed class Many : JsonConverter<IReadOnlyList<(double, double)>>
    {
        public override IReadOnlyList<(double, double)> Read(
            ref Utf8JsonReader reader,
            Type type,
            JsonSerializerOptions options) =>
            [.. FieldReader.ItemsOf(JsonElement.ParseValue(ref reader), "a list of pairs").Select(ReadPair)];

        public override void Write(
            Utf8JsonWriter writer,
            IReadOnlyList<(double, double)> value,
            JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            foreach (var pair in value)
                WritePair(writer, pair);
            writer.WriteEndArray();
        }
    }
}
