using System.Text;
using System.Text.Json;

namespace IfrFunctional.Formats.Writing;

/// <summary>
/// Adds white space to JSON so that each cut, unit or design is on one line, which an indenting writer cannot do.
/// </summary>
internal static class JsonSpacing
{
    private const int Indent = 2;

    // Objects under these keys have a line for each member, as have the document and its lists.
    private static readonly string[] Tall = ["results", "difference"];

    // These members belong with the one before them.
    private static readonly string[] RunOn = ["mu", "nu", "silPossible", "sil"];

    public static string Added(ReadOnlySpan<byte> json)
    {
        var (text, key, previous) = (new StringBuilder(json.Length), "", JsonTokenType.None);
        var open = new Stack<(string Key, bool IsTall)>([("", false)]);
        void NewLine(int depth) => text.Append('\n').Append(' ', Indent * depth);

        var reader = new Utf8JsonReader(json);
        while (reader.Read())
        {
            var (token, depth, within) = (reader.TokenType, reader.CurrentDepth, open.Peek());
            var isFirst = previous is JsonTokenType.None or JsonTokenType.StartObject or JsonTokenType.StartArray;
            if (token is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                if (open.Pop().IsTall && !isFirst)
                    NewLine(depth);
            }
            else if (previous == JsonTokenType.PropertyName)
            {
                text.Append(": ");
            }
            else
            {
                key = token == JsonTokenType.PropertyName ? reader.GetString()! : within.Key;
                text.Append(isFirst ? "" : ",");
                if (within.IsTall && !(token == JsonTokenType.PropertyName && RunOn.Contains(key)))
                    NewLine(depth);
                else
                    text.Append(isFirst ? "" : " ");
            }

            if (token == JsonTokenType.StartObject)
                open.Push((key, depth == 0 || (within.IsTall && Tall.Contains(key))));
            if (token == JsonTokenType.StartArray)
                open.Push((key, within.IsTall && key != "between"));

            var quote = token is JsonTokenType.PropertyName or JsonTokenType.String ? "\"" : "";
            text.Append(quote).Append(Encoding.UTF8.GetString(reader.ValueSpan)).Append(quote);
            previous = token;
        }

        return text.Append('\n').ToString();
    }
}
