namespace IfrFunctional.Formats;

/// <summary>
/// Decides what each column of a sheet is, from its header, from its neighbours and from what it holds.
/// </summary>
internal sealed class ColumnLayout
{
    private readonly Cell[] header;
    private readonly IReadOnlyList<Cell[]> body;

    public ColumnLayout(Cell[] header, Cell[] units, IReadOnlyList<Cell[]> body, ColumnMap map)
    {
        this.header = header;
        this.body = body;
        Columns = [.. header.Select((cell, i) => WithUnit(map.Read(cell.Text), units.ElementAtOrDefault(i).Text))];
        for (var i = 0; i < header.Length; i++)
        {
            Columns[i] = Columns[i] is { IsMapped: true, Field: not ("time" or "quantity") }
                ? Columns[i]
                : ByContent(Columns[i], i);
        }

        Columns = [.. Columns.Select(ByNeighbours)];
        NameColumns = [.. Enumerable.Range(0, header.Length).Where(i => Columns[i]?.Field == "name").OrderBy(NameRank)];
    }

    /// <summary>Null for a column that is not known.</summary>
    public Column?[] Columns { get; }

    /// <summary>Where names stand, from the likeliest.</summary>
    public int[] NameColumns { get; }

    /// <summary>The cells of a row that hold values.</summary>
    public (Column Column, Cell Cell)[] Values(Cell[] row) =>
        [
            .. row.Take(Columns.Length)
                .Select((cell, i) => (Column: Columns[i]!, Cell: cell))
                .Where(each => each.Column is { Field: not ("name" or "remark") } && each.Cell.Text.Length > 0),
        ];

    public string[] Remarks(Cell[] row) =>
        [
            .. row.Take(Columns.Length)
                .Where((cell, i) => Columns[i]?.Field == "remark" && cell.Text.Length > 0)
                .Select(cell => cell.Text),
        ];

    public void Check(Place place, Findings findings)
    {
        var seen = new HashSet<(string, string?)>();
        for (var i = 0; i < header.Length; i++)
        {
            var text = Spelling.Short(header[i].Text);
            if (Columns[i] is not { } column)
            {
                UnknownColumn.Report(header[i].Text, Texts(i), place, findings);
            }
            else if (column.Field is "name" or "remark")
            {
                continue;
            }
            else if (!seen.Add((column.Field, column.Quantity)))
            {
                findings.Error(
                    place,
                    $"the column '{text}' is there twice, perhaps under another name; keep one, or add --column \"{text}=note\".");
            }
            else if (
                column.Unit is not ("" or "%" or "-")
                && column.HoldsNumbers
                && !IsCount(column)
                && WrittenUnit.Parse(column.Unit) is null)
            {
                findings.Error(
                    place,
                    $"the header '{text}' has a unit that is not known; write one such as h, yr, 1/h, 1e-6/h or FIT.");
            }
        }
    }

    private static bool IsCount(Column column) => column.Field is "count" or "group";

    private static Column? WithUnit(Column? column, string? unit) =>
        column is { Unit: "" } && unit is not null ? column with { Unit = unit.Trim('(', ')', '[', ']') } : column;

    private int NameRank(int i) => Columns[i]!.IsMapped ? -1 : Array.IndexOf(Header.NameHeaders, Columns[i]!.Word);

    private IEnumerable<string> Texts(int i) =>
        body.Select(row => i < row.Length ? row[i].Text : "").Where(text => text.Length > 0);

    private bool Has(params string[] fields) =>
        Columns.Any(column => column is not null && fields.Contains(column.Field));

    private bool HasPiece(string field, string? quantity) =>
        Columns.Any(column => column?.Field == field && column.Quantity == quantity);

    private bool HasQuantity(string quantity) => Columns.Any(column => column?.Quantity == quantity);

    // Beside λ, μ is the usual letter for the rate of repair, and not the height of a number.
    private bool IsRepairRate(Column mu) =>
        mu.Quantity is null
        && !Has("nu", "delta")
        && (WrittenUnit.Parse(mu.Unit)?.Rate is not null || Columns.Any(column => column?.Word is "λ" or "lambda"));

    private Column? ByContent(Column? column, int i)
    {
        bool HoldsNumbers() => Texts(i).Any(text => NumberText.TryParse(text, out _));
        return column switch
        {
            { Field: "quantity" } or { Field: "unit", Word: "units" } when HoldsNumbers() => new("count"),
            { Word: "event" } when Has("time", "failure-time") && Texts(i).All(LifeStatus.IsKnown) => new("status"),
            { Word: "mode", Unit: "%" } when Has("failure-mode") && !Has("lower", "upper") => new(
                "mode-share",
                null,
                "%"),
            { Word: "mode" } when !Has("lower", "upper") && !Texts(i).Any(text => char.IsAsciiDigit(text[0])) => new(
                "failure-mode"),

            // In a parts list a location is a place.
            { Word: "location" } when !Texts(i).Any(text => char.IsAsciiDigit(text[0]) || UnitText.IsNotation(text)) =>
                null,
            null when Spelling.Fold(header[i].Text) is "beta" or "β" && HasQuantity("scale") && !HasQuantity("shape") =>
                new("value", "shape"),
            _ => column,
        };
    }

    private Column? ByNeighbours(Column? column)
    {
        var hasLives = Has("failure-time") || (Has("time") && Has("status", "censored"));
        var hasBounds = HasPiece("lower", null) && HasPiece("upper", null);
        return column switch
        {
            { Field: "time" } when Has("status", "censored") && !Has("failure-time") => column with
            {
                Field = "failure-time",
            },
            { Field: "time" } when Has("failures") && !Has("exposure", "demands") => column with { Field = "exposure" },
            { Field: "time" } => null,
            { Field: "status" or "censored" or "group" } when !hasLives => null,
            { Field: "failure-mode" } when hasLives => null,
            { Field: "mode-share" } when !Has("failure-mode") => null,
            { IsMapped: true } => column,
            { Field: "mu" } when IsRepairRate(column) => new("value", "repair-rate", column.Unit),

            // OREDA prints these beside the three values that are made of them.
            { Field: "sd" } or { Field: "value", Quantity: "sd" } when hasBounds && !Has("size", "distribution") =>
                null,
            { Field: "failures" } when hasBounds && !Has("exposure", "demands", "time") => null,
            { Word: "location" } when Columns.Any(other => other?.Quantity is not (null or "location")) => HasQuantity(
                "shape") || HasQuantity("scale")
                ? column
                : null,
            { Field: "a" or "b" or "c" or "d" } when "abc".Any(corner => !HasPiece($"{corner}", column.Quantity)) =>
                null,
            _ => column,
        };
    }
}
