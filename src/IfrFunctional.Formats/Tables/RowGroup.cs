using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// The rows of one component.
/// There are several for a sample, field data, opinions, failure modes, or one parameter to a row.
/// </summary>
internal sealed class RowGroup(IReadOnlyList<TableRow> rows, Reading reading)
{
    private static readonly string[] Long = ["sample", .. LifeRows.Ages, "opinion", "failure-mode"];
    private static readonly string[] OfOneRow = [.. Long, .. LifeRows.Details, "weight"];
    private static readonly string[] RatesThatAdd = ["rate", "undetected-rate", "detected-rate", .. CertificateCells.SafeRates];

    // Shares such as three times 33% are rounded.
    private const double ShareSlack = 0.011;

    private readonly Findings findings = reading.Findings;

    private Word Name => rows[0].Name;

    /// <summary>Whether a row is one of a list of values, such as one life or one failure mode.</summary>
    public static bool IsLong(TableRow row) => Long.Any(row.Has);

    /// <summary>All their values. One that does not belong to its own row may be repeated, but not changed.</summary>
    public List<RowValue> Values()
    {
        var read = rows.Select(row => new RowValues(row, reading).Read()).ToArray();
        if (rows.Count > 1 && !MayRepeat(read))
            return [];

        var all = read.SelectMany(row => row).ToList();
        if (all.Exists(value => LifeRows.Ages.Contains(value.Field)))
            all = WithGroups(all);
        var addsModes = all.Exists(value => value.Field == "failure-mode") && AddsModes(all);

        var kept = new List<RowValue>(all.Count);
        var first = new Dictionary<(string, string?), Word>();
        foreach (
            var value in all.Where(value => value.Field != "mode-share" && (addsModes || value.Field != "failure-mode")))
        {
            var key = (value.Field, value.Quantity);
            if (OfOneRow.Contains(value.Field) || (addsModes && IsOfMode(value)) || first.TryAdd(key, value.Word))
            {
                kept.Add(value);
            }
            else if (first[key].Text != value.Word.Text)
            {
                var what = value.Field == "value" ? value.Quantity ?? "value" : value.Field;
                var conflict =
                    first[key].Place == value.Word.Place
                        ? $"in one column, and {first[key]} in another; a unit has only one, so leave a column out with {Remedy.IgnoreColumns}"
                        : Refusal.Text($"here, and {first[key]} on line {first[key].Place.Line}; give it once");
                findings.Error(value.Word.Place, $"the {what} of {Name} is {value.Word} {conflict}.");
            }
        }

        return addsModes ? ModesByRate(kept) : kept;
    }

    // Each rate that a mode gives is a sum of its own, and needs the mode's name.
    private static List<RowValue> ModesByRate(List<RowValue> values)
    {
        var rates = values
            .Where(value => value.Field != "failure-mode" && IsOfMode(value))
            .ToLookup(value => value.Word.Place, value => value.Quantity ?? "rate");
        IEnumerable<RowValue> Named(RowValue mode) =>
            rates[mode.Word.Place].DefaultIfEmpty("rate").Distinct().Select(rate => mode with { Quantity = rate });
        return [.. values.SelectMany(value => value.Field == "failure-mode" ? Named(value) : [value])];
    }

    private static bool IsOfMode(RowValue value) =>
        RatesThatAdd.Contains(value.Quantity ?? "rate")
        && value.Field is not ("distribution" or "type" or "on-detection")
        && !Keys.Extras.Contains(value.Field);

    private bool MayRepeat(List<RowValue>[] read)
    {
        static IEnumerable<string?> Quantities(List<RowValue> row) =>
            row.Select(value => value.Quantity).OfType<string>().Distinct();
        var quantities = read.SelectMany(Quantities).ToArray();
        var areParameters = rows.All(row => row.Has("quantity")) && quantities.Distinct().Count() == quantities.Length;
        var books = rows.Where(row => row.Workbook is not null).GroupBy(row => row.Workbook);
        if (books.SelectMany(book => book.DistinctBy(row => row.Name.Place.File).Skip(1)).FirstOrDefault() is { } again)
        {
            findings.Error(
                again.Name.Place,
                $"{again.Name} has rows on another sheet too, at {Name.Place}; if they belong together, name each sheet with {Remedy.Sheets}.{again.SheetAdvice}");
            return false;
        }

        if (rows.All(IsLong) || areParameters)
            return true;

        var listed = Long.FirstOrDefault(field => rows.Any(row => row.Has(field)))?.Replace('-', ' ');
        foreach (var row in rows.Where(row => listed is not null && !IsLong(row)))
        {
            findings.Error(
                row.Name.Place,
                $"this row of {row.Name} has no {listed}, as its other rows have; give one, or remove the row.");
        }

        foreach (var row in rows.Skip(1).Where(_ => listed is null))
        {
            findings.Error(
                row.Name.Place,
                $"{row.Name} has a row already, at {Name.Place}; keep one. Only rows with a failure mode, a sample, a failure time or an opinion may repeat a name.");
        }

        return false;
    }

    // Beside failure times a count is that of the row's lives, unless it may be one value for the whole component.
    private List<RowValue> WithGroups(List<RowValue> all)
    {
        var counts = all.FindAll(value => value.Field == "count");
        if (counts.Count == 0 || all.Exists(value => value.Field is "group" or "failed-count" or "survived-count"))
            return all;

        var isGrouped =
            all.Exists(value => value.Field is "status" or "censored" or "last-inspected")
            || counts.Exists(count => count.Word.Text != counts[0].Word.Text);
        if (isGrouped)
            return all.ConvertAll(value => value.Field == "count" ? value with { Field = "group" } : value);

        if (counts[0].Word.Text != "1")
        {
            findings.Error(
                counts[0].Word.Place,
                $"the count {counts[0].Word} may be that of the lives in a row, or of the units of {Name} in the system; for lives call the column 'group', and for units give the count in the model.");
        }

        return all;
    }

    // Modes have rates of their own, which add; or shares of the one rate that their part has.
    private bool AddsModes(List<RowValue> all)
    {
        var shares = all.FindAll(value => value.Field == "mode-share");
        if (shares.Count > 0)
        {
            var total = shares.Sum(share => findings.Real(share.Word, "the mode's share") ?? 0);
            if (Math.Abs(total - 1) > ShareSlack && Math.Abs((total / 100) - 1) > ShareSlack)
            {
                findings.Error(
                    Name.Place,
                    $"the shares of the modes of {Name} add up to {total:G6}; list all its modes, or give each its own rate and no share.");
            }

            return false;
        }

        if (rows.Count == 1 || all.Where(IsOfMode).Any(value => value.IsMerged))
            return false;
        if (all.Exists(value => value.Field != "failure-mode" && IsOfMode(value)))
            return true;

        findings.Error(
            Name.Place,
            $"{Name} has several failure modes, and only rates add up; give each mode a rate, or a component of its own.");
        return false;
    }
}
