using System.CommandLine;
using System.CommandLine.Parsing;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli;

/// <summary>
/// Options whose values may have units. Each is held, with the model and the options before it, to the rule of
/// <see cref="UnitsSeen"/>.
/// </summary>
internal static class TimeOption
{
    private static readonly Quantity Age = Quantity.Time("age");
    private static readonly Quantity Result = new("value", Dimension.Any);

    private static readonly Measure[] WithUnits =
    [
        Measure.Hazard,
        Measure.Mttf,
        Measure.Life,
        Measure.Frequency,
        Measure.Mtbf,
        Measure.Mdt,
        Measure.Pfh,
    ];

    /// <summary>The clock that converts the options of a call into its model's unit.</summary>
    public static Clock ClockFor(Model? model, ParseResult call, bool replacesTimes)
    {
        var seen = model?.UnitsSeen ?? UnitsSeen.Settled;
        return new(model?.TimeUnit)
        {
            OfModel = replacesTimes ? seen with { BareTime = null } : seen,
            ResultsHaveUnits = !seen.HasTimeUnit && AsksForUnits(model!, call),
        };
    }

    public static IReadOnlyList<double> List(string text, Clock clock) =>
        text == "none" ? [] : Clear(TimeList.ParseAnyLength(text, clock), clock);

    public static (double From, double To) Window(string text, Clock clock) =>
        !text.Contains(':', StringComparison.Ordinal) && TimeList.Parse(text, clock) is [var from, var to]
            ? Clear((from, to), clock)
            : throw Arguments.Bad($"'{text}' is not two numbers; write them as 100,200.");

    public static double Time(string text, Clock clock)
    {
        var time = clock.Real(text, Age) ?? Arguments.Real(text);
        if (time != 0 && !clock.HasUnit(text))
            clock.NoteBare(Age, text);
        return Clear(time, clock);
    }

    /// <summary>A value to compare results with: a probability, or a time or a rate in any unit.</summary>
    public static double Value(string text, Clock clock)
    {
        var value = clock.Real(text, Result) ?? Arguments.Real(text);
        if (value != 0 && !clock.HasUnit(text) && (clock.ResultsHaveUnits || value > 1))
            clock.NoteBare(Result, text);
        return Clear(value, clock);
    }

    private static T Clear<T>(T value, Clock clock)
    {
        clock.OfModel.And(clock.Seen).RequireClear();
        return value;
    }

    private static bool AsksForUnits(Model model, ParseResult call)
    {
        OptionResult[] given = [.. call.CommandResult.Children.OfType<OptionResult>()];
        string[] Texts(string option) =>
            [.. given.Where(each => each.Option.Name == option).SelectMany(each => each.Tokens).Select(each => each.Value)];
        bool HasUnits(string name) =>
            Enum.TryParse<Measure>(name, ignoreCase: true, out var measure) && WithUnits.Contains(measure);

        return Texts("--life-at").Length > 0
            || (
                Texts("--measure") is [_, ..] lists
                    ? lists.SelectMany(list => list.Split(',')).Any(HasUnits)
                    : model.Tops.Any(top => top.SumMeasure == Measure.Frequency));
    }
}
