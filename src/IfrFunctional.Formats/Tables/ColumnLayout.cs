using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// Decides what each column of a sheet is, from its header, from its neighbours and from what it holds.
/// </summary>
internal sealed class ColumnLayout
{
    private static readonly string[] WholeValues = ["rate", "mean", "reliability", "unreliability", "undetected-rate"];

    private readonly SheetColumn[] columns;
    private readonly bool hasLives;
    private readonly int lastInspected;

    public ColumnLayout(Cell[] header, Cell[] units, IReadOnlyList<Cell[]> body, ColumnMap map)
    {
        columns = SheetColumn.Of(header, units, body, map);
        hasLives = new LifeColumns(columns).Settle();
        Decide(ByContent);
        Decide(ByNeighbours);
        var isMultipliedOut = !hasLives && (Has("count") || HasQuantity("undetected-rate"));
        Decide(column => column.Meaning ?? DescriptiveColumn.Meaning(column, isMultipliedOut));
        NameColumns = [.. Enumerable.Range(0, columns.Length).Where(i => columns[i].Is("name")).OrderBy(NameRank)];
        lastInspected = Array.FindIndex(columns, column => column.Is("last-inspected"));
    }

    /// <summary>Where names stand, from the likeliest.</summary>
    public int[] NameColumns { get; }

    /// <summary>The cells of a row that hold values.</summary>
    public (Column Column, Cell Cell)[] Values(Cell[] row)
    {
        var values = row.Select((cell, i) => (Column: columns[i].Meaning!, Cell: cell))
            .Where(each =>
                each.Column is { Field: not ("name" or "remark" or "unused") } && each.Cell.Text.Length > 0);
        return lastInspected < 0 ? [.. values] : LifeColumns.WithOpenEnds(values, columns[lastInspected].Meaning!);
    }

    public string[] Remarks(Cell[] row) =>
        [.. row.Where((cell, i) => columns[i].Is("remark") && cell.Text.Length > 0).Select(cell => cell.Text)];

    public void Check(Place place, Findings findings)
    {
        UnknownColumns.Report(Array.FindAll(columns, column => column.Meaning is null), place, findings);
        var seen = new HashSet<(string, string?)>();
        foreach (var each in columns)
        {
            if (each.Meaning is not { Field: not ("name" or "remark" or "unused" or "stated-result") } column)
                continue;

            // Each row shows whether β is its shape, and whether its MRT is its MTTR.
            var mayRepeat = column.IsBeta || column.Word is "mrt" or "meanrepairtime";
            var text = Spelling.Short(each.Header);
            if (!seen.Add((mayRepeat ? column.Word : column.Field, column.Quantity)))
            {
                findings.Error(
                    place,
                    $"the column '{text}' is there twice, perhaps under another name; keep one, or add {ColumnMap.Ignoring(each.Header)}.");
            }
            else if (
                column is { Unit: not ("" or "%" or "-"), HoldsNumbers: true, IsCount: false }
                && column.Field is not ("cost" or "test-cost" or "capacity")
                && WrittenUnit.Parse(column.Unit) is null)
            {
                findings.Error(
                    place,
                    $"the header '{text}' has a unit that is not known; write one such as h, yr, 1/h, 1e-6/h or FIT.");
            }
        }
    }

    // Each decision of one round sees the same neighbours.
    private void Decide(Func<SheetColumn, Column?> meaning)
    {
        foreach (var (column, decided) in columns.Zip(Array.ConvertAll(columns, column => meaning(column))))
            column.Meaning = decided;
    }

    private int NameRank(int i) =>
        columns[i].Meaning!.IsMapped ? -1 : Array.IndexOf(HeaderSpellings.NameHeaders, columns[i].Meaning!.Word);

    private bool Has(params string[] fields) => columns.Any(column => column.Is(fields));

    private bool HasPiece(string field, string? quantity) =>
        columns.Any(column => column.Is(field) && column.Meaning!.Quantity == quantity);

    private bool HasQuantity(string quantity) => columns.Any(column => column.Meaning?.Quantity == quantity);

    private bool HasWord(params string[] words) => columns.Any(column => words.Contains(column.Meaning?.Word));

