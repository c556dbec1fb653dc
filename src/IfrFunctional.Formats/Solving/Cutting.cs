namespace IfrFunctional.Formats.Solving;

/// <summary>
/// Works out the cuts, grades and targets that a request wants, and cuts each number as few times as it can.
/// </summary>
internal sealed class Cutting(AnalysisRequest request, SolveOptions options)
{
    private readonly double[] grid =
    [
        .. Enumerable.Range(0, request.LevelCount).Select(i => (double)i / (request.LevelCount - 1)),
    ];

    /// <summary>False to leave out the expected values, which take many more cuts.</summary>
    public bool WithExpected { get; init; } = !request.SkipsExpected;

    public IEnumerable<Result> Cut(Series series)
    {
        var height = series.Results.Select(result => result.Value.Heights.Mu).DefaultIfEmpty(1).Min();
        var core = Level.Alpha(height);
        Level[] wanted =
        [
            .. grid.Select(Level.Alpha),
            .. grid.Select(Level.Beta),
            .. request.Cuts.SelectMany(cut => new[] { AlphaOf(cut), BetaOf(cut) }),
            core,
        ];
        Level[] levels = [.. wanted.Distinct()];
        var cuts = series.Band?.Cuts(levels) ?? [.. series.Results.Select(result => result.Value.Cuts(levels))];
        return series.Results.Select((result, i) => Filled(result, levels.Zip(cuts[i]).ToDictionary(), core));
    }

    private static Level AlphaOf((double Alpha, double Beta) cut) => Level.Alpha(Math.Min(1, cut.Alpha));

    private static Level BetaOf((double Alpha, double Beta) cut) => Level.Beta(Math.Min(1, cut.Beta));

    private Result Filled(Result result, Dictionary<Level, Cut> cuts, Level core)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var number = result.Value;
        var nominal = number.Nominal();
        var areExact = cuts.Values.All(cut => cut.IsExact);
        GradeRow[] grades = [.. request.Grades.Select(value => new GradeRow(value, number.Grade(value)))];
        TargetRow[] targets = [.. request.Targets.Select(value => new TargetRow(value, number.AtLeast(value)))];
        LimitRow[] limits = [.. request.AtMost.Select(value => new LimitRow(value, number.AtMost(value)))];
        return result with
        {
            IsExact =
                areExact
                && grades.All(each => each.Grade.IsExact)
                && targets.All(each => each.Exceedance.IsExact)
                && limits.All(each => each.Credibility.IsExact),
            IsRigorous = options.Rigorous,
            Nominal = nominal,
            Core = cuts[core],
            Levels = [.. grid.Select(level => (level, cuts[Level.Alpha(level)], cuts[Level.Beta(level)]))],
            Cuts =
            [
                .. request.Cuts.Select(cut => (cut.Alpha, cut.Beta, cuts[AlphaOf(cut)].Intersect(cuts[BetaOf(cut)]))),
            ],
            Grades = grades,
            Targets = targets,
            AtMost = limits,
            Expected =
                WithExpected && areExact && !options.Rigorous && number.TryExpected(out var expected) ? expected : null,
            Summary = request.Summaries ? number.Summarize(result.Kind.IsProbability) : null,
            NominalComplement = IsNearlyOne(nominal) ? number.Complement().Nominal() : null,
        };
    }

    // Only a value that is nearly 1 is worth a second evaluation, for the digits of its distance from 1.
    private static bool IsNearlyOne(double value) => Math.Abs(1 - value) < 1e-9;
}
