using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>A column that is not understood might change the result, so it is an error.</summary>
internal static class UnknownColumns
{
    private const int MostListed = 200;

    // A shorter word is too often one letter from a known one by chance.
    private const int ShortestSlip = 4;

    public static void Report(SheetColumn[] unknown, Place place, Findings findings)
    {
        if (unknown.Length == 0)
            return;

        var listed = unknown.Take(MostListed).ToArray();
        var names = string.Join(", ", listed.Select(column => Described(column, findings)));
        var (subject, each) = unknown.Length == 1 ? ($"column {names} is", "it") : ($"columns {names} are", "each");
        findings.Error(
            place,
            $"the {subject} not understood, and may bear on the result; say what {each} is with {Remedy.Columns.With("THEIRS=OURS")}, or leave {each} out with {ColumnMap.Ignoring(listed.Select(column => column.Header))}.");
    }

    private static string Described(SheetColumn column, Findings findings)
    {
        var word = column.Header.Split('(', '[')[0];
        var hint = Header.Read(column.Header) switch
        {
            _ when !column.HasHeader => $"with no header, holding '{Spelling.Short(column.Cells.First().Text)}'",
            { Field: "start" } => "is it 'entry', the age at which a record began, or 'last inspected'?",
            { Field: "time" } => "is it a 'failure time', or an 'exposure'?",
            { Field: "remark" } => "it names a unit; is it 'unit'?",
            { Word: "number" or "n" } => "is it 'count', or a 'group' of lives?",
            null when word.Length >= ShortestSlip && findings.Nearest(word, HeaderSpellings.Known) is { } near =>
                $"did you mean '{near}'?",
            _ => null,
        };
        return $"'{Spelling.Short(column.Header)}'{(hint is null ? "" : $" ({hint})")}";
    }
}
