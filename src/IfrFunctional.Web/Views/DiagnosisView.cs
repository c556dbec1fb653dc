using IfrFunctional.Formats;
using IfrFunctional.Formats.Text;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>What has probably failed, given what was observed.</summary>
internal sealed class DiagnosisView : View
{
    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        var diagnosis = Diagnose(inquiry);
        if (diagnosis.Results is [{ Causes.Count: > 0 }])
            yield return Piece.Picture(Figure.OfDiagnosis(diagnosis));
        yield return Piece.Markdown(Slot.Numbers, diagnosis.ToString(OutputFormat.Markdown));
    }

    public override Piece File(Inquiry inquiry, string format)
    {
        var diagnosis = Diagnose(inquiry);
        return File(format, diagnosis.ToString, () => diagnosis.ToWorkbook(inquiry.Solving));
    }

    private static DiagnosisAnalysis Diagnose(Inquiry inquiry)
    {
        var request = new DiagnosisRequest
        {
            Cut = inquiry.Form.Cut(),
            Rows = inquiry.Form.One("Rows", text => Entries.Whole(text, 1), RankingRequest.UsualRows),
        };
        inquiry.Form.ThrowIfAny();
        return inquiry.Study.Diagnose(request, inquiry.Solving);
    }
}
