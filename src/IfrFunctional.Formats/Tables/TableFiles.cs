using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>Files into rows: which of their sheets are read, and which are skipped.</summary>
internal sealed class TableFiles
{
    private static readonly string SheetOption = $"{Remedy.Sheets}";

    private readonly Findings findings = new();
    private readonly List<TableRow> rows = [];
    private readonly List<SkippedSheet> skipped = [];
    private readonly List<string> titles = [];
    private readonly IReadOnlyList<string> chosen;
    private readonly ColumnMap map;

    public TableFiles(ComponentTableOptions options) => (chosen, map) = (options.Sheets, new(options, findings));

    /// <summary>One table for each group of files.</summary>
    /// <exception cref="IfrException">A table or an option is wrong.</exception>
    public (List<TableRow> Rows, List<SkippedSheet> Skipped)[] Read((string Name, byte[] Content)[][] groups)
    {
        findings.ThrowIfAny();
        var tables = Array.ConvertAll(groups, Group);
        foreach (var name in chosen.Where(name => !titles.Exists(title => Spelling.Same(title, name))))
        {
            var remedy =
                titles.Count == 0
                    ? $"give a workbook with {Remedy.Data}, or leave the option out"
                    : $"choose {Spelling.OneOf([.. titles.Distinct().Select(title => $"'{title}'")])}";
            findings.Error(new(SheetOption, 0), $"no workbook has a sheet '{name}'; {remedy}.");
        }

        findings.ThrowIfAny();
        map.ReportUnused(findings);
        findings.ThrowIfAny();
        return tables;
    }

    /// <summary>The option that chooses these sheets, as it would be typed.</summary>
    private static string Choosing(IEnumerable<Sheet> sheets)
    {
        return string.Join(' ', sheets.Select(sheet => Remedy.Sheets.With(sheet.Title)));
    }

    private (List<TableRow>, List<SkippedSheet>) Group((string Name, byte[] Content)[] files)
    {
        var (firstRow, firstSkipped) = (rows.Count, skipped.Count);
        foreach (var (file, content) in files)
        {
            if (Workbook.Holds(content))
                AddWorkbook(file, Workbook.Read(content, file, IsWanted));
            else
                Add(file, [CsvSheet.Read(InputFile.Decode(content, file), file, map)], isOpenChoice: false);
        }

        return (rows[firstRow..], skipped[firstSkipped..]);
    }

    private bool IsWanted(string title)
    {
        titles.Add(title);
        return chosen.Count == 0 || chosen.Any(name => Spelling.Same(title, name));
    }

    private void AddWorkbook(string file, IReadOnlyList<Sheet> sheets)
    {
        if (chosen.Count > 0)
        {
            foreach (var sheet in sheets)
                Add(sheet.Name, [sheet], isOpenChoice: false);
            if (sheets.Count == 0)
                findings.Error(new(file, 0), $"none of its sheets is chosen; name one with {SheetOption}.");
            return;
        }

        Add(file, [.. sheets.Where(sheet => sheet.Rows.Count > 0)], isOpenChoice: true);
    }

    private void Add(string file, Sheet[] sheets, bool isOpenChoice)
    {
        var visible = Array.FindAll(sheets, sheet => sheet.Rows.Count > 0 && !(isOpenChoice && sheet.IsHidden));
        var tables = Array.FindAll(visible, sheet => sheet.HeaderRow(map) >= 0);
        if (visible.Length == 0)
        {
            findings.Error(
                new(file, 1),
                $"the table is empty; give a header such as name,reliability and a row for each component.");
            return;
        }

        if (tables.Length == 0)
        {
            NoHeader(visible[0]);
            return;
        }

        skipped.AddRange(sheets.Except(tables).Select(sheet => new SkippedSheet(sheet, Choosing(tables))));
        Note[] covers = [.. visible.Except(tables).SelectMany(sheet => Note.In(sheet.Name, sheet.Rows))];
        var (rowsBefore, errorsBefore) = (rows.Count, findings.ErrorCount);
        foreach (var sheet in tables)
        {
            var advice =
                tables.Length == 1
                    ? ""
                    : $" To leave this sheet out, add {Choosing(tables.Where(other => other != sheet).Take(3))}.";
            var workbook = isOpenChoice ? file : null;
            var read = findings.Try(new(sheet.Name, 0), () => RowsOf(sheet, covers, advice)) ?? [];
            rows.AddRange(read.Select(row => row with { Workbook = workbook, SheetAdvice = advice }));
        }

        if (rows.Count == rowsBefore && findings.ErrorCount == errorsBefore)
            findings.Error(new(file, 1), $"the table has a header and no rows; add a row for each component.");
    }

    private IReadOnlyList<TableRow> RowsOf(Sheet sheet, Note[] covers, string advice)
    {
        var own = new Findings();
        var read = new SheetRows(sheet, map, own).Read(covers, mostRows: Limits.Entries - rows.Count);
        try
        {
            own.ThrowIfAny();
            return read;
        }
        catch (IfrException errors)
        {
            throw new IfrException(errors.Problems.Select(error => error with { Message = error.Message + advice }));
        }
    }

    private void NoHeader(Sheet sheet)
    {
        var (line, cells) = sheet.Rows.Take(Sheet.HeaderSearch).MaxBy(row => row.Cells.Length);
        var slip = cells
            .Take(20)
            .Where(cell => Header.Read(cell.Text) is null)
            .Select(cell => (cell.Text, Near: findings.Nearest(cell.Text, HeaderSpellings.Known)))
            .FirstOrDefault(cell => cell.Near is not null);
        findings.Error(
            new(sheet.Name, line),
            $"no header was found in '{Spelling.Short(string.Join(", ", cells.Select(cell => cell.Text)))}'; give one with 'name' and a value such as 'reliability', 'unreliability' or 'rate', or say what its headers mean with {Remedy.Columns.With("THEIRS=OURS")}.{(slip.Near is null ? "" : $" For '{slip.Text}', did you mean '{slip.Near}'?")}");
    }
}
