using IfrFunctional.Formats.Models.Designs;

namespace IfrFunctional.Formats.Solving;

/// <summary>
/// A request for designs, checked against the model: one measure, at one time, and the goal that they make.
/// </summary>
internal sealed class DesignQuestion
{
    /// <param name="model">The model, whose first top is judged.</param>
    /// <param name="request">What is asked.</param>
    /// <param name="options">The budgets.</param>
    /// <param name="alongside">Another top, which the measure must suit too.</param>
    public DesignQuestion(Model model, DesignRequest request, SolveOptions options, Top? alongside = null)
    {
        var top = model.Tops[0];

        // The measure must suit every design, so it is chosen for all the components that any of them uses.
        var units = (model.Openings?.UsedComponents() ?? []).Select(component => component.One!);
        Block[] everything = [top.Block, (alongside ?? top).Block, .. units];
        var isTested = alongside?.IsTested == true || everything.Any(AnalysisRequest.IsJudgedByPfd);
        var open = top.Outcome is null ? null : new OpenOutcome(model, isTested);
        top = open?.Example ?? top;

        var measure = request.Measure ?? Implied(request) ?? Default(model, top, everything, request);
        Kind = SumMeasures.KindOf(top, measure)
            ?? throw Refusal.Bad($"{SumMeasures.Lack(top, measure)}; ask for that, or choose a part with {Remedy.Tops}.");
        Time = Kind.IsTimed ? request.Time ?? OnlyTime(model, everything) : null;
        CheckDirection(request);
        if (
            Implied(request) is { } implied
            && (implied != Kind.Measure || request is { Between: not null, LifeAt: not null }))
        {
            throw Refusal.Bad(
                $"designs are judged by one measure; give only one of {Remedy.Measure}, {Remedy.Between} and {Remedy.LifeAt}.");
        }

        var plain = new AnalysisRequest
        {
            Between = request.Between is { } window ? [window] : [],
            LifeAt = request.LifeAt is { } reliability ? [reliability] : [],
            Age = request.Age,
        };
        var asked = new Question(model with { Times = Time is { } time ? [time] : [] }, top, plain, options);
        FuzzyNumber ValueOf(Block design, SolveOptions within)
        {
            var judged = open?.TopOf(design) ?? top with { Block = design };
            return SumMeasures.KindOf(judged, measure)!.Answer(asked with { Top = judged, Options = within }).Results[0].Value;
        }

        var isMean = open is not null && top.IsTested && measure is not (Measure.Availability or Measure.Unavailability);
        Example = Kind.Answer(asked).Results[0] with { IsMean = isMean };
        HeightOf = design => ValueOf(design, options).Heights.Mu;
        var goal = open is null ? Goal.Of(Kind.Queries(asked)[0]) : Goal.Of(ValueOf, Kind.MoreIsBetter, open.IsMonotone);
        ByWorst = request.Cut is var (alpha, beta) ? goal.AtCut(alpha, beta) : goal;
    }

    public MeasureKind Kind { get; }

    public double? Time { get; }

    /// <summary>The result for one design, not cut, which says what the measure is called.</summary>
    public Result Example { get; }

    public Goal ByWorst { get; }

    /// <summary>The height μ̂ of a design's measure, which no necessity exceeds.</summary>
    public Func<Block, double> HeightOf { get; }

    /// <summary>Two systems, or two sums of one kind, by this measure.</summary>
    public SystemComparison Compare(Top first, Top second, SolveOptions options)
    {
        if (first.SumMeasure != second.SumMeasure)
        {
            throw Refusal.Bad(
                $"'{(first.Outcome is null ? second : first).Name}' is a sum over paths or phases, and the other design is not of its kind; compare two parts, or two outcomes.");
        }

        if ((first.Outcome, second.Outcome) is not ({ } one, { } other))
            return SystemComparison.Of(first.Block, second.Block, ByWorst, options);

        var sums = SystemComparison.Of(one, other, Time, isInstant: !Example.IsMean, options);
        return Kind.MoreIsBetter ? sums.Complement() : sums;
    }

    // Of the default measures, a later one in the list is for units that the earlier ones do not suit.
    private static Measure Default(Model model, Top top, Block[] everything, DesignRequest request) =>
        top.Outcome is not null ? SumMeasures.Default(top)
        : request.Age is not null ? (request.Time is null && model.Times.Count == 0 ? Measure.Mttf : Measure.Reliability)
        : everything.Max(part => AnalysisRequest.DefaultMeasures(model, part)[0]);

    private static Measure? Implied(DesignRequest request) =>
        request.Between is not null ? Measure.Between
        : request.LifeAt is not null ? Measure.Life
        : null;

    private static double? OnlyTime(Model model, Block[] everything) =>
        model.Times switch
        {
            [] => null,
            [var time] => time,
            _ when !everything.Any(part => part.Traits.TakesTime) => null,
            _ => throw Refusal.Bad(
                $"one time is needed, and {model.Times.Count} are given; choose it, as in {Remedy.Times.With(model.Times[^1])}."),
        };

    private void CheckDirection(DesignRequest request)
    {
        if (Kind.MoreIsBetter && request.AtMost is { } most)
        {
            throw Refusal.Bad(
                $"more {Kind.Name} is better, so it has no upper limit; use {Remedy.Target.With(most)}, or another {Remedy.Measure}.");
        }

        if (!Kind.MoreIsBetter && request.Target is { } least)
        {
            throw Refusal.Bad(
                $"{Remedy.Target} means at least, but less {Kind.Name} is better; use {Remedy.AtMost.With(least)}, or another {Remedy.Measure}.");
        }
    }
}
