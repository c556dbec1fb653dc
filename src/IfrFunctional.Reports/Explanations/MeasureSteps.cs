using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats;
using IfrFunctional.Formats.Writing;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps to the cut of any measure, from the core's trace of it.</summary>
internal static class MeasureSteps
{
    public static IEnumerable<Section> Of(Subject subject, NumberSteps numbers)
    {
        var named = subject.Block.WithNamedInputs();
        var (result, crisp) = (subject.Result.Value, new CrispSteps(subject));
        var (symbol, definition) = crisp.Definition;

        Trace TraceAt(Level level) =>
            subject.Kind.Measure == Measure.Life
                ? Traces.OfLife(result.Cuts(level)[0], time => named.Reliability(time, subject.Options).Trace(level))
                : subject.Of(named).Trace(level);
        Section WorkOut(Trace trace, bool upper, string heading) =>
            crisp.At(new(trace.At(named.Structure, upper)), heading);

        return
        [
            numbers.Levels(result),
            new("The measure", null, [definition, TraceSteps.Principle, .. subject.Model.Notes]),
            .. TraceSteps.Of(numbers, TraceAt, WorkOut),
            .. numbers.Result(result, symbol),
        ];
    }
}
