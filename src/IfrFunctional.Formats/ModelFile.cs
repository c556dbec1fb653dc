using System.Text;

namespace IfrFunctional.Formats;

/// <summary>
/// Reads models in YAML, JSON and the Open-PSA format, which it tells apart by their content.
/// Each method throws an <see cref="IfrException"/> with every error that it finds, each with its place.
/// </summary>
public static class ModelFile
{
    /// <summary>Reads a model from a file, with any table's values over its own.</summary>
    public static Model Read(string path, ComponentTable? data = null) => Parse([InputFile.Read(path)], data);

    /// <summary>Reads an Open-PSA model that is spread over several files.</summary>
    public static Model Read(IEnumerable<string> paths, ComponentTable? data = null) => Parse(paths.Select(InputFile.Read), data);

    /// <summary>Reads a model from its text.</summary>
    public static Model Parse(string text, ComponentTable? data = null) => Parse([("model", Encoding.UTF8.GetBytes(text))], data);

    /// <summary>Reads a model from the content of one file, or of several for Open-PSA.</summary>
    /// <param name="files">The names, for messages, and the contents.</param>
    /// <param name="data">Components' values, over the model's own.</param>
    /// <param name="tops">The blocks, gates or components to analyse in place of the whole. Only they need values.</param>
    public static Model Parse(IEnumerable<(string Name, byte[] Content)> files, ComponentTable? data = null, IEnumerable<string>? tops = null)
    {
        (string Name, byte[] Content)[] all = [.. files];
        string[] parts = [.. (tops ?? []).Select(top => Spelling.PlainSpaces(top).Trim()).Distinct()];
        if (all is [var (name, content)] && !IsXml(content))
            return ModelReader.Read(name, Document(Unfenced(InputFile.Decode(content, name)), name), data, parts);
        if (all.FirstOrDefault(file => !IsXml(file.Content)).Name is { } other)
        {
            throw Refusal.Bad(
                $"only an Open-PSA model may be several files, and this one is not XML; give one model, and a table after --data.", other);
        }

        var model = data is null ? OpenPsa.Parse(all) : TableOverlay.Apply(data, OpenPsa.Parse(all));
        return parts.Length == 0 ? model : model.WithTops(parts);
    }

    // Only the start is looked at, in any encoding: a number with heights begins with < too, but never a model.
    private static bool IsXml(byte[] content) =>
        InputFile.EncodingOf(content.AsSpan(0, Math.Min(content.Length, 4)))
            .GetString(content, 0, Math.Min(content.Length, 4096)).TrimStart('\uFEFF').TrimStart() is ['<', not '<', ..];

    // A model that was copied from a page may still have its Markdown fence. The lines keep their numbers.
    private static string Unfenced(string text) =>
        text.StartsWith("```", StringComparison.Ordinal) && text.TrimEnd() is [.., '\n', '`', '`', '`'] fenced
            ? fenced[fenced.IndexOf('\n', StringComparison.Ordinal)..^3]
            : text;

    // JSON is YAML too, but for its tabs and comments, and is read far faster as what it is.
    private static Node? Document(string text, string name)
    {
        // Counting what parts the values is far quicker than finding the limit by parsing up to it.
        if (text.AsSpan().CountAny(',', ':', '\n') > Limits.Values)
        {
            throw Refusal.Limit(
                $"the file has more lines, commas and colons than the limit of {Limits.Values:N0}; use count for like units, or move the values to a table.",
                name);
        }

        if (text.AsSpan().TrimStart() is not ['{' or '/', ..])
            return YamlDocument.Parse(text, name);
        var (root, fault) = JsonText.Parse(text, name);
        return fault is null ? root
            : name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? throw new IfrException(fault)
            : YamlDocument.Parse(text, name);
    }
}
