namespace IfrFunctional.Formats;

/// <summary>A table's own headers, each with the header that it stands for.</summary>
internal sealed class ColumnMap
{
    private const string Option = "--column";

    private readonly Dictionary<string, (string Theirs, Column Ours)> meanings = [];
    private readonly HashSet<string> used = [];

    public ColumnMap(IEnumerable<KeyValuePair<string, string>> columns, Findings findings)
    {
        foreach (var (theirs, ours) in columns)
        {
            if (Header.Read(ours.Trim()) is not { } column)
            {
                var remedy = findings.Nearest(ours, Header.Known) is { } near
                    ? $"did you mean '{near}'?"
                    : "give one such as name, count, reliability or \"rate (FIT)\", or note to leave the column out.";
                findings.Error(new(Option, 0), $"'{ours}' is not a header that is known; {remedy}");
            }
            else if (!meanings.TryAdd(Spelling.Fold(theirs), (theirs, column with { IsMapped = true })))
            {
                findings.Error(new(Option, 0), $"the column '{theirs}' is given twice; keep one.");
            }
        }
    }

    /// <summary>What a header means. A unit in its brackets stays, unless the mapping names another.</summary>
    public Column? Read(string header)
    {
        if (meanings.Count == 0)
            return Header.Read(header);

        var bracket = header.IndexOfAny(['(', '[']);
        var key = Spelling.Fold(header);
        if (!meanings.ContainsKey(key) && bracket > 0)
            key = Spelling.Fold(header[..bracket]);
        if (!meanings.TryGetValue(key, out var meaning))
            return Header.Read(header);

        used.Add(key);
        if (meaning.Ours.Unit.Length > 0 || meaning.Ours.Field is "remark" or "name")
            return meaning.Ours;
        return meaning.Ours with { Unit = Header.UnitIn(header) };
    }

    public void ReportUnused(Findings findings)
    {
        foreach (
            var (theirs, _) in meanings.Where(meaning => !used.Contains(meaning.Key)).Select(meaning => meaning.Value))
        {
            findings.Error(
                new(Option, 0),
                $"no table has a column '{theirs}'; write the table's header first, as in --column Anzahl=count.");
        }
    }
}
