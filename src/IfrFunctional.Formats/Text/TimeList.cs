using System.Globalization;
using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models.ComponentKinds;
using IfrFunctional.Formats.Models.Units;

namespace IfrFunctional.Formats.Text;

/// <summary>Lists of times as people type them.</summary>
internal static class TimeList
{
    private static readonly Quantity Moment = Quantity.Time("time");

    /// <summary>
    /// Reads <c>10,20,50</c>, or <c>0:100:5</c> for start:end:step, or a mix, into the clock's unit. Each time may have
    /// a unit, and so may a whole range or a list in brackets. Steps are decimal, so <c>0:1:0.1</c> holds 0.3 exactly.
    /// </summary>
    /// <exception cref="IfrException">The text is no such list, a time is negative, or there are too many.</exception>
    public static IReadOnlyList<double> Parse(string text, Clock clock)
    {
        var (list, unit) = UnitText.IsNotation(text.Trim()) ? clock.Split(text.Trim(), Dimension.Time) : (text, null);
        var items = Commas.Checked(list.Trim().Trim('[', ']', '(', ')')).Split(',', StringSplitOptions.TrimEntries);
        if (unit is null)
            TrailingUnit.Check(items, clock);

        var times = new List<double>();
        foreach (var item in items)
        {
            times.AddRange(Item(unit is null ? item : $"{item} {unit.Suffix}", clock));
            if (times.Count > Limits.Times)
                throw TooMany();
        }

        return times;
    }

    /// <summary>The same for a list that may have any length, so that 8,760 may be one time or two.</summary>
    public static IReadOnlyList<double> ParseAnyLength(string text, Clock clock)
    {
        Commas.CheckedAsList(text.Trim().Trim('[', ']', '(', ')'));
        return Parse(text, clock);
    }

    public static IEnumerable<double> Steps(double start, double end, double step)
    {
        if (step == 0 || end < start)
        {
            throw Refusal.Bad(
                $"the range {start}:{end}:{step} does not run forwards; give start:end:step with the end after the start and a step above 0.");
        }

        var steps = Math.Floor(((end - start) / step) + Math.Min(0.5, 1e-15 * end / step));
        return steps >= Limits.Times
            ? throw TooMany()
            : Enumerable.Range(0, (int)steps + 1).Select(i => i == 0 ? start : Tidy(start + (i * step)));
    }

    private static IEnumerable<double> Item(string item, Clock clock) =>
        item.Split(':', StringSplitOptions.TrimEntries) switch
        {
            [var time] => [Time(time, clock)],
            [var start, var end, var step] => Range(start, end, step, clock),
            _ => throw Refusal.Bad(
                $"cannot read the times '{Spelling.Short(item)}'; write a range as start:end:step, such as 0:100:5."),
        };

    private static double Time(string text, Clock clock)
    {
        var time = Real(text, clock);
        if (time != 0 && !clock.HasUnit(text))
            clock.NoteBare(Moment, text);
        return time;
    }

    private static double Real(string text, Clock clock) =>
        clock.Real(text, Moment) switch
        {
            null => throw Refusal.Bad(
                $"the time '{Spelling.Short(text)}' is not a finite number; write times as 10,20,50, as 0:100:5 or as 6 months."),
            < 0 and var time => throw Refusal.Bad($"the time {time} is negative; give 0 or more."),
            var time => time.Value + 0.0,
        };

    // A unit after the step alone, as in 0:10:1 yr, is the unit of all three.
    private static IEnumerable<double> Range(string start, string end, string step, Clock clock)
    {
        if (clock.HasUnit(start) || clock.HasUnit(end) || clock.Split(step, Dimension.Time).Unit is not { } unit)
            return Steps(Time(start, clock), Time(end, clock), Time(step, clock));

        var (from, to, by) = (Real(start, clock), Real(end, clock), Real(step, clock));
        if (clock.Convert(1, unit) > 1 && by <= to - from)
        {
            throw Refusal.Bad(
                $"in '{start}:{end}:{step}' the end may be in {unit.Text} or in the model's unit; give it its own, as in {start}:{end} {clock.Label ?? "h"}:{step}.");
        }

        return Steps(clock.Convert(from, unit), clock.Convert(to, unit), by);
    }

    // Fifteen digits drop the binary rounding of the sum, and keep every digit that was typed.
    private static double Tidy(double time) =>
        double.Parse(time.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static IfrException TooMany() =>
        Refusal.Limit($"there are more times than the limit of {Limits.Times:N0}; take a longer step.");
}
