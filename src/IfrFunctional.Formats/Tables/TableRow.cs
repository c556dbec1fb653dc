namespace IfrFunctional.Formats;

/// <summary>A row under a header. Its cells are read only once it has matched a component.</summary>
internal sealed record TableRow(Word Name, IReadOnlyList<(Column Column, Cell Cell)> Cells, DecimalMarks Marks)
{
    /// <summary>The rows of a sheet, or null if it has no header.</summary>
    public static IReadOnlyList<TableRow>? Of(Sheet sheet, Findings findings)
    {
        var at = sheet.Rows.Take(Sheet.HeaderSearch).ToList().FindIndex(row => Header.Likeness(row.Cells) > 0);
        if (at < 0)
            return null;
        var (headerLine, header) = sheet.Rows[at];
        var units = sheet.Rows.ElementAtOrDefault(at + 1).Cells is { } below && IsUnitsRow(below) ? below : null;
        var (nameAt, columns) = Columns(header, units ?? [], new(sheet.Name, headerLine), findings);
        var body = sheet.Rows.Skip(units is null ? at + 1 : at + 2)
            .Where(row => !row.Cells.SequenceEqual(header) && !IsComment(row.Cells, columns)).ToArray();
        IEnumerable<(Column Column, Cell Cell)> Known(Cell[] cells) =>
            cells.Take(columns.Length).Select((cell, i) => (Column: columns[i]!, Cell: cell))
                .Where(each => each.Column is not null && each.Cell.Text.Length > 0);
        var marks = new DecimalMarks(body.SelectMany(row => Known(row.Cells)).Select(each => each.Cell), sheet.Delimiter);

        var rows = new List<TableRow>();
        foreach (var (line, cells) in body)
        {
            var (place, name, known) = (new Place(sheet.Name, line), nameAt < cells.Length ? cells[nameAt].Text : "", Known(cells).ToArray());
            if (cells.Length > header.Length && sheet.Delimiter == ',' && known.Length > 0)
            {
                findings.Error(
                    place,
                    $"the row has {cells.Length} cells, and the header {header.Length}; write decimals with a point, put a cell that holds commas in quotes, and give every column a header.");
            }
            else if (cells.Length > header.Length)
            {
                findings.Warn(place, $"'{Spelling.Short(cells[^1].Text)}' stands under no header, and is ignored; give its column a header.");
            }

            if (name.Length > 0)
            {
                rows.Add(new(new(place, name), known, marks));
            }
            else if (known.Length > 0)
            {
                findings.Error(
                    place,
                    $"the row has the value '{Spelling.Short(known[0].Cell.Text)}' but no name; give every row its component's name, also where cells are merged.");
            }
        }

        return rows;
    }

    // Units may stand in a row of their own under the header. Such a row starts with no name and holds no number.
    private static bool IsUnitsRow(Cell[] cells) =>
        cells[0].Text is "" or "-" && cells.All(
            cell => WrittenUnit.Parse(cell.Text.Trim('(', ')', '[', ']')) is not null || cell.Text is "" or "-" or "%" or "[%]" or "(%)" or "[-]" or "(-)");

    private static bool IsComment(Cell[] cells, Column?[] columns) =>
        cells[0].Text.StartsWith('#') && !cells.Take(columns.Length)
            .Where((cell, i) => i > 0 && columns[i] is not null && cell.Text.Any(char.IsAsciiDigit)).Any();

    private static (int NameAt, Column?[] Columns) Columns(Cell[] header, Cell[] units, Place place, Findings findings)
    {
        Column? WithUnit(Column? column, int i) =>
            column is { Unit: "" } && i < units.Length ? column with { Unit = units[i].Text.Trim('(', ')', '[', ']') } : column;
        Column?[] columns = [.. header.Select((cell, i) => WithUnit(Header.Read(cell.Text), i))];
        var nameAt = Enumerable.Range(0, header.Length).Where(i => columns[i]?.Field == "name")
            .MinBy(i => (uint)Array.IndexOf(Header.NameHeaders, Spelling.Fold(header[i].Text)));
        var seen = new HashSet<(string, string?)>();
        for (var i = 0; i < header.Length; i++)
        {
            var text = Spelling.Short(header[i].Text);
            if (columns[i] is not { Field: not ("name" or "remark") } column)
            {
                if (columns[i] is null && text.Length > 0)
                {
                    findings.Warn(
                        place,
                        $"the column '{text}' is not known, and is ignored; {(findings.Nearest(text, Header.Known) is { } near ? $"did you mean '{near}'?" : "call it 'note' if it holds no value.")}");
                }

                columns[i] = null;
            }
            else if (!seen.Add((column.Field, column.Quantity)))
            {
                findings.Error(place, $"the column '{text}' is there twice, perhaps under another name; keep one.");
            }
            else if (column.Unit is not ("" or "%" or "-") && WrittenUnit.Parse(column.Unit) is null)
            {
                findings.Error(
                    place,
                    $"the header '{text}' has a unit that cannot be applied; give the values as they are to be used, and remove '{column.Unit}'.");
            }
        }

        return (nameAt, columns);
    }
}
