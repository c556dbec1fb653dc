using System.Text;
using System.Text.Json;

namespace IfrFunctional.Formats;

/// <summary>JSON text into nodes. Numbers stay text, so that none of their digits is lost.</summary>
internal static class JsonText
{
    /// <summary>Gives the nodes, or else why the text is not JSON: it may still be YAML.</summary>
    public static (Node? Root, Problem? Fault) Parse(string text, string file)
    {
        var (bytes, builder) = (Encoding.UTF8.GetBytes(text), new NodeBuilder());
        var reader = new Utf8JsonReader(
            bytes,
            new()
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = Limits.Nesting + 1,
            });
        var (place, counted) = (new Place(file, 1, 1), 0);
        try
        {
            while (reader.Read())
            {
                var passed = bytes.AsSpan(counted..(int)reader.TokenStartIndex);
                var lastBreak = passed.LastIndexOf((byte)'\n');
                place = new(
                    file,
                    place.Line + passed.Count((byte)'\n'),
                    (lastBreak < 0 ? place.Column : 1) + Encoding.UTF8.GetCharCount(passed[(lastBreak + 1)..]));
                counted += passed.Length;
                if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                    builder.Open(place, reader.TokenType == JsonTokenType.StartObject, isFlow: false);
                else if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                    builder.Close();
                else if (reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName)
                    builder.Add(new Word(place, Spelling.PlainSpaces(reader.GetString()!).Trim(), isQuoted: true));
                else
                    builder.Add(new Word(place, Encoding.UTF8.GetString(reader.ValueSpan)));
            }

            return (builder.Root, null);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            var at = error is JsonException { LineNumber: { } line, BytePositionInLine: { } column }
                ? new Place(file, (int)line + 1, (int)column + 1)
                : place;
            var cause = error.Message.Split(" LineNumber:")[0].TrimEnd('.');
            var remedy = cause is ['\'', 'N' or 'I', '\'', ..]
                ? "NaN and Infinity are no values, so give a finite number"
                : "check the commas, quotes and brackets";
            return (null, new($"this is not valid JSON ({cause}); {remedy}.") { Place = at.ToString() });
        }
    }
}
