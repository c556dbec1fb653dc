namespace IfrFunctional.Formats;

/// <summary>A row under a header. Its cells are read only once it has matched a component.</summary>
internal sealed record TableRow(Word Name, IReadOnlyList<(Column Column, Cell Cell)> Cells, DecimalMarks Marks)
{
    /// <summary>
    /// What the row has in its other columns of names, such as a tag beside a name.
    /// Null where its sheet has no such column at all.
    /// </summary>
    public string[]? OtherNames { get; init; }

    /// <summary>What it has in columns such as note, description and source.</summary>
    public string[] Remarks { get; init; } = [];

    public bool Has(string field) => Cells.Any(cell => cell.Column.Field == field);

    /// <summary>The rows of a sheet, or null if it has no header.</summary>
    public static IReadOnlyList<TableRow>? Of(Sheet sheet, ColumnMap map, Findings findings)
    {
        var at = sheet.Rows.Take(Sheet.HeaderSearch).ToList().FindIndex(row => Header.Likeness(row.Cells, map) > 0);
        if (at < 0)
            return null;

        var (headerLine, header) = sheet.Rows[at];
        var units = UnitsRow(sheet.Rows.ElementAtOrDefault(at + 1).Cells);
        var body = sheet
            .Rows.Skip(units is null ? at + 1 : at + 2)
            .Where(row => !row.Cells.Select(cell => cell.Text).SequenceEqual(header.Select(cell => cell.Text)))
            .Where(row => !IsComment(row.Cells, header, map))
            .ToArray();
        var layout = new ColumnLayout(header, units ?? [], Array.ConvertAll(body, row => row.Cells), map);
        layout.Check(new(sheet.Name, headerLine), findings);

        var values = Array.ConvertAll(body, row => layout.Values(row.Cells));
        var numbers = values.SelectMany(row => row).Where(each => each.Column.HoldsNumbers).Select(each => each.Cell);
        var marks = new DecimalMarks(numbers, sheet.Delimiter);
        var rows = new List<TableRow>();
        foreach (var ((line, cells), known) in body.Zip(values))
        {
            var place = new Place(sheet.Name, line);
            CheckWidth(cells, header, isAtRisk: sheet.Delimiter == ',' && known.Length > 0, place, findings);
            var names = Array.ConvertAll(layout.NameColumns, i => i < cells.Length ? cells[i] : new(""));
            var row = new TableRow(new(place, names.Length == 0 ? sheet.Title : names[0].Text), known, marks)
            {
                OtherNames = names.Length == 0 ? null : Array.ConvertAll(names[1..], name => name.Text),
                Remarks = layout.Remarks(cells),
            };

            // A list of failure modes often names its part only once.
            if (row.Name.Text.Length == 0 && row.Has("failure-mode") && rows.Count > 0)
            {
                rows.Add(row with { Name = new(place, rows[^1].Name.Text), OtherNames = rows[^1].OtherNames });
            }
            else if (names is [{ Fault: { } fault }, ..])
            {
                findings.Error(place, $"{fault}");
            }
            else if (names is [{ IsMerged: true }, ..] && known.All(each => each.Cell.IsMerged))
            {
                continue;
            }
            else if (row.Name.Text.Length > 0)
            {
                rows.Add(row);
            }
            else if (known.Length > 0)
            {
                findings.Error(
                    place,
                    $"the row has the value '{Spelling.Short(known[0].Cell.Text)}' but no name; give every row its component's name.");
            }
        }

        return rows;
    }

    private static void CheckWidth(Cell[] cells, Cell[] header, bool isAtRisk, Place place, Findings findings)
    {
        if (cells.Length > header.Length && isAtRisk)
        {
            findings.Error(
                place,
                $"the row has {cells.Length} cells, and the header {header.Length}; write decimals with a point, put a cell that holds commas in quotes, and give every column a header.");
        }
        else if (cells.Length > header.Length)
        {
            findings.Warn(
                place,
                $"'{Spelling.Short(cells[^1].Text)}' stands under no header, and is ignored; give its column a header.");
        }
    }

    // Units may stand in a row of their own under the header. Such a row starts with no name and holds no number.
    private static Cell[]? UnitsRow(Cell[]? row)
    {
        static bool IsUnit(string text) => text is "" or "-" or "%" || WrittenUnit.Parse(text) is not null;
        var cells = row
            ?.Select(cell => cell.IsMerged ? new("") : cell with { Text = cell.Text.Trim('(', ')', '[', ']') })
            .ToArray();
        return cells is [{ Text: "" or "-" }, ..] && cells.All(cell => IsUnit(cell.Text)) ? cells : null;
    }

    private static bool IsComment(Cell[] cells, Cell[] header, ColumnMap map) =>
        cells[0] is { Text: ['#', ..], Fault: null }
        && !cells
            .Take(header.Length)
            .Index()
            .Skip(1)
            .Any(cell =>
                cell.Item.Text.Any(char.IsAsciiDigit) && map.Read(header[cell.Index].Text) is { Field: not "remark" });
}
