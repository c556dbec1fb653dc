using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps to the cut of a formula of named numbers.</summary>
internal static class ArithmeticSteps
{
    public static bool IsFormula(FuzzyNumber number) => Traces.IsWritten(number.Number);

    public static IEnumerable<Section> Of(FuzzyNumber formula, NumberSteps numbers)
    {
        Section WorkOut(Trace trace, bool upper, string heading) =>
            new(
                heading,
                null,
                $"  f = {Traces.Filled(formula.Number, trace, upper) ?? formula.ToString()} = {End(trace.Cut.Attained, upper)}");

        var levels = numbers.Levels(formula);
        if (Cancelled(formula, numbers) is { } constant)
            return [constant];

        return
        [
            levels,
            new(
                "The formula",
                null,
                $"f = {formula}",
                TraceSteps.Principle,
                "A name is one value, however often it occurs."),
            .. TraceSteps.Of(numbers, formula.Trace, WorkOut),
            .. numbers.Result(formula, "f"),
        ];
    }

    /// <summary>A formula such as A − A needs no cut of its inputs.</summary>
    private static Section? Cancelled(FuzzyNumber formula, NumberSteps numbers)
    {
        var inputs = formula.Trace(Level.Beta(1)).Inputs;
        var cut = formula.Cut(numbers.Alpha, numbers.Beta);
        if (inputs.IsEmpty || cut.IsEmpty || inputs.Any(input => input.Direction != Direction.None))
            return null;

        return new(
            "The result",
            null,
            "A name is one value, however often it occurs.",
            $"So {formula} = {ValueAt(cut, upper: false)} for every value of {string.Join(" and ", inputs.Select(input => input.Name))}, and every cut is that one point.",
            $"f[{numbers.Pair[1..^1]}] = {cut.ToString(Digits)}");
    }
}
