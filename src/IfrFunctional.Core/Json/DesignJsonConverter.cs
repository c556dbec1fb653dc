using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Designs;
using IfrFunctional.Core.Json;

namespace IfrFunctional.Json;

/// <summary>A <see cref="Design"/> as JSON. What is read back builds the same system.</summary>
public sealed class DesignJsonConverter : JsonConverter<Design>
{
    /// <inheritdoc/>
    public override Design Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var fields = new FieldReader(JsonElement.ParseValue(ref reader), "a design");
        var counts = fields.Entries(nameof(Design.Counts)).Select(count => Count(count.Name, count.Value.GetInt32()));
        var choices = fields.Entries(nameof(Design.Choices)).Select(choice => Choice(choice.Name, $"{choice.Value}"));
        var picks = counts.Concat(choices).Aggregate(Picks.None, (taken, pick) => taken.And(pick));
        var nominal = fields.RealWithComplement(nameof(Design.Nominal));
        var cut = CutJsonConverter.Read(fields[nameof(Design.Cut)]);
        return new(fields.Real(nameof(Design.Cost)), picks, new(nominal, nominal), cut);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Design value, JsonSerializerOptions options)
    {
        var fields = new FieldWriter(writer, options);
        writer.WriteStartObject();
        fields.Write(nameof(Design.Cost), value.Cost);
        fields.WriteEntries(nameof(Design.Counts), value.Counts, writer.WriteNumber);
        fields.WriteEntries(nameof(Design.Choices), value.Choices, writer.WriteString);
        fields.Write(nameof(Design.Nominal), value.Nominal);
        fields.Write(nameof(Design.NominalComplement), value.NominalComplement);
        fields.Start(nameof(Design.Cut));
        CutJsonConverter.WriteCut(writer, value.Cut, options);
        writer.WriteEndObject();
    }

    private static Picks Count(string name, int count) => Picks.One(new(name, count, count, []), count);

    private static Picks Choice(string name, string option) => Picks.One(new(name, 0, 0, [option]), 0);
}
