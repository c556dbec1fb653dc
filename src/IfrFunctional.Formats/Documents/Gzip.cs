using System.IO.Compression;

namespace IfrFunctional.Formats.Documents;

/// <summary>Unpacks a gzip file, within the limit on a file's size.</summary>
internal static class Gzip
{
    // A header of ten bytes, and a trailer of eight whose last four are the unpacked length.
    private const int ShortestFile = 18;

    /// <summary>The content unpacked if it is gzip, and otherwise as it is.</summary>
    public static byte[] Unpacked(byte[] content, string name)
    {
        if (content is not [0x1F, 0x8B, ..])
            return content;
        try
        {
            var unpacked = Inflate(content, name);
            return IsWhole(content, unpacked.Length) ? unpacked : throw Damaged(name);
        }
        catch (InvalidDataException)
        {
            throw Damaged(name);
        }
    }

    private static byte[] Inflate(byte[] content, string name)
    {
        using var packed = new GZipStream(new MemoryStream(content), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int read; (read = packed.Read(buffer)) > 0;)
        {
            if (unpacked.Length + read > Limits.FileBytes)
            {
                throw Refusal.Limit(
                    $"the file unpacks to more than the limit of {Limits.FileBytes >> 20} MB; split the model.",
                    name);
            }

            unpacked.Write(buffer, 0, read);
        }

        return unpacked.ToArray();
    }

    // .NET gives what it could unpack of a file that was cut short, without a word.
    private static bool IsWhole(byte[] content, int length) =>
        content.Length >= ShortestFile && BitConverter.ToUInt32(content, content.Length - 4) == length;

    private static IfrException Damaged(string name) =>
        Refusal.Bad($"this is not one whole gzip file; copy it again, or unpack it first.", name);
}
