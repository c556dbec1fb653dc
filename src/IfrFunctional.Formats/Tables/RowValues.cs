using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>One cell as a model file would have it: with a decimal point, and with its unit after it.</summary>
/// <param name="Field">Which piece of a number it is.</param>
/// <param name="Quantity">Which parameter it describes, if anything in its row says so.</param>
/// <param name="Word">The text, at its row.</param>
/// <param name="IsMerged">True when it only repeats a merged cell above it.</param>
internal sealed record RowValue(string Field, string? Quantity, Word Word, bool IsMerged = false);

/// <summary>
/// Reads the cells of one row, and applies to them what its columns <c>quantity</c> and <c>unit</c> say.
/// </summary>
internal sealed class RowValues(TableRow row, Reading reading)
{
    private static readonly string[] Rates = ["rate", "mean", "undetected-rate", "detected-rate"];
    private static readonly string[] Amounts =
    [
        "value",
        "lower",
        "mode",
        "upper",
        "median",
        "outer-lower",
        "outer-upper",
        "a",
        "b",
        "c",
        "d",
        "b'",
        "c'",
        "sample",
        "sample-mean",
        "sd",
    ];

    private static readonly string[] NoUnits =
    [
        "-",
        "1",
        "pc",
        "pcs",
        "ea",
        "each",
        "piece",
        "pieces",
        "none",
        "probability",
        "prob",
    ];

    private readonly Findings findings = reading.Findings;
    private readonly Clock clock = reading.Clock;

    private Place Place => row.Name.Place;

    /// <summary>Whether a column holds a value or one of its corners, and so takes the value's unit.</summary>
    public static bool IsAmount(Column column) => Amounts.Contains(column.Field);

    public static bool IsTime(Column column) => column.IsAge || column.Field == "exposure";

    public List<RowValue> Read()
    {
        var stated = Stated();
        var values = new List<RowValue>(row.Cells.Count);
        if (stated is { Field: "unused" })
            return values;

        foreach (var (header, cell) in row.Cells.Where(each => each.Column.Field is not ("quantity" or "unit")))
        {
            var column = Meaning(header, stated);
            if (column.Field == "stated-result")
            {
                RequireRate(cell);
                continue;
            }

            if (cell.Fault is { } fault)
            {
                findings.Error(Place, $"{fault}");
                continue;
            }

            var isAmount = IsAmount(column);
            var text = cell.Text;
            var quantity = column.Quantity ?? (Keys.Extras.Contains(column.Field) ? null : stated?.Quantity);
            if (column.HoldsNumbers && !(column.IsAge && text == LifeColumns.Missing))
            {
                var unitText =
                    column.Unit is not ("" or "-") ? column.Unit
                    : isAmount || IsTime(column) ? RowUnit(column, stated)
                    : "";
                text = findings.Try(Place, () => row.Marks.Plain(cell, unitText == "%", clock)) ?? "";
                if (column.Field == "capacity" && unitText is not ("" or "%"))
                {
                    // Its unit is only compared with the demand's.
                    text = NumberText.TryParse(text, out _) ? $"{text} {unitText}" : text;
                }
                else if (!column.IsCount && clock.Parse(unitText) is { } unit && !clock.HasUnit(text))
                {
                    (text, quantity) = WithUnit(
                        text,
                        unit,
                        isAmount ? quantity : "mean",
                        quantity,
                        isOwn: column.Unit == unitText);
                }
            }

            values.Add(new(column.Field, quantity, new(Place, text, isQuoted: true), cell.IsMerged));
        }

        return values;
    }

    // A total or a PFH is worked out from the row's rates, and cannot stand in for them.
    private void RequireRate(Cell result)
    {
        var hasRate = row.Cells.Any(cell => IsAmount(cell.Column) && Rates.Contains(cell.Column.Quantity ?? "rate"));
        if (!hasRate && result.Text.Any(char.IsAsciiDigit))
        {
            findings.Error(
                Place,
                $"the row for {row.Name} has the result '{Spelling.Short(result.Text)}', but not the rate that it comes from; give that, or say what the column is with {Remedy.Columns}, as in PFDavg=unreliability.");
        }
    }

