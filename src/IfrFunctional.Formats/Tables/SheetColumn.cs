using System.Globalization;

namespace IfrFunctional.Formats.Tables;

/// <summary>One column of a sheet, while its meaning is being decided.</summary>
internal sealed class SheetColumn
{
    // Fewer numbers may follow each other by chance.
    private const int ShortestNumbering = 3;

    private readonly List<(int Row, Cell Cell)> filled = [];

    /// <summary>Its header; where it has none, a name such as <c>column 5</c>.</summary>
    public required string Header { get; init; }

    public required bool HasHeader { get; init; }

    /// <summary>Null while it is not known.</summary>
    public Column? Meaning { get; set; }

    /// <summary>The cells that are not empty.</summary>
    public IEnumerable<Cell> Cells => filled.Select(each => each.Cell);

    /// <summary>True when it only numbers the rows: 1, 2, 3 and so on.</summary>
    public bool IsNumbering => filled.Count >= ShortestNumbering && CountsUp;

    /// <summary>True when each cell is a whole number, one above the last.</summary>
    public bool CountsUp =>
        Cells.All(cell => Whole(cell) is not null)
        && Cells.Zip(Cells.Skip(1), (last, next) => Whole(next) - Whole(last)).All(step => step == 1);

    public static SheetColumn[] Of(Cell[] header, Cell[] units, IReadOnlyList<Cell[]> body, ColumnMap map)
    {
        var columns = new SheetColumn[body.Append(header).Max(row => row.Length)];
        for (var i = 0; i < columns.Length; i++)
        {
            var hasHeader = i < header.Length && header[i].Text.Length > 0;
            var text = hasHeader ? header[i].Text : Refusal.Text($"column {i + 1}");
            var meaning = map.Read(text);
            if (meaning is { Unit: "" } && i < units.Length)
                meaning = meaning with { Unit = units[i].Text };
            columns[i] = new()
            {
                Header = text,
                HasHeader = hasHeader,
                Meaning = meaning,
            };
        }

        foreach (var (row, cells) in body.Index())
        {
            foreach (var (i, cell) in cells.Index().Where(each => each.Item.Text.Length > 0))
                columns[i].filled.Add((row, cell));
        }

        return columns;
    }

    public bool Is(params string[] fields) => Meaning is not null && fields.Contains(Meaning.Field);

    public bool SharesRowWith(SheetColumn other) =>
        filled.Select(each => each.Row).Intersect(other.filled.Select(each => each.Row)).Any();

    private static long? Whole(Cell cell) =>
        long.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
