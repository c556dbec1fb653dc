using System.Globalization;

namespace IfrFunctional.Formats;

/// <summary>Lists of times as people type them.</summary>
internal static class TimeList
{
    /// <summary>
    /// Reads <c>10,20,50</c>, or <c>0:100:5</c> for start:end:step, or a mix. Steps are decimal, so <c>0:1:0.1</c> holds 0.3 exactly.
    /// </summary>
    /// <exception cref="IfrException">The text is no such list, a time is negative, or there are too many.</exception>
    public static IReadOnlyList<double> Parse(string text)
    {
        var times = new List<double>();
        foreach (var item in text.Split(',', StringSplitOptions.TrimEntries))
        {
            times.AddRange(Array.ConvertAll(item.Split(':'), Time) switch
            {
                [var time] => [time],
                [var start, var end, var step] => Steps(start, end, step),
                _ => throw Refusal.Bad($"cannot read the times '{Spelling.Short(item)}'; write a range as start:end:step, such as 0:100:5."),
            });
            if (times.Count > Limits.Times)
                throw TooMany();
        }

        return times;
    }

    private static double Time(string text) => NumberText.TryParse(text, out var time) switch
    {
        false => throw Refusal.Bad($"the time '{Spelling.Short(text)}' is not a finite number; write times without a unit, as 10,20,50 or 0:100:5."),
        _ when time < 0 => throw Refusal.Bad($"the time {time} is negative; give 0 or more."),
        _ when text.StartsWith("00", StringComparison.Ordinal) =>
            throw Refusal.Bad($"the time '{text}' looks like a group of thousands; write 1000, not 1,000."),
        _ => time + 0.0,
    };

    public static IEnumerable<double> Steps(double start, double end, double step)
    {
        if (step == 0 || end < start)
        {
            throw Refusal.Bad(
                $"the range {start}:{end}:{step} does not run forwards; give start:end:step with the end after the start and a step above 0.");
        }

        var steps = Math.Floor(((end - start) / step) + Math.Min(0.5, 1e-15 * end / step));
        return steps >= Limits.Times ? throw TooMany() : Enumerable.Range(0, (int)steps + 1).Select(i => i == 0 ? start : Tidy(start + (i * step)));
    }

    // Fifteen digits drop the binary rounding of the sum, and keep every digit that was typed.
    private static double Tidy(double time) => double.Parse(time.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static IfrException TooMany() => Refusal.Limit($"there are more times than the limit of {Limits.Times:N0}; take a longer step.");
}
