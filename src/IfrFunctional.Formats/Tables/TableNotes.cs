using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// Gives bare numbers the unit that a note states for them.
/// A note that may be about them, and is not plain, is an error.
/// </summary>
internal sealed class TableNotes(ColumnMap map, Findings findings)
{
    private const int WordsInHeader = 5;
    private const string Ages = "age";
    private const string Unnamed = "value";

    private static readonly string[] FailureRates = ["rate", "undetected-rate", "detected-rate", .. CertificateCells.SafeRates, Unnamed];
    private static readonly string[] Fillers = "in are is given expressed stated measured as of the note".Split(' ');
    private static readonly string[] Everything = "all time times rate rates value values unit units data".Split(' ');

    public IReadOnlyList<TableRow> Apply(IReadOnlyList<Note> notes, List<TableRow> rows)
    {
        foreach (var note in notes)
            RefuseSettings(note);

        var named = notes.SelectMany(note => note.Units()).ToArray();
        if (named.Length == 0)
            return rows;

        var cells = rows.SelectMany(row => row.Cells.Select(cell => (Row: row, cell.Column, cell.Cell))).ToArray();
        string[] present = [.. cells.Select(each => Measured(each.Column, each.Row)).OfType<string>().Distinct()];
        string[] bare =
        [
            .. cells
                .Where(each => IsBare(each.Column, each.Row) && IsPlainNumber(each.Cell))
                .Select(each => Measured(each.Column, each.Row))
                .OfType<string>()
                .Distinct(),
        ];
        var units = new Dictionary<string, string>();
        foreach (var unit in named)
        {
            var open = Array.FindAll(bare, quantity => Fits(unit.Dimension, quantity));
            var meant = unit.IsStated ? Subjects(unit, present, open) : [];
            var agrees = meant.Intersect(open).ToList().TrueForAll(quantity => Gives(units, quantity, unit.Text));
            if (open.Length > 0 && (meant.Length == 0 || !agrees))
            {
                findings.Error(
                    unit.Note.Place,
                    $"'{unit.Note.Text}' names '{unit.Text}', which may or may not be the unit of the {open[0]}; write that unit in its header, as in 'rate (1/h)', or remove the words.");
            }
        }

        Column WithUnit(Column column, TableRow row) =>
            IsBare(column, row) && units.TryGetValue(Measured(column, row) ?? "", out var unit)
                ? column with
                {
                    Unit = unit,
                }
                : column;
        return rows.ConvertAll(row =>
            row with
            {
                Cells = [.. row.Cells.Select(cell => (WithUnit(cell.Column, row), cell.Cell))],
            });
    }

    private static bool Gives(Dictionary<string, string> units, string quantity, string unit)
    {
        static object Meaning(string text) => WrittenUnit.Parse(text) is { } read ? read with { Text = "" } : text;
        return units.TryAdd(quantity, unit) || Meaning(units[quantity]).Equals(Meaning(unit));
    }

    private static bool IsBare(Column column, TableRow row) =>
        column.Unit is "" or "-" && !row.Has("unit") && !(column.Quantity is null && Stated(row)?.Unit.Length > 0);

    private static bool IsPlainNumber(Cell cell) =>
        cell is { LooksNumeric: true, IsPercent: false }
        && cell.Text.Any(letter => letter is >= '1' and <= '9')
        && !cell.Text.Any(letter => letter == '%' || (char.IsLetter(letter) && letter is not ('e' or 'E' or 'x')));

    private static Column? Stated(TableRow row) =>
        row.Cells.FirstOrDefault(cell => cell.Column.Field == "quantity").Cell.Text is { } text
            ? Header.Read(text)
            : null;

    /// <summary>What a column's numbers measure, or null if they take no unit.</summary>
    private static string? Measured(Column column, TableRow? row) =>
        column switch
        {
            _ when RowValues.IsTime(column) => Ages,
            { Field: "common-cause" or "beta-detected" } => column.Field,
            _ when !RowValues.IsAmount(column) => null,
            _ => column.Quantity ?? (row is null ? null : Stated(row)?.Quantity ?? Unnamed),
        };

