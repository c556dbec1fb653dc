using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Text;

/// <summary>
/// The values of a sweep as people type them: <c>1,2,4</c>, <c>1:5:1 yr</c>, <c>(1, 2, 3),(2, 3, 4)</c> or
/// <c>old,new</c>.
/// </summary>
internal static class SweepList
{
    /// <summary>The most readings of a model, over all sweeps together.</summary>
    public const int MostValues = 10_000;

    private static readonly Quantity Value = new("value", Dimension.Any);

    /// <exception cref="IfrException">The text is no such list, or is too long.</exception>
    public static IReadOnlyList<string> Parse(string text, Clock clock, bool hasTimeUnit)
    {
        var items = Items(text);
        if (items.Contains(""))
        {
            throw Refusal.Bad(
                $"the list '{Spelling.Short(text)}' has a gap; write the values as 1,2,4, or as start:end:step.");
        }

        if (items.All(item => !UnitText.IsNotation(item) && !item.Contains('(', StringComparison.Ordinal)))
            Commas.CheckedAsList(text);
        TrailingUnit.Check(items, clock);

        return
        [
            .. items.SelectMany(item =>
                item.Contains(':', StringComparison.Ordinal) && item[0] != '{' ? Range(item, clock, hasTimeUnit) : [item]),
        ];
    }

    // A comma within brackets belongs to a fuzzy number.
    private static List<string> Items(string text)
    {
        var (items, start, depth) = (new List<string>(), 0, 0);
        foreach (var (at, letter) in text.Index())
        {
            depth += letter switch
            {
                '(' or '[' or '{' or '<' or '⟨' => 1,
                ')' or ']' or '}' or '>' or '⟩' => -1,
                _ => 0,
            };
            if (letter != ',' || depth > 0)
                continue;
            items.Add(text[start..at].Trim());
            start = at + 1;
        }

        return [.. items, text[start..].Trim()];
    }

    private static IEnumerable<string> Range(string item, Clock clock, bool hasTimeUnit)
    {
        IfrException Unreadable() =>
            Refusal.Bad(
                $"cannot read the range '{Spelling.Short(item)}'; write start:end:step with a step above 0, such as 1:4:1 or 1:5:1 yr.");

        var parts = item.Split(':', StringSplitOptions.TrimEntries)
            .Select(part => clock.Split(part, Dimension.Any))
            .ToArray();
        double[] numbers =
        [
            .. parts.Select(part => NumberText.TryParse(part.Value, out var number) ? number : throw Unreadable()),
        ];
        if (parts.Length != 3 || numbers[2] <= 0)
            throw Unreadable();

        // A unit after the step alone is the unit of all three.
        var unit = parts[2].Unit;
        if (parts[..2].Any(part => part.Unit is not null && part.Unit.Text != unit?.Text))
        {
            if (!hasTimeUnit)
            {
                throw Refusal.Bad(
                    $"the range '{Spelling.Short(item)}' mixes units, and the model has no time-unit; write the range in one unit, or add {Remedy.TimeUnit.With("h")}.");
            }

            (numbers, unit) = (
                [.. item.Split(':', StringSplitOptions.TrimEntries).Select(part => clock.Real(part, Value)!.Value)],
                null);
        }

        if ((numbers[1] - numbers[0]) / numbers[2] >= MostValues)
        {
            throw Refusal.Limit(
                $"the range '{Spelling.Short(item)}' has more values than the limit of {MostValues:N0}; take a longer step.");
        }

        return TimeList
            .Steps(numbers[0], numbers[1], numbers[2])
            .Select(value => $"{NumberText.Exact(value)} {unit?.Suffix}".TrimEnd());
    }
}
