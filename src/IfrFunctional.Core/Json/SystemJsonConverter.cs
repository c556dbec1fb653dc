using System.Text.Json;
using System.Text.Json.Serialization;

namespace IfrFunctional.Json;

/// <summary>Refuses a system or a piece of one, of which the serializer would keep the nesting and lose all else.</summary>
/// <typeparam name="T">The type that holds the system.</typeparam>
public sealed class SystemJsonConverter<T> : JsonConverter<T>
{
    private const string Refusal =
        "a system, its units, goals and traces have no JSON of their own; store the system as a model, as in new Model(name, block), which is written as its model file.";

    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException(Refusal);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        throw new NotSupportedException(Refusal);
}
