namespace IfrFunctional.Formats.Solving;

/// <summary>One result of an analysis, to be ranked.</summary>
internal sealed record RankedQuestion(Top Top, Measure Measure, Query Query, bool IsInstant, SolveOptions Options)
{
    /// <summary>True for the whole of a parts list.</summary>
    public bool IsByLine { get; init; }

    /// <summary>A chance of working is ranked by its complement.</summary>
    public Measure Ranked =>
        Measure switch
        {
            Measure.Reliability => Measure.Unreliability,
            Measure.Availability => Measure.Unavailability,
            Measure.Production => Measure.Shortfall,
            _ => Measure,
        };

    /// <summary>The first measure that an analysis would give of each top, at each time.</summary>
    public static RankedQuestion[] All(Model model, AnalysisRequest request, SolveOptions options) =>
        [
            .. from asked in new Plan(model, request, options).FirstQuestions()
            let top = asked.Question.Top
            let timed = top.Block.Traits.TakesTime ? model : model with { Times = [] }
            from query in asked.Kind.Queries(asked.Question with { Model = timed })
            select new RankedQuestion(top, asked.Kind.Measure, query, request.Instant, options)
            {
                IsByLine = model.IsPartsList && top.Name is null,
            },
        ];

    public ImportanceAnalysis Rank() =>
        IsByLine ? Top.Block.Rank(Query, Options).ByLine()
        : Top.Outcome is not { } outcome ? Top.Block.Rank(Query, Options)
        : IsInstant || Ranked == Measure.Unavailability ? outcome.RankAt(Query.Time, Options)
        : outcome.Rank(Query.Time, Options);
}
