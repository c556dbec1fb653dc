namespace IfrFunctional.Formats.Solving;

/// <summary>One top of a model, with all that is asked of it.</summary>
internal sealed record Question(Model Model, Top Top, AnalysisRequest Request, SolveOptions Options)
{
    public Block Block => Top.Block;

    public IReadOnlyList<double> Times => Model.Times;

    /// <summary>A result that is not cut yet.</summary>
    public Result Result(Measure measure, FuzzyNumber value) => new(measure, Top.Name, value);
}

/// <summary>Results that are not cut yet. Those of a band are cut together, in one pass.</summary>
internal sealed record Series(IReadOnlyList<Result> Results, Band? Band = null);
