using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace IfrFunctional.Formats.Tables;

/// <summary>An Excel workbook into sheets.</summary>
internal static class Workbook
{
    // The reader visits every cell up to the last that has so much as a colour.
    private const long MostVisitedCells = 50_000_000;

    public static bool Holds(ReadOnlySpan<byte> content) =>
        content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheets whose names are wanted.</summary>
    public static IReadOnlyList<Sheet> Read(byte[] content, string file, Predicate<string> isWanted)
    {
        try
        {
            content = Checked(content, file);

            // The reader asks for Windows-1252 whatever the file.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
            var sheets = new List<Sheet>();
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                if (!isWanted(reader.Name))
                    continue;

                var name = $"{file}[{reader.Name}]";
                if ((long)reader.RowCount * reader.FieldCount > MostVisitedCells)
                {
                    throw Refusal.Limit(
                        $"the sheet spans more cells than the limit of {MostVisitedCells:N0}; delete the rows and columns beyond the table.",
                        name);
                }

                var isHidden = reader.VisibleState is "hidden" or "veryhidden";
                var sheet = Sheet.Of(name, WorkbookCells.Rows(reader));
                sheets.Add(sheet with { Title = reader.Name, IsHidden = isHidden });
            }

            return sheets;
        }
        catch (Exception error) when (error is not (IfrException or OutOfMemoryException))
        {
            // A damaged archive or damaged XML can fail in the reader with almost any exception.
            throw Refusal.Bad(
                $"this is not a workbook that can be read ({error.Message.TrimEnd('.')}); save it again as xlsx with no password, or as CSV.",
                file);
        }
    }

    private static byte[] Checked(byte[] content, string file)
    {
        if (content[0] != 'P')
            return content;
        using var archive = new ZipArchive(new MemoryStream(content));
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
        {
            throw Refusal.Limit(
                $"the workbook unpacks to more than the limit of {Limits.WorkbookBytes >> 20} MB; save the components' sheet on its own, or as CSV.",
                file);
        }

        return WorkbookRepair.Of(archive);
    }
}
