namespace IfrFunctional.Formats.Tables;

/// <summary>The columns of field data, as Weibull++, Minitab, JMP, R and Python's packages lay them out.</summary>
internal sealed class LifeColumns(SheetColumn[] columns)
{
    /// <summary>Stands for the end of an interval that is not known.</summary>
    public const string Missing = "*";

    private static readonly string[] MissingMarks = [Missing, ".", "-", "na", "nan", "inf", "-inf", "∞"];

    /// <summary>A row of a table of intervals, with an open end left out and an open start marked.</summary>
    public static (Column Column, Cell Cell)[] WithOpenEnds(
        IEnumerable<(Column Column, Cell Cell)> cells,
        Column lastInspected)
    {
        var known = cells.Where(each => !(each.Column.IsAge && IsMissing(each.Cell))).ToArray();
        bool Has(string field) => known.Any(each => each.Column.Field == field);
        return Has("failure-time") && !Has(lastInspected.Field) ? [.. known, (lastInspected, new(Missing))] : known;
    }

    /// <summary>Gives the columns their meanings, and says whether the sheet holds lives.</summary>
    public bool Settle()
    {
        SettleListsOfAges();
        if (!Has("time", "failure-time"))
            return false;

        SettleStatus();
        SettleStart();
        if (!Has("failure-time") && Has("status", "censored", "last-inspected", "failed-count", "survived-count"))
            Rename(column => column.Is("time"), "failure-time");
        if (!Has("failure-time"))
            return false;

        SettleCounts();
        foreach (var column in Guessed(column => column.IsNumbering))
        {
            column.Meaning = column.Meaning switch
            {
                { Word: "id" } => Column.Unused,

                // Such a column may as well number the rows.
                { Word: "number" or "n" or "entry" } => null,
                var meaning => meaning,
            };
        }

        return true;
    }

    private static bool IsMissing(Cell cell) => MissingMarks.Contains(cell.Text.ToLowerInvariant());

    private bool Has(params string[] fields) => columns.Any(column => column.Is(fields));

    private SheetColumn[] Guessed(Func<SheetColumn, bool> which) =>
        [.. columns.Where(column => column.Meaning?.IsMapped != true && which(column))];

    private void Rename(Func<SheetColumn, bool> which, string field)
    {
        foreach (var column in columns.Where(which).ToArray())
            column.Meaning = (column.Meaning ?? Column.Unused) with { Field = field, Quantity = null };
    }

    // One column lists the ages of the failures, and another those of the survivors.
    private void SettleListsOfAges()
    {
        var names = columns.FirstOrDefault(column => column.Is("name"))?.Cells.Select(cell => cell.Text).ToArray();
        var isList = names is null || names.Distinct().Count() < names.Length;
        var hasFailures = Guessed(column => column.Meaning?.Word == "failures").Length > 0;
        var hasOtherTimes = Has("time", "failure-time", "exposure", "demands");
        if (isList && hasFailures && Has("censored", "suspension") && !hasOtherTimes)
        {
            Rename(column => column.Meaning?.Word == "failures", "failure-time");
            Rename(column => column.Is("censored"), "suspension");
        }
    }

    private void SettleStatus()
    {
        static bool HoldsWords(SheetColumn column) => column.Cells.All(cell => LifeStatus.IsWord(cell.Text));

        // These headers do not say which of 0 and 1 is the failure.
        foreach (var column in Guessed(column => column.Meaning?.Word is "result" or "outcome" or "category"))
            column.Meaning = null;

        // An event may be a name, but one life with a wrong code must not make it so.
        var events = Guessed(column =>
            column.Meaning?.Word is "event" or "delta" or "δ"
            && column.Cells.Any(cell => LifeStatus.Of(cell.Text, "status") is not null));
        Rename(events.Contains, "status");

        // Under any other header, words such as Failed and Censored speak for themselves.
        var worded = Guessed(column =>
            column.Meaning is null or { Field: "remark" } && column.Cells.Any() && HoldsWords(column));
        if (!Has("status", "censored"))
            Rename(worded.Contains, "status");
    }

    // R's start and stop bound the time under watch. Minitab's start and end bound a failure, and need no status.
    private void SettleStart()
    {
        var end = columns.First(column => column.Is("time", "failure-time"));
        var isStop = end.Meaning!.Word.Contains("stop", StringComparison.Ordinal);
        if (Has("status", "censored"))
        {
            if (isStop || Has("last-inspected"))
                Rename(column => column.Is("start"), "entry");
        }
        else if (!isStop && columns.FirstOrDefault(column => column.Is("start")) is { } start)
        {
            var hasOpenEnd = start.Cells.Concat(end.Cells).Any(IsMissing) || start.Cells.Count() != end.Cells.Count();
            if (hasOpenEnd || Has("group", "count", "failures", "failed-count"))
                Rename(column => column == start, "last-inspected");
        }
    }

    private void SettleCounts()
    {
        if (Has("last-inspected", "survived-count", "suspension") && !Has("exposure", "demands"))
            Rename(column => column.Is("failures"), "failed-count");
        if (Has("failed-count") && Has("last-inspected"))
            Rename(column => column.Is("suspension") && column.Meaning!.Word == "suspensions", "survived-count");
        Rename(Guessed(column => column.Meaning?.Word is "n" or "size").Contains, "group");
    }
}
