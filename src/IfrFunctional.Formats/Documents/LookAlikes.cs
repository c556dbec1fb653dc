using System.Text.RegularExpressions;

namespace IfrFunctional.Formats.Documents;

/// <summary>
/// States, outcomes and the nodes of a network are not declared, so a slip in one's name would make a new one.
/// </summary>
internal static partial class LookAlikes
{
    private const int LongestName = 100;

    // In shorter words one letter often makes another word, as "late" and "plate" or "on" and "no" show.
    private const int LeastToSwapIn = 4;
    private const int LeastToDropFrom = 5;

    /// <summary>Refuses each two names that are one but for case and joiners, or but for a typing error.</summary>
    /// <param name="uses">Every use of a name.</param>
    /// <param name="what">What they name, such as <c>state</c>.</param>
    /// <param name="mayBeMistyped">Whether a name stands so alone that it may be a typing error.</param>
    /// <param name="findings">Where errors go.</param>
    /// <param name="caseMayDiffer">True if only such a name is held against one that differs in case.</param>
    public static void Refuse(
        IEnumerable<Word> uses,
        string what,
        Func<string, bool> mayBeMistyped,
        Findings findings,
        bool caseMayDiffer = false)
    {
        void Report(Word name, Word other)
        {
            var (later, earlier) = name.Place.Line < other.Place.Line ? (other, name) : (name, other);
            findings.Error(
                later.Place,
                $"the {what} {later} looks like {earlier}, at {earlier.Place}, but would be another; spell them the same, or give them names that differ more.");
        }

        bool HasSuspect(Word name, Word other) => mayBeMistyped(name.Text) || mayBeMistyped(other.Text);

        var names = uses.DistinctBy(name => name.Text).ToDictionary(name => name.Text);
        var outlines = new Dictionary<string, Word>();
        foreach (var name in names.Values)
        {
            var outline = Spelling.Outline(name.Text);
            if (!outlines.TryAdd(outline, name) && (!caseMayDiffer || HasSuspect(name, outlines[outline])))
                Report(name, outlines[outline]);
        }

        var reported = new HashSet<Word>();
        foreach (var name in names.Values.Where(name => name.Text.Length <= LongestName))
        {
            var other = TypingErrors(name.Text)
                .Select(names.GetValueOrDefault)
                .FirstOrDefault(near => near is not null && near != name && HasSuspect(name, near));
            if (other is not null && !reported.Contains(other) && reported.Add(name))
                Report(name, other);
        }
    }

    // Two neighbours swapped, or one letter lost. A changed letter is left alone: failed-du and failed-dd are two states.
    private static IEnumerable<string> TypingErrors(string name)
    {
        foreach (Match word in LowerCaseWord().Matches(name))
        {
            var last = word.Index + word.Length - 1;
            for (var at = word.Index + 1; at <= last; at++)
            {
                if (at < last && word.Length >= LeastToSwapIn)
                    yield return $"{name[..at]}{name[at + 1]}{name[at]}{name[(at + 2)..]}";
                if ((at < last || name[at] == 's') && word.Length >= LeastToDropFrom)
                    yield return name.Remove(at, 1);
            }
        }
    }

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+")]
    private static partial Regex LowerCaseWord();
}
