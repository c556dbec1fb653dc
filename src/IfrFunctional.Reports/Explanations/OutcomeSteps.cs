using IfrFunctional.Core.EventTrees;
using IfrFunctional.Core.Tracing;
using IfrFunctional.Formats.Writing;
using static IfrFunctional.Reports.Explanations.NumberSteps;
using static IfrFunctional.Reports.Explanations.TraceSteps;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The steps to the cut of a sum over scenarios, such as the frequency of an outcome of event trees.</summary>
internal static class OutcomeSteps
{
    private const string Definition =
        "f = Σ fᵢ·Pᵢ, where fᵢ is the frequency or the weight of scenario i, and Pᵢ the chance that it leads here.";

    public static IEnumerable<Section> Of(Subject subject, NumberSteps numbers)
    {
        var (named, isMean, time) = (subject.NamedTop(), subject.Result.IsMean, subject.Result.Time);
        string[] mean = isMean
            ? [$"A barrier is tested, so each Pᵢ is a mean {(time is { } end ? $"from 0 to {N(end)}" : "in the long run")}."]
            : [];
        Section WorkOut(Trace trace, bool upper, string heading)
        {
            string Frequency(Scenario scenario) => Value(new(trace.At(scenario.Frequency, upper)));
            string Chance(Scenario scenario)
            {
                var leadsHere = new Block(trace.At(scenario.Event, upper));
                return Value(
                    isMean ? leadsHere.Pfd(time, subject.Options) : leadsHere.Unavailability(time, subject.Options));
            }

            var scenarios = named.Outcome!.Scenarios;
            var lines = scenarios.Select(scenario =>
                $"  {scenario.Name}: f = {Frequency(scenario)}, P = {Chance(scenario)}");
            var sum = string.Join(
                " + ",
                scenarios.Select(scenario => $"{Frequency(scenario)}·{Chance(scenario)}").DefaultIfEmpty("0"));
            var isComplement = subject.Kind.MoreIsBetter;
            return new(
                heading,
                null,
                [
                    .. lines,
                    $"  together: {(isComplement ? $"1 − ({sum})" : $"f = {sum}")} = {End(trace.Cut.Attained, upper)}",
                ]);
        }

        return
        [
            numbers.Levels(subject.Result.Value),
            new(
                "The measure",
                null,
                [
                    Definition,
                    .. mean,
                    Principle,
                    "The sum is taken first and the range afterwards, since scenarios share units.",
                    .. subject.Model.Notes,
                ]),
            .. TraceSteps.Of(numbers, subject.Of(named).Trace, WorkOut),
            .. numbers.Result(subject.Result.Value, subject.Kind.MoreIsBetter ? "R" : "f"),
        ];
    }
}
