namespace IfrFunctional.Formats.Solving;

/// <summary>The measures of a top that is a sum: an outcome, a sequence, or a mean over phases.</summary>
internal static class SumMeasures
{
    private static readonly string MeanNote =
        $"A demand comes at any moment, so behind a tested barrier each result is a mean over time; {Remedy.Instant} gives the value at one time.";

    /// <summary>A mean over phases is judged as one system is. Any other sum has one measure.</summary>
    public static Measure Default(Top top) =>
        !IsOverPhases(top) ? top.SumMeasure!.Value
        : top.IsTested ? Measure.Pfd
        : HasRepair(top) ? Measure.Availability
        : Measure.Unreliability;

    /// <summary>The row of a measure for this top; null if the top is a sum that does not have it.</summary>
    public static MeasureKind? KindOf(Top top, Measure measure, bool isInstant = false)
    {
        var kind = measure.Kind();
        if (top.Outcome is not { } outcome)
            return kind;
        if (!Has(top, measure))
            return null;

        var asksForMean = IsOverPhases(top) ? measure == Measure.Pfd : measure == top.SumMeasure && !isInstant;
        var isMean = asksForMean && top.IsTested;
        FuzzyNumber Value(Question asked, Query query)
        {
            if (query.Age is not null)
            {
                throw Refusal.Bad(
                    $"'{top.Name}' is a sum over paths or phases, and has no age; leave {Remedy.Age} out, or choose a part with {Remedy.Tops}.");
            }

            var time = query.Time;
            var sum = isMean ? outcome.Frequency(time, asked.Options) : outcome.FrequencyAt(time, asked.Options);

            // The shares of the phases add up to 1, so the mean chance of working is the complement of the sum.
            return kind.MoreIsBetter ? sum.Complement() : sum;
        }

        Result Finish(Question asked, Result result) =>
            !isMean ? result
            : IsOverPhases(top) ? ServiceKinds.WithSil(asked, result with { IsMean = true })
            : result with { IsMean = true, Notes = [MeanNote] };

        return kind with { OfSum = Value, Finish = Finish };
    }

    /// <summary>What to know of the results of an Open-PSA model whose events change with time.</summary>
    public static IEnumerable<string> NotesOnFailureModels(Model model, IEnumerable<MeasureKind> asked)
    {
        if (model.Tops.Any(top => top.WithWideRates is not null) && asked.Any(kind => !kind.IsDirect))
            yield return "For a measure that needs the events' failure models, the spread widens their rates and scales, not their probabilities.";
    }

    /// <summary>Says that a sum does not have a measure.</summary>
    public static string Lack(Top top, Measure measure) =>
        top.SumMeasure switch
        {
            Measure.Frequency => $"an outcome such as '{top.Name}' has a frequency, and no {measure.Kind().Name}",
            Measure.Probability => $"a sequence such as '{top.Name}' has a probability, and no {measure.Kind().Name}",
            _ => $"a mean over phases such as '{top.Name}' has its {Default(top).Kind().Name}, and no {measure.Kind().Name}",
        };

    private static bool IsOverPhases(Top top) => top.SumMeasure == Measure.Unreliability;

    private static bool HasRepair(Top top) => top.Blocks.Any(block => Census.Of(block).HasRepair);

    // With repair, no failure so far is no mean of the phases' chances.
    private static bool Has(Top top, Measure measure) =>
        !IsOverPhases(top)
            ? measure == top.SumMeasure || (top.SumMeasure, measure) is (Measure.Probability, Measure.Unavailability)
            : measure switch
            {
                Measure.Availability or Measure.Unavailability => true,
                Measure.Reliability or Measure.Unreliability or Measure.Probability => !HasRepair(top),
                Measure.Pfd => top.IsTested,
                _ => false,
            };
}
