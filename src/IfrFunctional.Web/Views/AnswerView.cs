using IfrFunctional.Formats;
using IfrFunctional.Formats.Specs;
using IfrFunctional.Formats.Writers;
using IfrFunctional.Reports;
using IfrFunctional.Reports.Html;
using IfrFunctional.Web.Protocol;
using Solved = IfrFunctional.Reports.Html.Study;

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
        var isUsual = request is { Measures: [], Between: [], LifeAt: [], Age: null, Instant: false };
        var isPlain = !inquiry.Solving.Rigorous && Observations.Of(inquiry.Study.Model) is [];
        return isUsual && isPlain ? AsReported(inquiry, request) : AsAsked(inquiry, request);
    }

    public override Piece File(Inquiry inquiry, string format)
    {
        if (inquiry.Study.IsOpen)
            return new DesignView().File(inquiry, format);

        var analysis = inquiry.Study.Analyze(inquiry.Analysis(), inquiry.Solving);
        return File(format, analysis.ToString, () => analysis.ToWorkbook(inquiry.Solving));
    }

    /// <summary>The model's usual measures, in the report's words.</summary>
    private static IEnumerable<Piece> AsReported(Inquiry inquiry, AnalysisRequest request)
    {
        var glance = new Solved(inquiry.Study.Model, inquiry.Solving, isGlance: true);
        yield return Piece.Html(Slot.Lead, Opening.Answer(glance) + Supports(glance.Answer) + Scope(glance));

        var timed = Formats.Studies.Study.Of(glance.Answer.Model);
        foreach (var piece in Demands(timed, request, inquiry.Solving))
            yield return piece;

        yield return Picture(inquiry, glance.Lead, glance.Model);
        if (glance.Times.Length > 1)
        {
            var band = Bands.Of(glance.System, glance.Lead.Measure, glance.Times, inquiry.Solving);
            yield return Piece.Picture(Figure.Of(band, inquiry.Drawn(Labels.Of(glance.Lead.Measure, glance.Model.TimeUnit))));
        }

        foreach (var result in Latest(glance.Answer).Where(result => !ReferenceEquals(result, glance.Lead)))
            yield return Picture(inquiry, result, glance.Model);

        var whole = new Solved(inquiry.Study.Model, inquiry.Solving);
        yield return Piece.Html(Slot.Advice, Opening.Advice(whole) + SafetySection.Of(whole, new()));
        if (!HasDemands(request))
            yield return Tables(Slot.Details, timed.Analyze(request, inquiry.Solving));
    }

    private static IEnumerable<Piece> AsAsked(Inquiry inquiry, AnalysisRequest request)
    {
        var brief = request with { Levels = 2, Grades = [], Targets = [], AtMost = [], SkipsExpected = true };
        var glance = inquiry.Study.Analyze(brief, inquiry.Solving);
        yield return Piece.Html(Slot.Lead, Supports(glance));

        foreach (var piece in Demands(inquiry.Study, request, inquiry.Solving))
            yield return piece;
        foreach (var result in Latest(glance))
            yield return Picture(inquiry, result, glance.Model);
        if (HasBand(glance, request))
            yield return Piece.Picture(inquiry.Study.Draw(request.Measures[0], inquiry.Drawn(), inquiry.Solving));
        if (!HasDemands(request))
            yield return Tables(Slot.Details, inquiry.Study.Analyze(request, inquiry.Solving));
    }

    /// <summary>The targets, cuts and grades that were asked for, under the verdict on a requirement.</summary>
    private static IEnumerable<Piece> Demands(Formats.Studies.Study study, AnalysisRequest request, SolveOptions solving)
    {
        if (!HasDemands(request))
            yield break;

        var analysis = study.Analyze(request with { Levels = request.Levels ?? 2 }, solving);
        if (Verdict(analysis) is { } verdict)
            yield return Piece.Sentence(verdict) with { Slot = Slot.Asked };
        yield return Tables(Slot.Numbers, analysis);
    }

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
            .Where(result => result.OuterSupport.Width is > 0 and < double.PositiveInfinity)
            .Take(MostPictures);

    private static Piece Picture(Inquiry inquiry, Result result, Model model)
    {
        var labels = Labels.Of(result.Measure, model.TimeUnit) with { Title = new Titles(model).Of(result) };
        return Piece.Picture(Figure.Of(result.Value, inquiry.Drawn(labels)));
    }

    private static Piece Tables(Slot slot, Analysis analysis) => Piece.Markdown(slot, analysis.ToString(OutputFormat.Markdown));
}
