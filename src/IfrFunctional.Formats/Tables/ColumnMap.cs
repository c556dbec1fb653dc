using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>A table's own headers, each with the header that it stands for, and those to leave out.</summary>
internal sealed class ColumnMap
{
    private static readonly string Option = $"{Remedy.Columns}";
    private static readonly string IgnoreOption = $"{Remedy.IgnoreColumns}";

    private static readonly char[] Signs = [' ', ',', '"', '$', '`', '\\', '\n', '\r'];

    private readonly Dictionary<string, (string Theirs, Column Ours)> meanings = [];
    private readonly HashSet<string> used = [];

    public ColumnMap(ComponentTableOptions options, Findings findings)
    {
        foreach (var (theirs, ours) in options.Columns)
        {
            if (Header.Read(ours.Trim()) is not { } column)
            {
                var remedy = findings.Nearest(ours, HeaderSpellings.Known) is { } near
                    ? $"did you mean '{near}'?"
                    : "give one such as name, count, reliability or \"rate (FIT)\".";
                findings.Error(new(Option, 0), $"'{ours}' is not a header that is known; {remedy}");
            }
            else if (!meanings.TryAdd(Key(theirs), (theirs, column with { IsMapped = true })))
            {
                findings.Error(new(Option, 0), $"the column '{theirs}' is given twice; keep one.");
            }
        }

        foreach (var theirs in options.IgnoreColumns.DistinctBy(Key))
        {
            if (!meanings.TryAdd(Key(theirs), (theirs, Column.Unused with { IsMapped = true })))
                findings.Error(new(IgnoreOption, 0), $"the column '{theirs}' is also given a meaning; keep one.");
        }
    }

    /// <summary>The option that leaves these columns out, as it would be typed.</summary>
    public static string Ignoring(params IEnumerable<string> headers) =>
        Remedy.IgnoreColumns.With(string.Join(',', headers.Select(Typed).Distinct())).ToString();

    /// <summary>What a header means. A unit in its brackets stays, unless the mapping names another.</summary>
    public Column? Read(string header)
    {
        if (meanings.Count == 0)
            return Header.Read(header);

        var bracket = header.IndexOfAny(['(', '[']);
        var key = Key(header);
        if (!meanings.ContainsKey(key) && bracket > 0)
            key = Key(header[..bracket]);
        if (!meanings.TryGetValue(key, out var meaning))
            return Header.Read(header);

        used.Add(key);
        if (meaning.Ours.Unit.Length > 0 || meaning.Ours.Field is "remark" or "name" or "unused")
            return meaning.Ours;
        return meaning.Ours with { Unit = Header.UnitIn(header) };
    }

    public void ReportUnused(Findings findings)
    {
        foreach (var (_, (theirs, ours)) in meanings.Where(meaning => !used.Contains(meaning.Key)))
        {
            var (option, remedy) =
                ours.Field == Column.Unused.Field
                    ? (IgnoreOption, "write its header as the table has it")
                    : (Option, $"write the table's header first, as in {Remedy.Columns.With("Anzahl=count")}");
            findings.Error(new(option, 0), $"no table has a column '{theirs}'; {remedy}.");
        }
    }

    // Commas part the headers of a list, and a shell gives the other signs a meaning, so none of them counts.
    private static string Typed(string header) =>
        string.Join(' ', header.Split(Signs, StringSplitOptions.RemoveEmptyEntries));

    private static string Key(string header) => Spelling.Fold(Typed(header));
}
