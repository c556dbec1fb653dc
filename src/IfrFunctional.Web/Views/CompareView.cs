using IfrFunctional.Formats;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>Which of two designs, or of two models, is better.</summary>
internal sealed class CompareView : View
{
    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        var comparison = Compare(inquiry);
        yield return Piece.Sentence(comparison.Verdict);
        yield return Piece.Markdown(Slot.Numbers, comparison.ToString(OutputFormat.Markdown));

        var labels = Labels.Of(comparison.Difference.Measure, comparison.Model.TimeUnit);
        var difference = labels with { Quantity = $"{labels.Quantity}, first − second" };
        yield return Piece.Picture(Figure.Of(comparison.Difference.Value, inquiry.Drawn(difference)));
    }

    public override Piece File(Inquiry inquiry, string format)
    {
        var comparison = Compare(inquiry);
        return File(format, comparison.ToString, () => comparison.ToWorkbook(inquiry.Solving));
    }

    private static DesignComparison Compare(Inquiry inquiry)
    {
        var (first, second) = (inquiry.Form.Settings("First"), inquiry.Form.Settings("Second"));
        var request = new ComparisonRequest { First = first, Second = second, By = inquiry.Design() };
        return inquiry.Question.Rival is { } rival
            ? inquiry.Study.CompareWith(inquiry.Read(rival), request, inquiry.Solving)
            : inquiry.Study.Compare(request, inquiry.Solving);
    }
}
