using IfrFunctional.Formats.Documents;

namespace IfrFunctional.Formats.Tables;

/// <summary>
/// Judges the rows that match nothing. A list may hold more parts than a model, but a slip in a name loses a value.
/// </summary>
/// <param name="matched">The names of the rows that are used.</param>
/// <param name="components">The components that have no row.</param>
/// <param name="parameters">The parameters that have none.</param>
/// <param name="findings">Where errors go.</param>
internal sealed class StrayRows(
    IReadOnlyCollection<string> matched,
    IReadOnlyCollection<string> components,
    IReadOnlyCollection<string> parameters,
    Findings findings)
{
    private const int MostNames = 3;

    // A name that is there more often than this is no slip of the hand.
    private const int MostSlips = 2;

    private ILookup<string, string> ByLetters => field ??= matched.ToLookup(Letters);

    /// <param name="rows">The rows of one name.</param>
    public void Report(IReadOnlyList<TableRow> rows)
    {
        var (name, advice) = (rows[0].Name, rows[0].SheetAdvice);

        // A heading, a footnote or a sum is no part.
        if (rows.All(row => row.Cells.Count == 0) || Letters(name.Text) is "TOTAL" or "TOTALS" or "SUBTOTAL" or "SUM")
            return;

        if (Twin(rows) is { } same)
        {
            findings.Error(
                name.Place,
                $"the row {name} seems to be one of those of '{same}'; spell it so, or give it a name of its own.{advice}");
        }
        else if ((findings.Nearest(name.Text, components) ?? findings.Nearest(name.Text, parameters)) is { } near)
        {
            findings.Error(
                name.Place,
                $"the row {name} matches no component, while '{near}' has no row; did you mean '{near}'? If not, remove the row.{advice}");
        }
        else if (components.Count > 0)
        {
            var names = string.Join(", ", components.Take(MostNames).Select(component => $"'{component}'"));
            var more = components.Count > MostNames ? Refusal.Text($" and {components.Count - MostNames} more") : "";
            findings.Error(
                name.Place,
                $"the row {name} matches no component, while there is no row for {names}{more}; spell it as the model does, or remove it. A row with only a name keeps the model's values.{advice}");
        }
        else
        {
            findings.Warn(name.Place, $"the row {name} matches no component, and is not used; each has its own row.");
        }
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // P-101 and P-102 are two parts, and so are valve A and valve B.
    private static bool AreSiblings(string one, string other)
    {
        static bool HasSuffix(string name) => name is [.., var joint, _] && !char.IsLetter(joint);
        static string Stem(string name) => string.Concat(name.SkipLast(HasSuffix(name) ? 1 : 0).Where(char.IsLetter));
        return Stem(one).Equals(Stem(other), StringComparison.OrdinalIgnoreCase);
    }

    // One life or one failure mode that is left out changes the component's value.
    private string? Twin(IReadOnlyList<TableRow> rows)
    {
        var name = rows[0].Name.Text;
        var alike = ByLetters[Letters(name)];
        if (!RowGroup.IsLong(rows[0]) && !rows[0].Has("quantity"))
            return alike.FirstOrDefault(other => TableOverlay.Loose(other) == TableOverlay.Loose(name));

        var near = rows.Count <= MostSlips ? findings.Nearest(name, matched) : null;

        // A part of its own would have more lives than one.
        if (rows is [var only] && LifeRows.Ages.Any(only.Has))
            near ??= matched.FirstOrDefault();
        return alike.FirstOrDefault() ?? (near is null || AreSiblings(name, near) ? null : near);
    }
}
