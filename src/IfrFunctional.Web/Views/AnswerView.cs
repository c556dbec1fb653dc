using IfrFunctional.Formats;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Reports;
using IfrFunctional.Reports.Html;
using IfrFunctional.Web.Protocol;
using Solved = IfrFunctional.Reports.Html.Study;
using Study = IfrFunctional.Formats.Studies.Study;

namespace IfrFunctional.Web.Views;

/// <summary>The results: first the nominal values and the supports, then their pictures, then what takes longest.</summary>
internal sealed class AnswerView : View
{
    private const int MostPictures = 4;

    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        if (inquiry.Study.IsOpen)
            return new DesignView().Pieces(inquiry);

        var request = inquiry.Analysis();
        return IsUsual(inquiry, request) ? AsReported(inquiry, request) : AsAsked(inquiry, request);
    }

    public override Piece File(Inquiry inquiry, string format)
    {
        if (inquiry.Study.IsOpen)
            return new DesignView().File(inquiry, format);

        // The file is of the time that the page shows, also where the page has had to choose it.
        var (study, request) = (inquiry.Study, inquiry.Analysis());
        var mayLackTime = IsUsual(inquiry, request) && study.Model.Times.Count == 0;
        if (mayLackTime && new Solved(study.Model, inquiry.Solving, isGlance: true) is { ChoseTime: true } glance)
            study = Study.Of(glance.Answer.Model);

        var analysis = study.Analyze(request, inquiry.Solving);
        return File(format, analysis.ToString, () => analysis.ToWorkbook(inquiry.Solving));
    }

    private static bool IsUsual(Inquiry inquiry, AnalysisRequest request) =>
        request is { Measures: [], Between: [], LifeAt: [], Age: null, Instant: false }
        && !inquiry.Solving.Rigorous
        && Observations.Of(inquiry.Study.Model) is [];

    /// <summary>The model's usual measures, in the report's words.</summary>
    private static IEnumerable<Piece> AsReported(Inquiry inquiry, AnalysisRequest request)
    {
        var glance = new Solved(inquiry.Study.Model, inquiry.Solving, isGlance: true);
        yield return Piece.Html(Slot.Lead, Opening.Answer(glance) + Supports(glance.Answer) + Scope(glance));

        var timed = Study.Of(glance.Answer.Model);
        foreach (var piece in Demands(timed, request, inquiry.Solving))
            yield return piece;

        if (HasShape(glance.Lead))
            yield return Picture(inquiry, glance.Lead, glance.Model);
        if (glance is { Top.Outcome: not null, Model.Paths.Count: > 0 })
            yield return Piece.Html(Slot.Numbers, EventTreeSection.Of(glance));
        if (glance.Times.Length > 1)
        {
            var band = Bands.Of(glance.System, glance.Lead.Measure, glance.Times, inquiry.Solving);
            yield return Piece.Picture(Figure.Of(band, inquiry.Drawn(Labels.Of(glance.Lead.Measure, glance.Model.TimeUnit))));
        }

        foreach (var result in Latest(glance.Answer).Where(result => !ReferenceEquals(result, glance.Lead)))
            yield return Picture(inquiry, result, glance.Model);

        var (whole, terms) = (new Solved(inquiry.Study.Model, inquiry.Solving), new Terms());
        yield return Piece.Html(Slot.Advice, Opening.Advice(whole) + SafetySection.Of(whole, terms) + ProductionSection.Of(whole, terms));
        foreach (var piece in Details(timed, request, inquiry.Solving))
            yield return piece;
    }

    private static IEnumerable<Piece> AsAsked(Inquiry inquiry, AnalysisRequest request)
    {
        var brief = request with { Levels = 2, Grades = [], Targets = [], AtMost = [], Summaries = false, SkipsExpected = true };
        var glance = inquiry.Study.Analyze(brief, inquiry.Solving);
        yield return Piece.Html(Slot.Lead, Supports(glance));

        foreach (var piece in Demands(inquiry.Study, request, inquiry.Solving))
            yield return piece;
        foreach (var result in Latest(glance))
            yield return Picture(inquiry, result, glance.Model);
        if (HasBand(glance, request))
            yield return Piece.Picture(inquiry.Study.Draw(request.Measures[0], inquiry.Drawn(), inquiry.Solving));
        foreach (var piece in Details(inquiry.Study, request, inquiry.Solving))
            yield return piece;
    }

    /// <summary>The targets, cuts and grades that were asked for, under the verdict on a requirement.</summary>
    private static IEnumerable<Piece> Demands(Study study, AnalysisRequest request, SolveOptions solving)
    {
        if (!HasDemands(request))
            yield break;

        var analysis = study.Analyze(request with { Levels = request.Levels ?? 2 }, solving);
        if (Verdict(analysis) is { } verdict)
            yield return Piece.Sentence(verdict) with { Slot = Slot.Asked };
        foreach (var piece in Tables(analysis))
            yield return piece;
    }

    /// <summary>The expected values and all cuts, unless the demands have brought their own tables.</summary>
    private static Piece[] Details(Study study, AnalysisRequest request, SolveOptions solving) =>
        HasDemands(request) ? [] : Tables(study.Analyze(request, solving));

    private static string? Verdict(Analysis analysis)
    {
        try
        {
            return analysis.Require().Verdict;
        }
        catch (IfrException)
        {
            // A cut, or a target on the side where more is worse, is a fair question but no requirement.
            return null;
        }
    }

    private static bool HasDemands(AnalysisRequest request) =>
        request is not { Targets: [], AtMost: [], Cuts: [], Grades: [] };

    private static bool HasBand(Analysis analysis, AnalysisRequest request) =>
        request is { Measures: [< Measure.Mttf, ..], Age: null } && analysis.Model is { Tops: [{ Outcome: null }], Times.Count: > 1 };

    private static string Supports(Analysis analysis) =>
        ResultTable.Of(analysis.Results, new(analysis.Model)) + ReportPage.Notes(analysis.Model, analysis.Notes);

    private static string Scope(Solved solved) => string.Concat(ReportPage.Scope(solved).Select(solved.Model.Worded).Select(Markup.Aside));

    /// <summary>Each measure of each top at its last time, where it has a shape to draw.</summary>
    private static IEnumerable<Result> Latest(Analysis analysis) =>
        analysis.Results.GroupBy(result => (result.Top, result.Measure), (_, same) => same.Last())
            .Where(HasShape)
            .Take(MostPictures);

    private static bool HasShape(Result result) => result.OuterSupport.Width is > 0 and < double.PositiveInfinity;

    private static Piece Picture(Inquiry inquiry, Result result, Model model)
    {
        var labels = Labels.Of(result.Measure, model.TimeUnit) with { Title = new Titles(model).Of(result) };
        return Piece.Picture(Figure.Of(result.Value, inquiry.Drawn(labels)));
    }

    private static Piece[] Tables(Analysis analysis)
    {
        var tables = analysis.ToString(OutputFormat.Markdown);
        return [Piece.Markdown(Slot.Details, tables), Piece.Terms(tables)];
    }
}
