namespace IfrFunctional.Formats.Writing;

/// <summary>One table as comma-separated values, which have no place for a title or a note.</summary>
internal static class CsvWriter
{
    public static string Write(TextTable table) =>
        Monospace.Lines(table.Escaped(Escape.Csv).Select(row => string.Join(',', row)));
}
