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

        return
        [
            numbers.Levels(formula),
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
}
