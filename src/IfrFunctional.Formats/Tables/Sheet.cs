namespace IfrFunctional.Formats.Tables;

/// <summary>
/// A cell's text. A workbook also knows which cells are numbers, and those need no guess at their decimal mark.
/// </summary>
internal readonly record struct Cell(string Text, bool IsNumber = false, bool IsPercent = false)
{
    /// <summary>Why it has no value, with the remedy.</summary>
    public string? Fault { get; init; }

    /// <summary>True when it is part of a merged cell that starts in a row above.</summary>
    public bool IsMerged { get; init; }

    /// <summary>True when it starts as a number or a notation does.</summary>
    public bool LooksNumeric =>
        Text.AsSpan().TrimStart("+-−.,<>~≈≤≥ ([⟨") is [var first, ..] && char.IsAsciiDigit(first);
}

/// <summary>The rows of a CSV file or of one worksheet that are not empty.</summary>
/// <param name="Name">The file, and for a workbook the sheet.</param>
/// <param name="Rows">Each row with its number.</param>
/// <param name="Delimiter">What parts the cells of a CSV file.</param>
internal sealed record Sheet(string Name, IReadOnlyList<(int Line, Cell[] Cells)> Rows, char? Delimiter = null)
{
    /// <summary>A header stands at most so many rows down, below any title.</summary>
    public const int HeaderSearch = 50;

    /// <summary>
    /// The worksheet's name, or the file's without its folder and extension. It names the rows where no column does.
    /// </summary>
    public string Title { get; init; } = Path.GetFileNameWithoutExtension(Name);

    public bool IsHidden { get; init; }

    public static IfrException TooLarge(string name) =>
        Refusal.Limit(
            $"the table passes the limit of {Limits.Entries:N0} rows or {Limits.Values:N0} cells; keep only the rows and columns that are needed.",
            name);

    /// <summary>The index of the row that is its header, or −1.</summary>
    public int HeaderRow(ColumnMap map) =>
        Rows.Take(HeaderSearch).ToList().FindIndex(row => Header.Likeness(row.Cells, map) > 0);

    public static Sheet Of(string name, IEnumerable<(int Line, Cell[] Cells)> rows, char? delimiter = null)
    {
        var (kept, cells) = (new List<(int, Cell[])>(), 0L);
        foreach (var row in rows)
        {
            var length = Array.FindLastIndex(row.Cells, cell => cell.Text.Length > 0) + 1;
            if (length > 0)
                kept.Add((row.Line, row.Cells[..length]));
            if ((cells += length) > Limits.Values || kept.Count > Limits.Entries + HeaderSearch)
                throw TooLarge(name);
        }

        return new(name, kept, delimiter);
    }
}
