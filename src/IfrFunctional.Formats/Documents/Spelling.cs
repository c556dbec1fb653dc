namespace IfrFunctional.Formats.Documents;

/// <summary>Words as people type them.</summary>
internal static class Spelling
{
    /// <summary>A key without its case, hyphens, underscores and spaces.</summary>
    public static string Fold(string key) =>
        string.Concat(key.Where(letter => !IsJoiner(letter)).Select(char.ToLowerInvariant));

    /// <summary>A name such as SpuriousTrips as files and commands have it: spurious-trips.</summary>
    public static string Hyphenated(string name) =>
        string.Concat(name.Select((letter, i) => (i > 0 && char.IsUpper(letter) ? "-" : "") + char.ToLowerInvariant(letter)));

    public static bool Same(string key, string known) => key == known || Fold(key) == Fold(known);

    /// <summary>Pasted text has spaces that look plain and are not.</summary>
    public static string PlainSpaces(string text) =>
        text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2009', ' ').Replace('\u2007', ' ');

    public static string Short(string text) => text.Length > 60 ? text[..60] + "…" : text;

    public static string OneOf(IReadOnlyList<string> words) =>
        words.Count == 1 ? words[0] : $"{string.Join(", ", words.SkipLast(1))} or {words[^1]}";

    /// <summary>The candidate that a word is most likely a slip for, if any is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        var folded = Fold(word);
        var (best, least) = ((string?)null, Math.Min(3, (folded.Length + 1) / 3) + 1);
        foreach (var candidate in folded.Length > 100 ? [] : candidates)
        {
            if (
                Fold(candidate) is var other
                && Math.Abs(other.Length - folded.Length) < least
                && Distance(folded, other) is var distance
                && distance < least)
            {
                (best, least) = (candidate, distance);
            }
        }

        return best;
    }

    /// <summary>
    /// A name without its case and the joiners between its letters. Those beside a digit stay: 1-12 is not 11-2.
    /// </summary>
    public static string Outline(string name)
    {
        bool IsLetter(int at) => at >= 0 && at < name.Length && char.IsLetter(name[at]);
        return string.Concat(
            name.Index()
                .Where(each => !(IsJoiner(each.Item) && IsLetter(each.Index - 1) && IsLetter(each.Index + 1)))
                .Select(each => IsJoiner(each.Item) ? ' ' : char.ToLowerInvariant(each.Item)));
    }

    private static bool IsJoiner(char letter) =>
        letter is '-' or '_' or '‐' or '‑' or '–' or '−' or '\u200B' or '\uFEFF' || char.IsWhiteSpace(letter);

    // Insertions, deletions, changes and swaps of neighbours.
    private static int Distance(string x, string y)
    {
        Span<int> before = stackalloc int[y.Length + 1],
            last = stackalloc int[y.Length + 1],
            row = stackalloc int[y.Length + 1];
        for (var i = 0; i <= x.Length; i++)
        {
            last.CopyTo(before);
            row.CopyTo(last);
            for (var j = 0; j <= y.Length; j++)
            {
                row[j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (x[i - 1] == y[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && x[i - 1] == y[j - 2] && x[i - 2] == y[j - 1])
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
            }
        }

        return row[^1];
    }
}
