using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Approximate;
using IfrFunctional.Core.Json;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Json;

/// <summary>The draws of a <see cref="MonteCarlo"/> as JSON, with the digits of their complements.</summary>
public sealed class MonteCarloJsonConverter : JsonConverter<MonteCarlo>
{
    private const string Complements = "Complements";

    /// <inheritdoc/>
    public override MonteCarlo Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var fields = new FieldReader(JsonElement.ParseValue(ref reader), "a simulation");
        double[] Reals(string name) => Array.ConvertAll(fields.Items(name), item => FieldReader.RealOf(item, "a draw"));

        var (values, complements) = (Reals(nameof(MonteCarlo.Values)), Reals(Complements));
        return values.Length > 0 && values.Length == complements.Length
            ? new(values.Zip(complements, (value, complement) => new WithComplement(value, complement)))
            : throw new JsonException("a simulation needs at least one draw, and a complement for each; give them.");
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, MonteCarlo value, JsonSerializerOptions options)
    {
        void WriteReals(string name, Func<WithComplement, double> part)
        {
            new FieldWriter(writer, options).Start(name);
            writer.WriteStartArray();
            foreach (var draw in value.Draws)
                FieldWriter.WriteReal(writer, part(draw));
            writer.WriteEndArray();
        }

        writer.WriteStartObject();
        WriteReals(nameof(MonteCarlo.Values), draw => draw.Value);
        WriteReals(Complements, draw => draw.Complement);
        writer.WriteEndObject();
    }
}
