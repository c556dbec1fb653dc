using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>Rows of field data as the <c>failure-times</c> and <c>suspensions</c> of a model file.</summary>
internal sealed class LifeRows(bool hasStatuses, Findings findings)
{
    /// <summary>The columns that make a row a life.</summary>
    public static readonly string[] Ages = ["failure-time", "suspension", "last-inspected"];

    /// <summary>The columns that say more of it.</summary>
    public static readonly string[] Details =
    [
        "status",
        "censored",
        "entry",
        "group",
        "failed-count",
        "survived-count",
    ];

    private const string Codes = "write F for a failure, or S for a unit that still worked";

    private readonly List<Node> failures = [],
        suspensions = [];

    /// <summary>Both are null where there are no lives.</summary>
    public static (ListNode? Failures, ListNode? Suspensions) Of(IEnumerable<RowValue> values, Findings findings)
    {
        var cells = values.Where(value => Ages.Contains(value.Field) || Details.Contains(value.Field)).ToArray();
        if (cells.Length == 0)
            return default;

        var records = new LifeRows(cells.Any(cell => cell.Field == "status"), findings);
        foreach (var row in cells.GroupBy(cell => cell.Word.Place))
            records.Add(row.Key, row.ToLookup(cell => cell.Field, cell => cell.Word));

        var place = cells[0].Word.Place;
        return (new(place, records.failures), records.suspensions.Count == 0 ? null : new(place, records.suspensions));
    }

    private void Add(Place place, ILookup<string, Word> row)
    {
        Word? Cell(string field) => row[field].FirstOrDefault();
        var (end, entry) = (Cell("failure-time"), Cell("entry"));
        var start = Cell("last-inspected") is { Text: not LifeColumns.Missing } known ? known : null;
        var (failed, survived) = (Cell("failed-count"), Cell("survived-count"));
        Node At(Word time, Word? count) =>
            count is null && entry is null ? time : CellNumber.Map(("time", time), ("count", count), ("entry", entry))!;

        if ((failed ?? survived) is not null && Cell("group") is not null)
            findings.Error(place, $"the row counts its lives twice; leave a column out with {Remedy.IgnoreColumns}.");
        if (Cell("suspension") is { } suspension)
            suspensions.Add(At(suspension, survived ?? Cell("group")));
        else if (survived is not null && (end ?? start) is { } last)
            suspensions.Add(At(last, survived));

        // The row may hold survivors only.
        if (Cell("suspension") is null ? survived is not null && failed is null : (end ?? start) is null)
            return;

        var count = failed ?? Cell("group");
        Node Between(Word from) => CellNumber.Map(("from", from), ("to", end), ("count", count), ("entry", entry))!;
        var before = findings.ErrorCount;
        var fate = FateOf(place, Cell("status"), Cell("censored"), isOpenEnded: end is null);
        if (findings.ErrorCount > before)
            return;

        switch (fate)
        {
            case null or Fate.Working when end is null && start is not null && failed is null or { Text: "0" }:
                suspensions.AddRange(failed is null ? [At(start, count)] : []);
                break;
            case var _ when end is null:
                findings.Error(place, $"the row has no age at which its life ended; give one, or remove the row.");
                break;
            case Fate.Working when failed is not null:
                findings.Error(place, $"the row counts failures, but its status says that none failed; correct one.");
                break;
            case Fate.Working:
                suspensions.Add(At(end, count));
                break;
            case Fate.HadFailed:
            case null when start is null && row.Contains("last-inspected"):
                failures.Add(Between(start ?? entry ?? new(place, "0")));
                break;
            case Fate.FailedSinceInspection when start is null:
            case Fate.Failed when start is null && row.Contains("last-inspected"):
                findings.Error(
                    place,
                    $"the failure by {end} has no last inspection; give one under 'last inspected': 0 if there was none, or the same age if that is exact.");
                break;
            default:
                var isExact = start is null || start.Text == end.Text || fate == Fate.FailedExactly;
                failures.Add(isExact ? At(end, count) : Between(start!));
                break;
        }
    }

    // Null where the row does not say. A column of censoring often marks only the survivors.
    private Fate? FateOf(Place place, Word? status, Word? censored, bool isOpenEnded)
    {
        var (byStatus, byCensoring) = (Says(status, "status"), Says(censored, "censored"));
        var hasBoth = byStatus is not null && byCensoring is not null;
        if (hasBoth && (byStatus == Fate.Working) != (byCensoring == Fate.Working))
            findings.Error(place, $"the columns for the status and for censoring disagree; correct one.");
        if (hasStatuses && status is null && censored is null && !isOpenEnded)
            findings.Error(place, $"the life has no status; {Codes}.");
        return byCensoring is null or Fate.Failed ? byStatus ?? byCensoring : byCensoring;
    }

    private Fate? Says(Word? word, string field) =>
        word is null
            ? null
            : LifeStatus.Of(word.Text, field)
                ?? findings.Fail<Fate?>(
                    word.Place,
                    $"the status {word} is not known, or differs between programs; {Codes}, or 'left' for one that had already failed.");
}
