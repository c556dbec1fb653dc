namespace IfrFunctional.Formats;

/// <summary>A request for designs, checked against the model: one measure, at one time, and the goal that they make.</summary>
internal sealed class DesignQuestion
{
    public DesignQuestion(Model model, DesignRequest request, SolveOptions options)
    {
        // The measure must suit every design, so it is chosen for all the components that any of them uses.
        var top = model.Tops[0];
        var units = (model.Openings?.UsedComponents() ?? []).Select(component => component.One!);
        var everything = Block.Series(units.Append(top.Block).Select(part => part.Named("part")));

        Kind = (request.Measure ?? Implied(request) ?? AnalysisRequest.DefaultMeasures(model, everything)[0]).Kind();
        Time = Kind.IsTimed ? request.Time ?? OnlyTime(model, everything) : null;
        CheckDirection(request);
        if (Implied(request) is { } implied && (implied != Kind.Measure || request is { Between: not null, LifeAt: not null }))
            throw Refusal.Bad($"designs are judged by one measure; give only one of --measure, --between and --life-at.");

        var analysed = model with { Times = Time is { } time ? [time] : [] };
        var plain = new AnalysisRequest
        {
            Between = request.Between is { } window ? [window] : [],
            LifeAt = request.LifeAt is { } reliability ? [reliability] : [],
        };
        Result Of(Block design) => Kind.Answer(new(analysed, top with { Block = design }, plain, options)).Results[0];

        Example = Of(top.Block);
        var goal = Kind.Goal?.Invoke(Time) ?? Goal.Of(design => Of(design).Value, Kind.MoreIsBetter, Kind.IsMonotone);
        ByWorst = request.Cut is var (alpha, beta) ? goal.AtCut(alpha, beta) : goal;
    }

    public MeasureKind Kind { get; }

    public double? Time { get; }

    /// <summary>The result for one design, not cut, which says what the measure is called.</summary>
    public Result Example { get; }

    public Goal ByWorst { get; }

    private static Measure? Implied(DesignRequest request) =>
        request.Between is not null ? Measure.Between : request.LifeAt is not null ? Measure.Life : null;

    private static double? OnlyTime(Model model, Block everything) => model.Times switch
    {
        [] => null,
        [var time] => time,
        _ when !Census.Of(everything).ChangesWithTime => null,
        _ => throw Refusal.Bad($"designs are judged at one time, and {model.Times.Count} are given; choose it, as in --time {model.Times[^1]}."),
    };

    private void CheckDirection(DesignRequest request)
    {
        if (Kind.MoreIsBetter && request.AtMost is { } most)
            throw Refusal.Bad($"more {Kind.Name} is better, so it has no upper limit; use --target {most}, or another --measure.");
        if (!Kind.MoreIsBetter && request.Target is { } least)
            throw Refusal.Bad($"--target means at least, but less {Kind.Name} is better; use --at-most {least}, or another --measure.");
    }
}
