namespace IfrFunctional.Formats;

/// <summary>The measures that a system has when it is known to work at an age.</summary>
internal static class AgedAnswers
{
    public static string Note(double age, string? unit) =>
        $"The system is known to work at the age {$"{NumberText.Exact(age)} {unit}".TrimEnd()}, and all times count from then.";

    public static Series Of(MeasureKind kind, Question asked, double age)
    {
        if (asked.Top.Outcome is not null)
        {
            throw Refusal.Bad(
                $"'{asked.Top.Name}' is a sum over paths or phases, and has no age; leave --age out, or choose a part with --top.");
        }

        var (aged, options) = ((asked.Top.WithWideRates ?? asked.Top).Block.AtAge(age), asked.Options);
        Result Of(FuzzyNumber value) => asked.Result(kind.Measure, value);
        IEnumerable<Result> AtTimes(Func<double, SolveOptions?, FuzzyNumber> value) =>
            asked.Times.Count > 0
                ? asked.Times.Select(time => Of(value(time, options)) with { Time = time })
                : throw Refusal.Bad($"{kind.Name} after an age needs the further time; give it with --time.");

        var results = kind.Measure switch
        {
            Measure.Reliability => AtTimes(aged.Reliability),
            Measure.Unreliability => AtTimes(aged.Unreliability),
            Measure.Hazard => AtTimes(aged.Hazard),
            Measure.Mttf => [Of(aged.Mttf(options))],
            Measure.Between when asked.Request.Between.Count > 0 => asked.Request.Between.Select(window =>
                Of(aged.Between(window.From, window.To, options)) with
                {
                    Between = window,
                }),
            Measure.Life when asked.Request.LifeAt.Count > 0 => asked.Request.LifeAt.Select(reliability =>
                Of(aged.Life(reliability, options)) with
                {
                    At = reliability,
                }),
            Measure.Between or Measure.Life => kind.Answer(asked).Results,
            _ => throw Refusal.Bad(
                $"{kind.Name} is not offered after an age; leave --age out, or ask for the reliability, hazard or mttf of a system without repair."),
        };
        return new([.. results]);
    }
}
