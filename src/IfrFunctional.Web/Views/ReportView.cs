using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>The whole report, with its sliders.</summary>
internal sealed class ReportView : View
{
    public override IEnumerable<Piece> Pieces(Inquiry inquiry) => [Piece.Page(inquiry.Study.ToHtml(inquiry.Solving))];

    public override Piece File(Inquiry inquiry, string format) => Piece.File(inquiry.Study.ToHtml(inquiry.Solving));
}
