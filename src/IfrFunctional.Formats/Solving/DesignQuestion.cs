namespace IfrFunctional.Formats;

/// <summary>
/// A request for designs, checked against the model: one measure, at one time, and the goal that they make.
/// </summary>
internal sealed class DesignQuestion
{
    public DesignQuestion(Model model, DesignRequest request, SolveOptions options, Block? alongside = null)
    {
        var top = OfOneSystem(model.Tops[0]);

        // The measure must suit every design, so it is chosen for all the components that any of them uses.
        var units = (model.Openings?.UsedComponents() ?? []).Select(component => component.One!);
        Block[] everything = [top.Block, alongside ?? top.Block, .. units];

        // Of the default measures, a later one in the list is for units that the earlier ones do not suit.
        Kind = (
            request.Measure
            ?? Implied(request)
            ?? everything.Max(part => AnalysisRequest.DefaultMeasures(model, part)[0])).Kind();
        Time = Kind.IsTimed ? request.Time ?? OnlyTime(model, everything) : null;
        CheckDirection(request);
        if (
            Implied(request) is { } implied
            && (implied != Kind.Measure || request is { Between: not null, LifeAt: not null }))
        {
            throw Refusal.Bad(
                $"designs are judged by one measure; give only one of {Remedy.Measure}, {Remedy.Between} and {Remedy.LifeAt}.");
        }

        var analysed = model with { Times = Time is { } time ? [time] : [] };
        var plain = new AnalysisRequest
        {
            Between = request.Between is { } window ? [window] : [],
            LifeAt = request.LifeAt is { } reliability ? [reliability] : [],
        };
        Result Of(Block design, SolveOptions within) =>
            Kind.Answer(new(analysed, top with { Block = design }, plain, within)).Results[0];

        Example = Of(top.Block, options);
        HeightOf = design => Of(design, options).Value.Heights.Mu;
        var goal = Kind.Goal?.Invoke(Time)
            ?? Goal.Of((design, within) => Of(design, within).Value, Kind.MoreIsBetter, Kind.IsMonotone);
        ByWorst = request.Cut is var (alpha, beta) ? goal.AtCut(alpha, beta) : goal;
    }

    public MeasureKind Kind { get; }

    public double? Time { get; }

    /// <summary>The result for one design, not cut, which says what the measure is called.</summary>
    public Result Example { get; }

    public Goal ByWorst { get; }

    /// <summary>The height μ̂ of a design's measure, which no necessity exceeds.</summary>
    public Func<Block, double> HeightOf { get; }

    public static Top OfOneSystem(Top top) =>
        top.Outcome is null
            ? top
            : throw Refusal.Bad(
                $"'{top.Name}' is a sum over paths or phases, and designs are judged as one system; name a block or gate with {Remedy.Tops}, or try the designs with {Remedy.Analyze} {Remedy.Sweeps}.");

    private static Measure? Implied(DesignRequest request) =>
        request.Between is not null ? Measure.Between
        : request.LifeAt is not null ? Measure.Life
        : null;

    private static double? OnlyTime(Model model, Block[] everything) =>
        model.Times switch
        {
            [] => null,
            [var time] => time,
            _ when !everything.Any(part => part.Traits.ChangesWithTime) => null,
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
