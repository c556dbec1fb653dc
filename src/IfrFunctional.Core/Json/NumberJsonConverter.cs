using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Json;

/// <summary>
/// A number as JSON.
/// A typed-in one is its notation, a named one its name and value, and a table of cuts that table; these read back.
/// A computed number is a function, which JSON cannot hold.
/// It is written as some of its cuts, and reading it is refused.
/// </summary>
public sealed class NumberJsonConverter : JsonConverter<Number>
{
    private const int StepsOfComputed = 10;

    private const string Name = "Name";
    private const string Value = "Value";
    private const string IsComputed = "IsComputed";
    private const string AlphaCuts = "AlphaCuts";
    private const string BetaCuts = "BetaCuts";

    /// <inheritdoc/>
    public override Number Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(JsonElement.ParseValue(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Number value, JsonSerializerOptions options)
    {
        if (value is Trapezoidal)
        {
            writer.WriteStringValue(value.ToString());
            return;
        }

        var fields = new FieldWriter(writer, options);
        writer.WriteStartObject();
        if (value is Formula { Name: { } name } named)
        {
            fields.Start(Name);
            writer.WriteStringValue(name);
            fields.Start(Value);
            Write(writer, named.Operands[0], options);
        }
        else if (value is Shaped { Table: var (alpha, beta) })
        {
            WriteCuts(writer, AlphaCuts, alpha.Rows, options);
            if (beta is not null)
                WriteCuts(writer, BetaCuts, beta.Rows, options);
        }
        else
        {
            fields.Write(IsComputed, true);
            fields.Write(nameof(Cuts.Nominal), Cuts.Nominal(value));
            fields.Start(nameof(Number.Heights));
            new HeightsJsonConverter().Write(writer, value.Heights, options);
            WriteCuts(writer, AlphaCuts, Sampled(value, Level.Alpha, 0, value.Heights.Mu), options);
            WriteCuts(writer, BetaCuts, Sampled(value, Level.Beta, value.Heights.Nu, 1), options);
        }

        writer.WriteEndObject();
    }

    private static Number Read(JsonElement element)
    {
        if (element.ValueKind is JsonValueKind.String or JsonValueKind.Number)
            return OrThrow(Notation.Parse(element.ToString()));

        var fields = new FieldReader(element, "a number");
        if (fields.Has(IsComputed))
        {
            throw new JsonException(
                "a computed number is written as some of its cuts, which cannot give it back; read them as cuts, or store ToTriangularApproximation() or the model.");
        }

        if (fields.Has(Name))
            return OrThrow(NamedParameters.Create(fields[Name].ToString(), Read(fields[Value])));
        return OrThrow(
            Shapes.FromCuts(ReadCuts(fields[AlphaCuts]), fields.Has(BetaCuts) ? ReadCuts(fields[BetaCuts]) : null));
    }

    internal static T OrThrow<T>(Validation<Problem, T> result) =>
        result.Match(value => value, problems => throw new JsonException(string.Join('\n', problems)));

    private static IEnumerable<(double Level, Interval Cut)> ReadCuts(JsonElement list) =>
        from row in list.EnumerateArray()
        let fields = new FieldReader(row, "a row of cuts")
        let cut = CutJsonConverter.Read(fields[nameof(Cut)])
        select (fields.Real(nameof(Level)), new Interval(cut.Lower, cut.Upper));

    private static IEnumerable<(double Level, Cut Cut)> Sampled(
        Number number,
        Func<double, Level> kind,
        double from,
        double to)
    {
        double[] levels =
        [
            .. Enumerable
                .Range(0, StepsOfComputed + 1)
                .Select(step => double.Lerp(from, to, (double)step / StepsOfComputed)),
        ];
        return levels.Zip(Cuts.At(number, levels.Select(level => kind(Math.Min(1, level)))).Value());
    }

    private static void WriteCuts(
        Utf8JsonWriter writer,
        string name,
        IEnumerable<(double Level, Cut Cut)> rows,
        JsonSerializerOptions options)
    {
        var fields = new FieldWriter(writer, options);
        fields.Start(name);
        writer.WriteStartArray();
        foreach (var (level, cut) in rows)
        {
            writer.WriteStartObject();
            fields.Write(nameof(Level), level);
            fields.Start(nameof(Cut));
            CutJsonConverter.WriteCut(writer, cut, options);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }
}
