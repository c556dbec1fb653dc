using System.CommandLine;
using IfrFunctional.Formats;

namespace IfrFunctional.Cli;

/// <summary>Options whose values may have units.</summary>
internal static class TimeOption
{
    private static readonly Quantity Result = new("value", Dimension.Any);

    /// <summary>A model whose own input names no unit gets the one that the options name.</summary>
    public static Model WithImpliedUnit(Model model, ParseResult call, IEnumerable<Option> options)
    {
        if (model.TimeUnit is not null)
            return model;

        var clock = new Clock(null);
        var texts = options.SelectMany(option => call.GetResult(option)?.Tokens ?? []);
        foreach (var item in texts.SelectMany(token => token.Value.Split([',', ':'], StringSplitOptions.TrimEntries)))
        {
            if (clock.Split(item, Dimension.Any).Unit is { } unit)
                clock.Note(unit);
        }

        return clock.Implied is null
            ? model
            : model with
            {
                TimeUnit = clock.Implied,
                Notes = [clock.ImpliedNote, .. model.Notes],
            };
    }

    public static IReadOnlyList<double> List(string text, Clock clock, Action<string> warn)
    {
        if (text == "none")
            return [];
        if (Commas.Doubt(text) is { } doubt)
            warn(doubt);
        return TimeList.Parse(text, clock, warn);
    }

    public static (double From, double To) Window(string text, Clock clock)
    {
        static void Refuse(string doubt) =>
            throw Arguments.Bad("only one end has a unit; give each its own, as in \"1 yr,2 yr\".");
        return
            !text.Contains(':', StringComparison.Ordinal) && TimeList.Parse(text, clock, Refuse) is [var from, var to]
            ? (from, to)
            : throw Arguments.Bad($"'{text}' is not two numbers; write them as 100,200.");
    }

    public static double Time(string text, Clock clock) =>
        clock.Real(text, Quantity.Time("age")) ?? Arguments.Real(text);

    /// <summary>A value to compare results with: a probability, or a time or a rate in any unit.</summary>
    public static double Value(string text, Clock clock) => clock.Real(text, Result) ?? Arguments.Real(text);
}
