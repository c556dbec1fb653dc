using System.Text;

namespace IfrFunctional.Formats;

/// <summary>
/// Reads models in YAML, JSON and the Open-PSA format, which it tells apart by their content.
/// Each method throws an <see cref="IfrException"/> with every error that it finds, each with its place.
/// </summary>
public static class ModelFile
{
    /// <summary>Reads a model from a file.</summary>
    public static Model Read(string path) => Parse([InputFile.Read(path)]);

    /// <summary>Reads a model from its text.</summary>
    public static Model Parse(string text) => Parse([("model", Encoding.UTF8.GetBytes(text))]);

    /// <summary>Reads a model from the content of one file, or of several for Open-PSA.</summary>
    /// <param name="files">The names, for messages, and the contents.</param>
    /// <param name="tops">The blocks, gates or components to analyse in place of the whole. Only they need values.</param>
    public static Model Parse(IEnumerable<(string Name, byte[] Content)> files, IEnumerable<string>? tops = null)
    {
        var (name, content) = files.First();
        return new ModelReader(name).Read(Document(InputFile.Decode(content, name), name), [.. (tops ?? []).Select(top => Spelling.PlainSpaces(top).Trim()).Distinct()]);
    }

    // JSON is YAML too, but for its tabs and comments, and is read far faster as what it is.
    private static Node? Document(string text, string name)
    {
        if (text.AsSpan().TrimStart() is not ['{' or '/', ..])
            return YamlDocument.Parse(text, name);
        var (root, fault) = JsonText.Parse(text, name);
        return fault is null ? root
            : name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? throw new IfrException(fault)
            : YamlDocument.Parse(text, name);
    }
}
