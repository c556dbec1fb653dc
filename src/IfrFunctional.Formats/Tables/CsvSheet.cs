using CsvHelper;
using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>Delimited text into a sheet. The delimiter is the one under which a header shows.</summary>
internal static class CsvSheet
{
    public static Sheet Read(string text, string file, ColumnMap map)
    {
        var start = text[..Math.Min(text.Length, 1 << 16)];
        var delimiter = ",;\t|".MaxBy(candidate =>
            Rows(start, candidate, _ => { })
                .Where(row => row.Cells.Any(cell => cell.Text.Length > 0))
                .Take(Sheet.HeaderSearch)
                .Select(row => Header.Likeness(row.Cells, map))
                .DefaultIfEmpty()
                .Max());
        if (text.AsSpan().Count(delimiter) > 4 * Limits.Values)
        {
            throw Refusal.Limit(
                $"the table has more cells than the limit of {Limits.Values:N0}; keep only the rows and columns that are needed.",
                file);
        }

        // An open quote would swallow the rows below it.
        void Refuse(int line) =>
            throw Refusal.Bad(
                $"a quote opens a cell and is not closed at the cell's end; close it, and double any quote inside.",
                new Place(file, line).ToString());
        return Sheet.Of(file, Rows(text, delimiter, Refuse), delimiter);
    }

    private static IEnumerable<(int Line, Cell[] Cells)> Rows(string text, char delimiter, Action<int> onOpenQuote)
    {
        using var reader = CsvReader.FromText(
            text,
            new CsvReaderOptions
            {
                Separator = delimiter,
                HasHeader = false,
                TrimWhitespace = true,
                TrackLineNumbers = true,
                OnMalformedRecord = bad =>
                {
                    if (
                        bad.Reason == CsvMalformedReason.UnterminatedQuote
                        || (
                            bad.Reason == CsvMalformedReason.TextAfterClosingQuote
                            && bad.RawRecord.Contains('\n', StringComparison.Ordinal)))
                    {
                        onOpenQuote((int)bad.LineNumber);
                    }
                },
            });
        while (reader.Read())
        {
            yield return (
                (int)reader.LineNumber,
                Rejoined([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)], delimiter));
        }
    }

    // A notation typed without quotes is split at its commas or semicolons. This puts it together again.
    private static Cell[] Rejoined(string[] fields, char delimiter)
    {
        static int Unclosed(string text) =>
            text.Count(letter => letter is '(' or '[' or '<' or '⟨')
            - text.Count(letter => letter is ')' or ']' or '>' or '⟩');
        var cells = new List<Cell>(fields.Length);
        for (var i = 0; i < fields.Length; i++)
        {
            var (text, last) = (fields[i].Trim(), i);
            for (
                ;
                text is ['(' or '[' or '<' or '⟨', ..]
                    && Unclosed(text) > 0
                    && last + 1 < Math.Min(fields.Length, i + 16);
                last++)
            {
                text += $"{delimiter} {fields[last + 1].Trim()}";
            }

            (text, i) = last > i && Unclosed(text) != 0 ? (fields[i].Trim(), i) : (text, last);
            cells.Add(new(text));
        }

        return [.. cells];
    }
}