    private string? TextOf(string field, string? quantity = null) =>
        row.Cells.FirstOrDefault(cell => cell.Column.Field == field && cell.Column.Quantity == quantity).Cell.Text;

    private Column? Stated() =>
        TextOf("quantity") switch
        {
            null => null,
            var text when Header.Read(text) is { Field: "value", Quantity: not null } column => column,
            var text when Header.Read(text) is { Field: "common-cause" or "beta-detected" or "unused" } other => other,
            var text => findings.Fail<Column>(
                Place,
                $"the quantity is '{Spelling.Short(text)}'; use reliability, unreliability, rate, another parameter's name, or a count."),
        };

    // A mean, a median and an sd are parameters of some distributions, and pieces of a number in a handbook or a
    // sample.
    private Column Meaning(Column column, Column? stated)
    {
        bool IsOfRate() =>
            stated is { Quantity: not "mean" }
            || clock.Parse(column.Unit is "" ? TextOf("unit") ?? "" : column.Unit)?.Rate is not null;
        var hasBounds = row.Has("lower") && row.Has("upper");
        return column switch
        {
            { Field: "value", Quantity: null } when stated is { Quantity: null } => stated with
            {
                Unit = column.Unit is "%" || TextOf("unit") is "%" ? "%" : stated.Unit,
            },
            { Word: "pfd", IsMapped: false } when row.Gives("undetected-rate") => new("stated-result"),
            { Field: "value", Word: "mean" } when row.Has("size") => new("sample-mean", null, column.Unit),
            { Field: "value", Word: "mean" } when hasBounds && IsOfRate() => new("mode", null, column.Unit),
            { Field: "sample-mean" } when !row.Has("size") => column with { Field = hasBounds ? "mode" : "value" },
            { Field: "value", Quantity: "median" } when row.Has("error-factor") && stated?.Quantity != "median" => new(
                "median",
                null,
                column.Unit),
            { Field: "value", Quantity: "sd" } when row.Has("size") => new("sd", null, column.Unit),
            { Field: "sd", Quantity: null } when !row.Has("size") && row.Has("distribution") => new(
                "value",
                "sd",
                column.Unit),
            _ => column,
        };
    }

    private string RowUnit(Column column, Column? stated)
    {
        var own = column.Quantity is null ? null : TextOf("unit", column.Quantity);
        var text = own ?? TextOf("unit") ?? (column.Quantity is null ? stated?.Unit : null) ?? "";
        if (text is "" or "%" || clock.Parse(text) is not null)
            return text;
        if (
            !NoUnits.Contains(text.ToLowerInvariant().TrimEnd('.'))
            && DimensionOf(column.Quantity) is not (Dimension.Pure or Dimension.Probability))
        {
            findings.Error(
                Place,
                $"the unit '{Spelling.Short(text)}' is not known; use one such as h, yr, FIT or per 1e6 h, or add {ColumnMap.Ignoring("unit")}.");
        }

        return "";
    }

    private static Dimension DimensionOf(string? quantity) => Kinds.QuantityNamed(quantity)?.Dimension ?? Dimension.Any;

    // The row's unit goes to the values that it can fit.
    // A rate in years is a rate per year, and a rate per demand is a probability.
    private (string Text, string? Quantity) WithUnit(
        string text,
        WrittenUnit unit,
        string? measures,
        string? quantity,
        bool isOwn)
    {
        var wanted = DimensionOf(measures);
        if (wanted is Dimension.Rate or Dimension.Any && unit.IsPerDemand && !clock.Counts("demand"))
            return (text, "unreliability");
        if (wanted == Dimension.Rate && unit.Time is not null)
            return (UnitText.Attach(text, $"per {unit.Text}"), quantity);
        if (
            wanted == Dimension.Any
            || wanted == unit.Dimension
            || isOwn
            || !row.Cells.Any(cell => CanTake(cell.Column, unit)))
        {
            return (UnitText.Attach(text, unit.Suffix), quantity);
        }

        return (text, quantity);
    }

    private static bool CanTake(Column column, WrittenUnit unit) =>
        IsTime(column)
            ? unit.Time is not null
            : IsAmount(column)
                && (
                    DimensionOf(column.Quantity) is Dimension.Any or Dimension.Rate
                    || DimensionOf(column.Quantity) == unit.Dimension);
}
