namespace IfrFunctional.Formats;

/// <summary>The measures of a top that is a sum: an outcome, a sequence, or a mean over phases.</summary>
internal static class SumMeasures
{
    /// <summary>The row of a measure for this top; null if the top is a sum that does not have it.</summary>
    public static MeasureKind? KindOf(Top top, Measure measure)
    {
        var kind = measure.Kind();
        if (top.Outcome is not { } outcome)
            return kind;

        // The shares of the phases add up to 1, so the mean reliability is the complement of the mean unreliability.
        var isMean = top.SumMeasure == Measure.Unreliability;
        var isComplement = isMean && measure is (Measure.Reliability or Measure.Availability);
        var isSynonym = isMean && measure is (Measure.Unavailability or Measure.Probability);
        if (measure != top.SumMeasure && !isComplement && !isSynonym)
            return null;

        FuzzyNumber Value(Question asked, double? time) =>
            isComplement ? outcome.Frequency(time, asked.Options).Complement() : outcome.Frequency(time, asked.Options);
        var timed = MeasureKind.Timed(measure, kind.Title, Value);
        var settles = kind.HasSteadyState && top.Blocks.Any(block => Census.Of(block).HasRepair);
        return kind with { Answer = timed.Answer, Count = timed.Count, HasSteadyState = settles };
    }

    /// <summary>What to know of the results of an Open-PSA model whose events change with time.</summary>
    public static IEnumerable<string> NotesOnFailureModels(Model model, IEnumerable<MeasureKind> asked)
    {
        var isTested = model.Probabilities.Values.Any(expression =>
            expression.FailureModels().Any(failureModel => failureModel.Operator!.Name == "periodic-test"));
        if (isTested && asked.Any(kind => kind.IsDirect))
            yield return "With periodic tests, a result at one time is a snapshot of a sawtooth, not the average over time; --measure pfd gives that.";
        if (model.Tops[0].WithWideRates is not null && asked.Any(kind => !kind.IsDirect))
            yield return "For a measure that needs the events' failure models, the spread widens their rates and scales, not their probabilities.";
    }

    /// <summary>Says that a sum does not have a measure.</summary>
    public static string Lack(Top top, Measure measure) =>
        top.SumMeasure switch
        {
            Measure.Frequency => $"an outcome such as '{top.Name}' has a frequency, and no {measure.Kind().Name}",
            Measure.Probability => $"a sequence such as '{top.Name}' has a probability, and no {measure.Kind().Name}",
            _ => $"a mean over phases such as '{top.Name}' has no {measure.Kind().Name}",
        };
}
