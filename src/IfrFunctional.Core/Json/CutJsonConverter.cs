using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Json;
using IfrFunctional.Core.Numbers;

namespace IfrFunctional.Json;

/// <summary>
/// A <see cref="Cut"/> as JSON, with its mark and the digits of its complement.
/// The type names it, so it needs no setting up.
/// </summary>
public sealed class CutJsonConverter : JsonConverter<Cut>
{
    private const string IsSearched = "IsSearched";

    /// <inheritdoc/>
    public override Cut Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(JsonElement.ParseValue(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Cut value, JsonSerializerOptions options) =>
        WriteCut(writer, value, options);

    internal static Cut Read(JsonElement element)
    {
        var fields = new FieldReader(element, "a cut");
        if (fields.Has(nameof(Cut.IsEmpty)) && fields.Flag(nameof(Cut.IsEmpty)))
            return Cut.Empty;

        var isEnclosure = fields.Has(nameof(Cut.IsExact)) && !fields.Flag(nameof(Cut.IsExact));
        var isSearched = fields.Has(IsSearched) && fields.Flag(IsSearched);
        var provenance =
            isEnclosure ? Provenance.Enclosure
            : isSearched ? Provenance.Searched
            : Provenance.Direct;
        var cut = new Cut(
            fields.RealWithComplement(nameof(Cut.Lower)),
            fields.RealWithComplement(nameof(Cut.Upper)),
            provenance);
        return isEnclosure && fields.Has(nameof(Cut.Attained))
            ? cut.Attaining(Read(fields[nameof(Cut.Attained)]))
            : cut;
    }

    internal static void WriteCut(Utf8JsonWriter writer, Cut cut, JsonSerializerOptions options)
    {
        var fields = new FieldWriter(writer, options);
        writer.WriteStartObject();
        fields.Write(nameof(Cut.IsEmpty), cut.IsEmpty);
        fields.Write(nameof(Cut.IsExact), cut.IsExact);
        if (!cut.IsEmpty)
        {
            fields.Write(nameof(Cut.Lower), cut.Low);
            fields.Write(nameof(Cut.Upper), cut.High);
        }

        fields.Write(nameof(Cut.Width), cut.Width);
        if (cut.Provenance == Provenance.Searched)
            fields.Write(IsSearched, true);
        if (!cut.IsExact)
        {
            fields.Start(nameof(Cut.Attained));
            WriteCut(writer, cut.Attained, options);
        }

        writer.WriteEndObject();
    }
}
