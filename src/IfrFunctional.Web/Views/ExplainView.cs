using IfrFunctional.Formats;
using IfrFunctional.Formats.Text;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>One cut worked out step by step, or set beside the approximations of published studies.</summary>
internal sealed class ExplainView : View
{
    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        if (Check(inquiry) is { } check)
        {
            yield return Piece.Sentence(check.Conclusion);
            yield return Piece.Markdown(Slot.Numbers, check.ToString(OutputFormat.Markdown));
            yield break;
        }

        yield return Piece.Markdown(Slot.Numbers, Explain(inquiry).ToString(OutputFormat.Markdown));
        if (inquiry.Form.Has("Methods"))
            yield return Piece.Picture(Figure.OfComparison(inquiry.Study.Model, Request(inquiry), null, Drawing(inquiry), inquiry.Solving));
    }

    public override Piece File(Inquiry inquiry, string format) =>
        Piece.File(Check(inquiry)?.ToString(Format(format)) ?? Explain(inquiry).ToString(Format(format)));

    private static ClaimCheck? Check(Inquiry inquiry)
    {
        if (inquiry.Form.Lines("Claimed") is not [var claim, ..])
            return null;

        return inquiry.Form.Has("Methods")
            ? throw Entries.Bad($"the check of a claim tries the other methods itself; switch “{Wording.Label("Methods")}” off.")
            : ClaimCheck.Of(inquiry.Study.Model, claim, Request(inquiry), inquiry.Form.Cut(), inquiry.Solving);
    }

    private static Explanation Explain(Inquiry inquiry)
    {
        var (drawing, cut, request) = (Drawing(inquiry), inquiry.Form.Cut(), Request(inquiry));
        return inquiry.Form.Has("Methods")
            ? Explanation.OfComparison(inquiry.Study.Model, request, cut, drawing, inquiry.Solving)
            : Explanation.OfMeasure(inquiry.Study.Model, request, cut, inquiry.Solving);
    }

    // The cut is what is explained, and no part of the request.
    private static AnalysisRequest Request(Inquiry inquiry) => inquiry.Analysis() with { Cuts = [] };

    private static ComparisonOptions Drawing(Inquiry inquiry) =>
        new()
        {
            Draws = inquiry.Form.Optional("Draws", text => Entries.Whole(text, 1)),
            Seed = inquiry.Form.One("Seed", text => Entries.Whole(text, 0), 1),
        };
}