    // Beside λ, μ is the usual letter for the rate of repair, and not the height of a number.
    private bool IsRepairRate(Column mu) =>
        mu.Quantity is null
        && !Has("nu", "delta")
        && (WrittenUnit.Parse(mu.Unit)?.Rate is not null || HasWord("λ", "lambda"));

    // In a parts list the value is a resistor's 10k, beside its rate.
    private bool IsPartValue(SheetColumn value) =>
        !Has("quantity")
        && columns.Any(other => WholeValues.Contains(other.Meaning?.Quantity) && other.SharesRowWith(value))
        && (
            !value.Cells.All(IsNumber)
            || columns.Any(other => Spelling.Fold(other.Header) is "footprint" or "package"));

    private static bool IsNumber(Cell cell) =>
        NumberText.TryParse(cell.Text.Replace(',', '.'), out _) || UnitText.IsNotation(cell.Text);

    private Column? ByContent(SheetColumn each)
    {
        bool HoldsNumbers() => each.Cells.Any(cell => NumberText.TryParse(cell.Text, out _));
        bool HoldsWords() => !each.Cells.Any(cell => cell.LooksNumeric);
        return each.Meaning switch
        {
            { Field: "quantity" } or { Field: "unit", Word: "units", IsMapped: false } when HoldsNumbers() => new(
                "count"),
            { IsMapped: true } => each.Meaning,
            { Word: "mode", Unit: "%" } when Has("failure-mode") && !Has("lower", "upper") => new(
                "mode-share",
                null,
                "%"),
            { Word: "mode" } when !Has("lower", "upper") && HoldsWords() => new("failure-mode"),

            // In a parts list a location is a place.
            { Word: "location" } when HoldsWords() => Column.Unused,
            { Word: "value" } when IsPartValue(each) => Column.Unused,
            { Field: "remark" } when each.Cells.Any(DescriptiveColumn.IsRateUnit) => null,
            null when CertificateCells.HoldsTypes(each) => new("type"),
            null when Spelling.Fold(each.Header.Split('(', '[')[0]) is "alpha" or "α"
                    && HasWord("β", "beta")
                    && !HasQuantity("scale")
                    && !WholeValues.Any(HasQuantity) => new("value", "scale", Header.UnitIn(each.Header)),
            _ => each.Meaning,
        };
    }

    private Column? ByNeighbours(SheetColumn each)
    {
        var column = each.Meaning;
        bool HasBounds() => HasPiece("lower", null) && HasPiece("upper", null);
        bool IsOfLife() => HasQuantity("shape") || HasQuantity("scale");
        return column switch
        {
            null => null,
            { Field: "time" } when Has("failures") && !Has("exposure", "demands") => column with { Field = "exposure" },
            { Field: "time" or "start" } => null,
            _ when !hasLives && (column.IsAge || LifeRows.Details.Contains(column.Field)) =>
                column.Field == "suspension" ? column : null,
            { Field: "failure-mode" } when hasLives => Column.Unused,
            { Field: "mode-share" } when !Has("failure-mode") => null,
            { IsMapped: true } => column,
            { Field: "mu" } when IsRepairRate(column) => new("value", "repair-rate", column.Unit),
            { Word: "λd" or "lambdad" or "rated" } when HasPiece("c", "rate") => column with { Field = "d" },
            { Word: "rated" } => null,
            { Word: "weight" } when !Has("opinion") => hasLives ? null : Column.Unused,
            { Word: "size" } when !Has("sd") && !HasQuantity("sd") => Column.Unused,

            // OREDA prints these beside the three values that are made of them.
            { Field: "sd" } or { Field: "value", Quantity: "sd" } when HasBounds() && !Has("size", "distribution") =>
                Column.Unused,
            { Field: "failures" } when HasBounds() && !Has("exposure", "demands", "time") => Column.Unused,

            // Among a certificate's rates, SD is safe and detected.
            { Word: "sd" } when HasQuantity("undetected-rate") && !Has("size") => new("value", "safe-detected-rate", column.Unit),
            { Word: "location" } when !IsOfLife() && WholeValues.Any(HasQuantity) => each.Cells.All(IsNumber)
                ? null
                : Column.Unused,
            { Field: "a" or "b" or "c" or "d" } when "abc".Any(corner => !HasPiece($"{corner}", column.Quantity)) =>
                null,
            _ => column,
        };
    }
}
