using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>
/// The extension principle at work: the inputs' cuts, the two points that give the ends, and the crisp calculation at
/// each.
/// </summary>
internal static class TraceSteps
{
    public const string Principle =
        "By the extension principle, its cut is its range while each input runs over its own cut.";

    /// <summary>One end of a trace, worked out.</summary>
    public delegate Section WorkOut(Trace trace, bool upper, string heading);

    public static IEnumerable<Section> Of(NumberSteps numbers, Func<Level, Trace> traceAt, WorkOut workOut)
    {
        Trace[] traces = [.. numbers.Both.Select(traceAt)];
        foreach (var input in traces.MaxBy(trace => trace.Inputs.Length)!.Inputs)
        {
            var number = new FuzzyNumber(input.Number);
            yield return new(
                $"Input {input.Name} = {Parameters.Short(number.ToString())}",
                null,
                [.. numbers.Cuts(number)]);
        }

        foreach (var (level, trace) in numbers.Both.Zip(traces).Where(each => !each.Item2.Cut.IsEmpty))
        {
            if (
                !level.IsAlpha
                && !traces[0].Cut.IsEmpty
                && trace.Inputs.Select(input => input.Cut).SequenceEqual(traces[0].Inputs.Select(input => input.Cut)))
            {
                yield return new("The β-cut", null, "Every input's β-cut equals its α-cut, so the result's does too.");
                yield break;
            }

            if (trace.Inputs.IsEmpty)
            {
                yield return workOut(trace, upper: false, "The value");
                continue;
            }

            yield return Ends(trace, level);
            yield return workOut(trace, upper: false, $"The lower end of the {Name(level)}");
            yield return workOut(trace, upper: true, $"The upper end of the {Name(level)}");
        }
    }

    public static Section Ends(Trace trace, Level level)
    {
        var rows = trace.Inputs.Select(input =>
            new[]
            {
                input.Name,
                input.Cut.ToString(Digits),
                Effect(input.Direction),
                Cell(input.AtLower),
                Cell(input.AtUpper),
            });
        var derived = trace.Derived.Select(each =>
            new[] { $"so {each.Name}", "", "", Cell(each.AtLower), Cell(each.AtUpper) });
        return new(
            $"Where the ends of the {Name(level)} lie",
            new(["input", "its cut", "more of it", "at the lower end", "at the upper end"], rows.Concat(derived)),
            [.. How(trace)]);
    }

    /// <summary>A crisp number.</summary>
    public static string Value(FuzzyNumber crisp) => ValueAt(crisp.CoreCut(), upper: false);

    private static string Cell(Core.Numbers.Number crisp) => Value(new(crisp)).Trim('(', ')');

    private static IEnumerable<string> How(Trace trace)
    {
        static bool IsInside(TracedInput input) =>
            new[] { input.AtLower, input.AtUpper }
                .Select(number => Value(new(number)))
                .Any(value => value != ValueAt(input.Cut, upper: false) && value != ValueAt(input.Cut, upper: true));

        var directions = trace.Inputs.Select(input => input.Direction).ToHashSet();
        yield return directions.Contains(Direction.Unknown)
            ? "Not every input is known to act in one direction, so the box of their cuts is searched."
        : directions.Contains(Direction.RaisesOrLowers)
            ? "An input whose direction depends on the others is tried at both ends of its cut."
        : "Each input acts in one direction, so each goes to an end of its cut.";
        if (trace.Inputs.Where(IsInside).Select(input => input.Name).ToArray() is { Length: > 0 } inside)
            yield return $"An end lies inside the cut of {string.Join(", ", inside)}: trying only the ends of the cuts would miss it.";
        if (!trace.Cut.IsExact)
            yield return "The search ran out of budget. These are the most extreme points that it found.";
    }

    private static string Effect(Direction direction) =>
        direction switch
        {
            Direction.Raises => "raises it",
            Direction.Lowers => "lowers it",
            Direction.None => "does nothing",
            _ => "may do either",
        };
}
