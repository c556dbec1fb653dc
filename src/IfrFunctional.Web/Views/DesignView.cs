using IfrFunctional.Formats;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>The best design for each cost, and the one that answers a target or a budget.</summary>
internal sealed class DesignView : View
{
    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        var request = inquiry.Design();
        var answer = inquiry.Study.Design(request, inquiry.Solving);
        if (answer.Verdict is { } verdict)
            yield return Piece.Sentence(verdict);
        yield return Piece.Markdown(Slot.Numbers, answer.ToString(OutputFormat.Markdown));

        var wholeFront = request with { Target = null, AtMost = null, Budget = null };
        var front = wholeFront == request ? answer : inquiry.Study.Design(wholeFront, inquiry.Solving);
        if (front.Designs.Count > 1)
            yield return Piece.Picture(Figure.Front(front, inquiry.Drawn(), request.Requirement is { } line ? [line] : []));
    }

    public override Piece File(Inquiry inquiry, string format)
    {
        var designs = inquiry.Study.Design(inquiry.Design(), inquiry.Solving);
        return File(format, designs.ToString, () => designs.ToWorkbook());
    }
}
