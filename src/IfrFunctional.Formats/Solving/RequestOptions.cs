using static IfrFunctional.Formats.ModelOrigin;

namespace IfrFunctional.Formats.Solving;

/// <summary>Each request as the options that would ask it again.</summary>
internal static class RequestOptions
{
    public static IEnumerable<Remedy?> Of(AnalysisRequest request, IEnumerable<Sweep> sweeps) =>
        [
            .. request.Measures.Select(measure => Named(measure)),
            .. request.Between.Select(window => Given(Remedy.Between, window)),
            .. request.LifeAt.Select(reliability => Remedy.LifeAt.With(reliability)),
            Given(Remedy.Age, request.Age),
            Given(Remedy.Instant, request.Instant),
            Given(Remedy.Summaries, request.Summaries),
            Given(Remedy.Levels, request.Levels),
            .. request.Cuts.Select(cut => Given(Remedy.Cut, cut)),
            .. request.Grades.Select(value => Remedy.Grades.With(value)),
            .. request.Targets.Select(value => Remedy.Target.With(value)),
            .. request.AtMost.Select(value => Remedy.AtMost.With(value)),
            .. sweeps.Select(sweep => Remedy.Sweeps.With($"{sweep.Name}={string.Join(',', sweep.Values)}")),
        ];

    public static IEnumerable<Remedy?> Of(RankingRequest request) =>
        [
            .. Of(request.ToAnalysis(), []),
            Given(Remedy.Cut, request.Cut),
            Given(Remedy.CutSets, request.CutSets),
            request.Rows == RankingRequest.UsualRows ? null : Remedy.Rows.With(request.Rows),
        ];

    public static IEnumerable<Remedy?> Of(DesignRequest request) =>
        [
            Named(request.Measure),
            Given(Remedy.Times, request.Time),
            Given(Remedy.Between, request.Between),
            Given(Remedy.LifeAt, request.LifeAt),
            Given(Remedy.Age, request.Age),
            Given(Remedy.ByNominal, request.ByNominal),
            Given(Remedy.Cut, request.Cut),
            Given(Remedy.Target, request.Target),
            Given(Remedy.AtMost, request.AtMost),
            Given(Remedy.Budget, request.Budget),
        ];

    public static IEnumerable<Remedy?> Of(ComparisonRequest request) =>
        [
            .. Each(Remedy.First, request.First),
            .. Each(Remedy.Second, request.Second),
            .. Of(request.By),
            Given(Remedy.Levels, request.Levels),
        ];

    public static IEnumerable<Remedy?> Of(DiagnosisRequest request) =>
        [request.Levels == new DiagnosisRequest().Levels ? null : Remedy.Levels.With(request.Levels), Given(Remedy.Cut, request.Cut)];

    private static Remedy? Named(Measure? measure) =>
        measure is null or Measure.Between or Measure.Life ? null : Remedy.Measure.With(measure.Value.Kind().Name);
}