    private static Dimension DimensionOf(string quantity) =>
        quantity switch
        {
            Ages => Dimension.Time,
            Unnamed => Dimension.Any,
            _ => Kinds.QuantityNamed(quantity)?.Dimension ?? Dimension.Probability,
        };

    // A rate in years is a rate per year, and beside rates per year a bare MTBF may be in years.
    private static bool Fits(Dimension unit, string quantity) =>
        (unit, DimensionOf(quantity)) switch
        {
            (_, Dimension.Pure) => false,
            (Dimension.Any, _) or (_, Dimension.Any) => true,
            var (_, own) => (unit == Dimension.Probability) == (own == Dimension.Probability),
        };

    /// <summary>The quantities that a unit is stated for; none where that is not plain.</summary>
    private static string[] Subjects(NamedUnit unit, string[] present, string[] open)
    {
        string[] words = [.. unit.Lead.Select(word => word.ToLowerInvariant()).Where(word => !Fillers.Contains(word))];
        var isRate = unit.Dimension == Dimension.Rate;
        bool Takes(string quantity) =>
            Fits(unit.Dimension, quantity) && !(isRate && DimensionOf(quantity) == Dimension.Time);

        var isAboutAges = present.Contains(Ages) && words is [.., "time" or "times" or "ages" or "lives" or "data"];
        if (words.All(Everything.Contains) && !isRate)
        {
            // "Times in years" does not say whether the rates are per year, nor "years" which of two times it is for.
            var isForAll = words.Contains("unit") || words.Contains("units") || words.Contains("values");
            var areTimes = open.All(quantity => DimensionOf(quantity) == Dimension.Time);
            var isAboutRates = words is [.., "rate" or "rates"];
            if (isAboutRates)
                return [.. present.Intersect(FailureRates)];
            return isForAll || (areTimes && words.Length > 0) || (open.Length == 1 && words.Length == 0) ? open : [];
        }

        var saysFailures =
            words.All(Everything.Contains)
            || unit.Text.ToLowerInvariant() is "fit" or "fits" or "fpmh" or ['f', 'a', 'i', 'l', ..];
        string[] named = [.. Headers(words).SelectMany(quantity => quantity == "rate" ? FailureRates : [quantity])];
        named =
            named.Any(Takes) ? named
            : isRate && saysFailures ? FailureRates
            : isAboutAges ? [Ages]
            : [];
        return [.. named.Intersect(present).Where(Takes)];
    }

    // The headers among the words, where these end with one: "MTBF and MTTR in hours".
    private static IEnumerable<string> Headers(string[] words)
    {
        for (var end = words.Length; end > 0; end--)
        {
            var (length, quantity) = Enumerable
                .Range(1, Math.Min(WordsInHeader, end))
                .Select(length => (length, Quantity: QuantityOf(string.Join(' ', words[(end - length)..end]))))
                .LastOrDefault(each => each.Quantity is not null);
            if (quantity is null && end == words.Length)
                yield break;
            if (quantity is not null)
            {
                yield return quantity;
                end -= length - 1;
            }
        }
    }

    // A rate may be a flow rate, and a mean that of anything.
    private static string? QuantityOf(string words)
    {
        var singular = words.EndsWith("ies", StringComparison.Ordinal) ? words[..^3] + "y" : words.TrimEnd('s');
        var column = singular is "rate" or "mean" ? null : Header.Read(words) ?? Header.Read(singular);
        return column is null ? null : Measured(column, null);
    }

    private void RefuseSettings(Note note)
    {
        foreach (var name in note.Settings())
        {
            if (
                map.Read(name)
                is { Field: "value", Quantity: not (null or "location" or "scale") }
                    or { Field: "common-cause" or "beta-detected" or "confidence" })
            {
                findings.Error(
                    note.Place,
                    $"'{note.Text}' gives a value outside the table; give '{name}' a column, or put it in the model and add {ColumnMap.Ignoring(name)}.");
            }
        }
    }
}
