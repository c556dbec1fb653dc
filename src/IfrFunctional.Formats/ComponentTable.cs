namespace IfrFunctional.Formats;

/// <summary>
/// Components' values from CSV, TSV or xlsx, to lay over a model or to use on their own. It is immutable.
/// A bad table makes an <see cref="IfrException"/>; a bad value does so when its component is used.
/// </summary>
public sealed class ComponentTable
{
    private ComponentTable(IEnumerable<TableRow> rows, IReadOnlyList<Problem> warnings)
    {
        Rows = rows.GroupBy(row => row.Name.Text).ToDictionary(group => group.Key, IReadOnlyList<TableRow> (group) => [.. group]);
        (Names, Warnings) = ([.. Rows.Keys], warnings);
    }

    /// <summary>The components that have a row.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The columns and sheets that were ignored.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    internal Dictionary<string, IReadOnlyList<TableRow>> Rows { get; }

    /// <summary>Reads files as one table.</summary>
    public static ComponentTable Read(params IEnumerable<string> paths) => Parse(paths.Select(InputFile.Read));

    /// <summary>Reads the contents of files as one table, and tells a workbook from text by its content.</summary>
    public static ComponentTable Parse(IEnumerable<(string Name, byte[] Content)> files)
    {
        var (findings, rows) = (new Findings(), new List<TableRow>());
        foreach (var (file, content) in files)
        {
            var sheets = Workbook.Holds(content) ? Workbook.Read(content, file, findings) : [CsvSheet.Read(InputFile.Decode(content, file), file)];
            var read = sheets.Where(sheet => sheet.Rows.Count > 0).Select(sheet => (Sheet: sheet, Rows: TableRow.Of(sheet, findings))).ToArray();
            if (read.Length == 0)
                findings.Error(new(file, 1), $"the table is empty; give a header such as name,reliability and a row for each component.");
            else if (read.All(each => each.Rows is null))
                NoHeader(read[0].Sheet, findings);
            else if (read.All(each => each.Rows is not [_, ..]))
                findings.Warn(new(file, 1), $"the table has a header and no rows; add a row for each component.");
            foreach (var (sheet, _) in read.Where(each => each.Rows is null))
                findings.Warn(new(sheet.Name, 0), $"the sheet has no header such as name and reliability, and is skipped.");
            rows.AddRange(read.SelectMany(each => each.Rows ?? []));
        }

        findings.ThrowIfAny();
        return new(rows, findings.Warnings);
    }

    /// <summary>One unit of a component.</summary>
    public Block Component(string name) => Build(name).One!;

    /// <summary>All units of a component: as many as its <c>count</c> column says.</summary>
    public IReadOnlyList<Block> Units(string name) => Build(name).Units!;

    private static void NoHeader(Sheet sheet, Findings findings)
    {
        var (line, cells) = sheet.Rows.Take(Sheet.HeaderSearch).MaxBy(row => row.Cells.Length);
        var slip = cells.Take(20).Where(cell => Header.Read(cell.Text) is null)
            .Select(cell => (cell.Text, Near: findings.Nearest(cell.Text, Header.Known))).FirstOrDefault(cell => cell.Near is not null);
        findings.Error(
            new(sheet.Name, line),
            $"no header was found in '{Spelling.Short(string.Join(", ", cells.Select(cell => cell.Text)))}'; give one with 'name' and a value such as 'reliability', 'unreliability' or 'rate'.{(slip.Near is null ? "" : $" For '{slip.Text}', did you mean '{slip.Near}'?")}");
    }

    private ReadComponent Build(string name)
    {
        if (!Rows.TryGetValue(name, out var rows))
        {
            throw Refusal.Bad(
                $"the table has no row '{name}'; {(Spelling.Nearest(name, Names) is { } near ? $"did you mean '{near}'?" : "add one.")}");
        }

        var findings = new Findings();
        var reading = new Reading(findings, new(null));
        var component = new ComponentSet(reading).Add(new RowReader(reading).Over(new(rows[0].Name, null, []), rows));
        if (!component.Entry.IsBroken && component.Entry.Lack() is { } lack)
            findings.Error(rows[0].Name.Place, $"the component {rows[0].Name} {lack}.");
        findings.ThrowIfAny();
        return component;
    }
}
