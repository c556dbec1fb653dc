using System.Text;
using System.Text.Unicode;

namespace IfrFunctional.Formats.Documents;

/// <summary>Reads input within the limit on a file's size.</summary>
internal static class InputFile
{
    /// <summary>The name that standard input has in messages.</summary>
    public const string StandardInput = "stdin";

    /// <summary>A file's name and bytes, for the <c>Parse</c> methods.</summary>
    /// <exception cref="IfrException">The file cannot be read, or is too large.</exception>
    public static (string Name, byte[] Content) Read(string path)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Read(stream, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw error switch
            {
                _ when Directory.Exists(path) => Refusal.Bad($"this is a folder; name a file in it.", path),
                FileNotFoundException or DirectoryNotFoundException => Refusal.Bad(
                    $"the file does not exist; check its name and folder.",
                    path),
                ArgumentException => Refusal.Bad($"'{path}' is not a file's name; give a path."),
                _ => Refusal.Bad($"the file cannot be read: {error.Message}", path),
            };
        }
    }

    /// <summary>The rest of a stream, under the name that messages will use.</summary>
    /// <exception cref="IfrException">It is too large.</exception>
    public static (string Name, byte[] Content) Read(Stream stream, string name)
    {
        var known = stream.CanSeek ? stream.Length - stream.Position : 0;
        CheckSize(known, name);
        var (content, buffer) = (new MemoryStream((int)known), new byte[1 << 16]);
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            CheckSize(content.Length + read, name);
            content.Write(buffer, 0, read);
        }

        return (name, content.ToArray());
    }

    /// <summary>The <see cref="Text"/> of a model or a table, with plain spaces and lines that end in a line feed.</summary>
    internal static string Decode(byte[] content, string name)
    {
        CheckSize(content.Length, name);
        var text = Text(content).TrimEnd('\u001A');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw Refusal.Bad(
                $"this is not a text file; give a model in YAML, JSON or Open-PSA XML, or a table in CSV, TSV or xlsx.",
                name)
            : Spelling.PlainSpaces(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));
    }

    /// <summary>Bytes into text, in the encoding that their byte order mark names, if they have one.</summary>
    internal static string Text(byte[] content)
    {
        using var reader = new StreamReader(new MemoryStream(content), Unmarked(content), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimStart('\uFEFF');
    }

    // No text has a zero byte unless it is UTF-16. Excel saves "CSV" in Windows-1252, and says so nowhere.
    private static Encoding Unmarked(ReadOnlySpan<byte> content) =>
        content switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };

    public static void CheckSize(long bytes, string name)
    {
        if (bytes > Limits.FileBytes)
        {
            throw Refusal.Limit(
                $"the file is larger than the limit of {Limits.FileBytes >> 20} MB; check that it is the right file, or split the model.",
                name);
        }
    }
}
