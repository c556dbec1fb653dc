using IfrFunctional.Formats;
using IfrFunctional.Formats.Models.Formulas;
using IfrFunctional.Reports;
using IfrFunctional.Web.Protocol;

namespace IfrFunctional.Web.Views;

/// <summary>A number or a formula in place of a model, as the first lessons ask: its picture, and one cut step by step.</summary>
internal sealed class NumberView : View
{
    public override IEnumerable<Piece> Pieces(Inquiry inquiry)
    {
        var number = Number(inquiry);
        yield return Piece.Picture(Figure.Of(number, inquiry.Drawn()));
        yield return Piece.Markdown(Slot.Numbers, Explanation.Of(number, inquiry.Form.Cut()).ToString(OutputFormat.Markdown));
    }

    public override Piece File(Inquiry inquiry, string format) =>
        Piece.File(Explanation.Of(Number(inquiry), inquiry.Form.Cut()).ToString(Format(format)));

    private static FuzzyNumber Number(Inquiry inquiry)
    {
        var text = inquiry.Question.Model.Text;
        var names = inquiry.Form.Settings("Set");
        inquiry.Form.Cut();
        inquiry.Form.ThrowIfAny();
        return FuzzyNumber.TryParse(text, out var number) ? number : LoneFormula.Read(text, names);
    }
}
