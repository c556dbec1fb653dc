using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.Units;
using IfrFunctional.Formats.Text;

namespace IfrFunctional.Formats.Models;

/// <summary>Reads the key <c>times</c> of a model file.</summary>
internal static class OwnTimes
{
    public static double[] Read(Node? node, Reading reading)
    {
        Commas.Check(node, reading.Findings);
        if (node is ListNode list)
            TrailingUnit.Check(list, reading.Clock, reading.Findings);

        var times = new List<double>();
        foreach (var item in node is null or { IsBlank: true } ? [] : (node as ListNode)?.Items ?? [node])
        {
            times.AddRange(TimesIn(item, reading) ?? []);
            if (times.Count > Limits.Times)
            {
                throw Refusal.Limit(
                    $"there are more times than the limit of {Limits.Times:N0}; give fewer.",
                    item.Place.ToString());
            }
        }

        return [.. times];
    }

    private static IReadOnlyList<double>? TimesIn(Node item, Reading reading)
    {
        if (item is not Word word)
        {
            return reading.Findings.Fail<double[]>(
                item.Place,
                $"a time is {item}; give numbers, as in [100, 1000], or a range, as in 0:100:5.");
        }

        // A question may replace these times, so what they show of their units is kept apart.
        var own = new Clock(reading.Clock.Label);
        var times = reading.Findings.Try(word.Place, () => TimeList.Parse(word.Text, own));
        reading.Clock.NoteOwnTime(own.Seen, word.Place);
        return times;
    }
}
