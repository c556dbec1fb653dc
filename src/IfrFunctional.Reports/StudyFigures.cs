using IfrFunctional.Formats;
using IfrFunctional.Formats.Solving;
using IfrFunctional.Formats.Studies;

namespace IfrFunctional.Reports;

/// <summary>
/// The figures of a study. Each is of one top, and throws an <see cref="IfrException"/> where there are several.
/// </summary>
public static class StudyFigures
{
    /// <summary>One measure: μ and ν at one time, or a band over several. With no measure, the model's usual one.</summary>
    public static Figure Draw(
        this Study study,
        Measure? measure = null,
        FigureOptions? options = null,
        SolveOptions? solving = null) => Figure.Of(ModelOf(study), measure, options, solving);

    /// <summary>The structure as it was written: event trees, a fault tree or blocks.</summary>
    public static Figure DrawDiagram(this Study study, FigureOptions? options = null)
    {
        var model = ModelOf(study);
        if (model.Paths.Count > 0 && model.Tops.Any(top => top.Outcome is not null))
            return Figure.EventTrees(model, options);

        var system = model.OnlyTop("drawn").Block;
        return model.IsFaultTree ? Figure.FaultTree(system, options) : Figure.BlockDiagram(system, options);
    }

    /// <summary>The units by their importance to one measure, at one time.</summary>
    public static Figure DrawRanking(
        this Study study,
        Measure? measure = null,
        FigureOptions? options = null,
        SolveOptions? solving = null)
    {
        var model = ModelOf(study);
        if (model.Times.Count > 1)
            throw Refusal.Bad($"a ranking is drawn at one time; choose it with {Remedy.Times}.");

        var request = new RankingRequest { Measure = measure }.ToAnalysis();
        var drawn = model with { Tops = [model.OnlyTop("drawn")] };
        var question = RankedQuestion.All(drawn, request, solving ?? SolveOptions.Default)[0];
        return question.Ranked == Measure.Shortfall
            ? Figure.OfLosses(ProductionKinds.LossesBeside(question), options)
            : Figure.Of(question.Rank().Units(), options);
    }

    /// <summary>
    /// The first measure of a request, or else the model's usual one, against the values of a sweep.
    /// The request's targets and limits are lines.
    /// </summary>
    public static Figure DrawSweep(
        this Study study,
        Sweep sweep,
        AnalysisRequest? request = null,
        FigureOptions? options = null,
        SolveOptions? solving = null)
    {
        ArgumentNullException.ThrowIfNull(study);
        request ??= new();
        var top = study.AnyDesign.OnlyTop("drawn");
        var measure = request switch
        {
            { Measures: [var given, ..] } => given,
            { Between: [_, ..] } => Measure.Between,
            { LifeAt: [_, ..] } => Measure.Life,
            _ => AnalysisRequest.DefaultMeasures(study.AnyDesign, top.Block)[0],
        };

        // A line needs no necessity, which would take more cuts.
        var asked = request with
        {
            Measures = [measure],
            Levels = 2,
            Cuts = options?.Cut is { } cut ? [cut] : request.Cuts,
            Targets = [],
            AtMost = [],
        };
        return Figure.Sweep(study.AnalyzeOver([sweep], asked, solving), options, [.. request.Targets, .. request.AtMost]);
    }

    private static Model ModelOf(Study study)
    {
        ArgumentNullException.ThrowIfNull(study);
        return study.Model;
    }
}
