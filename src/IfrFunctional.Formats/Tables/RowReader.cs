namespace IfrFunctional.Formats;

/// <summary>
/// Lays a component's rows over what the model says of it. The cells become the nodes that a model file would have, so one reader serves
/// both.
/// </summary>
internal sealed class RowReader(Reading reading)
{
    private static readonly string[] Repeated = ["sample", "failure-time", "opinion"];
    private static readonly string[] Secondary = ["shape", "sigma", "repair-time"];
    private static readonly string[] SampleFields = ["size", "sd"];

    private readonly Findings findings = reading.Findings;

    public ComponentEntry Over(ComponentEntry own, IReadOnlyList<TableRow> rows)
    {
        var (before, name) = (findings.ErrorCount, rows[0].Name);
        var cells = Cells(rows);
        Word? Take(string field) => cells.Find(cell => cell.Column.Field == field).Word;
        var kind = Kinds.Named(findings.Choice(Take("distribution"), "the distribution", Kinds.Names));
        var stated = Take("quantity");
        (string, Node)[] extras = [.. cells.Where(cell => Keys.Extras.Contains(cell.Column.Field)).Select(cell => (cell.Column.Field, cell.Word))];
        cells.RemoveAll(cell => cell.Column.Field is "distribution" or "quantity" || Keys.Extras.Contains(cell.Column.Field));
        if (rows[0].Cells.Count == 0)
            findings.Warn(name.Place, $"the row for {name} has no value, and changes nothing; fill it in, or remove it.");

        var main = cells.Exists(cell => cell.Column.Quantity is null)
            ? MainQuantity(cells, stated, kind is null || kind == own.Kind ? own : own with { Kind = kind, Parameters = [] }, name)
            : null;
        (string Name, Node Value)[] given = findings.ErrorCount > before ? [] :
            [.. cells.GroupBy(cell => cell.Column.Quantity ?? main!)
                .Select(group => (group.Key, new CellNumber(group.Select(cell => (cell.Column.Field, cell.Word)), findings).Node()))];
        kind ??= given.Length == 0 ? own.Kind : KindOf([.. given.Select(parameter => parameter.Name)], own.Kind, name);
        if (kind is not null && !kind.Takes([.. given.Select(parameter => parameter.Name)]) && findings.ErrorCount == before)
        {
            findings.Error(
                name.Place,
                $"{string.Join(" and ", given.Select(parameter => parameter.Name))} do not fit '{kind.Name}'; give {string.Join(", and ", kind.Slots.Select(slot => Spelling.OneOf(slot.Names)))}.");
        }

        if (findings.ErrorCount > before)
            return own with { Kind = null, Parameters = [], IsBroken = true };

        // The row's parameters come first, and so win over the model's.
        return own with { Kind = kind, Parameters = [.. given, .. kind == own.Kind ? own.Parameters : []], Extras = [.. extras, .. own.Extras] };
    }

    private ComponentKind? KindOf(string[] names, ComponentKind? own, Word name) => own is not null && own.Takes(names) ? own
        : Kinds.All.FirstOrDefault(kind => kind.Takes(names) && kind.Missing(names) is null && kind.Name != "rayleigh")
            ?? findings.Fail<ComponentKind>(
                name.Place,
                $"the row for {name} gives {string.Join(" and ", names)}, which is no whole description; give one of reliability, unreliability and rate, or name the distribution in a column 'distribution'.");

    // Which parameter the columns that name none, such as lower and upper, describe.
    private string? MainQuantity(List<(Column Column, Word Word)> cells, Word? stated, ComponentEntry own, Word name)
    {
        if (stated is not null)
        {
            return Header.QuantityOf(stated.Text) ?? findings.Fail<string>(
                stated.Place, $"the quantity is {stated}; use reliability, unreliability, rate, or another parameter's name.");
        }

        string? Sole(IEnumerable<string?> names) => names.OfType<string>().Except(Secondary).ToArray() is [var only] ? only : null;
        return Sole(cells.Select(
            cell => cell.Column.Field switch { "failures" or "exposure" or "failure-time" => "rate", "opinion" => "unreliability", _ => null }))
            ?? Sole(cells.Select(cell => cell.Column.Quantity))
            ?? Sole(own.Parameters.Select(parameter => parameter.Name))
            ?? Sole(own.Kind is null ? [] : own.Kind.Quantities.Select(quantity => quantity.Name))
            ?? findings.Fail<string>(
                name.Place,
                $"nothing says what the values for {name} measure; add a column 'quantity' that holds reliability, unreliability or rate.");
    }

    private List<(Column Column, Word Word)> Cells(IReadOnlyList<TableRow> rows)
    {
        static bool IsLong(TableRow row) => row.Cells.Any(cell => Repeated.Contains(cell.Column.Field));
        if (rows.Count > 1 && !rows.All(IsLong))
        {
            foreach (var row in rows.Skip(1).Where(row => !IsLong(row) || !IsLong(rows[0])))
            {
                findings.Error(
                    row.Name.Place,
                    $"{row.Name} has a row already, at {rows[0].Name.Place}; keep one. Only rows with a sample, a failure time or an opinion may repeat a name.");
            }

            return [];
        }

        var (cells, first) = (new List<(Column, Word)>(), new Dictionary<(string, string?), Word>());
        foreach (var row in rows)
        {
            var isSample = row.Cells.Any(cell => SampleFields.Contains(cell.Column.Field));
            foreach (var (header, cell) in row.Cells)
            {
                var column = isSample && header is { Field: "value", Quantity: "mean" } ? new("sample-mean") : header;
                var word = new Word(
                    row.Name.Place, findings.Try(row.Name.Place, () => row.Marks.Plain(cell, header.Unit == "%")) ?? "", isQuoted: true);
                if (reading.Clock.Parse(header.Unit) is { } unit && !reading.Clock.HasUnit(word.Text))
                    word = new(word.Place, $"{word.Text} {unit.Suffix}", isQuoted: true);

                if (Repeated.Contains(column.Field) || column.Field == "weight" || first.TryAdd((column.Field, column.Quantity), word))
                {
                    cells.Add((column, word));
                }
                else if (first[(column.Field, column.Quantity)] is var earlier && earlier.Text != word.Text)
                {
                    findings.Error(
                        word.Place, $"the {column.Field} of {row.Name} is {word} here, and {earlier} on line {earlier.Place.Line}; give it once.");
                }
            }
        }

        return cells;
    }
}
