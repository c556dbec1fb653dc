using System.Text.Json;
using System.Text.Json.Serialization;
using IfrFunctional.Core.Json;
using IfrFunctional.Core.Numbers;
using IfrFunctional.Core.Parameters;
using LanguageExt;

namespace IfrFunctional.Json;

/// <summary>
/// A number as JSON.
/// A typed-in one is its notation, a named one its name and value, and a table of cuts or a bell its values; these read back.
/// A computed number is a function, which JSON cannot hold.
/// It is written as some of its cuts. Read back, it has those, and between them enclosures that are marked as such.
/// </summary>
public sealed class NumberJsonConverter : JsonConverter<Number>
{
    private const int StepsOfComputed = 10;

    private const string Name = "Name";
    private const string Value = "Value";
    private const string IsComputed = "IsComputed";
    private const string AlphaCuts = "AlphaCuts";
    private const string BetaCuts = "BetaCuts";
    private const string From = "From";
    private const string To = "To";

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
        else if (value is Shaped { Bell: { } bell })
        {
            fields.Write(nameof(Bell.Mean), bell.Mean);
            fields.Write(nameof(Bell.Sd), bell.Sd);
            fields.Write(nameof(Bell.OuterSd), bell.OuterSd);
            fields.Write(From, bell.Within.Lower);
            fields.Write(To, bell.Within.Upper);
            fields.Start(nameof(Number.Heights));
            new HeightsJsonConverter().Write(writer, value.Heights, options);
        }
        else
        {
            fields.Write(IsComputed, true);
            fields.Write(nameof(Cuts.Nominal), Cuts.NominalWithComplement(value));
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
            return ReadStored(fields);
        if (fields.Has(nameof(Bell.Sd)))
            return ReadBell(fields);
        if (fields.Has(Name))
            return OrThrow(NamedParameters.Create(fields[Name].ToString(), Read(fields[Value])));

        IEnumerable<(double, Interval)> Table(string name) =>
            ReadCuts(fields, name).Select(row => (row.Level, new Interval(row.Cut.Lower, row.Cut.Upper)));
        return OrThrow(Shapes.FromCuts(Table(AlphaCuts), fields.Has(BetaCuts) ? Table(BetaCuts) : null));
    }

    private static Number ReadBell(FieldReader fields)
    {
        var within = new Interval(fields.Real(From), fields.Real(To));
        var bell = Bell.Create(fields.Real(nameof(Bell.Mean)), fields.Real(nameof(Bell.Sd)), fields.Real(nameof(Bell.OuterSd)), within);
        var heights = HeightsJsonConverter.Read(fields[nameof(Number.Heights)]);
        return OrThrow(Shapes.WithHeights(OrThrow(bell), heights.Mu, heights.Nu, heights.Delta));
    }

    private static Stored ReadStored(FieldReader fields)
    {
        (double Level, Cut Cut)[] alpha = [.. ReadCuts(fields, AlphaCuts).OrderBy(row => row.Level)];
        (double Level, Cut Cut)[] beta = [.. ReadCuts(fields, BetaCuts).OrderByDescending(row => row.Level)];
        if (alpha is not [{ Level: 0 }, ..] || beta is not [{ Level: 1 }, ..])
            throw new JsonException("a computed number lacks a widest cut; give those at α = 0 and at β = 1.");

        var heights = HeightsJsonConverter.Read(fields[nameof(Number.Heights)]);
        return new(heights, fields.RealWithComplement(nameof(Cuts.Nominal)), alpha, beta);
    }

    internal static T OrThrow<T>(Validation<Problem, T> result) =>
        result.Match(value => value, problems => throw new JsonException(string.Join('\n', problems)));

    private static IEnumerable<(double Level, Cut Cut)> ReadCuts(FieldReader number, string name) =>
        from row in number.Items(name)
        let fields = new FieldReader(row, "a row of cuts")
        let cut = CutJsonConverter.Read(fields[nameof(Cut)])
        select cut.IsEmpty
            ? throw new JsonException($"the {name} of a number hold an empty cut; leave that row out.")
            : (fields.Real(nameof(Level)), cut);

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
