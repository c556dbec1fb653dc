using System.IO.Compression;
using System.Text.RegularExpressions;
using IfrFunctional.Core.Numbers;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace IfrFunctional.Formats.Writing;

/// <summary>
/// A document as an Excel workbook: a sheet for each section, named by its heading, with its lines under its table.
/// A cell is a number or text, and never a formula.
/// </summary>
internal static partial class XlsxWriter
{
    private const string Author = "IfrFunctional";

    private const int MostRows = 1_048_576,
        MostColumns = 16_384,
        MostLetters = 32_767,
        NumberWidth = 13,
        MostWidth = 70,
        RowsThatSetWidths = 200;

    // A spreadsheet would show 0.999999999 as 1.
    private const double NearlyOne = 0.99999;
    private const string AllDecimals = "0.###############";

    /// <exception cref="IfrException">A table is larger than a sheet.</exception>
    public static byte[] Write(Document document)
    {
        var content = new MemoryStream();

        // A stream in memory never waits, so this needs no thread.
        WriteAsync(document, content).GetAwaiter().GetResult();
        return content.ToArray();
    }

    /// <summary>Whether this writer made a workbook, and no spreadsheet program has saved it since.</summary>
    public static bool Wrote(byte[] content)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(content));
            bool Says(string part, string text)
            {
                using var reader = new StreamReader(archive.GetEntry(part)?.Open() ?? Stream.Null);
                var start = new char[MostLetters];
                return start.AsSpan(0, reader.ReadBlock(start)).Contains(text, StringComparison.Ordinal);
            }

            return Says("docProps/core.xml", $">{Author}<") && Says("docProps/app.xml", nameof(SpreadCheetah));
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static async Task WriteAsync(Document document, Stream content)
    {
        var options = new SpreadCheetahOptions
        {
            DocumentProperties = new() { Author = Author, Title = Escape.Plain(document.Title) },
            WriteCellReferenceAttributes = true,
        };
        using var book = await Spreadsheet.CreateNewAsync(content, options).ConfigureAwait(false);
        var bold = book.AddStyle(new() { Font = { Bold = true } });
        var inFull = book.AddStyle(new() { Format = NumberFormat.Custom(AllDecimals) });
        foreach (var section in document.Sections)
        {
            await book.StartWorksheetAsync(section.Heading!, Layout(section)).ConfigureAwait(false);
            foreach (var row in Rows(section, bold, inFull))
                await book.AddRowAsync(row).ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static IEnumerable<StyledCell[]> Rows(Section section, StyleId bold, StyleId inFull)
    {
        StyledCell Cell(TextCell cell) =>
            cell.Number is not { } number ? new(AsText(cell.Text), null)
            : double.IsFinite(number) ? new(number, number is > NearlyOne and < 1 ? inFull : null)
            : new(NumberText.Exact(number), null);

        if (section.Table is { } table)
        {
            yield return [.. table.Header.Select(name => new StyledCell(AsText(name), bold))];
            foreach (var row in table.Rows)
                yield return Array.ConvertAll(row, Cell);
            if (section.Lines.Count > 0)
                yield return [];
        }

        foreach (var line in section.Lines)
            yield return [Cell(line)];
    }

    // Excel would read _x0041_ as the letter A.
    private static string? AsText(string text)
    {
        var literal = CodedLetter().Replace(Escape.Plain(text), "_x005F_");
        return literal.Length switch
        {
            0 => null,
            > MostLetters => $"{literal[..(MostLetters - 1)]}…",
            _ => literal,
        };
    }

    private static WorksheetOptions? Layout(Section section)
    {
        if (section.Table is not { } table)
            return null;
        if (table.Rows.Count + section.Lines.Count + 2 > MostRows || table.Header.Count > MostColumns)
            throw Refusal.Limit($"the sheet '{section.Heading}' would have more rows or columns than a workbook may; ask for less, or write CSV.");

        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (column, name) in table.Header.Index())
        {
            var cells = table.Rows.Take(RowsThatSetWidths).Select(row => row[column]);
            options.Column(column + 1).Width = 2 + Math.Min(MostWidth, cells.Append(name).Max(Width));
        }

        return options;
    }

    private static int Width(TextCell cell) =>
        cell.Number switch
        {
            null => Monospace.Width(cell.Text),
            > NearlyOne and < 1 => AllDecimals.Length,
            _ => Math.Min(NumberWidth, cell.Text.Length),
        };

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CodedLetter();
}
