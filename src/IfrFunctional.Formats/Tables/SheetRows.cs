using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>Parts a sheet into its header, its notes and its rows.</summary>
internal sealed class SheetRows(Sheet sheet, ColumnMap map, Findings findings)
{
    /// <param name="covers">The notes on other sheets of its workbook.</param>
    /// <param name="mostRows">What is left of the limit on rows.</param>
    public IReadOnlyList<TableRow> Read(IEnumerable<Note> covers, int mostRows)
    {
        var at = sheet.HeaderRow(map);
        var (headerLine, header) = sheet.Rows[at];
        var units = UnitsRow(sheet.Rows.ElementAtOrDefault(at + 1).Cells);
        var below = sheet
            .Rows.Skip(units is null ? at + 1 : at + 2)
            .Where(row => !row.Cells.Select(cell => cell.Text).SequenceEqual(header.Select(cell => cell.Text)))
            .ToLookup(row => IsComment(row.Cells, header));
        var body = below[false].ToArray();
        if (body.Length > mostRows)
            throw Sheet.TooLarge(sheet.Name);

        if (!IsOneTable(body, header))
            return [];
        var layout = new ColumnLayout(header, units ?? [], Array.ConvertAll(body, row => row.Cells), map);
        layout.Check(new(sheet.Name, headerLine), findings);

        var values = Array.ConvertAll(body, row => layout.Values(row.Cells));
        var rows = Rows(body, values, layout);
        var wordy = body.Where((_, i) => !values[i].Any(each => each.Cell.Text.Any(char.IsAsciiDigit)));
        var footnotes = wordy.Where(row => row.Cells[0].Text.AsSpan().ContainsAny(' ', ':') || IsUnits(row.Cells));
        Note[] notes =
        [
            .. covers,
            .. sheet.Delimiter is null ? [new Note(new(sheet.Name, 0), [sheet.Title])] : Array.Empty<Note>(),
            .. Note.In(sheet.Name, sheet.Rows.Take(at).Concat(below[true]).Concat(footnotes)),
        ];
        return new TableNotes(map, findings).Apply(notes, rows);
    }

    // Units may stand in a row of their own under the header. Such a row starts with no name and holds no number.
    private static Cell[]? UnitsRow(Cell[]? row)
    {
        var cells = row?.Select(cell => cell.IsMerged || IsLabel(cell) ? new("") : Unbracketed(cell)).ToArray();
        var startsWithNoName = cells is [{ Text: "" or "-" }, ..] || row is [{ Text: ['(' or '[', ..] }, ..];
        return startsWithNoName && IsUnits(cells!) ? cells : null;
    }

    private static bool IsLabel(Cell cell) => Spelling.Fold(cell.Text).TrimEnd(':') is "unit" or "units";

    private static Cell Unbracketed(Cell cell) => cell with { Text = cell.Text.Trim('(', ')', '[', ']') };

    private static bool IsUnits(Cell[] cells) =>
        cells.All(cell =>
            IsLabel(cell) || cell.Text is "" or "-" or "%" || WrittenUnit.Parse(Unbracketed(cell).Text) is not null);

    private List<TableRow> Rows(
        (int Line, Cell[] Cells)[] body,
        (Column Column, Cell Cell)[][] values,
        ColumnLayout layout)
    {
        var numbers = values.SelectMany(row => row).Where(each => each.Column.HoldsNumbers).Select(each => each.Cell);
        var marks = new DecimalMarks(numbers, sheet.Delimiter);
        var rows = new List<TableRow>();
        foreach (var ((line, cells), known) in body.Zip(values))
        {
            var place = new Place(sheet.Name, line);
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
            else if (known.Length > 0 && !cells.Any(cell => PartsList.IsSum(cell.Text)))
            {
                findings.Error(
                    place,
                    $"the row has the value '{Spelling.Short(known[0].Cell.Text)}' but no name; give every row its component's name.");
            }
        }

        return rows;
    }

    // A row that is too wide for its header, or that stands under a second header, would be read wrongly.
    private bool IsOneTable((int Line, Cell[] Cells)[] body, Cell[] header)
    {
        var before = findings.ErrorCount;
        var first = Array.FindIndex(header, cell => cell.Text.Length > 0);
        foreach (var (line, cells) in body)
        {
            var start = Spelling.Fold(cells.ElementAtOrDefault(first).Text ?? "");
            var mayBeHeader = HeaderSpellings.NameHeaders.Contains(start) || Spelling.Same(start, header[first].Text);
            if (mayBeHeader && Header.Likeness(cells, map) > 0)
            {
                findings.Error(
                    new(sheet.Name, line),
                    $"a second header starts here, which differs from the first; give each table a file or a sheet of its own.");
            }
            else if (sheet.Delimiter == ',' && cells.Length > header.Length && cells.Any(cell => cell.LooksNumeric))
            {
                findings.Error(
                    new(sheet.Name, line),
                    $"the row has {cells.Length} cells, and the header {header.Length}; write decimals with a point, put a cell that holds commas in quotes, and give every column a header.");
            }
        }

        return findings.ErrorCount == before;
    }

    // A comment starts with #, or is a sentence on its own where no name stands.
    private bool IsComment(Cell[] cells, Cell[] header)
    {
        Column? ColumnAt(int i) => i < header.Length ? map.Read(header[i].Text) : null;
        if (cells[0] is { Text: ['#', ..], Fault: null })
        {
            return !cells
                .Index()
                .Skip(1)
                .Any(cell =>
                    cell.Item.Text.Any(char.IsAsciiDigit)
                    && ColumnAt(cell.Index) is { Field: not ("remark" or "unused") });
        }

        return cells[..^1].All(cell => cell.Text.Length == 0)
            && DescriptiveColumn.IsProse(cells[^1])
            && ColumnAt(cells.Length - 1) is not { Field: "name" or "opinion" };
    }
}
