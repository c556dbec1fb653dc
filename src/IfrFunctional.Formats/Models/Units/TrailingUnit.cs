using IfrFunctional.Core.Numbers;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Models.Units;

/// <summary>A unit after the last of some numbers. In prose, as in 1, 2, 5 yr, it is the unit of them all.</summary>
internal static class TrailingUnit
{
    // Numbers in one unit are of like size. In 1000, 1 yr and in 1e-6 + 200 FIT the first is plainly in another.
    private const double MostAbove = 10;
    private const double MostBelow = 1000;

    /// <exception cref="IfrException">The number before the last is bare, and may be meant in the last's unit.</exception>
    public static void Check(IReadOnlyList<string> items, Clock clock)
    {
        if (
            items is not [.., var before, var last]
            || !NumberText.TryParse(before, out var bare)
            || clock.Split(last, Dimension.Any) is not (var number, { } unit)
            || !NumberText.TryParse(number, out var size))
        {
            return;
        }

        var isOfLikeSize = bare > 0 && bare <= size * MostAbove && bare >= size / MostBelow;
        if (isOfLikeSize && !unit.IsPerDemand && clock.IsForeign(unit))
        {
            throw Refusal.Bad(
                $"'{before}' has no unit, but '{last}' after it has; give each number its own, as in {before} {unit.Suffix}.");
        }
    }

    /// <summary>The same for a list in a model file.</summary>
    public static void Check(ListNode list, Clock clock, Findings findings)
    {
        if (list.Items is not [.., Word before, Word last])
            return;
        findings.Try(before.Place, () =>
        {
            Check([before.Text, last.Text], clock);
            return list;
        });
    }
}
