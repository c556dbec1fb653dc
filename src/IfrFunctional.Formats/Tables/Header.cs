using System.Text.RegularExpressions;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;
using static IfrFunctional.Formats.Tables.HeaderSpellings;

namespace IfrFunctional.Formats.Tables;

/// <summary>Reads a header. Case, spaces, hyphens and underscores do not count.</summary>
internal static partial class Header
{
    private const int LongestHeader = 100;

    // With a short name a corner's letter makes other words: beta is not the corner b of eta.
    private static readonly string[] WithoutCorners = ["eta", "fr", "du", "dd", "su", "ls", "λs", "ld", "ti", "tp", "tau", "λd"];

    /// <summary>
    /// How many cells of a row are known headers, or 0 if it lacks a name or a value.
    /// Field data may do without the name.
    /// </summary>
    public static int Likeness(Cell[] row, ColumnMap map)
    {
        var columns = row.Take(1000)
            .Select(cell => map.Read(cell.Text))
            .OfType<Column>()
            .Where(column => column.Field is not ("remark" or "unused"))
            .ToArray();
        bool Has(params string[] fields) => columns.Any(column => fields.Contains(column.Field));
        var isFieldData =
            Has("failure-time")
            || (Has("time") && Has("status", "censored", "last-inspected", "start", "survived-count"))
            || (Has("time") && columns.Any(column => column.Word is "event" or "delta"))
            || (Has("failures") && Has("censored"));
        return isFieldData || (Has("name") && columns.Any(column => column.Field != "name")) ? columns.Length : 0;
    }

    public static Column? Read(string text)
    {
        if (text.Length is 0 or > LongestHeader)
            return null;

        text = WithoutSymbol(text.Replace('（', '(').Replace('）', ')'));
        var match = WithUnit().Match(text);
        if (Named(match.Groups["word"].Value) is { } column)
        {
            var unit = match.Groups["unit"].Value.Trim();
            return unit.Length > 0 ? column with { Unit = unit } : column;
        }

        // The unit may follow with no brackets, as in "MTTR hours" and "rate/h", or be all that the header says, as FIT
        // is.
        foreach (var gap in Gap().Matches(text).Cast<Match>())
        {
            var unit = text[(gap.Index + gap.Length)..].Replace('_', ' ');
            if (
                WrittenUnit.Parse(unit) is not null
                && Named(text[..gap.Index]) is { Field: not ("name" or "failures") } before)
            {
                return before with { Unit = unit };
            }
        }

        return OnlyUnit(text.Replace('_', ' ').Trim('(', ')', '[', ']'));
    }

    /// <summary>The unit in a header that is otherwise not known.</summary>
    public static string UnitIn(string text) =>
        WithUnit().Match(text).Groups["unit"] is { Success: true } unit ? unit.Value.Trim() : Read(text)?.Unit ?? "";

    // Brackets may hold a subscript, as in λ(DU), or the header's own symbol, as in Proof test interval (T1).
    private static string WithoutSymbol(string text)
    {
        if (FirstBrackets().Match(text) is not { Success: true } match)
            return text;
        var (word, inner, rest) = (match.Groups["word"].Value, match.Groups["inner"].Value, match.Groups["rest"].Value);
        if (inner is "DU" or "DD" or "SU" or "SD" && Spelling.Fold(word) is "λ" or "lambda")
            return word + inner + rest;
        return AreSame(Named(word), Named(inner)) && WrittenUnit.Parse(inner) is null ? word + rest : text;
    }

    private static bool AreSame(Column? one, Column? other) =>
        one is not null && other is not null && (one.Field, one.Quantity) == (other.Field, other.Quantity);

    // A name and its symbol side by side, as in Proof test interval T1.
    private static Column? Twice(string word) =>
        Enumerable
            .Range(1, Math.Max(0, word.Length - 1))
            .Where(cut => Whole(word[..cut]) is { Field: "value" or "common-cause" or "unused" } first
                && AreSame(first, Whole(word[cut..])))
            .Select(cut => Whole(word[..cut]))
            .FirstOrDefault();

    private static Column? OnlyUnit(string text) =>
        WrittenUnit.Parse(text) switch
        {
            { Rate: not null } when text.Length > 2 => new("value", "rate", text),
            { Time: not null } when text.Length > 2 && text.EndsWith('s') => new("time", null, text),
            _ => null,
        };

    private static Column? Named(string text)
    {
        var word = Spelling
            .Fold(text)
            .Replace('′', '\'')
            .Replace('’', '\'')
            .Replace(".", "", StringComparison.Ordinal)
            .Replace('ß', 'β')
            .TrimEnd(':', '*', '?', '¹', '²', '³');
        var column = Whole(word)
            ?? Quantities
                .Select(known => Beside(word, known.Key, known.Value))
                .FirstOrDefault(found => found is not null)
            ?? Twice(word);
        if (column is null)
            return null;
        return column with { Word = word, Unit = word == "fitrate" ? "FIT" : "" };
    }

    private static Column? Whole(string word)
    {
        if (NameHeaders.Contains(word))
            return new("name");
        if (Quantities.TryGetValue(word, out var quantity))
            return new("value", quantity);
        return (Pieces.GetValueOrDefault(word) ?? Others.GetValueOrDefault(word)) is { } field ? new(field) : null;
    }

    private static Column? Beside(string word, string spelling, string quantity)
    {
        var piece = word.StartsWith(spelling, StringComparison.Ordinal)
            ? Pieces.GetValueOrDefault(word[spelling.Length..])
            : null;
        piece ??= word.EndsWith(spelling, StringComparison.Ordinal)
            ? Pieces.GetValueOrDefault(word[..^spelling.Length])
            : null;

        var isOtherWord = word.Length == spelling.Length + 1 && WithoutCorners.Contains(spelling);
        return piece is null || isOtherWord ? null : new(piece, quantity);
    }

    [GeneratedRegex(@"^(?<word>[^(\[%]*)([(\[](?<unit>.*)[)\]]|(?<unit>%))?\s*$", RegexOptions.ExplicitCapture)]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^(?<word>[^(\[]+)[(\[](?<inner>[^()\[\]]+)[)\]](?<rest>.*)$")]
    private static partial Regex FirstBrackets();

    [GeneratedRegex(@"[\s_,]+(in[\s_]+)?|(?=/)|/\s*")]
    private static partial Regex Gap();
}
